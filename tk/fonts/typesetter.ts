/** What a platform supplies for text: it picks typefaces, and measures and rasterises their glyphs. */
import type { Mask } from "../paint/picture.ts";

export interface FaceRequest {
  readonly family: string;
  readonly pixelSize: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

/** `left` and `top` place the mask relative to the pen on the baseline, with y growing downwards. */
export interface Glyph extends Mask {
  readonly left: number;
  readonly top: number;
}

/** A typeface at one size, with whatever stands in for the characters that it lacks. Lengths are whole pixels. */
export interface Face {
  readonly family: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly isFixed: boolean;
  readonly ascent: number;
  readonly descent: number;
  advance(codePoint: number): number;
  /** Turned anticlockwise by `angle` degrees, and `scale` times as large for a dense screen. */
  rasterize(codePoint: number, angle: number, scale: number): Glyph;
  /** The family that draws a character. */
  familyOf(codePoint: number): string;
}

export interface Typesetter {
  /** The nearest face that there is. */
  face(request: FaceRequest): Face;
  families(): string[];
}
