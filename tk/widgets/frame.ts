/** `frame`, and what `toplevel` and `labelframe` share with it. */
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { NORMAL_BACKGROUND, STANDARD, withDefault } from "../options/standard.ts";
import { type Changes, FIRST_OWN_FLAG, GEOMETRY, type OptionsOf, option, optionTable } from "../options/table.ts";
import { BOOLEAN, OPTIONAL_COLOR, ROUNDED_PIXELS, STRING } from "../options/types.ts";
import type { Painter } from "../paint/painter.ts";
import { checkColormap, checkVisual } from "../visuals.ts";
import { Widget, widget } from "../widget.ts";
import type { Window } from "../window.ts";

/** The option can be given only when the widget is created. */
export const FIXED = FIRST_OWN_FLAG;

export const SHARED_FRAME_OPTIONS = {
  background: option(OPTIONAL_COLOR, NORMAL_BACKGROUND, "background"),
  bg: STANDARD.bg,
  colormap: option(STRING, "", "colormap", FIXED),
  container: option(BOOLEAN, "0", "container", FIXED),
  cursor: STANDARD.cursor,
  height: option(ROUNDED_PIXELS, "0", "height", GEOMETRY),
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: withDefault(STANDARD.highlightthickness, "0"),
  padx: withDefault(STANDARD.padx, "0"),
  pady: withDefault(STANDARD.pady, "0"),
  takefocus: withDefault(STANDARD.takefocus, "0"),
  visual: option(STRING, "", "visual", FIXED),
  width: option(ROUNDED_PIXELS, "0", "width", GEOMETRY),
};

const FRAME_OPTIONS = optionTable({
  bd: STANDARD.bd,
  borderwidth: withDefault(STANDARD.borderwidth, "0"),
  class: option(STRING, "Frame", "class", FIXED),
  relief: STANDARD.relief,
  ...SHARED_FRAME_OPTIONS,
});

export type FrameOptions = OptionsOf<typeof FRAME_OPTIONS>;

export class Frame<Options extends FrameOptions = FrameOptions> extends Widget<Options> {
  override get isOpaque(): boolean {
    return this.options.background !== undefined;
  }

  override configure(args: readonly Value[], isInitial = false): void {
    for (let index = 0; index < args.length && !isInitial; index += 2) {
      const declared = this.table.declarations[this.table.resolve(args[index])];
      if ("flags" in declared && declared.flags & FIXED) {
        throw new TclError(`can't modify ${str(args[index])} option after widget is created`, "TK FRAME CREATE_ONLY");
      }
    }
    super.configure(args, isInitial);
  }

  protected override configured(changes: Changes<Options>): void {
    const { window, options } = this;
    if (changes.isInitial) {
      if (options.visual !== "") checkVisual(window, options.visual);
      if (options.colormap !== "") checkColormap(window, options.colormap);
      window.isContainer = options.container;
    } else if (!changes.hasFlag(GEOMETRY) && (options.width > 0 || options.height > 0)) {
      // Scripts rely on any `configure` asking for the size anew.
      this.measure();
    }
  }

  protected override measure(): void {
    const { borderwidth, highlightthickness, padx, pady, width, height } = this.options;
    const edge = borderwidth + highlightthickness;
    this.window.setInset(edge + Math.max(padx, 0), edge + Math.max(pady, 0));
    if (width > 0 || height > 0) this.window.request(width, height);
  }

  protected override focusChanged(): void {
    if (this.options.highlightthickness > 0) this.window.damage();
  }

  paint(painter: Painter): void {
    const { width, height } = this.window;
    const { background, borderwidth, relief, highlightthickness: ring } = this.options;
    this.paintHighlight(painter);
    if (background === undefined) return;
    painter.fillBorder(background, ring, ring, width - 2 * ring, height - 2 * ring, borderwidth, relief);
  }

  protected paintHighlight(painter: Painter): void {
    const { highlightthickness, highlightcolor, highlightbackground } = this.options;
    const color = this.hasFocus ? highlightcolor : highlightbackground;
    if (highlightthickness > 0)
      painter.drawRing(color, 0, 0, this.window.width, this.window.height, highlightthickness);
  }
}

/** The value that creation arguments give an option which must be known before the others, or else the database's. */
export function earlyOption(
  window: Window,
  args: readonly Value[],
  name: string,
  shortest: number,
): string | undefined {
  for (let index = (args.length & ~1) - 2; index >= 0; index -= 2) {
    const word = str(args[index]);
    if (word.length >= shortest && `-${name}`.startsWith(word)) return str(args[index + 1]);
  }
  return window.app.optionDatabase.get(window, name, name[0].toUpperCase() + name.slice(1));
}

/** A `prepare` hook that gives the window the class that `-class` names. */
export function applyClassOption(window: Window, args: readonly Value[]): void {
  window.className = earlyOption(window, args, "class", 3) ?? window.className;
}

export const FRAME = widget({
  name: "frame",
  isAlsoInTk: true,
  className: "Frame",
  options: FRAME_OPTIONS,
  prepare: applyClassOption,
  create: (window, options) => new Frame(window, options),
});
