/**
 * Bringing the window up to date, at idle time. The screen remembers which row it last showed where. A row that has
 * only moved is copied; the rest is damaged, and painted by paint.ts from the same record.
 */

import { str, type Value } from "../../../../interp/values/value.ts";
import type { IdleTask } from "../../../idle.ts";
import { intersection, isEmpty, type Rectangle } from "../../../paint/geometry.ts";
import { reportView } from "../../../scrolling.ts";
import { WindowPlacer } from "../embedded/placer.ts";
import type { TextWidget } from "../widget.ts";
import { changeOf, type RowChange } from "./row-change.ts";
import { type Fractions, horizontalFractions, Scan, verticalFractions } from "./scrolling.ts";
import type { PlacedRow } from "./viewport.ts";

/** Bindings that move the text under the pointer get this many chances to settle before it is shown anyway. */
const MOST_PICKS = 10;

/** Neighbouring rows that have moved by the same amount. */
interface Move {
  readonly top: number;
  bottom: number;
  readonly shift: number;
}

export class Screen {
  /** What the window shows, once its damage is painted. */
  rows: readonly PlacedRow[] = [];
  left = 0;
  readonly scan = new Scan();
  readonly placer: WindowPlacer;
  private readonly refreshing: IdleTask;
  private readonly reporting: IdleTask;
  private readonly reported: { horizontal?: Fractions; vertical?: Fractions } = {};

  constructor(private readonly text: TextWidget) {
    this.placer = new WindowPlacer(text);
    this.refreshing = text.idleTask(() => this.refresh());
    this.reporting = text.idleTask(() => this.report());
  }

  schedule(): void {
    this.refreshing.schedule();
  }

  scheduleReport(): void {
    this.reporting.schedule();
  }

  /** Everything is to be painted and reported anew. */
  forget(): void {
    this.rows = [];
    this.reported.horizontal = undefined;
    this.reported.vertical = undefined;
    this.text.window.damage();
  }

  damageHighlight(): void {
    const { window, options } = this.text;
    const { width, height } = window;
    const ring = options.highlightthickness;
    if (ring === 0) return;
    for (const y of [0, height - ring]) window.damage({ x: 0, y, width, height: ring });
    for (const x of [0, width - ring]) window.damage({ x, y: 0, width: ring, height });
  }

  /** Damages what lies within the text's area. */
  damage(rectangle: Rectangle): void {
    const part = intersection(rectangle, this.text.viewport.area);
    if (!isEmpty(part)) this.text.window.damage(part);
  }

  private band(top: number, bottom: number): Rectangle {
    const { x, width } = this.text.viewport.area;
    return { x, y: top, width, height: bottom - top };
  }

  private refresh(): void {
    const { text } = this;
    const { window, viewport } = text;
    viewport.update();
    for (let count = 0; window.isMapped && !window.isDestroyed && count < MOST_PICKS && text.pointer.settle(); count++)
      viewport.update();
    const { rows, left } = viewport;
    if (window.isDestroyed) return;
    if (window.isMapped) {
      text.debug.clear("tk_textRedraw");
      text.caret.follow(() => this.show(rows, left));
      text.debug.publish();
      this.placer.place(rows, left);
    }
    this.report();
  }

  private show(rows: readonly PlacedRow[], left: number): void {
    const old = this.rows;
    const { area } = this.text.viewport;
    const moves: Move[] = [];
    const stale: PlacedRow[] = [];
    // Rows keep their order, so each is looked for after the last one found.
    for (let index = 0, from = 0; index < rows.length; index++) {
      const { row, y } = rows[index];
      if (rows[index] === old[index] && left === this.left && !row.hasBorder) continue;
      let oldIndex = left === this.left ? from : old.length;
      while (oldIndex < old.length && old[oldIndex].row !== row) oldIndex++;
      if (oldIndex < old.length) from = oldIndex + 1;
      if (oldIndex === old.length || !this.isIntact(old, oldIndex, rows, index, moves)) stale.push(rows[index]);
      else if (old[oldIndex].y !== y) addMove(moves, old[oldIndex].y, row.height, y - old[oldIndex].y);
    }
    for (const { top, bottom, shift } of moves) {
      const swept = intersection(this.band(top + Math.min(shift, 0), bottom + Math.max(shift, 0)), area);
      this.text.window.scroll(swept, 0, shift);
    }
    for (const { row, y } of stale) {
      const replaced = moves.length === 0 && left === this.left ? old.find((each) => each.y === y) : undefined;
      const change = (replaced && changeOf(replaced.row, row)) ?? { start: left, end: left + area.width };
      const areaOf = ({ start, end }: RowChange) =>
        intersection({ x: area.x + start - left, y, width: end - start, height: row.height }, area);
      if (change.move) this.text.window.scroll(areaOf(change.move), change.move.shift, 0);
      this.damage(areaOf(change));
    }
    this.damage(this.band(bottomOf(rows, area.y), bottomOf(old, area.y)));
    this.rows = rows;
    this.left = left;
  }

  /** Whether the pixels of a row that was shown before can serve for it now. */
  private isIntact(
    old: readonly PlacedRow[],
    oldIndex: number,
    rows: readonly PlacedRow[],
    index: number,
    moves: readonly Move[],
  ): boolean {
    const { area } = this.text.viewport;
    const { row, y } = old[oldIndex];
    const shift = rows[index].y - y;
    // A 3-D border joins up with those of the rows above and below.
    const hasSameNeighbours =
      old[oldIndex - 1]?.row === rows[index - 1]?.row && old[oldIndex + 1]?.row === rows[index + 1]?.row;
    if (!hasSameNeighbours && row.hasBorder) return false;
    if (shift === 0) return true;
    const wasCut = shift > 0 ? y < area.y : y + row.height > area.y + area.height;
    const isOverwritten = moves.some(
      (move) => move.shift !== shift && y < move.bottom + move.shift && y + row.height > move.top + move.shift,
    );
    return !wasCut && !isOverwritten;
  }

  private report(): void {
    const { text } = this;
    this.reporting.cancel();
    this.tell("vertical", text.options.yscrollcommand, verticalFractions);
    this.tell("horizontal", text.options.xscrollcommand, horizontalFractions);
  }

  private tell(axis: "horizontal" | "vertical", script: Value, measure: (text: TextWidget) => Fractions): void {
    const { text, reported } = this;
    if (text.window.isDestroyed || str(script) === "") return;
    const [first, last] = measure(text);
    if (reported[axis]?.[0] === first && reported[axis][1] === last) return;
    reported[axis] = [first, last];
    reportView(text.window, script, first, last, `(${axis} scrolling command executed by text)`);
  }
}

function addMove(moves: Move[], top: number, height: number, shift: number): void {
  const last = moves.at(-1);
  if (last?.shift === shift && last.bottom === top) last.bottom += height;
  else moves.push({ top, bottom: top + height, shift });
}

function bottomOf(rows: readonly PlacedRow[], top: number): number {
  const last = rows.at(-1);
  return last ? last.y + last.row.height : top;
}
