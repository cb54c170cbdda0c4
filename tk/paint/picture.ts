import type { Size } from "./geometry.ts";

/** Rows of red, green, blue and alpha bytes, not premultiplied, as in a canvas's `ImageData`. */
export interface Picture extends Size {
  readonly data: Uint8Array;
}

/** Rows of one byte for each pixel, from 0 for none of it to 255 for all. */
export interface Mask extends Size {
  readonly coverage: Uint8Array;
}
