/** `ttk::button`. */
import { command } from "../../../interp/definition.ts";
import type { Outcome } from "../../../interp/steps.ts";
import { type Changes, GEOMETRY, INVISIBLE, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { asGiven, VALUE } from "../../options/types.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import { DEFAULT_ROLE } from "../elements/options.ts";
import { ALTERNATE } from "../state.ts";
import { IDENTIFY, INSTATE, STATE, THEMED, themedWidget } from "../widget.ts";
import { CAPTION_DECLARATIONS, Label } from "./label.ts";

export const COMMAND = option(VALUE, "", "command", INVISIBLE);

const BUTTON_OPTIONS = optionTable({
  command: COMMAND,
  default: option(asGiven(DEFAULT_ROLE), "normal", "default", GEOMETRY),
  takefocus: THEMED.takefocus,
  ...CAPTION_DECLARATIONS,
});

type ButtonOptions = OptionsOf<typeof BUTTON_OPTIONS>;

class Button extends Label<ButtonOptions> {
  protected override configured(changes: Changes<ButtonOptions>): void {
    super.configured(changes);
    if (changes.has("default")) this.setFlag(ALTERNATE, this.options.default === "active");
  }

  invoke(): Outcome {
    return this.app.interp.evalGlobal(this.options.command);
  }
}

const INVOKE = command<{ isDisabled: boolean; invoke(): Outcome }>("invoke", "", (self) =>
  self.isDisabled ? "" : self.invoke(),
);

export const BUTTON_SUBCOMMANDS = [CONFIGURE, CGET, INVOKE, INSTATE, STATE, IDENTIFY];

export const BUTTON = themedWidget<Button, ButtonOptions>({
  name: "::ttk::button",
  className: "TButton",
  bindings: "tk/ttk/button.tcl",
  options: BUTTON_OPTIONS,
  subcommands: BUTTON_SUBCOMMANDS,
  create: (window, options) => new Button(window, options),
  describe: ({ spokenName, isDisabled }) => ({ role: "button", name: spokenName, isDisabled }),
});
