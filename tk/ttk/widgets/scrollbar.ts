/** `ttk::scrollbar`. */
import { command } from "../../../interp/definition.ts";
import { doubleOf } from "../../../interp/values/double.ts";
import { toDouble } from "../../../interp/values/number.ts";
import { scrollRange } from "../../accessibility/common.ts";
import { withDefault } from "../../options/standard.ts";
import { type OptionsOf, optionTable } from "../../options/table.ts";
import { viewFractions } from "../../scrolling.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import { clamp } from "../../widgets/decoration.ts";
import type { Window } from "../../window.ts";
import { DISABLED } from "../state.ts";
import { CORE_OPTIONS, IDENTIFY, INSTATE, STATE, THEMED, themedWidget } from "../widget.ts";
import { COMMAND } from "./button.ts";
import { OrientedWidget } from "./oriented.ts";

const SCROLLBAR_OPTIONS = optionTable({
  command: COMMAND,
  orient: withDefault(THEMED.orient, "vertical"),
  takefocus: THEMED.takesNoFocus,
  ...CORE_OPTIONS,
});

type ScrollbarOptions = OptionsOf<typeof SCROLLBAR_OPTIONS>;

class Scrollbar extends OrientedWidget<ScrollbarOptions> {
  first = 0;
  last = 1;
  /** Where the thumb's room starts, and how much of it there is beyond the thumb's least length. */
  private start = 0;
  private travel = 0;

  constructor(window: Window, options: ScrollbarOptions) {
    super(window, options);
    this.trackElements();
  }

  set(first: number, last: number): void {
    this.first = clamp(first, 0, 1);
    this.last = clamp(last, this.first, 1);
    this.setFlag(DISABLED, this.first === 0 && this.last === 1);
    this.elementMoved("thumb");
  }

  override place(): void {
    super.place();
    const thumb = this.elements.find("thumb");
    if (!thumb) return;
    const least = this.lengthOf(this.elements.sizeOf(thumb));
    this.start = this.along(thumb.box);
    this.travel = this.lengthOf(thumb.box) - least;
    const [from, to] = [Math.trunc(this.travel * this.first), Math.trunc(this.travel * this.last)];
    this.elements.placeNode(thumb, this.span(thumb.box, this.start + from, to - from + least));
  }

  /** A distance, or with `isPosition` a point, as a fraction of the whole. */
  fractionOf(x: number, y: number, isPosition: boolean): number {
    this.place();
    return this.travel > 0 ? (this.along({ x, y }) - (isPosition ? this.start : 0)) / this.travel : 0;
  }
}

export const SCROLLBAR = themedWidget<Scrollbar, ScrollbarOptions>({
  name: "::ttk::scrollbar",
  className: "TScrollbar",
  bindings: "tk/ttk/scrollbar.tcl",
  options: SCROLLBAR_OPTIONS,
  subcommands: [
    CONFIGURE,
    CGET,
    command<Scrollbar>("delta", "dx dy", (self, [x, y]) => doubleOf(self.fractionOf(toDouble(x), toDouble(y), false))),
    command<Scrollbar>("fraction", "x y", (self, [x, y]) => doubleOf(self.fractionOf(toDouble(x), toDouble(y), true))),
    command<Scrollbar>("get", "", ({ first, last }) => viewFractions(first, last)),
    IDENTIFY,
    INSTATE,
    command<Scrollbar>("set", "first last", (self, [first, last]) => self.set(toDouble(first), toDouble(last))),
    STATE,
  ],
  create: (window, options) => new Scrollbar(window, options),
  describe: ({ options, first, last }) => ({
    role: "scrollbar",
    orientation: options.orient,
    range: scrollRange(first, last),
  }),
});
