/** The subcommands of an HList that ask about entries and positions, and scroll. */
import { command, type Definition } from "../../interp/definition.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { contains } from "../../tk/paint/geometry.ts";
import { parseScroll } from "../../tk/scrolling.ts";
import type { Axis } from "../items/host.ts";
import type { SiteName } from "../items/sites.ts";
import { counted, family, loosely } from "../subcommands.ts";
import { indicatorArea } from "./branches.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";

export function pathsOf(entries: readonly Entry[]): string[] {
  return entries.map(({ path }) => path);
}

export function nearest(self: HList, y: number): Entry | undefined {
  const { rows, originY } = self.current();
  return rows.entries[rows.at(y - originY)];
}

/** As in stock, the heights take no account of a header. */
function bbox(self: HList, entry: Entry): number[] {
  const { rows, inset, top, window } = self.current();
  if (!rows.has(entry) || !window.isMapped) return [];
  const first = Math.max(rows.tops[entry.row] - top, 0);
  const last = Math.min(rows.tops[entry.row + 1] - top, window.height - 2 * inset) - 1;
  return last < first ? [] : [inset, inset + first, window.width - inset - 1, inset + last];
}

function itemAt(self: HList, x: number, y: number): Value[] {
  const entry = nearest(self, y);
  if (!entry || y < self.inset + self.headerHeight) return [];
  const indicator = indicatorArea(self, entry);
  if (indicator && entry.indicator && contains(indicator, x, y))
    return [entry.path, "indicator", entry.indicator.type, "body"];
  let found: Value[] = [];
  self.visitCells(entry, (item, cell, column) => {
    if (contains(cell, x, y)) found = [entry.path, column, item.type, "body"];
  });
  return found;
}

function about(
  name: string,
  answer: (entry: Entry, self: HList) => Value | Value[] | boolean | undefined,
): Definition<HList> {
  return counted<HList>(name, "entryPath", (self, [path]) => answer(self.entries.get(path), self));
}

function site(name: SiteName): Definition<HList> {
  return counted<HList>(name, loosely("", 0), ({ sites }) => sites.get(name)?.path);
}

export const INFO = family<HList>(
  "info",
  [
    site("anchor"),
    about("bbox", (entry, self) => bbox(self, entry)),
    counted("children", "?entryPath?", ({ entries }, [path = ""]) =>
      pathsOf((str(path) === "" ? entries.root : entries.get(path)).children()),
    ),
    about("data", ({ options }) => options.data),
    site("dragsite"),
    site("dropsite"),
    counted("exists", "entryPath", ({ entries }, [path]) => entries.find(path) !== undefined),
    about("hidden", ({ isHidden }) => isHidden),
    counted("item", "x y", (self, [x, y]) => itemAt(self, toInt(x), toInt(y))),
    about("next", (entry) => entry.following()?.path),
    about("parent", ({ parent }) => parent?.path),
    about("prev", (entry) => entry.preceding()?.path),
    counted("selection", loosely("", 0), ({ entries }) => pathsOf(entries.selection())),
  ],
  { synopsis: "option ?args ...?", isTerse: true },
);

/** How far it is to pass some rows, from the one at the top. */
function rowDistance({ rows, top }: HList, count: number): number {
  const row = rows.at(top);
  return rows.tops[Math.max(0, Math.min(row + count, rows.entries.length))] - rows.tops[row];
}

function destination(self: HList, axis: Axis, now: number, args: readonly Value[], name: Value): number {
  const entry = args.length === 1 ? self.entries.find(args[0]) : undefined;
  if (entry) return !self.rows.has(entry) ? now : axis === "x" ? entry.indent : self.rows.tops[entry.row];
  if (args.length === 1 && /^-?\d+$/.test(str(args[0]))) return toInt(args[0]);
  const request = parseScroll(args, name);
  if (request.kind === "moveto") return Math.trunc(request.fraction * self.total(axis));
  if (request.kind === "pages") return now + request.count * self.room(axis);
  return now + (axis === "x" ? request.count * self.characterWidth : rowDistance(self, request.count));
}

/** With no argument it gives a number of pixels, as stock does, and not the fractions that the manual promises. */
export function viewCommand(axis: Axis): Definition<HList> {
  return command<HList>(`${axis}view`, loosely("args", 0, 3), (self, args, name) => {
    const { left, top } = self.current();
    if (args.length === 0) return axis === "x" ? left : top;
    if (axis === "x") return self.scrollTo(destination(self, axis, left, args, name), top);
    return self.scrollTo(left, destination(self, axis, top, args, name));
  });
}
