/** A Canvas 2D library, which rasterises glyphs and reads and writes JPEG and SVG. Tk draws all shapes itself. */
import type * as Skia from "@napi-rs/canvas";
import type { GlyphCanvas } from "../fonts/rasterizer.ts";

/** Only what the standard has is used, which both libraries implement. */
export type Context = Skia.SKRSContext2D;
export type Image = Skia.Image;

export interface CanvasLibrary extends GlyphCanvas {
  createContext(width: number, height: number): Context;
  /** Does slow work for fonts ahead of need, at a time when there is something else to wait for. */
  prepareFonts?(): void;
  /** An image without a size, if the data are bad. */
  decode(data: Uint8Array): Image;
  /** `quality` is from 0 to 100. */
  encodeJpeg(context: Context, quality: number): Uint8Array;
}

/** A library's fonts belong to the whole process, so the name that a file gets must follow from its path alone. */
export function aliasOf(path: string): string {
  return `tswish${Buffer.from(path).toString("hex")}`;
}

export function imageFrom(Kind: new () => Image, data: Uint8Array): Image {
  const image = new Kind();
  image.onerror = () => {};
  image.src = Buffer.from(data);
  return image;
}
