/**
 * Which part of the text is in the window, and its rows. Changes only drop the rows that they touch; the gaps are
 * laid out again when the rows are next asked for, and the rest are kept.
 */
import type { Rectangle } from "../../../paint/geometry.ts";
import { type EmbeddedWindow, windowsToCreate } from "../embedded/window.ts";
import { isSame, type Line, Mark, type Position, type Span } from "../model/line.ts";
import { compare, compareLines } from "../model/tree.ts";
import type { TextWidget } from "../widget.ts";
import { layOutRow } from "./layout.ts";
import type { Row } from "./row.ts";
import { rowAt, rowsAbove } from "./rows.ts";

export interface PlacedRow {
  readonly row: Row;
  /** In the window. */
  readonly y: number;
}

export class Viewport {
  /** The part of the window inside the border and padding. It is at least one pixel each way. */
  area: Rectangle = { x: 0, y: 0, width: 1, height: 1 };
  /** How many pixels are scrolled out of sight on the left. */
  left = 0;
  /** The width of the widest row in the window. */
  widest = 0;
  /** In the top row, and at its start once the rows are laid out. */
  private readonly top: Mark;
  /** How many pixels of the top row are scrolled out of sight. */
  private cut = 0;
  private placed: readonly PlacedRow[] = [];
  private isStale = true;
  private readonly wanted: EmbeddedWindow[] = [];

  constructor(private readonly text: TextWidget) {
    this.top = new Mark(text.start, undefined, text, true);
  }

  /** The rows in the window. Asking runs no script, so windows that are still to be created take no room. */
  get rows(): readonly PlacedRow[] {
    if (this.isStale) this.layOut();
    return this.placed;
  }

  get topPosition(): Position {
    return this.top.position;
  }

  /** Lays out the rows and runs the scripts that create their windows, which may change or destroy the text. */
  update(): void {
    const { text } = this;
    if (this.isStale) this.layOut();
    for (const embedded of this.wanted.splice(0)) embedded.createIn(text);
    if (this.isStale) this.layOut();
    text.debug.publish();
  }

  /** What the rows that are still valid cover, if there are any. */
  get span(): Span | undefined {
    const { placed } = this;
    return placed.length === 0 ? undefined : { from: placed[0].row.start, to: placed[placed.length - 1].row.end };
  }

  /** The top row, and how much of it is out of sight, as last set: the text may turn out too short for that. */
  get origin(): { row: Row; cut: number } {
    const { text } = this;
    return { row: rowAt(text, text.beforeEnd(text.clamp(this.top.position))), cut: this.cut };
  }

  /** The valid row that holds a position, if it is in the window. */
  knownAt(position: Position): PlacedRow | undefined {
    const { placed } = this;
    // Most positions that are asked about are on a line where a row starts, which takes no comparing of lines.
    let index = 0;
    while (index < placed.length && placed[index].row.start.line !== position.line) index++;
    if (index < placed.length && placed[index].row.start.offset <= position.offset) {
      while (index < placed.length && compare(placed[index].row.end, position) <= 0) index++;
    } else index = this.firstIndexWhere((row) => compare(row.end, position) > 0);
    return index < placed.length && compare(placed[index].row.start, position) <= 0 ? placed[index] : undefined;
  }

  /** Drops the rows of some lines. Call it before those are edited, while rows can still be compared with them. */
  invalidate(first: Line, last: Line): void {
    if (this.placed.length > 0) this.drop(first, last);
    this.expire();
  }

  private drop(first: Line, last: Line): void {
    const { placed } = this;
    let start = this.firstIndexWhere((row) => compareLines(row.lastLine, first) >= 0);
    let end = this.firstIndexWhere((row) => compareLines(row.start.line, last) > 0);
    if (start >= end && this.text.document.elidingTags.size === 0) return;
    while (start > 0 && !placed[start - 1].row.endsParagraph) start--;
    while (end < placed.length && (end === 0 || !placed[end - 1].row.endsParagraph)) end++;
    this.placed = placed.toSpliced(start, end - start);
  }

  /** Drops all rows, since the widget's options have changed. */
  reset(): void {
    const { window, options, heights, screen } = this.text;
    const edge = options.borderwidth + options.highlightthickness;
    const [x, y] = [edge + options.padx, edge + options.pady];
    const width = Math.max(window.width - 2 * x, 1);
    if (width !== this.area.width) heights.invalidateAll();
    this.area = { x, y, width, height: Math.max(window.height - 2 * y, 1) };
    this.placed = [];
    screen.forget();
    this.expire();
  }

  /** The window has been moved or resized. */
  fitWindow(): void {
    const { area, text } = this;
    const width = Math.max(text.window.width - 2 * area.x, 1);
    if (width !== area.width || Math.max(text.window.height - 2 * area.y, 1) !== area.height) this.reset();
  }

  /** Puts the row that holds a position at the top, with `cut` of its pixels out of sight. */
  scrollTo(position: Position, cut = 0): void {
    this.top.moveTo(position);
    this.cut = cut;
    this.expire();
  }

  scrollAcrossTo(left: number): void {
    this.left = left;
    this.expire();
  }

  dispose(): void {
    this.top.line.unlink(this.top);
    this.placed = [];
    this.isStale = false;
  }

  private expire(): void {
    this.isStale = true;
    this.text.pointer.sceneChanged();
  }

  /** A binary search, for a condition that holds from some row on. */
  private firstIndexWhere(holds: (row: Row) => boolean): number {
    let low = 0;
    let high = this.placed.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.placed[middle].row)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private layOut(): void {
    const { area, text } = this;
    if (text.window.isDestroyed) return;
    const old = this.placed;
    const fresh: Row[] = [];
    const rows = this.fillDown(fresh);
    this.suggestHeights(fresh);
    this.placed = [];
    this.fillUp(rows, fresh);
    if (rows.length > 0 && !isSame(this.top, rows[0].start)) this.top.moveTo(rows[0].start);
    const placed: PlacedRow[] = [];
    this.widest = 0;
    for (let index = 0, y = area.y - this.cut; index < rows.length; y += rows[index++].height) {
      const row = rows[index];
      placed.push(old[index]?.row === row && old[index].y === y ? old[index] : { row, y });
      if (row.right > this.widest) this.widest = row.right;
    }
    this.placed = placed;
    this.left = Math.max(Math.min(this.left, this.widest - area.width), 0);
    this.isStale = false;
    text.debug.clear("tk_textRelayout");
    for (const row of fresh) {
      text.debug.note("tk_textRelayout", row);
      windowsToCreate(text, row, this.wanted);
    }
  }

  private fillDown(fresh: Row[]): Row[] {
    const { text, placed, area } = this;
    const rows: Row[] = [];
    if (text.firstLine === text.endLine) return rows;
    const first = this.origin.row;
    if (this.cut >= first.height) this.cut = 0;
    const { endLine } = text;
    let kept = 0;
    for (let next = first.start, y = -this.cut; y < area.height && next.line !== endLine; ) {
      let index = kept;
      while (index < placed.length && !isSame(placed[index].row.start, next)) index++;
      const row = placed[index]?.row ?? (rows.length === 0 && next === first.start ? first : layOutRow(text, next));
      if (index < placed.length) kept = index + 1;
      else fresh.push(row);
      rows.push(row);
      y += row.height;
      next = row.end;
    }
    return rows;
  }

  /** The view never goes past the end of the text, so any room left at the bottom is filled from above. */
  private fillUp(rows: Row[], fresh: Row[]): void {
    const { text } = this;
    if (rows.length > 0 && rows[rows.length - 1].end.line !== text.endLine) return;
    let room = rows.reduce((rest, row) => rest - row.height, this.area.height);
    if (room + this.cut <= 0) return;
    if (room > 0 && text.firstLine !== text.endLine) {
      const count = rows.length;
      for (const row of rowsAbove(text, rows[0]?.start ?? this.origin.row.start)) {
        rows.unshift(row);
        fresh.push(row);
        room -= row.height;
        if (room <= 0) break;
      }
      this.suggestHeights(rows.slice(0, rows.length - count));
    }
    this.cut = Math.max(-room, 0);
  }

  /** Lets the scrollbar agree with the window at once, rather than when these lines come to be measured. */
  private suggestHeights(rows: readonly Row[]): void {
    const { heights } = this.text;
    let line: Line | undefined;
    let height = 0;
    for (const row of rows) {
      if (row.start.offset === 0) [line, height] = [row.start.line, 0];
      height += row.height;
      if (row.start.line !== line || row.lastLine !== line) line = undefined;
      else if (row.endsParagraph || height > heights.ofLine(line)) heights.suggest(line, height);
    }
  }
}
