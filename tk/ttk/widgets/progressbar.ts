/** `ttk::progressbar`. */
import { command, type Definition } from "../../../interp/definition.ts";
import { doubleOf } from "../../../interp/values/double.ts";
import { parseDouble, toDouble } from "../../../interp/values/number.ts";
import type { Value } from "../../../interp/values/value.ts";
import { rangeBetween } from "../../accessibility/common.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { asGiven, DOUBLE, INTEGER, oneOf, PIXELS, STRING } from "../../options/types.ts";
import type { Size } from "../../paint/geometry.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import { clamp } from "../../widgets/decoration.ts";
import { DISABLED, INVALID } from "../state.ts";
import { CORE_OPTIONS, IDENTIFY, INSTATE, STATE, THEMED, themedWidget } from "../widget.ts";
import { OrientedWidget } from "./oriented.ts";

const PROGRESSBAR_OPTIONS = optionTable({
  orient: THEMED.orient,
  length: option(PIXELS, "100", "length", GEOMETRY),
  mode: option(asGiven(oneOf("mode", ["determinate", "indeterminate"])), "determinate", "mode ProgressMode"),
  maximum: option(asGiven(DOUBLE), "100", "maximum"),
  variable: option(STRING, "", "variable"),
  value: option(asGiven(DOUBLE), "0.0", "value"),
  phase: option(asGiven(INTEGER), "0", "phase"),
  takefocus: THEMED.takesNoFocus,
  ...CORE_OPTIONS,
});

type ProgressbarOptions = OptionsOf<typeof PROGRESSBAR_OPTIONS>;

class Progressbar extends OrientedWidget<ProgressbarOptions> {
  private isAnimating = false;

  protected override configured(changes: Changes<ProgressbarOptions>): void {
    super.configured(changes);
    this.follow("variable", this.options.variable, (value) => {
      this.setFlag(DISABLED, value === undefined);
      if (value === undefined) return;
      const isNumber = !Number.isNaN(parseDouble(value) ?? Number.NaN);
      this.setFlag(INVALID, !isNumber);
      if (isNumber) this.show(value);
    });
    this.animate();
  }

  private show(value: Value): void {
    this.setOption("value", value);
    this.elementMoved("pbar");
    this.animate();
  }

  step(amount: number): void {
    const { value, mode, maximum, variable } = this.options;
    const next = mode === "determinate" && maximum !== 0 ? (value + amount) % maximum : value + amount;
    if (variable === "") this.show(doubleOf(next));
    else this.app.interp.globals.set(variable, doubleOf(next));
  }

  /** A style with a `-period` has `-phase` counted up for as long as there is progress. */
  private animate(): void {
    const period = this.elements.setting("period", INTEGER) ?? 0;
    if (this.isAnimating || period <= 0 || !this.isUnderWay) return;
    this.isAnimating = true;
    const tick = (): void => {
      this.isAnimating = false;
      if (!this.isUnderWay) return;
      const phases = this.elements.setting("maxphase", INTEGER) || Infinity;
      this.setOption("phase", (this.options.phase + 1) % phases);
      this.refresh();
      this.animate();
    };
    this.hold("animation", this.app.after(period, tick));
  }

  private get isUnderWay(): boolean {
    const { value, maximum, mode } = this.options;
    return value > 0 && (value < maximum || mode === "indeterminate");
  }

  protected override wantedSize(): Size {
    return this.withLength(this.elements.size(this.state), this.options.length);
  }

  override place(): void {
    super.place();
    const bar = this.elements.find("pbar");
    if (!bar) return;
    const trough = this.elements.interior("trough");
    const [start, room] = [this.along(trough), this.lengthOf(trough)];
    const fraction = this.options.value / this.options.maximum;
    if (this.options.mode === "determinate") {
      const length = Math.trunc(room * (clamp(fraction, 0, 1) || 0));
      this.elements.placeNode(bar, this.span(trough, this.isHorizontal ? start : start + room - length, length));
    } else {
      const length = this.lengthOf(bar.box);
      const turn = Math.abs(fraction) % 2 || 0;
      const offset = Math.trunc((turn > 1 ? 2 - turn : turn) * (room - length));
      this.elements.placeNode(bar, this.span(bar.box, start + offset, length));
    }
  }
}

/** A subcommand that a procedure of the library carries out. */
function delegated(name: string): Definition<Progressbar> {
  return command<Progressbar>(name, "?arg ...?", ({ app, window }, args) =>
    app.interp.invoke([`::ttk::progressbar::${name}`, window.path, ...args]),
  );
}

export const PROGRESSBAR = themedWidget<Progressbar, ProgressbarOptions>({
  name: "::ttk::progressbar",
  className: "TProgressbar",
  bindings: "tk/ttk/progressbar.tcl",
  options: PROGRESSBAR_OPTIONS,
  subcommands: [
    CONFIGURE,
    CGET,
    IDENTIFY,
    INSTATE,
    delegated("start"),
    STATE,
    command<Progressbar>("step", "?stepAmount?", (self, [amount = 1]) => self.step(toDouble(amount))),
    delegated("stop"),
  ],
  create: (window, options) => new Progressbar(window, options),
  describe: ({ options: { orient, mode, maximum, value } }) => ({
    role: "progressbar",
    orientation: orient,
    range: mode === "determinate" ? rangeBetween(0, maximum, value) : undefined,
  }),
});
