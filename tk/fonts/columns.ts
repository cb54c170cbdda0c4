/**
 * An entry scrolls by characters, counted from the left as they are shown. These are its columns. They are the same as
 * its indices unless the line is reordered.
 */
import { isOdd } from "./bidi.ts";
import { clusterAt } from "./clusters.ts";
import type { TextLayout } from "./layout.ts";

/** The leftmost column of the cluster at an index. */
export function columnOf({ reordered, text }: TextLayout, index: number): number {
  if (!reordered) return index;
  const [first, after] = clusterAt(text, index);
  let column = 0;
  for (const { start, end, level } of reordered[0].visual) {
    if (index === start || (index > start && index < end)) return column + (isOdd(level) ? end - after : first - start);
    column += end - start;
  }
  return column;
}

function indexInColumn({ reordered, text }: TextLayout, column: number): number {
  let rest = column;
  for (const { start, end, level } of reordered?.[0].visual ?? []) {
    if (rest < end - start) return isOdd(level) ? end - 1 - rest : start + rest;
    rest -= end - start;
  }
  return reordered ? text.length + 1 : column;
}

export function leftOfColumn(layout: TextLayout, column: number): number {
  return layout.characterBox(indexInColumn(layout, column))?.x ?? layout.width;
}

export function columnAt(layout: TextLayout, x: number): number {
  if (layout.reordered && x >= layout.width) return layout.text.length;
  return columnOf(layout, layout.indexAt(x, 0));
}

/** The first column that starts at x or further right. */
export function columnFrom(layout: TextLayout, x: number): number {
  let column = columnAt(layout, x);
  while (column < layout.text.length && leftOfColumn(layout, column) < x) column++;
  return column;
}

/** The first column to show so that the cursor is within `room` pixels, with the least scrolling. */
export function columnShowingCursor(layout: TextLayout, cursor: number, first: number, room: number): number {
  const { x } = layout.cursorBox(cursor);
  const left = leftOfColumn(layout, first);
  if (x < left) return columnAt(layout, x);
  return x > left + room ? columnFrom(layout, x - room) : first;
}
