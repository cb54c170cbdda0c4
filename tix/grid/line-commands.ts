/** The subcommands of a grid that act on whole rows or columns. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { concat, listOf } from "../../interp/values/list.ts";
import { parseInteger, toDouble, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { toPixels } from "../../tk/distance.ts";
import { checkPairs, loosely, pick } from "../subcommands.ts";
import type { Dimension } from "./dimension.ts";
import type { Grid } from "./grid.ts";
import { type LineSize, UNSET_SIZE } from "./lines.ts";

/** A number, "max" for the last line, or "end" for the one after it. */
export function toIndex(dimension: Dimension, word: Value): number {
  if (typeof word !== "number" && (str(word) === "max" || str(word) === "end")) {
    return Math.max(dimension.count - Number(str(word) === "max"), dimension.margin);
  }
  return Math.max(toInt(word), 0);
}

function dimensionOf(self: Grid, word: Value): Dimension {
  return pick(word, ["row", "column"]) === "row" ? self.rows : self.columns;
}

function rangeOf(dimension: Dimension, from: Value, to: Value): [from: number, to: number] {
  const ends = [toIndex(dimension, from), toIndex(dimension, to)];
  return [Math.min(...ends), Math.max(...ends)];
}

export const DELETE = command<Grid>("delete", "option from ?to?", (self, [which, from, to = from]) => {
  const dimension = dimensionOf(self, which);
  self.discard(dimension, dimension.take(...rangeOf(dimension, from, to)).values());
  self.changed();
});

export const MOVE = command<Grid>("move", "option from to by", (self, [which, first, last, offset]) => {
  const dimension = dimensionOf(self, which);
  const [[from, to], by] = [rangeOf(dimension, first, last), toInt(offset)];
  const moved = dimension.take(from, to);
  self.discard(dimension, dimension.take(from + by, to + by).values());
  for (const [index, line] of moved) {
    if (index + by < 0) self.discard(dimension, [line]);
    else dimension.put(index + by, line);
  }
  self.changed();
});

function parseSize(self: Grid, value: Value): LineSize["size"] {
  const text = str(value);
  if (text === "auto" || text === "default") return text;
  const characters = /^(\d+\.?\d*|\.\d+)\s*chars?$/.exec(text);
  return characters ? { characters: Number(characters[1]) } : { pixels: Math.max(toPixels(value, self.app), 0) };
}

function describeSize({ size, pad0, pad1 }: LineSize): Value[] {
  const shown = typeof size === "string" ? size : "pixels" in size ? size.pixels : `${size.characters.toFixed(6)}char`;
  return ["-size", shown, "-pad0", pad0, "-pad1", pad1];
}

function resized(self: Grid, old: LineSize, args: readonly Value[]): LineSize {
  if (args.length % 2 === 1) throw new TclError(`value missing for option "${str(args[args.length - 1])}"`);
  const size = { ...old };
  for (let index = 0; index < args.length; index += 2) {
    const name = pick(args[index], ["-pad0", "-pad1", "-size"], "Unknown option", ";");
    if (name === "-size") size.size = parseSize(self, args[index + 1]);
    else size[name === "-pad0" ? "pad0" : "pad1"] = Math.max(toPixels(args[index + 1], self.app), 0);
  }
  return size;
}

export const SIZE = command<Grid>("size", loosely("option ?args ...?", 2), (self, [which, word, ...args]) => {
  const dimension = dimensionOf(self, which);
  const index = parseInteger(word) === undefined ? undefined : toIndex(dimension, word);
  if (index === undefined && !"default".startsWith(str(word))) {
    throw new TclError(`unknown option "${str(word)}"; must be an integer or "default"`);
  }
  const old = index === undefined ? dimension.defaults : (dimension.byIndex.get(index)?.size ?? UNSET_SIZE);
  if (args.length === 0) return describeSize(old);
  const size = resized(self, old, args);
  if (index === undefined) dimension.defaults = size;
  else dimension.make(index).size = size;
  return self.changed();
});

type Comparison = (one: string, other: string) => number;

const COMPARISONS: Record<"ascii" | "integer" | "real", Comparison> = {
  ascii: (one, other) => Number(one > other) - Number(one < other),
  integer: (one, other) => toInt(one) - toInt(other),
  real: (one, other) => toDouble(one) - toDouble(other),
};

function parseSorting(self: Grid, across: Dimension, args: readonly Value[]) {
  const sorting = { key: across.margin, sign: 1, compare: COMPARISONS.ascii };
  checkPairs(args);
  for (let index = 0; index < args.length; index += 2) {
    const [name, value] = [pick(args[index], ["-command", "-key", "-order", "-type"], "wrong option"), args[index + 1]];
    if (name === "-key") sorting.key = toIndex(across, value);
    else if (name === "-order")
      sorting.sign = pick(value, ["increasing", "decreasing"], "wrong order") === "increasing" ? 1 : -1;
    else if (name === "-type") sorting.compare = COMPARISONS[pick(value, ["ascii", "integer", "real"], "wrong type")];
    else sorting.compare = (one, other) => toInt(self.app.interp.eval(concat([value, listOf([one, other])])));
  }
  return sorting;
}

/** Lines that have no text in the key's cell go last. */
export const SORT: Definition<Grid> = command(
  "sort",
  "dimension start end ?args ...?",
  (self, [which, first, last, ...args]) => {
    const dimension = dimensionOf(self, which);
    const isByRow = dimension === self.rows;
    const [from, to] = rangeOf(dimension, first, last);
    const { key, sign, compare } = parseSorting(self, isByRow ? self.columns : self.rows, args);
    const order = [...dimension.byIndex.keys()]
      .filter((index) => index >= from && index <= to)
      .sort((one, other) => one - other)
      .map((index) => ({
        index,
        text: self.itemAt(isByRow ? { x: key, y: index } : { x: index, y: key })?.options.text,
      }))
      .sort(({ text: one }, { text: other }) =>
        one === undefined || other === undefined
          ? Number(one === undefined) - Number(other === undefined)
          : sign * compare(one, other),
      );
    const lines = dimension.take(from, to);
    order.forEach(({ index }, place) => {
      const line = lines.get(index);
      if (line) dimension.put(from + place, line);
    });
    self.changed();
  },
);
