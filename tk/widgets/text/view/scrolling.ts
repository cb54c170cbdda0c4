/** Moving the view, and describing it as fractions for scrollbars. */
import type { Position } from "../model/line.ts";
import { compare } from "../model/tree.ts";
import type { TextWidget } from "../widget.ts";
import { placedRowAt } from "./coordinates.ts";
import type { Row } from "./row.ts";
import { rowAt, rowsAbove, rowsFrom } from "./rows.ts";

export type Fractions = readonly [first: number, last: number];

export function horizontalFractions({ viewport }: TextWidget): Fractions {
  const { rows, left, widest, area } = viewport;
  return rows.length === 0 || widest <= 0 ? [0, 1] : [left / widest, Math.min((left + area.width) / widest, 1)];
}

export function verticalFractions({ viewport, heights }: TextWidget): Fractions {
  const { rows, area } = viewport;
  const { total } = heights;
  if (rows.length === 0 || total === 0) return [0, 1];
  const last = rows[rows.length - 1];
  const above = heights.aboveRowOf(rows[0].row.start) + area.y - rows[0].y;
  const shown = Math.min(last.y + last.row.height - area.y, area.height);
  return [Math.min(above / total, 1), Math.min((above + shown) / total, 1)];
}

/** The row that lies a distance above the bottom of another, and how much of it lies further up than that. */
function climb(text: TextWidget, from: Row, distance: number): { row: Row; cut: number } {
  let row = from;
  let rest = distance - from.height;
  if (rest > 0) {
    for (row of rowsAbove(text, from.start)) {
      rest -= row.height;
      if (rest <= 0) break;
    }
  }
  return { row, cut: Math.max(-rest, 0) };
}

/** Scrolls so that the bottom of a row is a distance below the top of the window. */
function placeBottom(text: TextWidget, row: Row, distance: number): void {
  const top = climb(text, row, distance);
  text.viewport.scrollTo(top.row.start, top.cut);
}

/** Scrolls so that the top of the window is a distance below the start of a row. */
function descend(text: TextWidget, start: Position, distance: number): void {
  let rest = distance;
  for (const row of rowsFrom(text, start)) {
    if (rest < row.height || row.end.line === text.endLine) {
      text.viewport.scrollTo(row.start, Math.min(rest, Math.max(row.height - 1, 0)));
      return;
    }
    rest -= row.height;
  }
}

export function scrollPixels(text: TextWidget, count: number): void {
  const { row, cut } = text.viewport.origin;
  if (count < 0) placeBottom(text, row, row.height - cut - count);
  else if (count > 0) descend(text, row.start, cut + count);
}

export function scrollRows(text: TextWidget, count: number): void {
  const { row: top, cut } = text.viewport.origin;
  let target = top;
  let rest = Math.abs(count);
  for (const row of count < 0 ? rowsAbove(text, top.start) : rowsFrom(text, top.end)) {
    if (rest === 0) break;
    if (!row.style) continue;
    target = row;
    rest--;
  }
  text.viewport.scrollTo(target.start, rest > 0 && count < 0 ? 0 : cut);
}

/** Pages overlap by two lines, or by less in a window that has only a few. */
export function scrollPages(text: TextWidget, count: number): void {
  const { height } = text.viewport.area;
  const { lineHeight } = text;
  const page =
    height > 4 * lineHeight
      ? height - 2 * lineHeight
      : Math.max(Math.trunc((3 * height) / 4), Math.min(lineHeight, height));
  scrollPixels(text, count * page);
}

export function scrollToFraction(text: TextWidget, fraction: number): void {
  const { total } = text.heights;
  if (total === 0) return;
  const { line, offset } = text.heights.lineAt(Math.max(Math.min(Math.round(fraction * total), total - 1), 0));
  let row = rowAt(text, line.start);
  let rest = offset;
  // The line's height may be an estimate, so do not go on into the next one.
  for (; rest >= row.height && !row.endsParagraph; row = rowAt(text, row.end)) rest -= row.height;
  text.viewport.scrollTo(row.start, rest);
}

/** Brings a position's row into view: to the edge if it is near, and otherwise to the middle. */
export function revealRow(text: TextWidget, position: Position): void {
  const { viewport, lineHeight } = text;
  const { rows, area } = viewport;
  if (rows.length === 0) return;
  const placed = placedRowAt(text, position);
  if (placed && placed.y + placed.row.height <= area.y + area.height) {
    if (placed.y < area.y) viewport.scrollTo(placed.row.start);
    return;
  }
  const row = placed?.row ?? rowAt(text, position);
  const near = Math.max(Math.trunc(area.height / 3), 3 * lineHeight);
  const isAbove = compare(position, rows[0].row.start) < 0;
  const isNear = isAbove
    ? compare(climb(text, rows[0].row, near + (lineHeight >> 1)).row.start, position) <= 0
    : compare(climb(text, row, near + row.height - (lineHeight >> 1)).row.start, rows[rows.length - 1].row.end) < 0;
  if ((isAbove && isNear) || row.height > area.height) viewport.scrollTo(row.start);
  else placeBottom(text, row, isNear ? area.height : (text.window.height + row.height) >> 1);
}

/** `see`: the same for both directions. */
export function reveal(text: TextWidget, position: Position): void {
  revealRow(text, position);
  const placed = placedRowAt(text, position);
  const { viewport } = text;
  const { area, left, widest } = viewport;
  if (!placed || widest < area.width) return;
  const { x, width } = placed.row.boxOf(position);
  const excess = x < left ? x - left : Math.max(x + width - left - area.width, 0);
  if (excess === 0) return;
  viewport.scrollAcrossTo(Math.abs(excess) > Math.trunc(area.width / 3) ? x - (area.width >> 1) : left + excess);
}

/** `scan mark` and `scan dragto`. At an edge the mark moves along, so that turning back takes effect at once. */
export class Scan {
  private x = 0;
  private y = 0;
  private left = 0;
  private scrolled = 0;

  mark({ viewport }: TextWidget, x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.left = viewport.left;
    this.scrolled = 0;
  }

  dragTo(text: TextWidget, x: number, y: number, gain: number): void {
    const { viewport } = text;
    const wanted = this.left + gain * (this.x - x);
    const left = Math.max(Math.min(wanted, viewport.widest - viewport.area.width + 1), 0);
    if (left !== wanted) [this.left, this.x] = [left, x];
    viewport.scrollAcrossTo(left);

    const distance = gain * (this.y - y);
    if (distance === this.scrolled) return;
    const before = viewport.origin;
    scrollPixels(text, distance - this.scrolled);
    this.scrolled = distance;
    const after = viewport.origin;
    if (compare(before.row.start, after.row.start) === 0 && before.cut === after.cut) [this.scrolled, this.y] = [0, y];
  }
}
