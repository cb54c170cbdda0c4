/**
 * Text that runs both ways, by Unicode's bidirectional algorithm. Each character has a level, and reads from right to
 * left if that is odd. Lines are broken in the order of the text, and then each is reordered by itself.
 *
 * Where two directions meet, one index lies at two places. The cursor is shown at that which belongs to the lower level,
 * so that it goes on with the direction of the paragraph, and each place on the line has an index of its own.
 */
import { clusterAt, startOfCluster } from "./clusters.ts";
import type { Font, Passage } from "./font.ts";
import type { BidiAlgorithm } from "./typesetter.ts";

const MAY_BE_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** The algorithm reads UTF-16 units, so a surrogate pair is shown to it as two characters of the same kind. */
const STAND_INS: Readonly<Record<string, string>> = {
  R: "\u05d0",
  AL: "\u0627",
  AN: "\u0660",
  EN: "0",
  L: "a",
  ON: "!",
};
const MARK = "\u0300";

export function isOdd(level: number): boolean {
  return (level & 1) === 1;
}

export class Directions {
  readonly levels: Uint8Array;
  private readonly paragraphs: readonly { readonly end: number; readonly level: number }[];

  private constructor(text: string, algorithm: BidiAlgorithm) {
    const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (pair) => {
      return (STAND_INS[algorithm.getBidiCharTypeName(pair)] ?? MARK).repeat(2);
    });
    ({ levels: this.levels, paragraphs: this.paragraphs } = algorithm.getEmbeddingLevels(units));
  }

  /** Undefined if all of the text runs from left to right. */
  static of(text: string, algorithm: () => BidiAlgorithm): Directions | undefined {
    return MAY_BE_RIGHT_TO_LEFT.test(text) ? new Directions(text, algorithm()) : undefined;
  }

  /** The level of the paragraph, which its first letter decides. */
  baseAt(index: number): number {
    return (this.paragraphs.find(({ end }) => index <= end) ?? this.paragraphs[this.paragraphs.length - 1]).level;
  }

  /** Where the level next changes, at `limit` at the latest. */
  runEnd(index: number, limit: number): number {
    let end = index + 1;
    while (end < limit && this.levels[end] === this.levels[index]) end++;
    return Math.min(end, limit);
  }
}

/** A part of a line with one font and one level. Its width may differ from its characters', as a tab's does. */
export interface Segment extends Passage {
  readonly font: Font;
  readonly width: number;
  x: number;
}

export interface Extent {
  readonly x: number;
  readonly width: number;
}

/** From left to right. */
export function visualOrder<Item extends { readonly level: number }>(items: readonly Item[]): Item[] {
  const order = [...items];
  for (let level = items.reduce((highest, item) => Math.max(highest, item.level), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && order[end].level >= level) end++;
      for (let low = start, high = end - 1; low < high; low++, high--) {
        [order[low], order[high]] = [order[high], order[low]];
      }
    }
  }
  return order;
}

/** The edge at which the character at an index starts. */
function edgeOf({ font, text, start, end, level, x, width }: Segment, index: number): number {
  const distance = index >= end ? width : Math.min(font.measure(text, start, index), width);
  return isOdd(level) ? x + width - distance : x + distance;
}

export function extentOf(segment: Segment, from: number, to: number): Extent {
  const [one, other] = [edgeOf(segment, from), edgeOf(segment, to)];
  return { x: Math.min(one, other), width: Math.abs(one - other) };
}

/** The cluster that covers x, or the nearest. */
function clusterUnder({ font, text, start, end, level, x: left, width }: Segment, x: number): number {
  const distance = Math.max(isOdd(level) ? left + width - 1 - x : x - left, 0);
  return Math.max(startOfCluster(text, Math.min(font.fit(text, distance, {}, start, end).end, end - 1)), start);
}

/** One line. Making it moves its segments, which come in the order of the text, to their places. */
export class ReorderedLine<Part extends Segment = Segment> {
  /** From left to right. */
  readonly visual: readonly Part[];
  private readonly right: number;

  constructor(
    readonly segments: readonly Part[],
    private readonly base: number,
    readonly left: number,
  ) {
    this.visual = visualOrder(segments);
    this.right = left;
    for (const segment of this.visual) {
      segment.x = this.right;
      this.right += segment.width;
    }
  }

  get isRightToLeft(): boolean {
    return isOdd(this.base);
  }

  /** Where the cursor is when it stands before a character. */
  cursorX(segment: Part, index: number): number {
    const previous = this.segments[this.segments.indexOf(segment) - 1] as Part | undefined;
    if (index > segment.start || segment.level <= (previous?.level ?? this.base)) return edgeOf(segment, index);
    if (previous) return edgeOf(previous, previous.end);
    return this.isRightToLeft ? this.right : this.left;
  }

  /** The character that covers x. Beyond an end of the line, the first or the last in the order of the text. */
  characterAt(x: number): [segment: Part, index: number] {
    const covering = this.visual.find((each) => x >= each.x && x < each.x + each.width);
    if (covering) return [covering, clusterUnder(covering, x)];
    const { segments } = this;
    if (x < this.left !== this.isRightToLeft) return [segments[0], segments[0].start];
    const last = segments[segments.length - 1];
    return [last, Math.max(startOfCluster(last.text, last.end - 1), last.start)];
  }

  /** The character before which the cursor is nearest to x. */
  gapAt(x: number): [segment: Part, index: number] {
    const [covering, index] = this.characterAt(x);
    const gaps = this.segments.map((segment): [Part, number] => [segment, segment.start]);
    const next = clusterAt(covering.text, index)[1];
    gaps.push([covering, index], [covering, next < covering.end ? next : index]);
    const distances = gaps.map((gap) => Math.abs(this.cursorX(...gap) - x));
    return gaps[distances.lastIndexOf(distances.reduce((least, distance) => Math.min(least, distance)))];
  }
}
