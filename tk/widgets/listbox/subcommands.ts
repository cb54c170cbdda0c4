/** The `listbox` command and its widget's subcommands. */

import { choose, findChoice } from "../../../interp/choice.ts";
import { command, wrongArgs } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { parseInteger, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { parseScroll, viewFractions } from "../../scrolling.ts";
import { widget } from "../../widget.ts";
import { clamp, half } from "../decoration.ts";
import { describeListbox } from "./describe.ts";
import { Listbox } from "./listbox.ts";
import { ITEM_OPTIONS, type ItemOptions, LISTBOX_OPTIONS } from "./options.ts";

/** Scanning moves the elements this many times as fast as the pointer. */
const SCAN_GAIN = 10;

/** An index, which may be out of range. `end` is what "end" stands for. */
function toIndex(self: Listbox, value: Value, end = self.items.count - 1): number {
  const text = typeof value === "number" ? "" : str(value);
  if (text === "end") return end;
  if (parseInteger(value) !== undefined) return toInt(value);
  const name = findChoice(text, ["active", "anchor", "end"]);
  if (name) return name === "end" ? end : self[name];
  const coordinates = text[0] === "@" ? text.slice(1).split(",").map(parseInteger) : [];
  if (coordinates.length === 2 && !coordinates.includes(undefined)) return self.nearest(Number(coordinates[1]));
  throw new TclError(
    `bad listbox index "${text}": must be active, anchor, end, @x,y, or a number`,
    "TK VALUE LISTBOX_INDEX",
  );
}

function toRange(self: Listbox, [from, to]: readonly Value[]): [first: number, last: number] {
  const first = toIndex(self, from);
  return [first, to === undefined ? first : toIndex(self, to)];
}

function nearestElement(self: Listbox, value: Value): number {
  return clamp(toIndex(self, value), 0, self.items.count - 1);
}

function styleOf(self: Listbox, value: Value): ItemOptions {
  const { styles, count } = self.items;
  const index = toIndex(self, value);
  if (index < 0 || index >= count)
    throw new TclError(`item number "${str(value)}" out of range`, "TK LISTBOX ITEM_INDEX");
  const style = styles.get(index) ?? ITEM_OPTIONS.defaults(self.window);
  styles.set(index, style);
  return style;
}

function bbox(self: Listbox, [position]: readonly Value[]): number[] {
  const index = toIndex(self, position);
  if (index < self.top || index >= Math.min(self.items.count, self.top + self.visibleRows)) return [];
  const { x, y, width, height } = self.textArea(index);
  return [x, y, width, height];
}

function get(self: Listbox, args: readonly Value[]): Value | Value[] {
  const { list, count } = self.items;
  const [first, last] = toRange(self, args);
  if (args.length === 1) return first >= 0 && first < count ? list.at(first) : "";
  return list.slice(Math.max(first, 0), Math.max(last + 1, 0));
}

function remove(self: Listbox, args: readonly Value[]): void {
  const [from, to] = toRange(self, args);
  const [first, end] = [Math.max(from, 0), Math.min(to + 1, self.items.count)];
  if (self.isEnabled && first < end) self.delete(first, end);
}

function scan(self: Listbox, args: readonly Value[]): void {
  const [x, y] = [toInt(args[1]), toInt(args[2])];
  if (choose(args[0], ["mark", "dragto"]) === "mark") {
    self.scanMark = { x, y, top: self.top, offset: self.offset };
    return;
  }
  const mark = self.scanMark;
  const top = mark.top - Math.trunc((SCAN_GAIN * (y - mark.y)) / self.rowHeight);
  const offset = mark.offset - SCAN_GAIN * (x - mark.x);
  self.scrollTo(top, offset);
  // Moving the mark when the view can go no further makes it respond at once when the pointer turns back.
  if (top !== self.top) Object.assign(mark, { y, top: self.top });
  if (offset < 0 || offset > self.offset + self.unit) Object.assign(mark, { x, offset: self.offset });
}

/** An element that is only a little out of view is brought to the edge, and any other to the middle. */
function see(self: Listbox, [position]: readonly Value[]): void {
  const { top, fullRows } = self;
  const index = nearestElement(self, position);
  const distance = index < top ? index - top : Math.max(index - (top + fullRows - 1), 0);
  if (distance === 0) return;
  self.scrollTo(Math.abs(distance) <= fullRows / 3 ? top + distance : index - half(fullRows - 1), self.offset);
}

function selection(self: Listbox, args: readonly Value[], name: Value): boolean | undefined {
  const [from, to] = toRange(self, args.slice(1));
  const action = choose(args[0], ["anchor", "clear", "includes", "set"]);
  const { count, selected } = self.items;
  if (args.length > 2 && (action === "anchor" || action === "includes")) throw wrongArgs(name, `${action} index`);
  if (action === "includes") return selected.has(from);
  if (!self.isEnabled) return undefined;
  if (action === "anchor") self.anchor = clamp(from, 0, count - 1);
  else self.select(Math.max(Math.min(from, to), 0), Math.min(Math.max(from, to), count - 1), action === "set");
  return undefined;
}

/** Where a scroll request leads. A page keeps two units of the last one in view. */
function scrolled(args: readonly Value[], name: Value, now: number, total: number, room: number, unit: number): number {
  const request = parseScroll(args, name);
  if (request.kind === "moveto") return Math.trunc(request.fraction * total + 0.5);
  const page = Math.max(Math.trunc(room / unit) - 2, 1);
  return now + request.count * unit * (request.kind === "pages" ? page : 1);
}

function xview(self: Listbox, args: readonly Value[], name: Value): Value[] {
  if (args.length === 0) return viewFractions(...self.viewAcross);
  const { offset, contentWidth, textRoom, unit } = self;
  self.scrollTo(
    self.top,
    args.length === 1 ? toInt(args[0]) * unit : scrolled(args, name, offset, contentWidth, textRoom, unit),
  );
  return [];
}

function yview(self: Listbox, args: readonly Value[], name: Value): Value[] {
  if (args.length === 0) return viewFractions(...self.viewDown);
  const { top, items, fullRows } = self;
  self.scrollTo(
    args.length === 1 ? toIndex(self, args[0]) : scrolled(args, name, top, items.count, fullRows, 1),
    self.offset,
  );
  return [];
}

export const LISTBOX = widget({
  name: "listbox",
  isAlsoInTk: true,
  className: "Listbox",
  bindings: "tk/listbox.tcl",
  options: LISTBOX_OPTIONS,
  subcommands: [
    command<Listbox>("activate", "index", (self, [position]) => {
      const index = nearestElement(self, position);
      if (self.isEnabled) self.active = index;
      if (self.hasFocus) self.window.damage();
    }),
    command<Listbox>("bbox", "index", bbox),
    command<Listbox>("curselection", "", ({ items }) => items.selectedIndices()),
    command<Listbox>("delete", "firstIndex ?lastIndex?", remove),
    command<Listbox>("get", "firstIndex ?lastIndex?", get),
    command<Listbox>("index", "index", (self, [position]) => toIndex(self, position, self.items.count)),
    command<Listbox>("insert", "index ?element ...?", (self, args) => {
      const { count } = self.items;
      const index = clamp(toIndex(self, args[0], count), 0, count);
      if (self.isEnabled) self.insert(index, args.slice(1));
    }),
    command<Listbox>("itemcget", "index option", (self, [index, name]) => ITEM_OPTIONS.get(styleOf(self, index), name)),
    command<Listbox>("itemconfigure", "index ?-option? ?value? ?-option value ...?", (self, args) => {
      const style = styleOf(self, args[0]);
      if (args.length <= 2) return ITEM_OPTIONS.describe(style, args[1]);
      ITEM_OPTIONS.configure(style, self.window, args.slice(1));
      return self.window.damage();
    }),
    command<Listbox>("nearest", "y", (self, [y]) => self.nearest(toInt(y))),
    command<Listbox>("scan", "mark|dragto x y", scan),
    command<Listbox>("see", "index", see),
    command<Listbox>("selection", "option index ?index?", selection),
    command<Listbox>("size", "", ({ items }) => items.count),
    command<Listbox>("xview", "?arg ...?", xview),
    command<Listbox>("yview", "?arg ...?", yview),
  ],
  create: (window, options) => new Listbox(window, options),
  describe: describeListbox,
});
