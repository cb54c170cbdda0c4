/**
 * A font as widgets hold it. A text's width is the sum of its characters' whole-pixel advances, with no kerning, so
 * the widths of two pieces add up to that of the whole. Indices count UTF-16 units, and never split a surrogate pair.
 */
import type { Face, Glyph } from "./typesetter.ts";

export interface FontAttributes {
  readonly family: string;
  /** In points, or if negative in pixels. 0 is the default size. */
  readonly size: number;
  readonly weight: "normal" | "bold";
  readonly slant: "roman" | "italic";
  readonly underline: boolean;
  readonly overstrike: boolean;
}

export interface FitOptions {
  /** Stop after the last whole word, if not all of the text fits. */
  readonly wholeWords?: boolean;
  /** Take one character even if none fits; with `wholeWords`, as much of the first word as fits. */
  readonly atLeastOne?: boolean;
  /** Also take the character that straddles the limit. */
  readonly partial?: boolean;
}

export interface Fit {
  /** The index after the last character that fits. */
  readonly end: number;
  readonly width: number;
}

const SPACE = 32;
const TABULATED = 256;
const GLYPH_CACHE_PIXELS = 4_000_000;

/** The object for a named font stays the same when the font is reconfigured; its fields change. */
export class Font {
  attributes!: FontAttributes;
  face!: Face;
  pixelSize!: number;
  ascent!: number;
  descent!: number;
  linespace!: number;
  /** How far below the baseline an underline starts. */
  underlinePosition!: number;
  underlineThickness!: number;
  private commonAdvances!: Int32Array;
  private advances!: Map<number, number>;
  private glyphs!: Map<number | string, Glyph>;
  private glyphScale = 1;

  constructor(attributes: FontAttributes, face: Face, pixelSize: number) {
    this.become(attributes, face, pixelSize);
  }

  become(attributes: FontAttributes, face: Face, pixelSize: number): void {
    this.attributes = attributes;
    this.face = face;
    this.pixelSize = pixelSize;
    this.ascent = face.ascent;
    this.descent = face.descent;
    this.linespace = face.ascent + face.descent;
    this.commonAdvances = new Int32Array(TABULATED).fill(-1);
    this.advances = new Map();
    this.glyphs = new Map();
    const position = face.descent >> 1;
    const room = face.descent - position;
    this.underlinePosition = room === 0 ? position - 1 : position;
    this.underlineThickness = Math.max(1, Math.min(room, Math.round(pixelSize / 10)));
  }

  /** The distance between default tab stops. */
  get tabWidth(): number {
    return Math.max(1, 8 * this.measure("0"));
  }

  advance(codePoint: number): number {
    if (codePoint < TABULATED) {
      if (this.commonAdvances[codePoint] < 0) this.commonAdvances[codePoint] = this.face.advance(codePoint);
      return this.commonAdvances[codePoint];
    }
    let advance = this.advances.get(codePoint);
    if (advance === undefined) {
      advance = this.face.advance(codePoint);
      this.advances.set(codePoint, advance);
    }
    return advance;
  }

  glyph(codePoint: number, angle = 0, scale = 1): Glyph {
    if (scale !== this.glyphScale) this.glyphs.clear();
    this.glyphScale = scale;
    const key = angle === 0 ? codePoint : `${codePoint} ${angle}`;
    let glyph = this.glyphs.get(key);
    if (glyph === undefined) {
      if (this.glyphs.size * (this.pixelSize * scale) ** 2 > GLYPH_CACHE_PIXELS) this.glyphs.clear();
      glyph = this.face.rasterize(codePoint, angle, scale);
      this.glyphs.set(key, glyph);
    }
    return glyph;
  }

  /** The width of one run, in which tabs and newlines are characters like any other. */
  measure(text: string, start = 0, end = text.length): number {
    let width = 0;
    for (let index = start; index < end; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      width += this.advance(codePoint);
    }
    return width;
  }

  /** How much of a run fits in `limit` pixels. A negative limit is none. */
  fit(text: string, limit: number, options: FitOptions = {}, start = 0, end = text.length): Fit {
    if (limit < 0) return { end, width: this.measure(text, start, end) };
    let width = 0;
    let wordEnd = start;
    let widthToWordEnd = 0;
    let isInWord = false;
    for (let index = start; index < end; ) {
      const codePoint = text.codePointAt(index) as number;
      const isSpace = codePoint === SPACE || (codePoint >= 9 && codePoint <= 13);
      if (isSpace && isInWord) {
        wordEnd = index;
        widthToWordEnd = width;
      }
      isInWord = !isSpace;
      const next = index + (codePoint > 0xffff ? 2 : 1);
      const advance = this.advance(codePoint);
      if (width + advance > limit) {
        if (options.partial || (options.atLeastOne && index === start)) return { end: next, width: width + advance };
        const breaksWord = !options.wholeWords || (options.atLeastOne && wordEnd === start);
        return breaksWord ? { end: index, width } : { end: wordEnd, width: widthToWordEnd };
      }
      width += advance;
      index = next;
    }
    return { end, width };
  }
}
