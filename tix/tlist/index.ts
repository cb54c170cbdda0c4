/** The `tixTList` command and its widget's subcommands. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { parseScroll } from "../../tk/scrolling.ts";
import { widget } from "../../tk/widget.ts";
import type { Axis } from "../items/host.ts";
import { formatView, geometryInfo, type SiteName, siteCommand } from "../items/sites.ts";
import { counted, family, loosely, widgetFamily } from "../subcommands.ts";
import { describeTList } from "./describe.ts";
import { AXES, ENTRY_OPTIONS, type Entry, TLIST_OPTIONS, TList } from "./tlist.ts";

/** An index, no greater than `end`. It is -1 only if that is. */
function toIndex(self: TList, word: Value, end = self.entries.length - 1): number {
  if (str(word) === "end") return end;
  const point = /^@(-?\d+),(-?\d+)$/.exec(str(word));
  if (point) return Math.min(Math.max(self.nearest(Number(point[1]), Number(point[2])), 0), end);
  if (toInt(word) < 0) throw new TclError(`expected non-negative integer but got "${str(word)}"`);
  return Math.min(toInt(word), end);
}

function entryAt(self: TList, word: Value): Entry {
  const entry = self.entries[toIndex(self, word)];
  if (!entry) throw new TclError(`list entry "${str(word)}" does not exist`);
  return entry;
}

/** The bounds for `slice`. */
function toRange(self: TList, [from, to = from]: readonly Value[]): [start: number, end: number] {
  const ends = [toIndex(self, from), toIndex(self, to)];
  return [Math.max(Math.min(...ends), 0), Math.max(...ends) + 1];
}

function insert(self: TList, [where, ...args]: readonly Value[]): number {
  const index = toIndex(self, where, self.entries.length);
  const own = { table: ENTRY_OPTIONS, options: self.newOptions(ENTRY_OPTIONS) };
  self.entries.splice(index, 0, { ...own, item: self.createItem(args, own), isSelected: false });
  self.changed();
  return index;
}

function remove(self: TList, args: readonly Value[]): void {
  const [start, end] = toRange(self, args);
  const removed = self.entries.splice(start, end - start);
  for (const { item } of removed) item.dispose();
  for (const [name, entry] of self.sites) if (removed.includes(entry)) self.sites.delete(name);
  self.changed();
}

function select(self: TList, args: readonly Value[], isSelected: boolean): void {
  for (const entry of args.length === 0 ? self.entries : self.entries.slice(...toRange(self, args))) {
    entry.isSelected = isSelected && entry.options.state !== "disabled";
  }
  self.window.damage();
}

function see(self: TList, [word]: readonly Value[]): void {
  const index = Math.max(toIndex(self, word), 0);
  for (const axis of AXES) {
    const start = self.start(index, axis);
    self.scrollTo(axis, Math.min(start, Math.max(self.offset[axis], start + self.cell[axis] - self.room(axis))));
  }
}

function site(name: SiteName): Definition<TList> {
  return siteCommand<TList, Entry>(name, "index", (self, [word]) => self.entries[toIndex(self, word)]);
}

function siteIndex(name: SiteName): Definition<TList> {
  return counted<TList>(name, loosely("", 0), ({ sites, entries }) => {
    const entry = sites.get(name);
    return entry && entries.indexOf(entry);
  });
}

function neighbour(name: string, axis: Axis, sign: number): Definition<TList> {
  return counted<TList>(name, "index", (self, [word]) => {
    const index = toIndex(self, word);
    const next = index + sign * (axis === self.along ? 1 : self.lineLength);
    return index < 0 ? "" : self.entries[next] ? next : index;
  });
}

const INFO = family<TList>(
  "info",
  [
    siteIndex("anchor"),
    siteIndex("active"),
    neighbour("down", "y", 1),
    siteIndex("dragsite"),
    siteIndex("dropsite"),
    neighbour("left", "x", -1),
    neighbour("right", "x", 1),
    counted("selection", "", ({ entries }) => entries.flatMap(({ isSelected }, index) => (isSelected ? [index] : []))),
    counted("size", "", ({ entries }) => entries.length),
    neighbour("up", "y", -1),
  ],
  { synopsis: "option ?args ...?", isTerse: true },
);

const SELECTION = family<TList>(
  "selection",
  [
    counted("clear", "?from? ?to?", (self, args) => select(self, args, false)),
    counted("includes", "index", (self, [word]) => self.entries[toIndex(self, word)]?.isSelected ?? false),
    counted("set", "from ?to?", (self, args) => select(self, args, true)),
  ],
  { synopsis: "option arg ?arg ...?", isTerse: true },
);

/** With no argument it gives the two fractions as one element, as stock does. */
function viewCommand(axis: Axis): Definition<TList> {
  return command<TList>(`${axis}view`, loosely("args", 0, 3), (self, args, name) => {
    if (args.length === 0) return [formatView(self.view(axis))];
    if (args.length === 1 && /^(\d|@|end$)/.test(str(args[0]))) {
      return self.scrollTo(axis, self.start(Math.max(toIndex(self, args[0]), 0), axis));
    }
    const request = parseScroll(args, name);
    if (request.kind === "moveto") return self.scrollTo(axis, Math.trunc(request.fraction * self.total(axis)));
    const unit = axis === "x" ? self.characterWidth : self.options.font.linespace;
    return self.scrollTo(axis, self.offset[axis] + request.count * (request.kind === "pages" ? self.room(axis) : unit));
  });
}

export const TLIST = widget({
  name: "tixTList",
  className: "TixTList",
  options: TLIST_OPTIONS,
  dispatcher: widgetFamily,
  subcommands: [
    site("active"),
    site("anchor"),
    command<TList>("delete", "from ?to?", remove),
    site("dragsite"),
    site("dropsite"),
    command<TList>("entrycget", "entryPath option", (self, [word, name]) => {
      const entry = entryAt(self, word);
      return self.readItem(entry.item, name, entry);
    }),
    command<TList>("entryconfigure", loosely("index ?option? ?value? ?option value ... ?", 1), (self, args) => {
      const entry = entryAt(self, args[0]);
      return self.accessItem(entry.item, args.slice(1), entry);
    }),
    geometryInfo<TList>(),
    command<TList>("index", "index", (self, [word]) => Math.max(toIndex(self, word), 0)),
    INFO,
    command<TList>("insert", loosely("where ?option value ...", 1), insert),
    command<TList>("nearest", "x y", (self, [x, y]) => {
      const index = self.nearest(toInt(x), toInt(y));
      return index < 0 ? "" : index;
    }),
    command<TList>("see", "entryPath", see),
    SELECTION,
    viewCommand("x"),
    viewCommand("y"),
  ],
  describe: describeTList,
  create: (window, options) => new TList(window, options),
});
