import { TclError } from "../../interp/errors.ts";
import type { Size } from "./geometry.ts";

/** Rows of red, green, blue and alpha bytes, not premultiplied, as in a canvas's `ImageData`. */
export interface Picture extends Size {
  readonly data: Uint8Array;
}

/** Rows of one byte for each pixel, from 0 for none of it to 255 for all. */
export interface Mask extends Size {
  readonly coverage: Uint8Array;
}

/** Half a gigabyte of pixels. */
const MAX_PIXELS = 2 ** 27;

/** Refuses a size that would exhaust memory. Call it before believing a file's header. */
export function checkPictureSize(width: number, height: number): void {
  if (!(width * height <= MAX_PIXELS)) throw new TclError("not enough free memory for image buffer", "TK MALLOC");
}

/** A transparent picture. */
export function blankPicture(width: number, height: number): Picture {
  checkPictureSize(width, height);
  return { width, height, data: new Uint8Array(width * height * 4) };
}

/** Sets the pixel with an index, counting along the rows, to 0xRRGGBB. */
export function setPixel({ data }: Picture, index: number, rgb: number, alpha = 255): void {
  data[4 * index] = rgb >> 16;
  data[4 * index + 1] = rgb >> 8;
  data[4 * index + 2] = rgb;
  data[4 * index + 3] = alpha;
}

/** The 0xRRGGBB of the pixel with an index. */
export function pixelAt({ data }: Picture, index: number): number {
  return (data[4 * index] << 16) | (data[4 * index + 1] << 8) | data[4 * index + 2];
}

/** For reading and writing whole pixels, each of which is 0xRRGGBBAA as a 32-bit integer. */
export function viewOf({ data }: Picture): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}
