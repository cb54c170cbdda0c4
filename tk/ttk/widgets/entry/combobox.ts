/** `ttk::combobox`. Its list is made by the bindings. */
import { findChoice } from "../../../../interp/choice.ts";
import { command } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { toList } from "../../../../interp/values/list.ts";
import { parseInteger } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { INVISIBLE, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { VALUE } from "../../../options/types.ts";
import type { Window } from "../../../window.ts";
import { LIST } from "../../records.ts";
import { PRESSED } from "../../state.ts";
import { themedWidget } from "../../widget.ts";
import { Entry } from "./entry.ts";
import { ENTRY_DECLARATIONS } from "./options.ts";
import { describeEntry, entrySubcommands, SET } from "./subcommands.ts";

const COMBOBOX_OPTIONS = optionTable({
  height: option(VALUE, "10", "height", INVISIBLE),
  postcommand: option(VALUE, "", "postCommand", INVISIBLE),
  values: option(LIST, "", "values", INVISIBLE),
  ...ENTRY_DECLARATIONS,
});

type ComboboxOptions = OptionsOf<typeof COMBOBOX_OPTIONS>;

class Combobox extends Entry<ComboboxOptions> {
  /** The index that was last chosen, which tells equal values apart. */
  private chosen = -1;

  constructor(window: Window, options: ComboboxOptions) {
    super(window, options);
    this.trackElements();
  }

  /** Where the text is among the values, or -1. */
  current(): number {
    const values = toList(this.options.values);
    const isText = (value: Value | undefined): boolean => value !== undefined && str(value) === this.editor.text;
    if (!isText(values[this.chosen])) this.chosen = values.findIndex(isText);
    return this.chosen;
  }

  choose(word: Value): void {
    const values = toList(this.options.values);
    const isEnd = findChoice(str(word), ["end"]) !== undefined;
    const index = isEnd ? values.length - 1 : parseInteger(word);
    if (index === undefined) throw new TclError(`Incorrect index ${str(word)}`, "TTK COMBOBOX IDX_VALUE");
    if (index < 0 || index >= values.length) {
      throw new TclError(`${isEnd ? 'index "end"' : `Index ${str(word)}`} out of range`, "TTK COMBOBOX IDX_RANGE");
    }
    this.chosen = Number(index);
    this.assign(values[this.chosen]);
  }
}

const CURRENT = command<Combobox>("current", "?newIndex?", (self, [index]) =>
  index === undefined ? self.current() : self.choose(index),
);

export const COMBOBOX = themedWidget<Combobox, ComboboxOptions>({
  name: "::ttk::combobox",
  className: "TCombobox",
  bindings: "tk/ttk/combobox.tcl",
  options: COMBOBOX_OPTIONS,
  subcommands: entrySubcommands<Combobox>([CURRENT], [SET]),
  install(app) {
    for (const tag of ["ComboboxListbox", "ComboboxPopdown"]) app.library.offer("tk/ttk/combobox.tcl", tag);
  },
  create: (window, options) => new Combobox(window, options),
  describe: (self) => ({ ...describeEntry(self), role: "combobox", isExpanded: (self.state & PRESSED) !== 0 }),
});
