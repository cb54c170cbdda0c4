/**
 * A font as widgets hold it. A text's width is the sum of its characters' whole-pixel advances, with no kerning, so
 * the widths of two pieces add up to that of the whole. Indices count UTF-16 units, and never split a cluster. The
 * advance of a complex character depends on its neighbours, so a piece is measured within the text that it is part of.
 */
import { Dots } from "../paint/dots.ts";
import { Directions } from "./bidi.ts";
import { canBreakBefore } from "./breaks.ts";
import { clusterAt, FIRST_COMPLEX, isComplex } from "./clusters.ts";
import { type Shape, Shaper } from "./shaping.ts";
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

/** A part of a text that runs one way: from right to left if its level is odd. */
export interface Passage {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly level: number;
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
  /** By code point. */
  private dotted!: (Dots | undefined)[];
  private glyphScale = 1;
  private shaper: Shaper | undefined;
  /** A paragraph is asked about once for each of its lines. */
  private directedText = "";
  private directions: Directions | undefined;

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
    this.dotted = [];
    this.shaper = undefined;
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

  /** The advance of a character in its text. The first character of a cluster has the width of all. */
  advanceAt(text: string, index: number, codePoint: number): number {
    const known = codePoint < TABULATED ? this.commonAdvances[codePoint] : -1;
    return known >= 0 ? known : this.findAdvanceAt(text, index, codePoint);
  }

  private findAdvanceAt(text: string, index: number, codePoint: number): number {
    if (codePoint < FIRST_COMPLEX || !isComplex(codePoint)) return this.advance(codePoint);
    const [{ offsets }, start] = this.shapeAt(text, index);
    // A simple character was given its own advance, so the mark after it makes up the difference.
    const base = index === start + 1 ? text.charCodeAt(start) : codePoint;
    return offsets[index - start + 1] - (isComplex(base) ? offsets[index - start] : this.advance(base));
  }

  shapeAt(text: string, index: number): [shape: Shape, start: number] {
    this.shaper ??= new Shaper(this.face);
    return this.shaper.shapeAt(text, index);
  }

  /** Undefined if all of a text runs from left to right. */
  directionsOf(text: string): Directions | undefined {
    if (text !== this.directedText) this.directions = Directions.of(text, this.face.bidi);
    this.directedText = text;
    return this.directions;
  }

  /** The picture of a code point, or of a shape's text. */
  glyph(character: number | string, angle = 0, scale = 1): Glyph {
    if (scale !== this.glyphScale) this.forgetGlyphs();
    this.glyphScale = scale;
    const key = angle === 0 ? character : `${typeof character} ${character} ${angle}`;
    let glyph = this.glyphs.get(key);
    if (glyph === undefined) {
      if (this.glyphs.size * (this.pixelSize * scale) ** 2 > GLYPH_CACHE_PIXELS) this.forgetGlyphs();
      glyph = this.face.rasterize(
        typeof character === "string" ? character : String.fromCodePoint(character),
        angle,
        scale,
      );
      this.glyphs.set(key, glyph);
    }
    return glyph;
  }

  /** The upright glyph of a code point, in the form that is quickest to draw. */
  dots(codePoint: number, scale: number): Dots {
    let dots = scale === this.glyphScale ? this.dotted[codePoint] : undefined;
    if (dots === undefined) {
      dots = new Dots(this.glyph(codePoint, 0, scale));
      this.dotted[codePoint] = dots;
    }
    return dots;
  }

  private forgetGlyphs(): void {
    this.glyphs.clear();
    this.dotted = [];
  }

  /** The width of one run, in which tabs and newlines are characters like any other. */
  measure(text: string, start = 0, end = text.length): number {
    let width = 0;
    for (let index = start; index < end; index++) {
      const codePoint = text.codePointAt(index) as number;
      width += this.advanceAt(text, index, codePoint);
      if (codePoint > 0xffff) index++;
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
      const advance = this.advanceAt(text, index, codePoint);
      if (width + advance > limit) {
        const [first, after] = clusterAt(text, index);
        const fitTo = (to: number): Fit => ({
          end: to,
          width: to < index ? width - this.measure(text, to, index) : width + this.measure(text, index, to),
        });
        if (options.partial || (options.atLeastOne && first <= start)) return fitTo(Math.min(after, end));
        if (!options.wholeWords) return fitTo(Math.max(first, start));
        for (let to = first; to > wordEnd; to--) if (canBreakBefore(text, to) && text[to - 1] !== " ") return fitTo(to);
        return options.atLeastOne && wordEnd === start ? fitTo(first) : { end: wordEnd, width: widthToWordEnd };
      }
      width += advance;
      index += codePoint > 0xffff ? 2 : 1;
    }
    return { end, width };
  }
}
