/** `ttk::scale`. */
import { command, wrongArgs } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { doubleOf, formatDouble } from "../../../interp/values/double.ts";
import { parseDouble, toDouble, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { rangeBetween } from "../../accessibility/common.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { asGiven, DOUBLE, PIXELS, STRING } from "../../options/types.ts";
import type { Rectangle, Size } from "../../paint/geometry.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import { clamp, half } from "../../widgets/decoration.ts";
import { offerVariable } from "../../widgets/links.ts";
import type { Window } from "../../window.ts";
import { NO_BOX } from "../box.ts";
import { INVALID } from "../state.ts";
import { CORE_OPTIONS, IDENTIFY, INSTATE, STATE, THEMED, themedWidget } from "../widget.ts";
import { COMMAND } from "./button.ts";
import { OrientedWidget } from "./oriented.ts";

const SCALE_OPTIONS = optionTable({
  command: COMMAND,
  variable: option(STRING, "", "variable"),
  orient: THEMED.orient,
  from: option(asGiven(DOUBLE), "0", "from"),
  to: option(asGiven(DOUBLE), "1.0", "to"),
  value: option(asGiven(DOUBLE), "0", "value"),
  length: option(PIXELS, "100", "length", GEOMETRY),
  state: THEMED.state,
  takefocus: THEMED.takefocus,
  ...CORE_OPTIONS,
});

type ScaleOptions = OptionsOf<typeof SCALE_OPTIONS>;

class Scale extends OrientedWidget<ScaleOptions> {
  constructor(window: Window, options: ScaleOptions) {
    super(window, options);
    this.trackElements();
  }

  protected override configured(changes: Changes<ScaleOptions>): void {
    super.configured(changes);
    this.follow("variable", this.options.variable, (value) => {
      const number = parseDouble(value ?? "") ?? Number.NaN;
      this.setFlag(INVALID, Number.isNaN(number));
      if (!Number.isNaN(number)) this.show(number);
    });
  }

  private show(value: number): void {
    this.setOption("value", doubleOf(value));
    this.elementMoved("slider");
  }

  set(wanted: number): Value {
    if (this.isDisabled) return "";
    const { options } = this;
    const value = clamp(wanted, Math.min(options.from, options.to), Math.max(options.from, options.to));
    this.show(value);
    if (options.variable !== "") offerVariable(this, options.variable, doubleOf(value));
    if (this.window.isDestroyed) throw new TclError("");
    const script = str(options.command);
    return script === "" ? "" : this.app.interp.evalGlobal(`${script} ${formatDouble(options.value)}`);
  }

  protected override wantedSize(): Size {
    const size = this.elements.size(this.state);
    return this.withLength(size, Math.max(this.lengthOf(size), this.options.length));
  }

  private fractionOf(value: number): number {
    const { from, to } = this.options;
    return from === to ? 1 : clamp((value - from) / (to - from), 0, 1) || 0;
  }

  override place(): void {
    super.place();
    const slider = this.elements.find("slider");
    if (!slider) return;
    const length = this.lengthOf(slider.box);
    const offset = this.fractionOf(this.options.value) * (this.lengthOf(this.elements.interior("trough")) - length);
    this.elements.placeNode(slider, this.span(slider.box, this.along(slider.box) + Math.trunc(offset), length));
  }

  /** Where the middle of the slider can go. */
  private track(): Rectangle {
    this.place();
    const trough = this.elements.interior("trough");
    const length = this.lengthOf(this.elements.find("slider")?.box ?? NO_BOX);
    return this.span(trough, this.along(trough) + half(length), this.lengthOf(trough) - length);
  }

  valueAt(x: number, y: number): number {
    const { from, to } = this.options;
    const track = this.track();
    return from + (clamp((this.along({ x, y }) - this.along(track)) / this.lengthOf(track), 0, 1) || 0) * (to - from);
  }

  pointOf(value: number): number[] {
    const track = this.track();
    const along = this.along(track) + Math.trunc(this.fractionOf(value) * this.lengthOf(track));
    return this.isHorizontal ? [along, track.y + half(track.height)] : [track.x + half(track.width), along];
  }
}

const GET = command<Scale>("get", "?x y?", (self, args, name) => {
  if (args.length === 1) throw wrongArgs(name, "?x y?");
  if (args.length === 0) return self.table.get(self.options, "-value");
  return doubleOf(self.valueAt(toInt(args[0]), toInt(args[1])));
});

export const SCALE = themedWidget<Scale, ScaleOptions>({
  name: "::ttk::scale",
  className: "TScale",
  bindings: "tk/ttk/scale.tcl",
  options: SCALE_OPTIONS,
  subcommands: [
    CONFIGURE,
    CGET,
    STATE,
    INSTATE,
    IDENTIFY,
    command<Scale>("set", "value", (self, [value]) => self.set(toDouble(value))),
    GET,
    command<Scale>("coords", "?value?", (self, [value]) =>
      self.pointOf(value === undefined ? self.options.value : toDouble(value)),
    ),
  ],
  create: (window, options) => new Scale(window, options),
  describe: ({ options, isDisabled }) => ({
    role: "slider",
    orientation: options.orient,
    range: rangeBetween(options.from, options.to, options.value),
    isDisabled,
  }),
});
