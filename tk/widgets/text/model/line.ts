/**
 * A line of a text, and the things that are anchored between its characters.
 *
 * Every line's text ends in a newline. An embedded window or image takes up one placeholder character. A line's
 * anchors are sorted by offset; among those at one offset, the ones that cling to the left come first, and whatever
 * is inserted there, text or anchor, goes between the two groups.
 */
import type { Tag } from "./tag.ts";
import type { Node } from "./tree.ts";

export interface Position {
  readonly line: Line;
  readonly offset: number;
}

/** The characters from `from` up to but not including `to`. */
export interface Span {
  readonly from: Position;
  readonly to: Position;
}

export abstract class Anchor {
  line: Line;
  offset: number;
  /** Whether it stays to the left of text that is inserted at its position. */
  clingsLeft: boolean;

  constructor(position: Position, clingsLeft: boolean) {
    this.line = position.line;
    this.offset = position.offset;
    this.clingsLeft = clingsLeft;
  }

  /** Where it is now; unlike the anchor, the result does not follow edits. */
  get position(): Position {
    return { line: this.line, offset: this.offset };
  }
}

/** One end of a tagged range. Both ends cling to the range, so text inserted beside it is not tagged. */
export class Toggle extends Anchor {
  readonly tag: Tag;

  constructor(position: Position, tag: Tag, isOn: boolean) {
    super(position, !isOn);
    this.tag = tag;
  }

  get isOn(): boolean {
    return !this.clingsLeft;
  }
}

export class Mark extends Anchor {
  /** Undefined for a mark that only the implementation sees. */
  readonly name: string | undefined;
  /** The one peer that sees it, if it is not shared. */
  readonly owner: object | undefined;

  constructor(position: Position, name: string | undefined, owner?: object, clingsLeft = false) {
    super(position, clingsLeft);
    this.name = name;
    this.owner = owner;
    position.line.link(this);
  }

  isSeenBy(peer: object): boolean {
    return this.name !== undefined && (this.owner ?? peer) === peer;
  }

  moveTo(position: Position, clingsLeft = this.clingsLeft): void {
    const { line, offset } = position;
    this.line.unlink(this);
    this.line = line;
    this.offset = offset;
    this.clingsLeft = clingsLeft;
    line.link(this);
  }
}

export const PLACEHOLDER = "\ufffc";

/** Stands just before the placeholder of a window or image. */
export abstract class Embedded extends Anchor {
  /** Called once its placeholder has left the text. It may run scripts. */
  abstract dispose(): void;
}

const NO_ANCHORS: readonly Anchor[] = [];

export class Line {
  text: string;
  anchors: readonly Anchor[] = NO_ANCHORS;
  leaf: Node;
  previous: Line | undefined = undefined;
  next: Line | undefined = undefined;
  /** The first peer's height for this line, and the epoch of its layout in which that was measured. */
  private height = 0;
  private epoch = 0;
  /** The same pair for each further peer. */
  private peerMetrics: number[] | undefined = undefined;

  constructor(text: string, leaf: Node) {
    this.text = text;
    this.leaf = leaf;
  }

  get start(): Position {
    return { line: this, offset: 0 };
  }

  /** The position of the newline. */
  get end(): Position {
    return { line: this, offset: this.text.length - 1 };
  }

  heightIn(slot: number): number {
    return slot === 0 ? this.height : (this.peerMetrics?.[2 * slot - 2] ?? 0);
  }

  epochIn(slot: number): number {
    return slot === 0 ? this.epoch : (this.peerMetrics?.[2 * slot - 1] ?? 0);
  }

  setMetrics(slot: number, height: number, epoch: number): void {
    if (slot === 0) {
      this.height = height;
      this.epoch = epoch;
    } else {
      this.peerMetrics ??= [];
      this.peerMetrics[2 * slot - 2] = height;
      this.peerMetrics[2 * slot - 1] = epoch;
    }
  }

  /** The index of the first anchor at or after an offset. */
  anchorFrom(offset: number): number {
    let low = 0;
    let high = this.anchors.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.anchors[middle].offset < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The index of the first anchor that text inserted at an offset would push along. */
  gapAt(offset: number): number {
    const { anchors } = this;
    let index = this.anchorFrom(offset);
    while (index < anchors.length && anchors[index].offset === offset && anchors[index].clingsLeft) index++;
    return index;
  }

  setAnchors(anchors: readonly Anchor[]): void {
    this.anchors = anchors.length > 0 ? anchors : NO_ANCHORS;
  }

  /** Replaces the array rather than growing it, which would reserve room for many more anchors on every line. */
  link(anchor: Anchor): void {
    this.anchors = this.anchors.toSpliced(this.gapAt(anchor.offset), 0, anchor);
  }

  unlink(anchor: Anchor): void {
    this.setAnchors(this.anchors.toSpliced(this.anchors.indexOf(anchor), 1));
  }

  embeddedAt(offset: number): Embedded | undefined {
    const anchor = this.anchors[this.anchorFrom(offset + 1) - 1];
    return anchor instanceof Embedded && anchor.offset === offset ? anchor : undefined;
  }

  /** The characters between two offsets, without placeholders. */
  characters(start: number, end: number): string {
    let result = "";
    let from = start;
    for (let index = this.anchorFrom(start); index < this.anchors.length; index++) {
      const anchor = this.anchors[index];
      if (anchor.offset >= end) break;
      if (!(anchor instanceof Embedded)) continue;
      result += this.text.slice(from, anchor.offset);
      from = anchor.offset + 1;
    }
    return result + this.text.slice(from, end);
  }
}

/** The position of an offset that may be the line's length, which is the start of the next line. */
export function positionIn(line: Line, offset: number): Position {
  return offset < line.text.length ? { line, offset } : (line.next?.start ?? line.start);
}

export function isSame(a: Position, b: Position): boolean {
  return a.line === b.line && a.offset === b.offset;
}

/** Calls back with the part of each line that lies between two positions, which must be in order. */
export function eachLine(from: Position, to: Position, visit: (line: Line, start: number, end: number) => void): void {
  let start = from.offset;
  for (let line = from.line; line !== to.line; line = line.next as Line) {
    visit(line, start, line.text.length);
    start = 0;
  }
  if (start < to.offset) visit(to.line, start, to.offset);
}

export function textBetween(from: Position, to: Position): string {
  if (from.line === to.line) return from.line.characters(from.offset, to.offset);
  const parts: string[] = [];
  eachLine(from, to, (line, start, end) => parts.push(line.characters(start, end)));
  return parts.join("");
}
