/** `ttk::spinbox`. The bindings do the spinning. */
import { toList } from "../../../../interp/values/list.ts";
import { parseDouble } from "../../../../interp/values/number.ts";
import { rangeBetween } from "../../../accessibility/common.ts";
import type { Description } from "../../../accessibility/description.ts";
import { INVISIBLE, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { asGiven, BOOLEAN, DOUBLE, VALUE } from "../../../options/types.ts";
import type { Window } from "../../../window.ts";
import { LIST } from "../../records.ts";
import { themedWidget } from "../../widget.ts";
import { Entry } from "./entry.ts";
import { ENTRY_DECLARATIONS } from "./options.ts";
import { describeEntry, entrySubcommands, SET } from "./subcommands.ts";

const SPINBOX_OPTIONS = optionTable({
  values: option(LIST, "", "values", INVISIBLE),
  from: option(asGiven(DOUBLE), "0", "from", INVISIBLE),
  to: option(asGiven(DOUBLE), "0", "to", INVISIBLE),
  increment: option(asGiven(DOUBLE), "1", "increment", INVISIBLE),
  format: option(VALUE, "", "format", INVISIBLE),
  command: option(VALUE, "", "command", INVISIBLE),
  wrap: option(asGiven(BOOLEAN), "0", "wrap", INVISIBLE),
  ...ENTRY_DECLARATIONS,
});

type SpinboxOptions = OptionsOf<typeof SPINBOX_OPTIONS>;

class Spinbox extends Entry<SpinboxOptions> {
  constructor(window: Window, options: SpinboxOptions) {
    super(window, options);
    this.trackElements();
  }
}

function describeSpinbox(self: Spinbox): Description {
  const { from, to, values, show } = self.options;
  const value = toList(values).length > 0 || show ? undefined : parseDouble(self.editor.text);
  const range = value === undefined ? undefined : rangeBetween(from, to, value);
  return { ...describeEntry(self), role: "spinbutton", range };
}

export const SPINBOX = themedWidget<Spinbox, SpinboxOptions>({
  name: "::ttk::spinbox",
  className: "TSpinbox",
  bindings: "tk/ttk/spinbox.tcl",
  options: SPINBOX_OPTIONS,
  subcommands: entrySubcommands<Spinbox>([], [SET]),
  create: (window, options) => new Spinbox(window, options),
  describe: describeSpinbox,
});
