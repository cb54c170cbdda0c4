/**
 * The balanced tree of a text's lines. Each node sums up the lines below it, so that a line's number, its distance
 * from the start in characters or pixels, the tags in force on it and the next place where a tag changes are all
 * found in logarithmic time.
 *
 * All leaves are at one depth. The last line is a sentinel: it is the index `end`, holds only a newline, and is
 * never removed. Heights are kept for each peer, in the slot that the peer was given.
 */
import { Line, type Position, Toggle } from "./line.ts";
import type { Tag } from "./tag.ts";

const MOST_CHILDREN = 32;
const FEWEST_CHILDREN = 8;

function addTo(counts: Map<Tag, number>, tag: Tag, count: number): void {
  counts.set(tag, (counts.get(tag) ?? 0) + count);
}

/** `splice` would make an array of what it removes. */
function insertAt(lines: Line[], index: number, line: Line): void {
  for (let at = lines.length; at > index; at--) lines[at] = lines[at - 1];
  lines[index] = line;
}

export class Node {
  parent: Node | undefined = undefined;
  /** A leaf has lines, any other node has children. */
  lines: Line[] = [];
  children: Node[] = [];
  lineCount = 0;
  size = 0;
  readonly toggleCounts = new Map<Tag, number>();
  /** The tags with an odd count: those whose state differs between the two ends of the node. */
  flipped: Tag[] = [];
  readonly pixels: number[] = [];
  /** For each peer, the epoch in which every line below was found to be measured. */
  readonly measuredIn: number[] = [];

  get isLeaf(): boolean {
    return this.children.length === 0;
  }

  get width(): number {
    return this.lines.length + this.children.length;
  }

  countToggles(tag: Tag, change: number): void {
    const count = (this.toggleCounts.get(tag) ?? 0) + change;
    if (count === 0) this.toggleCounts.delete(tag);
    else this.toggleCounts.set(tag, count);
    if (change % 2 === 0) return;
    if (count % 2 !== 0) this.flipped.push(tag);
    else this.flipped.splice(this.flipped.lastIndexOf(tag), 1);
  }

  /** Adopts its lines or children, and sums them up anew. */
  summarize(slots: number): void {
    const { toggleCounts } = this;
    toggleCounts.clear();
    this.lineCount = this.lines.length;
    this.size = 0;
    for (const line of this.lines) {
      line.leaf = this;
      this.size += line.text.length;
      for (const anchor of line.anchors) if (anchor instanceof Toggle) addTo(toggleCounts, anchor.tag, 1);
    }
    for (const child of this.children) {
      child.parent = this;
      this.lineCount += child.lineCount;
      this.size += child.size;
      for (const [tag, count] of child.toggleCounts) addTo(toggleCounts, tag, count);
    }
    this.flipped = [];
    for (const [tag, count] of toggleCounts) if (count % 2 !== 0) this.flipped.push(tag);
    for (let slot = 0; slot < slots; slot++) this.sumPixels(slot);
  }

  sumPixels(slot: number): void {
    let pixels = 0;
    for (const line of this.lines) pixels += line.heightIn(slot);
    for (const child of this.children) pixels += child.pixels[slot];
    this.pixels[slot] = pixels;
    this.measuredIn[slot] = 0;
  }
}

/** A quantity that lines have and nodes sum up. */
export interface Measure {
  ofLine(line: Line): number;
  ofNode(node: Node): number;
}

const CHARACTERS: Measure = { ofLine: (line) => line.text.length, ofNode: (node) => node.size };

/** The total over all earlier lines. */
export function sumBefore(line: Line, measure: Measure): number {
  let sum = 0;
  let node = line.leaf;
  for (let index = 0; node.lines[index] !== line; index++) sum += measure.ofLine(node.lines[index]);
  for (let parent = node.parent; parent; node = parent, parent = parent.parent) {
    for (let index = 0; parent.children[index] !== node; index++) sum += measure.ofNode(parent.children[index]);
  }
  return sum;
}

/** Counted from 0, over the whole text. */
export function lineNumber(line: Line): number {
  let node = line.leaf;
  let sum = node.lines.indexOf(line);
  for (let parent = node.parent; parent; node = parent, parent = parent.parent) {
    for (let index = 0; parent.children[index] !== node; index++) sum += parent.children[index].lineCount;
  }
  return sum;
}

/** Only the sign of the result has a meaning. */
export function compareLines(a: Line, b: Line): number {
  if (a === b) return 0;
  if (a.next === b || b.next === undefined) return -1;
  if (b.next === a || a.next === undefined) return 1;
  let one = a.leaf;
  let other = b.leaf;
  if (one === other) return one.lines.indexOf(a) - one.lines.indexOf(b);
  while (one.parent !== other.parent) {
    one = one.parent as Node;
    other = other.parent as Node;
  }
  const { children } = one.parent as Node;
  return children.indexOf(one) - children.indexOf(other);
}

export function compare(a: Position, b: Position): number {
  return a.line === b.line ? a.offset - b.offset : compareLines(a.line, b.line);
}

export function earlier(a: Position, b: Position): Position {
  return compare(a, b) <= 0 ? a : b;
}

export function later(a: Position, b: Position): Position {
  return compare(a, b) >= 0 ? a : b;
}

/** The number of index positions from one place to another. */
export function distance(from: Position, to: Position): number {
  const lines = from.line === to.line ? 0 : sumBefore(to.line, CHARACTERS) - sumBefore(from.line, CHARACTERS);
  return lines + to.offset - from.offset;
}

export class LineTree {
  root = new Node();
  /** Deleting keeps the first line of the range, so the first line of the text is always the same object. */
  readonly first: Line;
  readonly last: Line;
  /** How many peers' heights are kept. */
  slots = 0;

  constructor() {
    this.first = new Line("\n", this.root);
    this.last = new Line("\n", this.root);
    this.first.next = this.last;
    this.last.previous = this.first;
    this.root.lines = [this.first, this.last];
    this.root.summarize(0);
  }

  /** The line with a number from 0 up to that of the sentinel. */
  lineAt(number: number): Line {
    let node = this.root;
    let rest = number;
    while (!node.isLeaf) {
      let index = 0;
      for (; rest >= node.children[index].lineCount; index++) rest -= node.children[index].lineCount;
      node = node.children[index];
    }
    return node.lines[rest];
  }

  /** The line in which a running total passes `target`, or else the sentinel; and by how much it falls inside. */
  locate(target: number, measure: Measure): Position {
    if (target >= measure.ofNode(this.root)) return this.last.start;
    let node = this.root;
    let rest = Math.max(target, 0);
    while (!node.isLeaf) {
      let index = 0;
      for (; rest >= measure.ofNode(node.children[index]); index++) rest -= measure.ofNode(node.children[index]);
      node = node.children[index];
    }
    let index = 0;
    for (; rest >= measure.ofLine(node.lines[index]); index++) rest -= measure.ofLine(node.lines[index]);
    return { line: node.lines[index], offset: rest };
  }

  /** The position `count` indices further on, or back, stopping at either end. */
  advance(position: Position, count: number): Position {
    const { line } = position;
    const offset = position.offset + count;
    if (offset >= 0 && offset < line.text.length) return { line, offset };
    if (offset === -1 && line.previous) return line.previous.end;
    return this.locate(sumBefore(line, CHARACTERS) + offset, CHARACTERS);
  }

  setText(line: Line, text: string): void {
    const change = text.length - line.text.length;
    line.text = text;
    for (let node: Node | undefined = line.leaf; node; node = node.parent) node.size += change;
  }

  /** Adds lines after `previous`. The only toggles that they may bring are ones taken from that line. */
  insertLines(previous: Line, lines: readonly Line[]): void {
    const { leaf } = previous;
    const following = previous.next as Line;
    let last = previous;
    for (const line of lines) {
      last.next = line;
      line.previous = last;
      last = line;
    }
    last.next = following;
    following.previous = last;
    const index = leaf.lines.indexOf(previous) + 1;
    if (lines.length === 1) insertAt(leaf.lines, index, lines[0]);
    else leaf.lines = leaf.lines.slice(0, index).concat(lines, leaf.lines.slice(index));
    this.account(leaf, lines, 1);
    this.split(leaf);
  }

  /** Removes the lines after `kept`, up to and including `last`. Their toggles must have been discounted. */
  removeLines(kept: Line, last: Line): void {
    const following = last.next as Line;
    for (let line = kept.next as Line; line !== following; ) {
      const { leaf } = line;
      const start = leaf.lines.indexOf(line);
      const end = leaf === last.leaf ? leaf.lines.indexOf(last) + 1 : leaf.lines.length;
      const removed = leaf.lines.splice(start, end - start);
      line = removed[removed.length - 1].next as Line;
      this.account(leaf, removed, -1);
      this.prune(leaf);
    }
    kept.next = following;
    following.previous = kept;
    this.mend(kept);
    this.mend(following);
  }

  private account(leaf: Node, lines: readonly Line[], sign: number): void {
    let size = 0;
    for (const line of lines) size += line.text.length;
    for (let node: Node | undefined = leaf; node; node = node.parent) {
      node.lineCount += sign * lines.length;
      node.size += sign * size;
    }
    for (let slot = 0; slot < this.slots; slot++) {
      let pixels = 0;
      for (const line of lines) pixels += line.heightIn(slot);
      for (let node: Node | undefined = leaf; node; node = node.parent) {
        node.pixels[slot] += sign * pixels;
        node.measuredIn[slot] = 0;
      }
    }
  }

  private split(node: Node): void {
    if (node.width <= MOST_CHILDREN) return;
    if (!node.parent) {
      this.root = new Node();
      this.root.children = [node];
      this.root.summarize(this.slots);
    }
    const parent = node.parent as Node;
    const count = Math.ceil(node.width / MOST_CHILDREN);
    const parts = Array.from({ length: count }, (_, index) => {
      const start = Math.floor((index * node.width) / count);
      const end = Math.floor(((index + 1) * node.width) / count);
      const part = new Node();
      part.parent = parent;
      part.lines = node.lines.slice(start, end);
      part.children = node.children.slice(start, end);
      part.summarize(this.slots);
      return part;
    });
    const index = parent.children.indexOf(node);
    parent.children = parent.children.slice(0, index).concat(parts, parent.children.slice(index + 1));
    this.split(parent);
  }

  private prune(node: Node): void {
    const { parent } = node;
    if (node.width > 0 || !parent) return;
    parent.children.splice(parent.children.indexOf(node), 1);
    this.prune(parent);
  }

  /** Merges the nodes above a line with their neighbours until none is too small. */
  private mend(line: Line): void {
    for (let node = line.leaf; node.parent; ) {
      const { children } = node.parent;
      if (node.width >= FEWEST_CHILDREN || children.length === 1) {
        node = node.parent;
        continue;
      }
      const index = Math.max(children.indexOf(node) - 1, 0);
      const [absorbed] = children.splice(index + 1, 1);
      const merged = children[index];
      merged.lines = merged.lines.concat(absorbed.lines);
      merged.children = merged.children.concat(absorbed.children);
      merged.summarize(this.slots);
      this.split(merged);
      node = line.leaf;
    }
    while (this.root.children.length === 1) {
      this.root = this.root.children[0];
      this.root.parent = undefined;
    }
  }
}
