import { decodeBase64 } from "../../../interp/binary/transfer-encodings.ts";
import { encodeAll } from "../../../interp/encodings/encoding.ts";
import { UTF_8 } from "../../../interp/encodings/utf8.ts";
import { TclError } from "../../../interp/errors.ts";
import { readFile, writeFile } from "../../../interp/files/access.ts";
import { Bytes, toBytes } from "../../../interp/values/bytes.ts";
import { toList } from "../../../interp/values/list.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { App } from "../../app.ts";
import type { Picture } from "../../paint/picture.ts";
import { GIF } from "../formats/gif.ts";
import { jpegFormat } from "../formats/jpeg.ts";
import { pngFormat } from "../formats/png.ts";
import { PPM } from "../formats/ppm.ts";
import { svgFormat } from "../formats/svg.ts";
import type { PhotoFormat } from "../image.ts";

function formatError(message: string, format: string): TclError {
  return new TclError(message, ["TK", "LOOKUP", "PHOTO_FORMAT", format]);
}

function optionsOf(format: string): readonly Value[] {
  return toList(format).slice(1);
}

/** Markup may be given as text, with any characters in it. */
function bytesOf(value: Value): Uint8Array {
  return !(value instanceof Bytes) && /^\s*</.test(str(value)) ? encodeAll(UTF_8, str(value)) : toBytes(value);
}

/** The file formats that an application's photos know: `app.state(PhotoFormats)`. `format` is the value of `-format`. */
export class PhotoFormats {
  readonly all: PhotoFormat[];

  constructor(private readonly app: App) {
    const { codecs } = app.display;
    this.all = [PPM, pngFormat(codecs), GIF, jpegFormat(codecs), svgFormat(codecs)];
  }

  readFile(path: string, format: string): Picture {
    if (this.app.isSafe) throw new TclError("can't get image from a file in a safe interpreter", "TK SAFE PHOTO_FILE");
    const data = readFile(this.app.interp, path);
    const candidates = this.named(format);
    if (candidates.length === 0) throw formatError(`image file format "${format}" is not supported`, format);
    const reader = candidates.find((candidate) => candidate.matches(data));
    if (reader) return reader.read(data, optionsOf(format), path);
    throw new TclError(`couldn't recognize data in image file "${path}"`, "TK PHOTO IMAGE UNRECOGNIZED_DATA");
  }

  /** Binary data, base64 or markup. Undefined if no format knows it. */
  readData(value: Value, format: string): Picture | undefined {
    const candidates = this.named(format);
    if (candidates.length === 0) throw formatError(`image format "${format}" is not supported`, format);
    const read = (data: Uint8Array): Picture | undefined =>
      candidates.find((candidate) => candidate.matches(data))?.read(data, optionsOf(format), undefined);
    return read(bytesOf(value)) ?? (/^\s*[\w+/]{4}/.test(str(value)) ? read(decodeBase64(str(value))) : undefined);
  }

  writeFile(path: string, picture: Picture, format: string): void {
    const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
    const guess = this.all.find((candidate) => candidate.write && candidate.extensions?.includes(extension)) ?? PPM;
    writeFile(this.app.interp, path, this.encode(picture, format || guess.name, "file"));
  }

  encode(picture: Picture, format: string, destination: "file" | "string"): Uint8Array {
    const candidates = this.named(format);
    const writer = candidates.find((candidate) => candidate.write);
    if (writer?.write) return writer.write(picture, optionsOf(format));
    const problem = candidates.length > 0 ? "not supported" : "unknown";
    throw formatError(`image ${destination} format "${format}" is ${problem}`, format);
  }

  private named(format: string): PhotoFormat[] {
    return this.all.filter(({ name }) => format === "" || format.toLowerCase().startsWith(name));
  }
}

export function unrecognizedData(): TclError {
  return new TclError("couldn't recognize image data", "TK IMAGE PHOTO UNRECOGNIZED_DATA");
}
