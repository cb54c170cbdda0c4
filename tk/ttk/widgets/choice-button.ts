/** `ttk::checkbutton` and `ttk::radiobutton`: "selected" by a variable's value, and "alternate" while that is unset. */
import { TclError } from "../../../interp/errors.ts";
import type { Outcome } from "../../../interp/steps.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { Description } from "../../accessibility/description.ts";
import { type Changes, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { STRING, VALUE } from "../../options/types.ts";
import { ALTERNATE, SELECTED } from "../state.ts";
import { THEMED, themedWidget } from "../widget.ts";
import { BUTTON_SUBCOMMANDS, COMMAND } from "./button.ts";
import { CAPTION_DECLARATIONS, type CaptionOptions, Label } from "./label.ts";

const SHARED = { command: COMMAND, takefocus: THEMED.takefocus, ...CAPTION_DECLARATIONS };

const CHECKBUTTON_OPTIONS = optionTable({
  variable: option(STRING, "", "variable"),
  onvalue: option(VALUE, "1", "onValue"),
  offvalue: option(VALUE, "0", "offValue"),
  ...SHARED,
});

const RADIOBUTTON_OPTIONS = optionTable({
  variable: option(STRING, "::selectedButton", "variable"),
  value: option(VALUE, "1", "Value"),
  ...SHARED,
});

type CheckbuttonOptions = OptionsOf<typeof CHECKBUTTON_OPTIONS>;
type RadiobuttonOptions = OptionsOf<typeof RADIOBUTTON_OPTIONS>;

abstract class ChoiceButton<
  Options extends CaptionOptions & { variable: string; command: Value },
> extends Label<Options> {
  /** The value that selects the button, and the one that invoking it sets. */
  protected abstract get selectingValue(): Value;
  protected abstract get nextValue(): Value;

  /** "" for none. */
  protected get variable(): string {
    return this.options.variable;
  }

  protected override configured(changes: Changes<Options>): void {
    super.configured(changes);
    this.follow("variable", this.variable, (value) => this.reflect(value));
  }

  private reflect(value: Value | undefined): void {
    this.setFlag(ALTERNATE, value === undefined);
    if (value !== undefined) this.setFlag(SELECTED, str(value) === str(this.selectingValue));
  }

  invoke(): Outcome {
    const { interp } = this.app;
    if (this.variable === "") this.reflect(this.nextValue);
    else interp.globals.set(this.variable, this.nextValue);
    if (this.window.isDestroyed) throw new TclError("");
    return interp.evalGlobal(this.options.command);
  }

  describe(role: "checkbox" | "radio"): Description {
    const checked = role === "checkbox" && this.state & ALTERNATE ? "mixed" : (this.state & SELECTED) !== 0;
    return { role, name: this.spokenName, checked, isDisabled: this.isDisabled };
  }
}

class Checkbutton extends ChoiceButton<CheckbuttonOptions> {
  protected get selectingValue(): Value {
    return this.options.onvalue;
  }

  protected get nextValue(): Value {
    return this.state & SELECTED ? this.options.offvalue : this.options.onvalue;
  }
}

class Radiobutton extends ChoiceButton<RadiobuttonOptions> {
  /** To a radiobutton the empty name is a name like any other. */
  protected override get variable(): string {
    return this.options.variable || "::";
  }

  protected get selectingValue(): Value {
    return this.options.value;
  }

  protected get nextValue(): Value {
    return this.options.value;
  }
}

export const CHECKBUTTON = themedWidget<Checkbutton, CheckbuttonOptions>({
  name: "::ttk::checkbutton",
  className: "TCheckbutton",
  bindings: "tk/ttk/button.tcl",
  options: CHECKBUTTON_OPTIONS,
  subcommands: BUTTON_SUBCOMMANDS,
  create(window, options) {
    options.variable ||= window.path;
    return new Checkbutton(window, options);
  },
  describe: (self) => self.describe("checkbox"),
});

export const RADIOBUTTON = themedWidget<Radiobutton, RadiobuttonOptions>({
  name: "::ttk::radiobutton",
  className: "TRadiobutton",
  bindings: "tk/ttk/button.tcl",
  options: RADIOBUTTON_OPTIONS,
  subcommands: BUTTON_SUBCOMMANDS,
  create: (window, options) => new Radiobutton(window, options),
  describe: (self) => self.describe("radio"),
});
