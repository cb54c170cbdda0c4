/** The subcommands of an HList that deal with columns and with the items in cells, headings and indicators. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { toPixels } from "../../tk/distance.ts";
import type { OwnOptions } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import { family, loosely, spelling, wrongCount } from "../subcommands.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";
import type { HeaderOptions } from "./options.ts";

function columnOf(self: HList, word: Value): number {
  const column = toInt(word);
  if (column < 0 || column >= self.options.columns) throw new TclError(`Column "${str(word)}" does not exist`);
  return column;
}

/** A place that may hold an item. */
interface Holder {
  readonly item: Item | undefined;
  readonly own?: OwnOptions<HeaderOptions>;
  /** The entry that it is part of. */
  readonly entry?: Entry;
  put(item: Item | undefined): void;
  /** The error for when there is no item. */
  absence(): string;
}

function changed(self: HList, { entry }: Holder): void {
  if (entry) self.touch(entry);
  else self.changed();
}

/** The subcommands for one kind of place, which `words` name. */
function holderCommands(words: string, locate: (self: HList, args: readonly Value[]) => Holder) {
  const count = words.split(" ").length;
  const filled = (self: HList, args: readonly Value[]): Holder & { item: Item } => {
    const holder = locate(self, args);
    if (!holder.item) throw new TclError(holder.absence());
    return { ...holder, item: holder.item };
  };
  const replace = (self: HList, holder: Holder, item: Item | undefined): void => {
    holder.put(item);
    holder.item?.dispose();
    changed(self, holder);
  };
  const basic = [
    command<HList>("cget", `${words} option`, (self, args) => {
      const { item, own } = filled(self, args);
      return self.readItem(item, args[count], own);
    }),
    command<HList>("configure", `${words} ?option? ?value ...?`, (self, args) => {
      const holder = filled(self, args);
      return self.accessItem(holder.item, args.slice(count), holder.own, () => changed(self, holder));
    }),
    command<HList>("create", `${words} ?option value ...?`, (self, args) => {
      const holder = locate(self, args);
      replace(self, holder, self.createItem(args.slice(count), holder.own));
    }),
    command<HList>("delete", words, (self, args) => replace(self, filled(self, args), undefined)),
    command<HList>("exists", words, (self, args) => locate(self, args).item !== undefined),
  ];
  const size = command<HList>("size", words, (self, args) => {
    const { width, height } = filled(self, args).item.measure();
    return [width, height];
  });
  return { basic, all: [...basic, size] };
}

const CELLS = holderCommands("entryPath column", (self, [path, word]) => {
  const entry = self.entries.get(path);
  const { items } = entry;
  const column = columnOf(self, word);
  return {
    entry,
    item: items[column],
    put(item) {
      if (!item && column === 0) throw new TclError("Cannot delete item at column 0");
      items[column] = item;
    },
    absence: () => `entry "${str(path)}" does not have an item at column ${column}`,
  };
});

const HEADINGS = holderCommands("column", (self, [word]) => {
  const heading = self.header.headings[columnOf(self, word)];
  return {
    item: heading.item,
    own: heading,
    put(item) {
      heading.item = item;
    },
    absence: () => `Column "${str(word)}" does not have a header`,
  };
});

const INDICATORS = holderCommands("entryPath", (self, [path]) => {
  const entry = self.entries.get(path);
  return {
    entry,
    item: entry.indicator,
    put(item) {
      entry.indicator = item;
    },
    absence: () => `entry "${str(path)}" does not have an indicator`,
  };
});

const WIDTH_USAGE = "column ?-char? ?size?";

const WIDTH = command<HList>("width", loosely(WIDTH_USAGE, 1, 3), (self, [word, size, count], name) => {
  const column = columnOf(self, word);
  if (size === undefined) return self.arranged().columnWidths[column];
  if (count !== undefined && str(size) !== "-char")
    throw wrongCount(`${self.window.path} ${spelling(name)} ${WIDTH_USAGE}`);
  if (str(count ?? size) === "") self.fixedWidths.delete(column);
  else
    self.fixedWidths.set(
      column,
      Math.max(count === undefined ? toPixels(size, self.app) : toInt(count) * self.characterWidth, 0),
    );
  return self.changed();
});

const WITH_ARGS = { synopsis: "option ?args ...?", isNested: true };

export const COLUMN: Definition<HList> = family("column", [WIDTH], { isNested: true });
export const HEADER = family("header", HEADINGS.all, WITH_ARGS);
export const ITEM = family("item", CELLS.basic, { isNested: true });
export const INDICATOR = family("indicator", INDICATORS.all, WITH_ARGS);
