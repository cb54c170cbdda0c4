/** Telling the text that is shown from that which tags hide. Hidden stretches are jumped over, not walked. */
import { Embedded, type Line, PLACEHOLDER, type Position, type Span, textBetween } from "../model/line.ts";
import { type Direction, findToggle } from "../model/ranges.ts";
import { compare, compareLines } from "../model/tree.ts";
import type { TextWidget } from "../widget.ts";

/** Some neighbouring characters of one line. */
export interface Piece {
  readonly line: Line;
  readonly start: number;
  readonly end: number;
}

export function isElided(text: TextWidget, position: Position): boolean {
  return text.document.elidingTags.size > 0 && text.styles.at(position).elide;
}

/** The parts of a span that are not hidden, in order or in reverse order. Neighbouring parts may touch. */
function* shownSpans(text: TextWidget, { from, to }: Span, step: Direction = 1): Generator<Span> {
  const { elidingTags } = text.document;
  const limit = step > 0 ? to : from;
  for (let near = step > 0 ? from : to; step * compare(near, limit) < 0; ) {
    const toggle =
      elidingTags.size === 0 ? undefined : findToggle(near.line, near.offset + (step > 0 ? 1 : 0), step, elidingTags);
    const far = toggle && step * compare(toggle, limit) < 0 ? toggle.position : limit;
    const span = step > 0 ? { from: near, to: far } : { from: far, to: near };
    if (!isElided(text, span.from)) yield span;
    near = far;
  }
}

/** The first character at or after a position that is not hidden, or else the end. */
export function nextShown(text: TextWidget, from: Position): Position {
  if (!isElided(text, from)) return from;
  return shownSpans(text, { from, to: text.end }).next().value?.from ?? text.end;
}

export function shownText(text: TextWidget, span: Span): string {
  return Array.from(shownSpans(text, span), ({ from, to }) => textBetween(from, to)).join("");
}

/** The line after the last newline before `line` that is not hidden. */
function afterShownNewline(text: TextWidget, line: Line): Line {
  for (const { from, to } of shownSpans(text, { from: text.start, to: line.start }, -1)) {
    if (from.line !== to.line) return to.line;
  }
  return text.firstLine;
}

/** The first of the lines that hidden newlines join with `line`. Wholly hidden lines do not join the one after. */
export function paragraphStart(text: TextWidget, line: Line): Line {
  if (line === text.firstLine || !isElided(text, (line.previous as Line).end)) return line;
  const first = afterShownNewline(text, line);
  const shown = nextShown(text, first.start).line;
  return compareLines(line, shown) < 0 ? first : shown;
}

export interface PieceFilter {
  readonly skipsElided: boolean;
  readonly skipsEmbedded: boolean;
}

function withoutEmbedded(piece: Piece): Piece[] {
  const { line, end } = piece;
  const pieces: Piece[] = [];
  let { start } = piece;
  for (let index = line.anchorFrom(start); index < line.anchors.length; index++) {
    const anchor = line.anchors[index];
    if (anchor.offset >= end) break;
    if (!(anchor instanceof Embedded)) continue;
    if (anchor.offset > start) pieces.push({ line, start, end: anchor.offset });
    start = anchor.offset + 1;
  }
  if (start < end) pieces.push({ line, start, end });
  return pieces;
}

/** Visits what a filter leaves of a span, in order or in reverse order, until `visit` returns true. */
export function visitPieces(
  text: TextWidget,
  whole: Span,
  filter: PieceFilter,
  step: Direction,
  visit: (piece: Piece) => boolean,
): void {
  for (const { from, to } of filter.skipsElided ? shownSpans(text, whole, step) : [whole]) {
    const last = step > 0 ? to.line : from.line;
    for (let line = step > 0 ? from.line : to.line; ; line = (step > 0 ? line.next : line.previous) as Line) {
      const piece = {
        line,
        start: line === from.line ? from.offset : 0,
        end: line === to.line ? to.offset : line.text.length,
      };
      if (filter.skipsEmbedded && line.anchors.length > 0 && line.text.includes(PLACEHOLDER)) {
        const pieces = withoutEmbedded(piece);
        if ((step > 0 ? pieces : pieces.reverse()).some(visit)) return;
      } else if (piece.start < piece.end && visit(piece)) return;
      if (line === last) break;
    }
  }
}
