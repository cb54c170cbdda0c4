/** Turning complex text into glyphs at their places, for the screen and for the printer. */
import { isOdd, visualOrder } from "./bidi.ts";
import { isComplex } from "./clusters.ts";
import type { Font, Passage } from "./font.ts";
import type { Glyph } from "./typesetter.ts";

export interface PlacedShape {
  readonly text: string;
  /** Of its pen, from the left edge of the run. */
  readonly x: number;
  /** Where only some of a word is wanted: the columns to keep, counted from the pen. */
  readonly part?: readonly [from: number, to: number];
}

/** A string is a paragraph of its own. */
function passagesOf(font: Font, text: string): Passage[] {
  const directions = font.directionsOf(text);
  if (!directions) return [{ text, start: 0, end: text.length, level: 0 }];
  const passages: Passage[] = [];
  for (let start = 0; start < text.length; start = passages[passages.length - 1].end) {
    passages.push({ text, start, end: directions.runEnd(start, text.length), level: directions.levels[start] });
  }
  return visualOrder(passages);
}

function placePassage(font: Font, { text, start, end, level }: Passage, left: number, placed: PlacedShape[]): number {
  const isReversed = isOdd(level);
  const right = left + font.measure(text, start, end);
  const add = (shown: string, distance: number, width: number, from = 0, to = width): void => {
    const x = isReversed ? right - distance - width : left + distance;
    const [near, far] = [from > 0 ? from : -Infinity, to < width ? to : Infinity];
    const part = isReversed ? ([width - far, width - near] as const) : ([near, far] as const);
    const mirrored = isReversed && shown.length === 1 ? font.face.bidi().getMirroredCharacter(shown) : null;
    placed.push({ text: mirrored ?? shown, x, part: to - from < width ? part : undefined });
  };
  for (let index = start, distance = 0; index < end; ) {
    let next = index + 1;
    if (isComplex(text.charCodeAt(index)) || isComplex(text.charCodeAt(next))) {
      const [{ text: shown, offsets }, first] = font.shapeAt(text, index);
      next = Math.min(first + offsets.length - 1, end);
      const [from, to, width] = [offsets[index - first], offsets[next - first], offsets[offsets.length - 1]];
      if (shown !== "" && (to > from || index === first)) add(shown, distance - from, width, from, to);
    } else add(text[index], distance, font.advance(text.charCodeAt(index)));
    distance += font.measure(text, index, next);
    index = next;
  }
  return right;
}

export function placeShapes(font: Font, run: string | Passage): { shapes: PlacedShape[]; width: number } {
  const shapes: PlacedShape[] = [];
  const passages = typeof run === "string" ? passagesOf(font, run) : [run];
  return { shapes, width: passages.reduce((left, passage) => placePassage(font, passage, left, shapes), 0) };
}

/** What a glyph has between two distances from its pen, along a baseline with this cosine and sine. */
export function partOfGlyph(glyph: Glyph, from: number, to: number, cosine: number, sine: number): Glyph {
  const { left, top, width } = glyph;
  const coverage = glyph.coverage.map((value, at) => {
    const along = (left + (at % width) + 0.5) * cosine - (top + Math.floor(at / width) + 0.5) * sine;
    return along >= from && along < to ? value : 0;
  });
  return { ...glyph, coverage };
}
