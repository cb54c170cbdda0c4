/**
 * A treeview's columns, and how they share its width.
 *
 * The slack is the room that the shown columns leave, or if negative the width that is out of view. When the room
 * changes, the slack is used up first, and only then do the columns that stretch grow or shrink.
 */
import { TclError } from "../../../../interp/errors.ts";
import { toStrings } from "../../../../interp/values/list.ts";
import { parseInteger } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { GEOMETRY, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { ANCHOR, asGiven, BOOLEAN, INTEGER, optional, STRING, VALUE } from "../../../options/types.ts";
import type { Window } from "../../../window.ts";

export const COLUMN_OPTIONS = optionTable({
  width: option(INTEGER, "200", "", GEOMETRY),
  minwidth: option(INTEGER, "20"),
  stretch: option(BOOLEAN, "1", "", GEOMETRY),
  anchor: option(asGiven(ANCHOR), "w"),
  id: option(STRING),
});

export const HEADING_OPTIONS = optionTable({
  text: option(STRING),
  image: option(optional(VALUE)),
  anchor: option(asGiven(ANCHOR), "center"),
  command: option(VALUE),
});

export class Column {
  readonly options: OptionsOf<typeof COLUMN_OPTIONS>;
  readonly heading: OptionsOf<typeof HEADING_OPTIONS>;
  headingState = 0;

  /** `index` is the place of its value among an item's. The tree column has none. */
  constructor(
    window: Window,
    id: string,
    readonly index = -1,
  ) {
    this.options = { ...COLUMN_OPTIONS.defaults(window), id };
    this.heading = HEADING_OPTIONS.defaults(window);
  }

  get width(): number {
    return this.options.width;
  }

  /** Returns the change that `-minwidth` allowed. */
  widen(pixels: number): number {
    const { width, minwidth } = this.options;
    this.options.width = Math.max(width + pixels, minwidth);
    return this.options.width - width;
  }
}

/** Has each column that stretches, in turn, take as much of a change as it can. Returns the rest. */
function absorb(columns: readonly Column[], change: number): number {
  return columns.reduce(
    (rest, column) => (rest !== 0 && column.options.stretch ? rest - column.widen(rest) : rest),
    change,
  );
}

/** Among the data columns, by name or else by position. */
function dataColumn(data: readonly Column[], word: Value): Column {
  const index = parseInteger(word);
  const column = data.findLast(({ options }) => options.id === str(word)) ?? data[Number(index)];
  if (column) return column;
  if (index === undefined) throw new TclError(`Invalid column index ${str(word)}`, "TTK TREE COLUMN");
  throw new TclError(`Column index ${str(word)} out of bounds`, "TTK TREE COLBOUND");
}

export class Columns {
  readonly tree: Column;
  data: readonly Column[] = [];
  /** #0, #1 and so on. The tree column is the first even when it is not shown. */
  numbered: readonly Column[] = [];
  shown: readonly Column[] = [];
  private slack = 0;

  constructor(private readonly window: Window) {
    this.tree = new Column(window, "");
  }

  get width(): number {
    return this.shown.reduce((sum, { width }) => sum + width, 0);
  }

  /** With `names`, the data columns are made afresh. If it throws, nothing has changed. */
  define(names: Value | undefined, displayed: Value, showsTree: boolean): void {
    const data = names === undefined ? this.data : toStrings(names).map((id, at) => new Column(this.window, id, at));
    const words = toStrings(displayed);
    const chosen = words.length === 1 && words[0] === "#all" ? data : words.map((word) => dataColumn(data, word));
    this.data = data;
    this.numbered = [this.tree, ...chosen];
    this.shown = showsTree ? this.numbered : chosen;
  }

  get(word: Value): Column {
    const number = /^#\s*([-+]?\d+)/.exec(str(word));
    const column = number ? this.numbered[Number(number[1])] : dataColumn(this.data, word);
    if (column) return column;
    throw new TclError(`Column ${str(word)} out of range`, "TTK TREE COLUMN");
  }

  /** How far a column is from the left of the first. Undefined if it is not shown. */
  offsetOf(column: Column): number | undefined {
    const index = this.shown.indexOf(column);
    return index < 0 ? undefined : this.shown.slice(0, index).reduce((sum, { width }) => sum + width, 0);
  }

  /** Takes the widths as they are, in that much room. */
  accept(room: number): void {
    this.slack = room - this.width;
  }

  /** Shares a change of room evenly. The odd pixels go round, so that many small changes are shared too. */
  fit(room: number): void {
    const { width } = this;
    const stretchy = this.shown.filter(({ options }) => options.stretch);
    let change = this.drawOnSlack(room - width - this.slack);
    const share = Math.floor(change / stretchy.length);
    const odd = change - share * stretchy.length;
    stretchy.forEach((column, index) => {
      change -= column.widen(share + ((width + index + 1) % stretchy.length < odd ? 1 : 0));
    });
    this.slack += absorb(this.shown.toReversed(), change);
  }

  /** Moves a column's right edge. Those before it give way once it is at its narrowest, and those after make up for it. */
  drag(column: Column, distance: number): void {
    const index = this.shown.indexOf(column);
    const moved = distance - absorb(this.shown.slice(0, index).reverse(), distance - column.widen(distance));
    const owed = absorb(this.shown.slice(index + 1), this.drawOnSlack(-moved));
    this.slack += owed;
  }

  /** Adds to the slack, unless that would take it away from zero or past it. Returns what is left for the columns. */
  private drawOnSlack(change: number): number {
    const total = this.slack + change;
    const isUsedUp = total * this.slack <= 0;
    this.slack = isUsedUp ? 0 : total;
    return isUsedUp ? total : 0;
  }
}
