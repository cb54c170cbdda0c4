/** `scrollbar`. Its geometry is worked out along and across its axis, and turned to x and y only to draw. */

import { findChoice } from "../../interp/choice.ts";
import { command, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { toDouble, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { scrollRange } from "../accessibility/common.ts";
import { STANDARD, withDefault } from "../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, type OptionType, option, optionTable } from "../options/table.ts";
import { BOOLEAN, RELIEF, ROUNDED_PIXELS, VALUE } from "../options/types.ts";
import type { Color } from "../paint/color.ts";
import type { Painter, Relief } from "../paint/painter.ts";
import { viewFractions } from "../scrolling.ts";
import { Widget, widget } from "../widget.ts";
import { clamp, edgeWidth, half, paintEdge } from "./decoration.ts";

const ORIENTATION: OptionType<"horizontal" | "vertical"> = {
  parse(value) {
    const text = str(value);
    const orientation = text === "" ? "horizontal" : findChoice(text, ["horizontal", "vertical"]);
    if (orientation) return orientation;
    const message = `bad orientation "${text}": must be vertical or horizontal`;
    throw new TclError(message, ["TK", "LOOKUP", "ORIENTATION", text]);
  },
  format: (orientation) => orientation,
};

const SCROLLBAR_OPTIONS = optionTable(
  {
    activebackground: STANDARD.activebackground,
    activerelief: option(RELIEF, "raised", "activeRelief Relief"),
    background: STANDARD.background,
    bd: STANDARD.bd,
    bg: STANDARD.bg,
    borderwidth: STANDARD.borderwidth,
    command: option(VALUE, "", "command", INVISIBLE),
    cursor: STANDARD.cursor,
    elementborderwidth: option(ROUNDED_PIXELS, "-1", "elementBorderWidth BorderWidth"),
    highlightbackground: STANDARD.highlightbackground,
    highlightcolor: STANDARD.highlightcolor,
    highlightthickness: withDefault(STANDARD.highlightthickness, "0"),
    jump: option(BOOLEAN, "0", "jump", INVISIBLE),
    orient: { ...STANDARD.orient, type: ORIENTATION },
    relief: withDefault(STANDARD.relief, "sunken"),
    repeatdelay: STANDARD.repeatdelay,
    repeatinterval: STANDARD.repeatinterval,
    takefocus: STANDARD.takefocus,
    troughcolor: STANDARD.troughcolor,
    width: option(ROUNDED_PIXELS, "11", "width", GEOMETRY),
  },
  { isOldStyle: true },
);

type MovingPart = "arrow1" | "slider" | "arrow2";
const SHORTEST_SLIDER = 5;

class Scrollbar extends Widget<OptionsOf<typeof SCROLLBAR_OPTIONS>> {
  active: MovingPart | "" = "";
  first = 0;
  last = 0;
  /** The four integers of the old `set`, until the first `set` with fractions. */
  units: readonly number[] | undefined = [0, 0, 0, 0];

  get isVertical(): boolean {
    return this.options.orient === "vertical";
  }

  private get inset(): number {
    return edgeWidth(this.options);
  }

  private get length(): number {
    return this.isVertical ? this.window.height : this.window.width;
  }

  /** The width of the trough, which the arrows' length follows. */
  private get breadth(): number {
    return (this.isVertical ? this.window.width : this.window.height) - 2 * this.inset;
  }

  /** Where the first arrow ends. */
  get troughStart(): number {
    return this.inset + this.breadth + 1;
  }

  /** The distance that stands for the whole document. */
  get travel(): number {
    return this.length - 1 - 2 * this.troughStart;
  }

  private get slider(): [start: number, end: number] {
    const room = Math.max(this.travel + 1, 0);
    const start = clamp(Math.trunc(room * this.first), 0, room - SHORTEST_SLIDER);
    const end = Math.min(Math.max(Math.trunc(room * this.last), start + SHORTEST_SLIDER), room);
    return [this.troughStart + start, this.troughStart + end];
  }

  protected override measure(): void {
    const { inset, window } = this;
    const across = this.options.width + 2 * inset;
    const along = 2 * (this.troughStart + Math.max(this.options.borderwidth, 0));
    if (this.isVertical) window.request(across, along);
    else window.request(along, across);
    window.setInset(inset);
  }

  protected override layout(): void {
    this.measure();
  }

  identify(x: number, y: number): string {
    const { inset, length, troughStart } = this;
    const [along, across] = this.isVertical ? [y, x] : [x, y];
    const [sliderStart, sliderEnd] = this.slider;
    if (across < inset || across >= inset + this.breadth || along < inset || along >= length - inset) return "";
    if (along < troughStart) return "arrow1";
    if (along < sliderStart) return "trough1";
    if (along < sliderEnd) return "slider";
    return along < length - troughStart ? "trough2" : "arrow2";
  }

  show(first: number, last: number): void {
    const [start, end] = this.slider;
    this.first = first;
    this.last = last;
    const [newStart, newEnd] = this.slider;
    if (newStart === start && newEnd === end) return;
    const from = Math.min(start, newStart);
    const length = Math.max(end, newEnd) - from;
    const { width, height } = this.window;
    this.window.damage(
      this.isVertical ? { x: 0, y: from, width, height: length } : { x: from, y: 0, width: length, height },
    );
  }

  paint(painter: Painter): void {
    const { inset, breadth, window } = this;
    const [start, end] = this.slider;
    painter.fillRectangle(this.options.background, 0, 0, window.width, window.height);
    paintEdge(painter, this, this.options.background);
    painter.fillRectangle(this.options.troughcolor, inset, inset, window.width - 2 * inset, window.height - 2 * inset);
    const { clip } = painter;
    const [near, far] = this.isVertical ? [clip.y, clip.y + clip.height] : [clip.x, clip.x + clip.width];
    for (const part of ["arrow1", "arrow2"] as const) {
      if (part === "arrow1" ? near > start : far < end) continue;
      const [color, thickness, relief] = this.lookOf(part);
      painter.fillPolygonBorder(color, this.arrow(part), thickness, relief);
    }
    const [color, thickness, relief] = this.lookOf("slider");
    if (this.isVertical) painter.fillBorder(color, inset, start, breadth, end - start, thickness, relief);
    else painter.fillBorder(color, start, inset, end - start, breadth, thickness, relief);
  }

  private lookOf(part: MovingPart): [Color, number, Relief] {
    const { activebackground, activerelief, background, borderwidth, elementborderwidth } = this.options;
    const thickness = elementborderwidth < 0 ? Math.max(borderwidth, 0) : elementborderwidth;
    return part === this.active ? [activebackground, thickness, activerelief] : [background, thickness, "raised"];
  }

  /** An arrow's corners, anticlockwise. A polygon leaves out its right and bottom edges, so they are not symmetric. */
  private arrow(part: "arrow1" | "arrow2"): number[] {
    const { inset, length, troughStart } = this;
    const [middle, far] = [inset + half(this.breadth), inset + this.breadth];
    if (part === "arrow1") {
      const base = troughStart - 1;
      return this.isVertical
        ? [inset - 1, base, far, base, middle, inset - 1]
        : [base, inset - 1, inset, middle, base, far];
    }
    const [base, tip] = [length - troughStart + 1, length - inset];
    return this.isVertical ? [inset, base, middle, tip, far, base] : [base, inset - 1, base, far, tip, middle];
  }
}

function activate(self: Scrollbar, [element]: readonly Value[]): string {
  if (element === undefined) return self.active;
  const text = str(element);
  const active = text === "arrow1" || text === "arrow2" ? text : (findChoice(text, ["slider"]) ?? "");
  if (active !== self.active) self.window.damage();
  self.active = active;
  return "";
}

function set(self: Scrollbar, args: readonly Value[], name: Value): void {
  if (args.length === 2) {
    const [first, last] = args.map(toDouble);
    self.units = undefined;
    self.show(clamp(first, 0, 1), clamp(last, clamp(first, 0, 1), 1));
  } else if (args.length === 4) {
    const [total, shown, first, last] = args.map(toInt);
    self.units = total > 0 ? [total, Math.max(shown, 0), first, Math.max(first, last)] : [0, Math.max(shown, 0), 0, 0];
    if (total > 0) self.show(first / total, (self.units[3] + 1) / total);
    else self.show(0, 1);
  } else {
    const error = wrongArgs(name, "firstFraction lastFraction");
    const other = wrongArgs(name, "totalUnits windowUnits firstUnit lastUnit").message;
    error.message += ` or ${other.slice(other.indexOf('"'))}`;
    throw error;
  }
}

/** The part of a point, or of a distance, that lies along the scrollbar. */
function along(self: Scrollbar, args: readonly Value[]): number {
  return args.map(toInt)[self.isVertical ? 1 : 0];
}

export const SCROLLBAR = widget({
  name: "scrollbar",
  isAlsoInTk: true,
  className: "Scrollbar",
  bindings: "tk/scrollbar.tcl",
  options: SCROLLBAR_OPTIONS,
  subcommands: [
    command<Scrollbar>("activate", { text: "element", min: 0, max: 1 }, activate),
    command<Scrollbar>("delta", "xDelta yDelta", (self, args) => {
      const pixels = along(self, args);
      return doubleOf(self.travel === 0 ? 0 : pixels / self.travel);
    }),
    command<Scrollbar>("fraction", "x y", (self, args) => {
      const pixels = along(self, args) - self.troughStart;
      return doubleOf(self.travel === 0 ? 0 : clamp(pixels / self.travel, 0, 1));
    }),
    command<Scrollbar>("get", "", (self) => self.units ?? viewFractions(self.first, self.last)),
    command<Scrollbar>("identify", "x y", (self, [x, y]) => self.identify(toInt(x), toInt(y))),
    command<Scrollbar>("set", { text: "firstFraction lastFraction", min: 0 }, set),
  ],
  create: (window, options) => new Scrollbar(window, options),
  describe: ({ options, first, last }) => ({
    role: "scrollbar",
    orientation: options.orient,
    range: scrollRange(first, last),
  }),
});
