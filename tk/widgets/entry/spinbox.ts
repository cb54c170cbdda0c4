/** `spinbox`: an entry with two arrows that step through a list of values or a range of numbers. */

import { choose } from "../../../interp/choice.ts";
import { command } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { asList, toStrings } from "../../../interp/values/list.ts";
import { toInt } from "../../../interp/values/number.ts";
import { str } from "../../../interp/values/value.ts";
import type { TkEvent } from "../../events/event.ts";
import type { Changes } from "../../options/table.ts";
import type { Painter } from "../../paint/painter.ts";
import { widget } from "../../widget.ts";
import { runCallback, substituteFields } from "../callback.ts";
import { clamp, edgeWidth, half } from "../decoration.ts";
import { offerVariable } from "../links.ts";
import { formatNumber, magnitude, patternFor, rangeMagnitude } from "../number-format.ts";
import { describeLine } from "./describe.ts";
import { Entry } from "./entry.ts";
import { SPINBOX_OPTIONS, type SpinboxOptions } from "./options.ts";
import { entrySubcommands } from "./subcommands.ts";

const ELEMENTS = ["none", "buttondown", "buttonup"] as const;
type Element = (typeof ELEMENTS)[number];
type Arrow = Exclude<Element, "none">;

/** The space between an arrow and the edge of its button. */
const ARROW_MARGIN = 2;
const LEADING_NUMBER = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;

class Spinbox extends Entry<SpinboxOptions> {
  pressed: Element = "none";
  private pointedAt = "";
  /** Which of `-values` was chosen last, for when they repeat or the text has been edited. */
  private position = 0;

  override get buttonWidth(): number {
    return Math.max(this.averageWidth + 2 * ARROW_MARGIN, 11);
  }

  protected override configured(changes: Changes<SpinboxOptions>): void {
    const { from, to, format, values } = this.options;
    if (from > to) throw new TclError("-to value must be greater than -from value", "TK SPINBOX RANGE_SANITY");
    if (format !== "" && !/^%[-+ #]*\d*(\.\d*)?f$/.test(format)) {
      throw new TclError(`bad spinbox format specifier "${format}"`, "TK SPINBOX FORMAT_SANITY");
    }
    const list = asList(values);
    super.configured(changes);
    if (changes.isRollback) return;
    if (list.length > 0 && changes.has("values")) {
      this.position = 0;
      this.restart(str(list.at(0)));
    } else if (list.length === 0 && from !== to && this.hasNewRange(changes)) {
      this.restart(this.format(clamp(this.number ?? from, from, to)));
    }
  }

  /** Unlike `set`, this does not fail with the variable's traces. */
  private restart(text: string): void {
    const name = this.options.textvariable;
    this.assign(text);
    if (name !== "") this.assign(str(offerVariable(this, name, this.editor.text)));
  }

  private hasNewRange(changes: Changes<SpinboxOptions>): boolean {
    const { from, to } = this.options;
    return changes.has("format") || changes.previous("from") !== from || changes.previous("to") !== to;
  }

  set(text: string): void {
    this.assign(text);
    this.publish();
  }

  private get number(): number | undefined {
    const match = LEADING_NUMBER.exec(this.editor.text);
    return match ? Number(match[0]) : undefined;
  }

  private format(value: number): string {
    const { from, to, increment, format } = this.options;
    const first = rangeMagnitude(from, to);
    return formatNumber(format || patternFor(first, first - magnitude(increment) + 1), value);
  }

  invoke(arrow: Arrow): void {
    const { from, to, increment, values } = this.options;
    const direction = arrow === "buttonup" ? 1 : -1;
    if (increment !== 0 && asList(values).length > 0) this.stepThrough(toStrings(values), direction);
    else if (increment !== 0 && from !== to) this.stepBy(direction);
    const fields = { W: this.window.path, s: this.editor.text, d: direction > 0 ? "up" : "down" };
    const script = substituteFields(str(this.options.command), fields);
    runCallback(this.app.interp, script, "(in command executed by spinbox)");
  }

  private stepThrough(values: readonly string[], direction: number): void {
    const { text } = this.editor;
    const current = values[this.position] === text || !values.includes(text) ? this.position : values.indexOf(text);
    const next = current + direction;
    this.position = this.options.wrap ? (next + values.length) % values.length : clamp(next, 0, values.length - 1);
    this.set(values[this.position]);
  }

  private stepBy(direction: number): void {
    const { from, to, increment, wrap } = this.options;
    const next = this.number === undefined ? from : this.number + direction * increment;
    if (wrap && direction > 0 && next > to) this.set(this.format(from));
    else if (wrap && direction < 0 && next < from) this.set(this.format(to));
    else this.set(this.format(clamp(next, from, to)));
  }

  identify(x: number, y: number): string {
    const { width, height } = this.window;
    if (x < 0 || y < 0 || x > width || y > height) return "";
    if (x <= this.textLimit) return "entry";
    return y > half(height) ? "buttondown" : "buttonup";
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (event.type !== "Motion" || this.window.isDestroyed) return;
    const element = this.identify(event.x, event.y);
    if (element !== this.pointedAt)
      this.window.setCursor(element === "entry" ? this.options.cursor : this.options.buttoncursor);
    this.pointedAt = element;
  }

  protected override paintButtons(painter: Painter): void {
    const edge = edgeWidth(this.options);
    const x = this.window.width - edge - this.buttonWidth;
    const height = half(this.window.height - 2 * edge);
    this.paintButton(painter, "buttonup", x, edge, height);
    this.paintButton(painter, "buttondown", x, edge + height, height);
  }

  private paintButton(painter: Painter, arrow: Arrow, x: number, y: number, height: number): void {
    const { buttonbackground, buttonuprelief, buttondownrelief } = this.options;
    const isPressed = this.pressed === arrow;
    const relief = arrow === "buttonup" ? buttonuprelief : buttondownrelief;
    painter.fillBorder(buttonbackground, x, y, this.buttonWidth, height, 1, isPressed ? "sunken" : relief);
    const room = height - 2 * ARROW_MARGIN;
    const reach = half(this.buttonWidth - 2 * ARROW_MARGIN);
    const rows = Math.min(reach + 1, room);
    const shift = isPressed ? 1 : 0;
    const [left, gap] = [x + ARROW_MARGIN + shift, ARROW_MARGIN + half(room - rows)];
    const [middle, right] = [left + reach, left + 2 * reach + 1];
    const base = shift + (arrow === "buttonup" ? y + height - gap - 1 : y + gap);
    // A polygon leaves out its right and bottom edges, so the two are not mirror images.
    const corners =
      arrow === "buttonup"
        ? [left, base, middle, base - rows, right, base]
        : [left + 1, base, middle, base + rows - 1, right - 1, base];
    if (rows > 0) painter.fillPolygon(this.foreground, corners);
  }
}

const OWN_SUBCOMMANDS = [
  command<Spinbox>("identify", "x y", (self, [x, y]) => self.identify(toInt(x), toInt(y))),
  command<Spinbox>("invoke", "elemName", (self, [name]) => {
    const element = choose(name, ELEMENTS, "element");
    if (element !== "none" && self.options.state !== "disabled") self.invoke(element);
  }),
  command<Spinbox>("set", "?string?", (self, [text]) => {
    if (text !== undefined) self.set(str(text));
    return self.editor.text;
  }),
];

const SELECTION_ELEMENT = command<Spinbox>("element", "?elemName?", (self, [name]) => {
  if (name === undefined) return self.pressed;
  self.pressed = choose(name, ELEMENTS, "selection element");
  self.window.damage();
  return "";
});

export const SPINBOX = widget({
  name: "spinbox",
  isAlsoInTk: true,
  className: "Spinbox",
  bindings: "tk/spinbox.tcl",
  options: SPINBOX_OPTIONS,
  subcommands: entrySubcommands(OWN_SUBCOMMANDS, [SELECTION_ELEMENT]),
  create: (window, options) => new Spinbox(window, options),
  describe: (self) => ({ ...describeLine(self, self.options.state, undefined), role: "spinbutton" }),
});
