/** The `tixHList` command, and the subcommands that change the tree and its selection. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { widget } from "../../tk/widget.ts";
import type { Item } from "../items/item.ts";
import { geometryInfo, type SiteName, siteCommand } from "../items/sites.ts";
import { checkPairs, counted, family, loosely, pick, takeOption, widgetFamily } from "../subcommands.ts";
import { describeHList } from "./describe.ts";
import { Entry } from "./entries.ts";
import { HList } from "./hlist.ts";
import { COLUMN, HEADER, INDICATOR, ITEM } from "./item-commands.ts";
import { ENTRY_OPTIONS, HLIST_OPTIONS } from "./options.ts";
import { INFO, nearest, pathsOf, viewCommand } from "./view-commands.ts";

/** An entry starts with room for this many items at most, since an array that has to grow takes room for 17 or more. */
const USUAL_COLUMNS = 16;

function parentNamed({ entries }: HList, path: string): Entry {
  const parent = entries.find(path);
  if (!parent) throw new TclError(`parent element "${path}" does not exist`);
  return parent;
}

/** The separator alone is a name, and the parent of the paths that start with it. */
function parentOf(self: HList, path: string): Entry {
  const cut = path.lastIndexOf(self.options.separator[0]);
  return cut < 0 || path.length === 1 ? self.entries.root : parentNamed(self, path.slice(0, Math.max(cut, 1)));
}

const POSITION = /^-(at|af|be)/;

/** The sibling that a new entry goes before, and the options that do not say so. */
function takePosition(self: HList, parent: Entry, args: readonly Value[]): [Entry | undefined, readonly Value[]] {
  if (!args.some((word, index) => index % 2 === 0 && POSITION.test(str(word)))) return [undefined, args];
  const [at, withoutAt] = takeOption(args, "-at");
  const [after, withoutAfter] = takeOption(withoutAt, "-after");
  const [before, rest] = takeOption(withoutAfter, "-before");
  if (args.length - rest.length > 2)
    throw new TclError("No more than one of the -after, -before and -at options can be used");
  if (at !== undefined) {
    let sibling = toInt(at) < 0 ? undefined : parent.first;
    for (let count = toInt(at); sibling && count > 0; count--) sibling = sibling.next;
    return [sibling, rest];
  }
  const path = after ?? before;
  const sibling = path === undefined ? undefined : self.entries.get(path);
  if (sibling && sibling.parent !== parent) {
    throw new TclError(`cannot add entry ${after === undefined ? "before" : "after"} "${sibling.path}"`);
  }
  return [after === undefined ? sibling : sibling?.next, rest];
}

function add(self: HList, path: string, parent: Entry, args: readonly Value[]): string {
  checkPairs(args);
  if (self.entries.find(path)) throw new TclError(`element "${path}" already exists`);
  const [before, rest] = takePosition(self, parent, args);
  const options = self.newOptions(ENTRY_OPTIONS);
  const item = self.createItem(rest, { table: ENTRY_OPTIONS, options });
  const items = new Array<Item | undefined>(Math.min(self.options.columns, USUAL_COLUMNS));
  items[0] = item;
  const entry = new Entry(path, parent, options, items);
  self.entries.add(entry, before);
  if (entry.following()) self.changed();
  else self.touch(entry);
  return path;
}

function addChild(self: HList, [word, ...args]: readonly Value[]): string {
  const parent = str(word) === "" ? self.entries.root : parentNamed(self, str(word));
  const prefix = parent.parent ? parent.path + self.options.separator[0] : "";
  let serial = parent.births;
  while (self.entries.find(prefix + serial)) serial++;
  return add(self, prefix + serial, parent, args);
}

function remove(self: HList, [word, path]: readonly Value[]): void {
  const isAll = "all".startsWith(str(word));
  const entry = isAll || path === undefined ? self.entries.root : self.entries.get(path);
  const what = pick(word, ["all", "entry", "offsprings", "siblings"], "unknown option", "");
  if (!isAll && path === undefined)
    throw new TclError(`wrong # of arguments, should be pathName delete ${str(word)} entryPath`);
  const siblings = () => (entry.parent as Entry).children().filter((sibling) => sibling !== entry);
  for (const doomed of what === "entry" ? [entry] : what === "siblings" ? siblings() : entry.children())
    self.remove(doomed);
  self.changed();
}

function hider(name: string, isHidden: boolean): Definition<HList> {
  return command<HList>(name, "option entryPath", (self, [word, path]) => {
    const entry = self.entries.get(path);
    pick(word, ["entry"]);
    entry.isHidden = isHidden;
    self.changed();
  });
}

function select(self: HList, [from, to = from]: readonly Value[], isSelected: boolean): void {
  const { entries } = self;
  if (from === undefined) entries.clearSelection();
  for (const entry of from === undefined ? [] : entries.range(entries.get(from), entries.get(to))) {
    if (!isSelected || !entry.isHidden) entries.select(entry, isSelected);
  }
  self.window.damage();
}

const SELECTION = family<HList>(
  "selection",
  [
    counted("clear", "?from? ?to?", (self, args) => select(self, args, false)),
    counted("get", "", ({ entries }) => pathsOf(entries.selection())),
    counted("includes", "entryPath", ({ entries }, [path]) => entries.get(path).isSelected),
    counted("set", "from ?to?", (self, args) => select(self, args, true)),
  ],
  { synopsis: "option arg ?arg ...?", isTerse: true },
);

function site(name: SiteName): Definition<HList> {
  return siteCommand<HList, Entry>(name, "entryPath", ({ entries }, [path]) => entries.get(path));
}

export const HLIST = widget({
  name: "tixHList",
  className: "TixHList",
  options: HLIST_OPTIONS,
  dispatcher: widgetFamily,
  subcommands: [
    command<HList>("add", loosely("entryPath", 1), (self, args) =>
      add(self, str(args[0]), parentOf(self, str(args[0])), args.slice(1)),
    ),
    command<HList>("addchild", loosely("parentEntryPath", 1), addChild),
    site("anchor"),
    COLUMN,
    command<HList>("delete", "option ?entryPath?", remove),
    site("dragsite"),
    site("dropsite"),
    command<HList>("entrycget", "entryPath option", (self, [path, name]) => {
      const { item, options } = self.entries.get(path);
      return self.readItem(item, name, { table: ENTRY_OPTIONS, options });
    }),
    command<HList>("entryconfigure", loosely("entryPath ?option? ?value? ?option value ... ?", 1), (self, args) => {
      const entry = self.entries.get(args[0]);
      const own = { table: ENTRY_OPTIONS, options: entry.options };
      return self.accessItem(entry.item, args.slice(1), own, () => self.touch(entry));
    }),
    geometryInfo<HList>(),
    HEADER,
    hider("hide", true),
    ITEM,
    INDICATOR,
    INFO,
    command<HList>("nearest", "y", (self, [y]) => nearest(self, toInt(y))?.path),
    command<HList>("see", "entryPath", (self, [path]) => self.see(self.entries.get(path))),
    SELECTION,
    hider("show", false),
    viewCommand("x"),
    viewCommand("y"),
  ],
  describe: describeHList,
  create: (window, options) => new HList(window, options),
});
