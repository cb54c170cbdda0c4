import type { Mask } from "./picture.ts";

/** A two-colour picture: each pixel's coverage is 0 or 255. */
export interface Bitmap extends Mask {
  /** The point of a cursor, where the file gives one. */
  readonly hotSpot?: { readonly x: number; readonly y: number };
}
