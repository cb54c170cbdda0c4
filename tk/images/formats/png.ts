import { choose } from "../../../interp/choice.ts";
import { wrongArgs } from "../../../interp/definition.ts";
import type { TclError } from "../../../interp/errors.ts";
import { toDouble } from "../../../interp/values/number.ts";
import type { Value } from "../../../interp/values/value.ts";
import type { Codecs } from "../../display.ts";
import { checkPictureSize, type Picture } from "../../paint/picture.ts";
import type { PhotoFormat } from "../image.ts";
import { ByteReader, head, joinBytes } from "./bytes.ts";
import * as pixels from "./png-pixels.ts";
import { type PngLayout, pngError } from "./png-pixels.ts";

const SIGNATURE = "\x89PNG\r\n\x1a\n";

const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  [pixels.GRAY]: [1, 2, 4, 8, 16],
  [pixels.RGB]: [8, 16],
  [pixels.INDEXED]: [1, 2, 4, 8],
  [pixels.GRAY_ALPHA]: [8, 16],
  [pixels.RGBA]: [8, 16],
};

const CRC_TABLE = new Int32Array(16).map((_, nibble) =>
  [0, 1, 2, 3].reduce((crc) => (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0), nibble),
);

function checksum(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) {
    crc ^= bytes[index];
    crc = (crc >>> 4) ^ CRC_TABLE[crc & 15];
    crc = (crc >>> 4) ^ CRC_TABLE[crc & 15];
  }
  return ~crc >>> 0;
}

function earlyEnd(): TclError {
  return pngError("unexpected end of image data", "EARLY_END");
}

function readChunk(reader: ByteReader): { type: string; content: Uint8Array } {
  const chunk = reader.take(4 + reader.bigEndian(4));
  if (reader.bigEndian(4) !== checksum(chunk)) throw pngError("CRC check failed", "CRC");
  return { type: head(chunk, 4), content: chunk.subarray(4) };
}

function readLayout(file: ByteReader): PngLayout {
  const { type, content } = readChunk(file);
  if (type !== "IHDR") throw pngError("expected IHDR chunk type", "NO_IHDR");
  const reader = new ByteReader(content, earlyEnd);
  const [width, height] = [reader.bigEndian(4), reader.bigEndian(4)];
  const [depth, colorType, compression, filter, interlacing] = reader.take(5);
  if (width === 0 || height === 0 || Math.max(width, height) >= 2 ** 31) {
    throw pngError("image dimensions are invalid or beyond architecture limits", "DIMENSIONS");
  }
  checkPictureSize(width, height);
  if (!DEPTHS[colorType]) throw pngError(`unknown color type field ${colorType}`, "UNKNOWN_COLOR");
  if (!DEPTHS[colorType].includes(depth)) throw pngError("bit depth is not allowed for given color type", "BAD_DEPTH");
  if (compression !== 0) throw pngError(`unknown compression method ${compression}`, "BAD_COMPRESS");
  if (filter !== 0) throw pngError(`unknown filter method ${filter}`, "BAD_FILTER");
  if (interlacing > 1) throw pngError(`unknown interlace method ${interlacing}`, "BAD_INTERLACE");
  return { width, height, depth, colorType, isInterlaced: interlacing === 1 };
}

function inflate(codecs: Codecs, data: Uint8Array, size: number): Uint8Array {
  try {
    const inflated = codecs.inflate(data, size);
    if (inflated.length === size) return inflated;
  } catch (thrown) {
    if (thrown instanceof RangeError) throw pngError("extra data after final scan line of final phase", "EXTRA_DATA");
  }
  throw pngError("unfinalized data stream in PNG data", "EXTRA_DATA");
}

function decode(codecs: Codecs, data: Uint8Array): Picture {
  const reader = new ByteReader(data.subarray(SIGNATURE.length), earlyEnd);
  const layout = readLayout(reader);
  const compressed: Uint8Array[] = [];
  for (let chunk = readChunk(reader); chunk.type !== "IEND"; chunk = readChunk(reader)) {
    if (chunk.type === "IDAT") compressed.push(chunk.content);
    else if (chunk.type === "PLTE") layout.palette = chunk.content;
    else if (chunk.type === "tRNS") layout.transparency = chunk.content;
    else if (/^[A-Z]/.test(chunk.type)) {
      throw pngError(`encountered an unsupported critical chunk type "${chunk.type}"`, "UNSUPPORTED_CRITICAL");
    }
  }
  if (layout.colorType === pixels.INDEXED && !layout.palette) {
    throw pngError("PLTE chunk required for indexed color", "NEED_PLTE");
  }
  if (compressed.length === 0) throw pngError("at least one IDAT chunk is required", "NEED_IDAT");
  return pixels.decodePixels(layout, inflate(codecs, joinBytes(compressed), pixels.inflatedSize(layout)));
}

function opacityOf(options: readonly Value[]): number {
  let opacity = 1;
  for (let at = 0; at < options.length; at += 2) {
    choose(options[at], ["-alpha"]);
    if (at + 1 === options.length) throw wrongArgs("-alpha", "value");
    opacity = toDouble(options[at + 1]);
    if (opacity < 0 || opacity > 1) throw pngError("-alpha value must be between 0.0 and 1.0", "BAD_ALPHA");
  }
  return opacity;
}

function bigEndian(number: number): number[] {
  return [number >>> 24, number >>> 16, number >>> 8, number];
}

function chunkOf(type: string, content: Uint8Array | readonly number[]): Uint8Array {
  const chunk = joinBytes([type, content]);
  return joinBytes([bigEndian(content.length), chunk, bigEndian(checksum(chunk))]);
}

export function encodePng(codecs: Codecs, picture: Picture): Uint8Array {
  const isOpaque = picture.data.every((byte, at) => byte === 255 || at % 4 !== 3);
  const colorType = isOpaque ? pixels.RGB : pixels.RGBA;
  return joinBytes([
    SIGNATURE,
    chunkOf("IHDR", [...bigEndian(picture.width), ...bigEndian(picture.height), 8, colorType, 0, 0, 0]),
    chunkOf("IDAT", codecs.deflate(pixels.encodePixels(picture, colorType))),
    chunkOf("IEND", []),
  ]);
}

export function pngFormat(codecs: Codecs): PhotoFormat {
  return {
    name: "png",
    extensions: ["png"],
    matches: (data) => head(data, SIGNATURE.length) === SIGNATURE,
    read(data, options) {
      const opacity = opacityOf(options);
      const picture = decode(codecs, data);
      for (let at = 3; opacity < 1 && at < picture.data.length; at += 4) picture.data[at] *= opacity;
      return picture;
    },
    write: (picture) => encodePng(codecs, picture),
  };
}
