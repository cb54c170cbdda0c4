/** The `ttk::entry` command, and the subcommands that comboboxes and spinboxes share. */
import { command, type Definition, group } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { parseInteger } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import type { Description } from "../../../accessibility/description.ts";
import { columnOf } from "../../../fonts/columns.ts";
import { optionTable } from "../../../options/table.ts";
import { CGET, CONFIGURE } from "../../../widget.ts";
import { describeLine } from "../../../widgets/entry/describe.ts";
import { IDENTIFY, INSTATE, STATE, themedWidget } from "../../widget.ts";
import { Entry } from "./entry.ts";
import { ENTRY_DECLARATIONS, type EntryOptions } from "./options.ts";

/** Any of the three, whatever its table of options. */
export type Field = Omit<Entry, "table" | "setOption">;

function toIndex(self: Field, value: Value): number {
  const { editor, axis, window } = self;
  const number = parseInteger(value);
  if (number !== undefined) return editor.confine(Number(number));
  const text = str(value);
  const x = text[0] === "@" ? parseInteger(text.slice(1)) : undefined;
  if (x !== undefined) return editor.confine(self.indexAt(Number(x)));
  if ("end".startsWith(text)) return editor.text.length;
  if ("insert".startsWith(text)) return editor.cursor;
  if ("left".startsWith(text) || "right".startsWith(text)) {
    self.settle();
    return editor.confine(text[0] === "l" ? axis.first : axis.last);
  }
  if (text.startsWith("sel.")) {
    if (!editor.selection) throw new TclError(`selection isn't in widget ${window.path}`, "TTK ENTRY NO_SELECTION");
    if ("sel.first".startsWith(text)) return editor.selection.first;
    if ("sel.last".startsWith(text)) return editor.selection.last;
  }
  throw new TclError(`bad entry index "${text}"`, "TTK ENTRY INDEX");
}

function bbox(self: Field, [position]: readonly Value[]): number[] {
  const index = Math.min(toIndex(self, position), Math.max(self.editor.text.length - 1, 0));
  const { x, y, width, height } = self.characterBox(index);
  return [x, y, width, height];
}

function remove(self: Field, [from, to]: readonly Value[]): void {
  const first = toIndex(self, from);
  self.delete(first, to === undefined ? self.editor.after(first) : toIndex(self, to));
}

function xview(self: Field, args: readonly Value[], name: Value): Value[] | undefined {
  return self.axis.view(args.length === 1 ? [columnOf(self.shown, toIndex(self, args[0]))] : args, name);
}

const SELECTION_SUBCOMMANDS = [
  command<Field>("clear", "", (self) => {
    self.editor.select(0, 0);
    self.selectionChanged();
  }),
  command<Field>("present", "", ({ editor }) => editor.selection !== undefined),
  command<Field>("range", "start end", (self, [start, end]) => {
    const [first, last] = [toIndex(self, start), toIndex(self, end)];
    if (self.isDisabled) return;
    self.editor.select(first, last);
    self.selectionChanged();
  }),
];

/** An entry's subcommands, with a `current` and a `set` for the widgets that have them. */
export function entrySubcommands<Self extends Field>(
  current: readonly Definition<Self>[] = [],
  set: readonly Definition<Self>[] = [],
): Definition<Self>[] {
  return [
    command<Self>("bbox", "index", bbox),
    CGET,
    CONFIGURE,
    ...current,
    command<Self>("delete", "firstIndex ?lastIndex?", remove),
    command<Self>("get", "", ({ editor }) => editor.text),
    command<Self>("icursor", "pos", (self, [index]) => self.moveCursor(toIndex(self, index))),
    IDENTIFY,
    command<Self>("index", "string", (self, [index]) => toIndex(self, index)),
    command<Self>("insert", "index text", (self, [index, text]) => self.insert(toIndex(self, index), str(text))),
    INSTATE,
    group<Self>("selection", "option ?arg ...?", SELECTION_SUBCOMMANDS, "command"),
    STATE,
    ...set,
    command<Self>("validate", "", (self) => self.revalidate("forced")),
    command<Self>("xview", "?arg ...?", xview),
  ] as Definition<Self>[];
}

export const SET = command<Field>("set", "value", (self, [value]) => self.assign(value));

export function describeEntry(self: Field): Description {
  return describeLine(self, self.isDisabled ? "disabled" : self.isEditable ? "normal" : "readonly", self.options.show);
}

export const ENTRY = themedWidget<Entry, EntryOptions>({
  name: "::ttk::entry",
  className: "TEntry",
  bindings: "tk/ttk/entry.tcl",
  options: optionTable(ENTRY_DECLARATIONS),
  subcommands: entrySubcommands<Entry>(),
  create: (window, options) => new Entry(window, options),
  describe: describeEntry,
});
