/** The `ttk::treeview` command. */
import { choose } from "../../../../interp/choice.ts";
import { command, type Reply, wrongArgs } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { listOf, toList } from "../../../../interp/values/list.ts";
import { toInt } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { GEOMETRY } from "../../../options/table.ts";
import { CGET, CONFIGURE } from "../../../widget.ts";
import { queryRecord } from "../../records.ts";
import { applyStateSpec, formatStateSpec, parseStateSpec } from "../../state.ts";
import { INSTATE, STATE, themedWidget } from "../../widget.ts";
import { COLUMN_OPTIONS, HEADING_OPTIONS } from "./columns.ts";
import { describeTreeview } from "./describe.ts";
import { IDENTIFY } from "./identify.ts";
import { ITEM_OPTIONS, Item } from "./items.ts";
import { TREEVIEW_OPTIONS, type TreeviewOptions } from "./options.ts";
import { TAG } from "./tags.ts";
import { Treeview } from "./treeview.ts";

const SELECTION_SYNOPSIS = "?add|remove|set|toggle items?";

function idsOf(items: readonly Item[]): string[] {
  return items.map(({ id }) => id);
}

function toPosition(word: Value): number {
  return str(word) === "end" ? Infinity : toInt(word);
}

function bbox(self: Treeview, [id, column]: readonly Value[]): Reply {
  const box = self.boxOf(self.items.get(id), column === undefined ? undefined : self.columns.get(column));
  return box && [box.x, box.y, box.width, box.height];
}

/** The former children are detached. */
function children(self: Treeview, [id, list]: readonly Value[]): Reply {
  const parent = self.items.get(id);
  if (list === undefined) return idsOf(parent.children);
  const adopted = new Set(self.items.getAll(list));
  for (const child of adopted) self.items.checkAdoption(parent, child);
  for (const child of [...parent.children, ...adopted]) child.detach();
  for (const child of adopted) parent.insert(child, Infinity);
  self.viewChanged();
}

function column(self: Treeview, [word, ...args]: readonly Value[]): Reply {
  const { options } = self.columns.get(word);
  if (args.length < 2) return queryRecord(COLUMN_OPTIONS, options, args[0]);
  const changes = COLUMN_OPTIONS.configure(options, self.window, args, (given) => {
    if (given.has("id") && !given.isRollback)
      throw new TclError("Attempt to change read-only option", "TTK TREE READONLY");
  });
  if (changes.hasFlag(GEOMETRY)) self.columnResized();
  self.invalidate();
}

/** Beside its options, a heading has a "state" with no dash, which is changed by a spec as a widget's is. */
function heading(self: Treeview, [word, ...args]: readonly Value[]): Reply {
  const column = self.columns.get(word);
  const isState = (name: Value): boolean => str(name) !== "" && "state".startsWith(str(name));
  const state = formatStateSpec({ on: column.headingState, off: 0 });
  if (args.length === 0)
    return [...(queryRecord(HEADING_OPTIONS, column.heading, undefined) as Value[]), "state", state];
  if (args.length === 1) return isState(args[0]) ? state : queryRecord(HEADING_OPTIONS, column.heading, args[0]);
  const settings: Value[] = [];
  let changed = column.headingState;
  for (let index = 0; index < args.length; index += 2) {
    if (isState(args[index]) && index + 1 < args.length)
      changed = applyStateSpec(changed, parseStateSpec(args[index + 1]));
    else settings.push(...args.slice(index, index + 2));
  }
  HEADING_OPTIONS.configure(column.heading, self.window, settings);
  column.headingState = changed;
  self.showImage(column, column.heading.image);
}

/** The items of a list that may not have the root in it. */
function exceptRoot({ items }: Treeview, list: Value, verb: string): Item[] {
  const named = items.getAll(list);
  if (named.includes(items.root)) throw new TclError(`Cannot ${verb} root item`, "TTK TREE ROOT");
  return named;
}

function remove(self: Treeview, [list]: readonly Value[]): void {
  const { items } = self;
  const { size } = items.selected;
  for (const item of exceptRoot(self, list, "delete")) items.delete(item);
  if (items.selected.size < size) self.selectionChanged();
  self.viewChanged();
}

function detach(self: Treeview, [list]: readonly Value[]): void {
  for (const item of exceptRoot(self, list, "detach")) item.detach();
  self.viewChanged();
}

function drag(self: Treeview, [word, position]: readonly Value[]): void {
  const column = self.columns.get(word);
  const x = toInt(position);
  const offset = self.columns.offsetOf(column);
  if (offset === undefined) throw new TclError(`column ${str(word)} is not displayed`, "TTK TREE COLUMN_INVISIBLE");
  self.columns.drag(column, x - (self.left + offset + column.width));
  self.invalidate();
}

function drop(self: Treeview): void {
  self.columns.fit(self.columns.width);
  self.invalidate();
}

function focus(self: Treeview, [id]: readonly Value[]): Reply {
  const { items } = self;
  const former = items.focus;
  if (id === undefined) return former?.id;
  items.focus = items.get(id);
  for (const item of [former, items.focus]) if (item) self.screen.itemChanged(item);
}

function insert(self: Treeview, args: readonly Value[]): string {
  const { items } = self;
  const parent = items.get(args[0]);
  const position = toPosition(args[1]);
  const hasId = args.length > 3 && str(args[2]) === "-id";
  const item = new Item(items.claim(hasId ? args[3] : undefined), ITEM_OPTIONS.defaults(self.window));
  self.configureItem(item, args.slice(hasId ? 4 : 2));
  items.add(item);
  parent.insert(item, position);
  self.viewChanged();
  return item.id;
}

function item(self: Treeview, [id, ...args]: readonly Value[]): Reply {
  const item = self.items.get(id);
  if (args.length < 2) return queryRecord(ITEM_OPTIONS, item.options, args[0]);
  self.configureItem(item, args);
  self.screen.itemChanged(item);
}

function move(self: Treeview, [id, parentId, index]: readonly Value[]): void {
  const [item, parent, position] = [self.items.get(id), self.items.get(parentId), toPosition(index)];
  self.items.checkAdoption(parent, item);
  item.detach();
  parent.insert(item, position);
  self.viewChanged();
}

/** As in stock, setting the selection to what it is already counts as a change. */
function selection(self: Treeview, [word, list]: readonly Value[], name: Value): Reply {
  const { items } = self;
  if (word === undefined) return idsOf(items.selection);
  if (list === undefined) throw wrongArgs(name, SELECTION_SYNOPSIS);
  const operation = choose(word, ["set", "add", "remove", "toggle"], "selection operation");
  const named = items.getAll(list);
  let isChanged = false;
  const mark = (item: Item, isSelected: boolean): void => {
    if (items.selected.has(item) === isSelected) return;
    if (isSelected) items.selected.add(item);
    else items.selected.delete(item);
    self.screen.itemChanged(item);
    isChanged = true;
  };
  if (operation === "set") for (const item of items.selected) if (items.root.contains(item)) mark(item, false);
  for (const item of named) mark(item, operation === "toggle" ? !items.selected.has(item) : operation !== "remove");
  if (isChanged) self.selectionChanged();
}

function set(self: Treeview, [id, word, value]: readonly Value[]): Reply {
  const { data, tree } = self.columns;
  const item = self.items.get(id);
  const values = toList(item.options.values);
  if (word === undefined)
    return data.slice(0, values.length).flatMap(({ options, index }) => [options.id, values[index]]);
  const column = self.columns.get(word);
  if (column === tree) throw new TclError("Display column #0 cannot be set", "TTK TREE COLUMN_0");
  if (value === undefined) return values[column.index];
  const filled = Array.from({ length: Math.max(values.length, data.length) }, (_, index) => values[index] ?? "");
  item.options.values = listOf(filled.with(column.index, value));
  self.screen.itemChanged(item);
}

export const TREEVIEW = themedWidget<Treeview, TreeviewOptions>({
  name: "::ttk::treeview",
  className: "Treeview",
  bindings: "tk/ttk/treeview.tcl",
  options: TREEVIEW_OPTIONS,
  subcommands: [
    command("bbox", { text: "itemid ?column", min: 1, max: 2 }, bbox),
    command("children", "item ?newchildren?", children),
    CGET,
    command("column", { text: "column -option value...", min: 1 }, column),
    CONFIGURE,
    command("delete", "items", remove),
    command("detach", "item", detach),
    command("drag", "column xposition", drag),
    command("drop", "", drop),
    command<Treeview>("exists", "itemid", ({ items }, [id]) => items.has(id)),
    command("focus", "?newFocus?", focus),
    command("heading", { text: "column -option value...", min: 1 }, heading),
    IDENTIFY,
    command<Treeview>("index", "item", ({ items }, [id]) => items.get(id).index),
    INSTATE,
    command("insert", { text: "parent index ?-id id? -options...", min: 2 }, insert),
    command("item", "item ?option ?value??...", item),
    command("move", "item parent index", move),
    command<Treeview>("next", "item", ({ items }, [id]) => items.get(id).next?.id),
    command<Treeview>("parent", "item", ({ items }, [id]) => items.get(id).parent?.id),
    command<Treeview>("prev", "item", ({ items }, [id]) => items.get(id).previous?.id),
    command<Treeview>("see", "item", (self, [id]) => self.see(self.items.get(id))),
    command("selection", { text: SELECTION_SYNOPSIS, min: 0, max: 2 }, selection),
    command("set", "item ?column ?value??", set),
    STATE,
    TAG,
    command<Treeview>("xview", "?arg ...?", ({ across }, args, name) => across.view(args, name)),
    command<Treeview>("yview", "?arg ...?", ({ down }, args, name) => down.view(args, name)),
  ],
  create: (window, options) => new Treeview(window, options),
  describe: describeTreeview,
});
