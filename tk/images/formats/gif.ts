import { choose } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import type { Value } from "../../../interp/values/value.ts";
import { blankPicture, checkPictureSize, type Picture, pixelAt, setPixel } from "../../paint/picture.ts";
import type { PhotoFormat } from "../image.ts";
import { ByteReader, head, joinBytes } from "./bytes.ts";
import { compress, expand } from "./lzw.ts";

const EXTENSION = 0x21;
const FRAME = 0x2c;
const TRAILER = 0x3b;
const GRAPHIC_CONTROL = 0xf9;
const HAS_PALETTE = 0x80;
const INTERLACED = 0x40;
const MAX_BLOCK = 255;
/** The first row and the step of each pass. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly isInterlaced: boolean;
  readonly palette: Uint8Array | undefined;
  readonly codeWidth: number;
  readonly compressed: Uint8Array;
}

function gifError(message: string, code: string): TclError {
  return new TclError(message, `TK IMAGE GIF ${code}`);
}

function prematureEnd(): TclError {
  return gifError("premature end of image data for this index", "PREMATURE_END");
}

function frameIndex(options: readonly Value[]): number {
  let index = 0;
  for (let at = 0; at < options.length; at += 2) {
    choose(options[at], ["-index"], "option name");
    if (at + 1 === options.length) throw gifError('no value given for "-index" option', "OPT_VALUE");
    index = toInt(options[at + 1]);
  }
  return index;
}

function readPalette(reader: ByteReader, flags: number): Uint8Array | undefined {
  if (!(flags & HAS_PALETTE)) return undefined;
  return reader.take(6 << (flags & 7), () => gifError("error reading color map", "COLOR_MAP"));
}

function readBlocks(reader: ByteReader): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (let length = reader.byte(); length > 0; length = reader.byte()) blocks.push(reader.take(length));
  return joinBytes(blocks);
}

function readFrame(reader: ByteReader): Frame {
  const [x, y, width, height] = [0, 0, 0, 0].map(() => reader.littleEndian(2));
  const flags = reader.byte();
  const palette = readPalette(reader, flags);
  const codeWidth = reader.byte();
  if (codeWidth > 11) throw gifError("malformed image", "MALFORMED");
  const isInterlaced = (flags & INTERLACED) !== 0;
  return { x, y, width, height, isInterlaced, palette, codeWidth, compressed: readBlocks(reader) };
}

function paintFrame(picture: Picture, frame: Frame, palette: Uint8Array, transparent: number): void {
  checkPictureSize(frame.width, frame.height);
  const indices = new Uint8Array(frame.width * frame.height);
  const count = expand(frame.compressed, frame.codeWidth, indices);
  const visibleWidth = Math.min(frame.width, picture.width - frame.x);
  let rowStart = 0;
  for (const [first, step] of frame.isInterlaced ? INTERLACED_PASSES : [[0, 1]]) {
    for (let y = first; y < frame.height; y += step, rowStart += frame.width) {
      for (let x = 0; x < visibleWidth && rowStart + x < count && frame.y + y < picture.height; x++) {
        const index = indices[rowStart + x];
        const rgb = (palette[3 * index] << 16) | (palette[3 * index + 1] << 8) | palette[3 * index + 2];
        if (index !== transparent) setPixel(picture, (frame.y + y) * picture.width + frame.x + x, rgb);
      }
    }
  }
}

function read(data: Uint8Array, options: readonly Value[]): Picture {
  let framesToSkip = frameIndex(options);
  const reader = new ByteReader(data.subarray(6), prematureEnd);
  const [width, height] = [reader.littleEndian(2), reader.littleEndian(2)];
  const palette = readPalette(reader, reader.take(3)[0]) ?? new Uint8Array(0);
  if (width === 0 || height === 0) throw gifError("GIF image has dimension(s) <= 0", "BOGUS_SIZE");
  checkPictureSize(width, height);
  let transparent = -1;
  for (let kind = reader.byte(); kind !== TRAILER; kind = reader.byte()) {
    if (kind === EXTENSION) {
      const [label, content] = [reader.byte(), readBlocks(reader)];
      if (label === GRAPHIC_CONTROL) transparent = content[0] & 1 ? content[3] : -1;
    } else if (kind === FRAME) {
      const frame = readFrame(reader);
      if (framesToSkip-- <= 0) {
        const picture = blankPicture(width, height);
        paintFrame(picture, frame, frame.palette ?? palette, transparent);
        return picture;
      }
      transparent = -1;
    }
  }
  throw gifError("no image data for this index", "NO_DATA");
}

const TRANSPARENT = -1;

/** The distinct colours in the order of their indices, and the index of each pixel. */
function indexColors(picture: Picture): { colors: number[]; indices: Uint8Array } {
  const known = new Map<number, number>();
  const indices = new Uint8Array(picture.width * picture.height).map((_, pixel) => {
    const rgb = picture.data[4 * pixel + 3] === 0 ? TRANSPARENT : pixelAt(picture, pixel);
    if (!known.has(rgb)) known.set(rgb, known.size);
    if (known.size > 256) throw gifError("too many colors", "COLORFUL");
    return known.get(rgb) as number;
  });
  return { colors: [...known.keys()], indices };
}

function write(picture: Picture): Uint8Array {
  const { width, height } = picture;
  if (Math.max(width, height) > 0xffff) throw gifError("image is too large for the GIF format", "TOO_LARGE");
  const { colors, indices } = indexColors(picture);
  const depth = Math.max(2, Math.ceil(Math.log2(colors.length)));
  const palette = new Uint8Array(3 << depth).map((_, at) => colors[Math.floor(at / 3)] >> (16 - 8 * (at % 3)));
  const size = [width, width >> 8, height, height >> 8];
  const transparent = colors.indexOf(TRANSPARENT);
  const compressed = compress(indices, depth);
  const blocks = Array.from({ length: Math.ceil(compressed.length / MAX_BLOCK) }, (_, index) =>
    compressed.subarray(index * MAX_BLOCK, (index + 1) * MAX_BLOCK),
  );
  return joinBytes([
    transparent < 0 ? "GIF87a" : "GIF89a",
    [...size, HAS_PALETTE | ((depth - 1) << 4) | (depth - 1), 0, 0],
    palette,
    transparent < 0 ? [] : [EXTENSION, GRAPHIC_CONTROL, 4, 1, 0, 0, transparent, 0],
    [FRAME, 0, 0, 0, 0, ...size, 0, depth],
    joinBytes(blocks.flatMap((block) => [[block.length], block])),
    [0, TRAILER],
  ]);
}

export const GIF: PhotoFormat = {
  name: "gif",
  extensions: ["gif"],
  matches: (data) => data.length >= 10 && /^GIF8[79]a/.test(head(data, 6)),
  read,
  write,
};
