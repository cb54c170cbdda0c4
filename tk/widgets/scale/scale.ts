/** `scale`. Its parts lie in bands along the trough; `Bands` holds their distances from the top or left edge. */

import { command, wrongArgs } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { parseDouble, toDouble, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { rangeBetween } from "../../accessibility/common.ts";
import type { TkEvent } from "../../events/event.ts";
import type { Changes } from "../../options/table.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget, widget } from "../../widget.ts";
import { runCallback } from "../callback.ts";
import { clamp, edgeWidth, half } from "../decoration.ts";
import { offerVariable, watchVariable } from "../links.ts";
import { formatNumber } from "../number-format.ts";
import { roundInterval, roundValue, tickPattern, valuePattern } from "./numbers.ts";
import { SCALE_OPTIONS, type ScaleOptions } from "./options.ts";
import { paintScale, SPACING } from "./paint.ts";

/** In a vertical scale, `ticks` and `value` are the right edges of their numbers. Otherwise all are tops or lefts. */
interface Bands {
  readonly label: number;
  readonly value: number;
  readonly trough: number;
  readonly ticks: number;
  readonly end: number;
}

export class Scale extends Widget<ScaleOptions> {
  value = 0;
  bands!: Bands;
  valuePattern = "";
  tickPattern = "";
  private isWritingVariable = false;
  /** Whether `-command` has yet to hear of the value. It hears only while the scale is mapped. */
  private owesCommand = false;
  private readonly notifier = this.idleTask(() => this.notify());

  get isVertical(): boolean {
    return this.options.orient === "vertical";
  }

  get inset(): number {
    return edgeWidth(this.options);
  }

  get border(): number {
    return Math.max(this.options.borderwidth, 0);
  }

  /** The window's extent along the trough, and the trough's across it. */
  get length(): number {
    return this.isVertical ? this.window.height : this.window.width;
  }

  get troughWidth(): number {
    return this.options.width + 2 * this.border;
  }

  format(value: number): string {
    return formatNumber(this.valuePattern, value);
  }

  protected override configured(changes: Changes<ScaleOptions>): void {
    const { options } = this;
    options.to = roundValue(options, options.to);
    const interval = Math.abs(roundInterval(options, options.tickinterval));
    options.tickinterval = options.to < options.from && interval > 0 ? -interval : interval;
    this.valuePattern = valuePattern(options);
    this.tickPattern = tickPattern(options);
    const given = options.variable === "" ? undefined : this.app.interp.globals.find(options.variable);
    const number = given === undefined ? undefined : parseDouble(given);
    if (changes.has("variable")) this.hold("variable", undefined);
    if (number !== undefined && !Number.isNaN(number)) this.value = roundValue(options, number);
    if (this.move(this.value) && !changes.isInitial) this.oweCommand();
    if (number !== this.value || changes.isInitial) this.writeVariable();
    if (changes.has("variable")) watchVariable(this, "variable", options.variable, (value) => this.follow(value));
  }

  private follow(value: Value | undefined): void {
    if (this.isWritingVariable) return;
    const number = value === undefined ? this.value : parseDouble(value);
    const isNumber = number !== undefined && !Number.isNaN(number);
    if (isNumber) this.move(number);
    if (!isNumber || value === undefined || this.value !== roundValue(this.options, number)) this.writeVariable();
    if (!isNumber) throw new TclError("can't assign non-numeric value to scale variable");
  }

  set(value: number): void {
    if (!this.move(value)) return;
    this.oweCommand();
    this.writeVariable();
  }

  /** Takes the nearest possible value, and says whether that is a change. */
  private move(wanted: number): boolean {
    const { from, to } = this.options;
    const value = clamp(roundValue(this.options, wanted), Math.min(from, to), Math.max(from, to));
    if (value === this.value || Number.isNaN(value)) return false;
    this.value = value;
    this.window.damage();
    return true;
  }

  private writeVariable(): void {
    if (this.options.variable === "") return;
    this.isWritingVariable = true;
    offerVariable(this, this.options.variable, this.format(this.value));
    this.isWritingVariable = false;
  }

  private oweCommand(): void {
    this.owesCommand ||= str(this.options.command) !== "";
    if (this.owesCommand) this.notifier.schedule();
  }

  private notify(): void {
    const script = str(this.options.command);
    if (!this.window.isMapped) return;
    this.owesCommand = false;
    if (script !== "")
      runCallback(this.app.interp, `${script} ${this.format(this.value)}`, "(command executed by scale)");
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (event.type === "Map" && this.owesCommand) this.notifier.schedule();
  }

  protected override measure(): void {
    const { inset, window } = this;
    this.bands = this.isVertical ? this.columns() : this.rows();
    const [along, across] = [this.options.length + 2 * inset, this.bands.end + inset];
    if (this.isVertical) window.request(across, along);
    else window.request(along, across);
    window.setInset(inset);
  }

  private rows(): Bands {
    const { font, label, showvalue, tickinterval } = this.options;
    const line = font.linespace + SPACING;
    const value = this.inset + (label === "" ? 0 : line);
    const trough = value + (showvalue ? line : 0) + (showvalue || label !== "" ? SPACING : 0);
    const ticks = trough + this.troughWidth;
    const end = ticks + (tickinterval === 0 ? 0 : line + SPACING);
    return { label: this.inset + SPACING, value: value + SPACING, trough, ticks: ticks + SPACING, end };
  }

  private columns(): Bands {
    const { font, label, showvalue, tickinterval, from, to } = this.options;
    const widest = (pattern: string): number =>
      Math.max(font.measure(formatNumber(pattern, from)), font.measure(formatNumber(pattern, to)));
    const gap = half(font.ascent);
    const hasTicks = tickinterval !== 0;
    const ticks = this.inset + (hasTicks ? SPACING + widest(this.tickPattern) : 0);
    const value = ticks + (showvalue ? (hasTicks ? gap : SPACING) + widest(this.valuePattern) : 0);
    const trough = value + (hasTicks || showvalue ? SPACING : 0);
    const beyond = trough + this.troughWidth;
    return {
      ticks,
      value,
      trough,
      label: beyond + gap,
      end: beyond + (label === "" ? 0 : font.measure(label) + 2 * gap),
    };
  }

  /** Where the slider's centre is at `-from`, and how far it can go from there. */
  private get travel(): [start: number, distance: number] {
    const margin = this.inset + this.border;
    const { sliderlength } = this.options;
    return [margin + half(sliderlength), this.length - sliderlength - 2 * margin];
  }

  positionOf(value: number): number {
    const { from, to } = this.options;
    const [start, distance] = this.travel;
    const pixels = from === to ? 0 : Math.floor(((value - from) * distance) / (to - from) + 0.5) || 0;
    return start + (pixels < 0 ? 0 : Math.min(pixels, distance));
  }

  valueAt(position: number): number {
    const { from, to } = this.options;
    const [start, distance] = this.travel;
    if (distance <= 0) return this.value;
    return roundValue(this.options, from + clamp((position - start) / distance, 0, 1) * (to - from));
  }

  /** Turns x and y into the distances along and across the trough, or back. */
  turn(x: number, y: number): [number, number] {
    return this.isVertical ? [y, x] : [x, y];
  }

  identify(along: number, across: number): string {
    const { inset, bands } = this;
    const { sliderlength } = this.options;
    if (across < bands.trough || across >= bands.trough + this.troughWidth) return "";
    if (along < inset || along >= this.length - inset) return "";
    const start = this.positionOf(this.value) - half(sliderlength);
    if (along < start) return "trough1";
    return along < start + sliderlength ? "slider" : "trough2";
  }

  paint(painter: Painter): void {
    paintScale(this, painter);
  }
}

export const SCALE = widget({
  name: "scale",
  isAlsoInTk: true,
  className: "Scale",
  bindings: "tk/scale.tcl",
  options: SCALE_OPTIONS,
  subcommands: [
    command<Scale>("coords", "?value?", (self, [value]) => {
      const along = self.positionOf(value === undefined ? self.value : toDouble(value));
      return self.turn(along, self.bands.trough + half(self.options.width) + self.border);
    }),
    command<Scale>("get", "?x y?", (self, [x, y], name) => {
      if (x !== undefined && y === undefined) throw wrongArgs(name, "?x y?");
      return self.format(x === undefined ? self.value : self.valueAt(self.turn(toInt(x), toInt(y))[0]));
    }),
    command<Scale>("identify", "x y", (self, [x, y]) => self.identify(...self.turn(toInt(x), toInt(y)))),
    command<Scale>("set", "value", (self, [value]) => {
      const number = toDouble(value);
      if (self.options.state !== "disabled") self.set(number);
    }),
  ],
  create: (window, options) => new Scale(window, options),
  describe: ({ options, value }) => ({
    role: "slider",
    name: options.label || undefined,
    orientation: options.orient,
    range: rangeBetween(options.from, options.to, value),
    isDisabled: options.state === "disabled",
  }),
});
