/** The `entry` command, and the subcommands that spinboxes share. */

import { findChoice } from "../../../interp/choice.ts";
import { command, type Definition, group } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { parseInteger, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { columnOf } from "../../fonts/columns.ts";
import type { OptionsOf } from "../../options/table.ts";
import { parseScroll, viewFractions } from "../../scrolling.ts";
import { widget } from "../../widget.ts";
import { clamp } from "../decoration.ts";
import { describeLine } from "./describe.ts";
import { Entry } from "./entry.ts";
import { ENTRY_OPTIONS } from "./options.ts";
import { ownSelection } from "./selection.ts";

/** An entry or a spinbox, whatever its table of options. */
type Field = Omit<Entry, "table" | "setOption">;

/** Scanning moves the text this many times as fast as the pointer. */
const SCAN_GAIN = 10;

function toIndex(self: Field, value: Value): number {
  const { editor, window } = self;
  const number = parseInteger(value);
  if (number !== undefined) return editor.confine(Number(number));
  const text = str(value);
  const kind = window.className === "Spinbox" ? "spinbox" : "entry";
  const x = text[0] === "@" ? parseInteger(text.slice(1)) : undefined;
  if (x !== undefined) return editor.confine(self.indexAt(Number(x)));
  if (text[0] === "s" && !editor.selection) {
    throw new TclError(`selection isn't in widget ${window.path}`, ["TK", kind.toUpperCase(), "NO_SELECTION"]);
  }
  const name = findChoice(text, ["anchor", "end", "insert", "sel.first", "sel.last"]);
  if (name === undefined) throw new TclError(`bad ${kind} index "${text}"`, ["TK", kind.toUpperCase(), "BAD_INDEX"]);
  if (name === "end") return editor.text.length;
  if (name === "insert") return editor.cursor;
  if (name === "anchor") return Math.min(editor.anchor, editor.text.length);
  return editor.selection?.[name === "sel.first" ? "first" : "last"] ?? 0;
}

function bbox(self: Field, [position]: readonly Value[]): number[] {
  const index = clamp(toIndex(self, position), 0, self.editor.text.length - 1);
  const { x = 0, width = 0 } = self.shown.characterBox(index) ?? {};
  return [self.textX + x, self.textY, width, self.shown.height];
}

function remove(self: Field, [from, to]: readonly Value[]): void {
  const first = toIndex(self, from);
  self.delete(first, to === undefined ? self.editor.after(first) : toIndex(self, to));
}

function scan(self: Field, [action, position]: readonly Value[]): void {
  const x = toInt(position);
  const chosen = findChoice(str(action), ["mark", "dragto"]);
  if (chosen === undefined) {
    const code = ["TCL", "LOOKUP", "INDEX", "scan option", action];
    throw new TclError(`bad scan option "${str(action)}": must be mark or dragto`, code);
  }
  const wanted = self.scanMark.index - Math.trunc((SCAN_GAIN * (x - self.scanMark.x)) / self.averageWidth);
  if (chosen === "dragto") self.scrollTo(wanted);
  // Moving the mark when the text can go no further makes it respond at once when the pointer turns back.
  if (chosen === "mark" || self.editor.firstVisible !== wanted) self.scanMark = { x, index: self.editor.firstVisible };
}

function xview(self: Field, args: readonly Value[], name: Value): Value[] | undefined {
  if (args.length === 0) return viewFractions(...self.view);
  self.scrollTo(args.length === 1 ? columnOf(self.shown, toIndex(self, args[0])) : scrolledIndex(self, args, name));
  return undefined;
}

function scrolledIndex(self: Field, args: readonly Value[], name: Value): number {
  const request = parseScroll(args, name);
  if (request.kind === "moveto") return Math.trunc(request.fraction * self.editor.text.length + 0.5);
  const page = Math.max(Math.trunc((self.textLimit - self.inset) / self.averageWidth) - 2, 1);
  return self.editor.firstVisible + request.count * (request.kind === "pages" ? page : 1);
}

/** A subcommand of `selection` that takes indices and changes what is selected. */
function selecting(
  name: string,
  synopsis: string,
  change: (self: Field, indices: number[]) => void,
): Definition<Field> {
  return command<Field>(name, synopsis, (self, args) => {
    change(
      self,
      args.map((arg) => toIndex(self, arg)),
    );
    self.selectionChanged();
  });
}

const SELECTION_SUBCOMMANDS = [
  selecting("adjust", "index", ({ editor }, [index]) => editor.adjustSelection(index)),
  selecting("clear", "", ({ editor }) => editor.select(0, 0)),
  command<Field>("from", "index", (self, [index]) => {
    self.editor.anchor = toIndex(self, index);
  }),
  command<Field>("present", "", ({ editor }) => editor.selection !== undefined),
  selecting("range", "start end", (self, [first, last]) => {
    self.editor.select(first, last);
    if (first >= last) ownSelection(self);
  }),
  selecting("to", "index", ({ editor }, [index]) => editor.selectFromAnchor(index)),
];

function byName<Self>(definitions: Definition<Self>[]): Definition<Self>[] {
  return definitions.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** An entry's subcommands together with some more, and some more for `selection`. */
export function entrySubcommands<Self extends Field>(
  own: readonly Definition<Self>[] = [],
  ownSelection: readonly Definition<Self>[] = [],
): Definition<Self>[] {
  const unlessDisabled = (definition: Definition<Self>): Definition<Self> => ({
    ...definition,
    run: (self, args, name) =>
      self.options.state === "disabled" && definition.name !== "present" ? "" : definition.run(self, args, name),
  });
  const selection = byName<Self>([...SELECTION_SUBCOMMANDS, ...ownSelection]).map(unlessDisabled);
  return byName<Self>([
    command<Self>("bbox", "index", bbox),
    command<Self>("delete", "firstIndex ?lastIndex?", remove),
    command<Self>("get", "", ({ editor }) => editor.text),
    command<Self>("icursor", "pos", (self, [index]) => self.moveCursor(toIndex(self, index))),
    command<Self>("index", "string", (self, [index]) => toIndex(self, index)),
    command<Self>("insert", "index text", (self, [index, text]) => self.insert(toIndex(self, index), str(text))),
    command<Self>("scan", "mark|dragto x", scan),
    group<Self>("selection", { text: "option ?index?", min: 1 }, selection, "selection option"),
    command<Self>("validate", "", ({ validator }) => validator.force()),
    command<Self>("xview", "?arg ...?", xview),
    ...own,
  ]);
}

export const ENTRY = widget({
  name: "entry",
  isAlsoInTk: true,
  className: "Entry",
  bindings: "tk/entry.tcl",
  options: ENTRY_OPTIONS,
  subcommands: entrySubcommands<Entry<OptionsOf<typeof ENTRY_OPTIONS>>>(),
  create: (window, options) => new Entry(window, options),
  describe: (self) => describeLine(self, self.options.state, self.options.show),
});
