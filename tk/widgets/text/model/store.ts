/** The characters of a text with their anchors, and the two edits that all others are made of. */
import { type Anchor, Embedded, Line, type Position, type Span, Toggle } from "./line.ts";
import { TagRanges } from "./ranges.ts";
import type { Tag } from "./tag.ts";
import { LineTree } from "./tree.ts";

function shift(anchors: readonly Anchor[], start: number, line: Line, change: number): void {
  for (let index = start; index < anchors.length; index++) {
    anchors[index].line = line;
    anchors[index].offset += change;
  }
}

export class Store {
  readonly tree = new LineTree();
  readonly ranges = new TagRanges();
  /** By slot, the height that a new line is taken to have until it is measured. */
  readonly estimates: number[] = [];
  /** Whether a surrogate pair, which is two indices but one step, was ever inserted. */
  mayHoldPairs = false;

  /** Returns the position after the new text. */
  insert({ line, offset }: Position, text: string): Position {
    const { anchors } = line;
    const gap = line.gapAt(offset);
    this.mayHoldPairs ||= /[\ud800-\udbff]/.test(text);
    const head = line.text.slice(0, offset);
    const tail = line.text.slice(offset);
    let start = text.indexOf("\n") + 1;
    if (start === 0) {
      this.tree.setText(line, head + text + tail);
      shift(anchors, gap, line, text.length);
      return { line, offset: offset + text.length };
    }
    // Joining gives a flat string, where `+` would keep both halves alive behind a third object.
    this.tree.setText(line, [head, text.slice(0, start)].join(""));
    const added: Line[] = [];
    for (let end = text.indexOf("\n", start); end >= 0; end = text.indexOf("\n", start)) {
      added.push(this.newLine(text.slice(start, end + 1), line));
      start = end + 1;
    }
    const last = this.newLine(text.slice(start) + tail, line);
    added.push(last);
    shift(anchors, gap, last, text.length - start - offset);
    if (gap < anchors.length) {
      last.setAnchors(gap === 0 ? anchors : anchors.slice(gap));
      line.setAnchors(anchors.slice(0, gap));
    }
    this.tree.insertLines(line, added);
    return { line: last, offset: text.length - start };
  }

  private newLine(text: string, neighbour: Line): Line {
    const line = new Line(text, neighbour.leaf);
    for (let slot = 0; slot < this.estimates.length; slot++) line.setMetrics(slot, this.estimates[slot], 0);
    return line;
  }

  /** Deletes a span that ends before the sentinel. Marks stay; the windows and images in it are returned. */
  delete(span: Span): Embedded[] {
    const { from, to } = span;
    const inside = this.anchorsInside(span);
    const before = from.line.anchors.slice(0, from.line.gapAt(from.offset));
    const after = to.line.anchors.slice(to.line.gapAt(to.offset));
    const text = from.line.text.slice(0, from.offset) + to.line.text.slice(to.offset);
    for (const anchor of inside) if (anchor instanceof Toggle) this.ranges.count(anchor, -1);
    for (const anchor of after) if (anchor instanceof Toggle) this.ranges.count(anchor, -1);

    const survivors = survivorsOf(inside);
    for (const anchor of survivors) {
      anchor.line = from.line;
      anchor.offset = from.offset;
    }
    shift(after, 0, from.line, from.offset - to.offset);
    const left = survivors.filter((anchor) => anchor.clingsLeft);
    const right = survivors.filter((anchor) => !anchor.clingsLeft).reverse();
    const moved = left.concat(right, after);
    from.line.setAnchors(before.concat(moved));
    for (const anchor of moved) if (anchor instanceof Toggle) this.ranges.count(anchor, 1);

    this.tree.setText(from.line, text);
    if (from.line !== to.line) this.tree.removeLines(from.line, to.line);
    this.ranges.cancelPairs(from);
    return inside.filter((anchor) => anchor instanceof Embedded);
  }

  private anchorsInside({ from, to }: Span): Anchor[] {
    const inside: Anchor[] = [];
    for (let line = from.line; ; line = line.next as Line) {
      const end = line === to.line ? line.gapAt(to.offset) : line.anchors.length;
      for (let index = line === from.line ? line.gapAt(from.offset) : 0; index < end; index++) {
        inside.push(line.anchors[index]);
      }
      if (line === to.line) return inside;
    }
  }
}

/** The marks, and for each tag that changes an odd number of times, its last toggle. */
function survivorsOf(anchors: readonly Anchor[]): Anchor[] {
  const unpaired = new Map<Tag, Toggle>();
  for (const anchor of anchors) {
    if (anchor instanceof Toggle && !unpaired.delete(anchor.tag)) unpaired.set(anchor.tag, anchor);
  }
  return anchors.filter((anchor) =>
    anchor instanceof Toggle ? unpaired.get(anchor.tag) === anchor : !(anchor instanceof Embedded),
  );
}
