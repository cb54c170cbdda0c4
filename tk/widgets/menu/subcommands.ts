/** The `menu` command and its widget's subcommands. */

import { choose } from "../../../interp/choice.ts";
import { command, type Definition } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { globMatch } from "../../../interp/text/glob.ts";
import { parseInteger, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { type WidgetType, widget } from "../../widget.ts";
import { makeToplevel } from "../../wm/toplevel.ts";
import { Clones } from "./clones.ts";
import { describeMenu } from "./describe.ts";
import type { MenuEntry } from "./entry.ts";
import { Menu } from "./menu.ts";
import { ADDABLE_TYPES, type EntryOptions, MENU_KINDS, MENU_OPTIONS } from "./options.ts";

const NONE = -1;

/** An index, or `NONE`. `end` is the greatest that may result. */
function toIndex(self: Menu, value: Value, end = self.entries.length - 1): number {
  const text = str(value);
  const indexOf = (entry: MenuEntry | undefined): number => (entry ? self.entries.indexOf(entry) : NONE);
  if (text === "active") return indexOf(self.active);
  if (text === "end" || text === "last") return end;
  if (text === "none") return NONE;
  const point = text[0] === "@" ? text.slice(1).split(",", 2).map(parseInteger) : [undefined];
  if (!point.includes(undefined)) {
    return indexOf(self.entryAt(point.length === 2 ? Number(point[0]) : self.border, Number(point.at(-1))));
  }
  const number = /^\d/.test(text) ? parseInteger(value) : undefined;
  if (number !== undefined) return Math.min(Number(number), end);
  const index = self.entries.findIndex(({ options: { label } }) => label && globMatch(text, label));
  if (index === NONE) throw badIndex(text);
  return index;
}

function badIndex(text: string): TclError {
  return new TclError(`bad menu entry index "${text}"`, "TK MENU INDEX");
}

function toEntry(self: Menu, value: Value): MenuEntry | undefined {
  return self.entries[toIndex(self, value)];
}

/** An entry's options as this menu has them: it has an active entry, and perhaps submenus, of its own. */
function ownOptions(self: Menu, entry: MenuEntry): EntryOptions {
  const state = self.active === entry ? "active" : entry.options.state;
  return { ...entry.options, state, menu: self.submenuName(entry) };
}

function insert(self: Menu, index: number, args: readonly Value[]): void {
  const type = choose(args[0], ADDABLE_TYPES, "menu entry type");
  self.family.insert(Math.max(index, self.family.firstOwnIndex), type, args.slice(1));
}

/** A number beyond the end deletes nothing, although elsewhere it stands for the last entry. */
function remove(self: Menu, [from, to = from]: readonly Value[]): void {
  if (/^\d/.test(str(from)) && (parseInteger(from) ?? 0) >= self.entries.length) return;
  const [index, last] = [toIndex(self, from), toIndex(self, to)];
  const first = Math.max(index, self.family.firstOwnIndex);
  if (index !== NONE && first <= last) self.family.delete(first, last);
}

function configureEntry(self: Menu, args: readonly Value[]): Value {
  const entry = toEntry(self, args[0]);
  if (entry && args.length <= 2) return entry.table.describe(ownOptions(self, entry), args[1]);
  if (entry) self.family.configureEntry(entry, args.slice(1));
  return "";
}

function invoke(self: Menu, [index]: readonly Value[]): Value {
  const entry = toEntry(self, index);
  if (!entry || entry.isDisabled) return "";
  return entry.type === "tearoff"
    ? self.app.interp.invokeGlobal(["tk::TearOffMenu", self.window.path])
    : entry.invoke();
}

function position(axis: "x" | "y"): Definition<Menu> {
  return command<Menu>(`${axis}position`, "index", (self, [index]) => {
    const entry = toEntry(self, index);
    return entry ? self.cellOf(entry)[axis] : 0;
  });
}

export const MENU: WidgetType = widget({
  name: "menu",
  className: "Menu",
  bindings: "tk/menu.tcl",
  options: MENU_OPTIONS,
  subcommands: [
    command<Menu>("activate", "index", (self, [index]) => {
      const entry = toEntry(self, index);
      self.activate(entry?.type === "separator" || entry?.isDisabled ? undefined : entry);
    }),
    command<Menu>("add", "type ?-option value ...?", (self, args) => insert(self, self.entries.length, args)),
    command<Menu>("clone", "newMenuName ?menuType?", (self, [path, kind = "normal"]) => {
      self.app.state(Clones).create(self, str(path), choose(kind, MENU_KINDS, "menu type"));
    }),
    command<Menu>("delete", "first ?last?", remove),
    command<Menu>("entrycget", "index option", (self, [index, name]) => {
      const entry = toEntry(self, index);
      return entry?.table.get(ownOptions(self, entry), name);
    }),
    command<Menu>("entryconfigure", "index ?-option value ...?", configureEntry),
    command<Menu>("index", "string", (self, [value]) => {
      const index = toIndex(self, value);
      return index === NONE ? "none" : index;
    }),
    command<Menu>("insert", "index type ?-option value ...?", (self, args) => {
      const index = toIndex(self, args[0], self.entries.length);
      if (index === NONE) throw badIndex(str(args[0]));
      insert(self, index, args.slice(1));
    }),
    command<Menu>("invoke", "index", invoke),
    command<Menu>("post", "x y ?index?", (self, [x, y, index = "none"]) =>
      self.post(toInt(x), toInt(y), toIndex(self, index)),
    ),
    command<Menu>("postcascade", "index", (self, [index]) => {
      const entry = toEntry(self, index);
      self.postCascade(entry?.type === "cascade" ? entry : undefined);
    }),
    command<Menu>("type", "index", (self, [index]) => toEntry(self, index)?.type),
    command<Menu>("unpost", "", (self) => self.unpost()),
    position("x"),
    position("y"),
  ],
  install(app) {
    app.library.offer("tk/menu-keys.tcl");
    app.library.offer("tk/tearoff.tcl");
    app.menubarChanged = (toplevel, name) => app.state(Clones).setMenubar(toplevel, name);
  },
  prepare: makeToplevel,
  create: (window, options) => new Menu(window, options),
  describe: describeMenu,
});
