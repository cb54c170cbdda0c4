/** What differs between a row and the one that it replaces, so that typing repaints a few characters and not a line. */
import { isSimple } from "../../../fonts/clusters.ts";
import type { Chunk, Row } from "./row.ts";

/** A tail is moved rather than painted if it is this many times as long as the font is high. */
const LONG_TAIL = 4;

/** Where the characters that both rows end with start, in the old row and in the new. */
interface Tail {
  readonly from: number;
  readonly to: number;
}

export interface RowChange {
  /** The columns to paint. */
  readonly start: number;
  readonly end: number;
  /** The columns to scroll sideways first. */
  readonly move?: { readonly start: number; readonly end: number; readonly shift: number };
}

/** Undefined if the whole row has to be painted. */
export function changeOf(old: Row, row: Row): RowChange | undefined {
  const isAligned = old.height === row.height && old.baseline === row.baseline && old.leftMargin === row.leftMargin;
  if (!isAligned || old.style !== row.style || !isPlain(old) || !isPlain(row)) return undefined;
  const overhang = Math.max(overhangOf(old), overhangOf(row));
  const start = firstDifference(old, row);
  const end = Math.max(old.right, row.right) + overhang;
  const tail = row.style?.rmargincolor ? undefined : commonTail(old, row);
  if (tail === undefined || row.right - tail.to < LONG_TAIL * overhang) return { start: start - overhang, end };
  const move = { start: Math.min(tail.from, tail.to), end, shift: tail.to - tail.from };
  return { start: Math.min(start, move.start) - overhang, end: tail.to + overhang, move };
}

function isPlain({ reordered, chunks }: Row): boolean {
  return (
    !reordered && chunks.every(({ style, attachment, text }) => !style.background && !attachment && isSimple(text))
  );
}

/** How far a glyph may reach over its neighbours. */
function overhangOf({ chunks }: Row): number {
  return chunks.reduce((most, { style }) => Math.max(most, style.font.linespace), 0);
}

function isAlike(one: Chunk, other: Chunk): boolean {
  return one.style === other.style && one.x === other.x && one.text === other.text;
}

function firstDifference(old: Row, row: Row): number {
  const last = Math.min(old.chunks.length, row.chunks.length) - 1;
  let index = 0;
  while (index < last && isAlike(old.chunks[index], row.chunks[index])) index++;
  const before = old.chunks[index];
  const after = row.chunks[index];
  let common = 0;
  if (before.style === after.style && before.x === after.x) {
    while (common < after.text.length && before.text[common] === after.text[common]) common++;
  }
  return Math.min(before.xOf(common), after.xOf(common));
}

/** A stipple stays where it is in the window, so stippled characters are no part of a tail. */
function commonTail(old: Row, row: Row): Tail | undefined {
  let tail: Tail | undefined;
  for (let back = 1; back <= Math.min(old.chunks.length, row.chunks.length); back++) {
    const before = old.chunks[old.chunks.length - back];
    const after = row.chunks[row.chunks.length - back];
    if (before.style !== after.style || after.style.fgstipple) break;
    let oldIndex = before.text.length;
    let index = after.text.length;
    while (index > 0 && oldIndex > 0 && before.text[oldIndex - 1] === after.text[index - 1]) {
      oldIndex--;
      index--;
    }
    const longer = { from: before.xOf(oldIndex), to: after.xOf(index) };
    if (tail && tail.to - tail.from !== longer.to - longer.from) break;
    tail = longer;
    if (index > 0 || oldIndex > 0) break;
  }
  return tail;
}
