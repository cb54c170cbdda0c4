/** Copying pixels that are stored row after row. */
import type { Rectangle } from "./geometry.ts";

/** An area that takes the pixels which lie `dx` to the left of it and `dy` above. */
export interface Move extends Rectangle {
  readonly dx: number;
  readonly dy: number;
}

/** Runs shorter than this are quicker to copy one pixel at a time. */
const SHORT_RUN = 48;

/** Making the view with `subarray` would take twice as long. */
export function copyRun(source: Int32Array, from: number, target: Int32Array, to: number, length: number): void {
  if (length >= SHORT_RUN) target.set(new Int32Array(source.buffer, source.byteOffset + 4 * from, length), to);
  else for (let index = 0; index < length; index++) target[to + index] = source[from + index];
}

export function movePixels(pixels: Int32Array, stride: number, { x, y, width, height, dx, dy }: Move): void {
  for (let step = 0; step < height; step++) {
    const to = (dy > 0 ? y + height - 1 - step : y + step) * stride + x;
    const from = to - dy * stride - dx;
    pixels.copyWithin(to, from, from + width);
  }
}
