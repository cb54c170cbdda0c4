/** `tixInputOnly`: a window that takes input and shows what lies beneath it. */
import type { OptionsOf } from "../tk/options/table.ts";
import { Widget, widget } from "../tk/widget.ts";
import { COMMON, padding, tixTable } from "./options.ts";

const OPTIONS = tixTable({ cursor: COMMON.cursor, height: padding("0", "height"), width: padding("0", "width") });

class InputOnly extends Widget<OptionsOf<typeof OPTIONS>> {
  override get isOpaque(): boolean {
    return false;
  }

  protected override measure(): void {
    this.window.request(this.options.width, this.options.height);
  }

  paint(): void {}
}

export const INPUT_ONLY = widget({
  name: "tixInputOnly",
  className: "TixInputOnly",
  options: OPTIONS,
  synopsis: "option ?arg arg ...?",
  create: (window, options) => new InputOnly(window, options),
});
