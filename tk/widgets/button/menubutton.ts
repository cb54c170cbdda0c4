/** `menubutton`: a label that names a menu. Posting it is the business of the class bindings. */
import { captionOf } from "../../accessibility/common.ts";
import { STANDARD, withDefault } from "../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { atLeastZero, BOOLEAN, oneOf, ROUNDED_PIXELS, STRING } from "../../options/types.ts";
import type { Point, Size } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { widget } from "../../widget.ts";
import { half } from "../decoration.ts";
import { LABEL_DECLARATIONS as LABEL, Label } from "./label.ts";

const PADDING = atLeastZero(ROUNDED_PIXELS);

const MENUBUTTON_OPTIONS = optionTable({
  activebackground: LABEL.activebackground,
  activeforeground: LABEL.activeforeground,
  anchor: LABEL.anchor,
  background: LABEL.background,
  bd: LABEL.bd,
  bg: LABEL.bg,
  bitmap: LABEL.bitmap,
  borderwidth: STANDARD.borderwidth,
  cursor: LABEL.cursor,
  direction: option(oneOf("direction", ["above", "below", "flush", "left", "right"]), "below", "direction", INVISIBLE),
  disabledforeground: LABEL.disabledforeground,
  fg: LABEL.fg,
  font: LABEL.font,
  foreground: LABEL.foreground,
  height: LABEL.height,
  highlightbackground: LABEL.highlightbackground,
  highlightcolor: LABEL.highlightcolor,
  highlightthickness: withDefault(STANDARD.highlightthickness, "0"),
  image: LABEL.image,
  indicatoron: option(BOOLEAN, "0", "indicatorOn", GEOMETRY),
  justify: LABEL.justify,
  menu: option(STRING, "", "menu", INVISIBLE),
  padx: { ...STANDARD.padx, type: PADDING, fallback: "4p" },
  pady: { ...STANDARD.pady, type: PADDING, fallback: "3p" },
  relief: LABEL.relief,
  compound: LABEL.compound,
  state: LABEL.state,
  takefocus: LABEL.takefocus,
  text: LABEL.text,
  textvariable: LABEL.textvariable,
  underline: LABEL.underline,
  width: LABEL.width,
  wraplength: { ...STANDARD.wraplength, type: ROUNDED_PIXELS },
});

/** The raised bar of an option menu, in millimetres. */
const [BAR_WIDTH, BAR_HEIGHT] = [4, 1.7];

class Menubutton extends Label<OptionsOf<typeof MENUBUTTON_OPTIONS>> {
  private bar: Size = { width: 0, height: 0 };

  /** The bar has a margin as wide as its height on either side. */
  private get indicatorSpace(): number {
    return this.bar.width + 2 * this.bar.height;
  }

  protected override measureExtra(): Size {
    const scale = this.options.indicatoron ? this.app.pixelsPerMm : 0;
    this.bar = { width: Math.floor(BAR_WIDTH * scale), height: Math.floor(BAR_HEIGHT * scale) };
    return { width: this.indicatorSpace, height: 0 };
  }

  protected override get isAnchoredInsidePadding(): boolean {
    return this.graphic === undefined;
  }

  protected override captionOrigin(): Point {
    return super.captionOrigin(this.indicatorSpace);
  }

  protected override paintIndicator(painter: Painter): void {
    if (!this.options.indicatoron) return;
    const { width, height } = this.bar;
    const x = this.window.width - this.inset - width - height;
    const thickness = Math.max(1, Math.floor((height + 1) / 3));
    painter.fillBorder(this.background, x, half(this.window.height - height), width, height, thickness, "raised");
  }
}

export const MENUBUTTON = widget({
  name: "menubutton",
  isAlsoInTk: true,
  className: "Menubutton",
  bindings: "tk/menubutton.tcl",
  options: MENUBUTTON_OPTIONS,
  create: (window, options) => new Menubutton(window, options),
  describe: ({ options }) => ({
    role: "button",
    name: captionOf(options),
    hasPopup: true,
    isDisabled: options.state === "disabled",
  }),
});
