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
  /** For a glyph with colours of its own, such as an emoji: its pixels, as in a `Picture`. */
  readonly colors?: Uint8Array;
}

/** As much of the package bidi-js as is used. */
export interface BidiAlgorithm {
  getEmbeddingLevels(text: string): { levels: Uint8Array; paragraphs: { end: number; level: number }[] };
  getBidiCharTypeName(character: string): string;
  getMirroredCharacter(character: string): string | null;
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
  /** The widths of some pieces of a cluster or word, each shaped as a whole in the typeface that draws the word. */
  measure(word: string, pieces: readonly string[]): number[];
  /** A character, cluster or word, turned anticlockwise by `angle` degrees, and `scale` times as large for a dense screen. */
  rasterize(text: string, angle: number, scale: number): Glyph;
  /** The family that draws a character. */
  familyOf(codePoint: number): string;
  /** Loaded on first use. */
  bidi(): BidiAlgorithm;
}

export interface Typesetter {
  /** The nearest face that there is. */
  face(request: FaceRequest): Face;
  families(): string[];
}
