/** `button`, and what checkbuttons and radiobuttons share with it. */

import { command } from "../../../interp/definition.ts";
import type { Outcome } from "../../../interp/steps.ts";
import { captionOf } from "../../accessibility/common.ts";
import { STANDARD, withDefault } from "../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { oneOf, optional, RELIEF, VALUE } from "../../options/types.ts";
import type { Point, Size } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { widget } from "../../widget.ts";
import { paintBorder, paintFocusRing } from "../decoration.ts";
import { isStrictMotif } from "../settings.ts";
import { LABEL_DECLARATIONS, Label, sorted } from "./label.ts";

export const PRESSABLE_DECLARATIONS = {
  ...LABEL_DECLARATIONS,
  command: option(VALUE, "", "command", INVISIBLE),
  highlightthickness: withDefault(LABEL_DECLARATIONS.highlightthickness, "1"),
  overrelief: option(optional(RELIEF), "", "overRelief"),
  takefocus: STANDARD.takefocus,
};

const BUTTON_OPTIONS = optionTable(
  sorted({
    ...PRESSABLE_DECLARATIONS,
    default: option(oneOf("default", ["active", "disabled", "normal"]), "disabled", "default", GEOMETRY),
    padx: withDefault(STANDARD.padx, "3m"),
    pady: withDefault(STANDARD.pady, "1m"),
    relief: withDefault(STANDARD.relief, "raised"),
    repeatdelay: withDefault(STANDARD.repeatdelay, "0"),
    repeatinterval: withDefault(STANDARD.repeatinterval, "0"),
  }),
);

/** The ring that marks the default button: a sunken line with two pixels on either side. */
const DEFAULT_RING = 5;
const FLASH_MILLISECONDS = 50;

class Button extends Label<OptionsOf<typeof BUTTON_OPTIONS>> {
  protected override get inset(): number {
    return super.inset + (this.options.default === "disabled" ? 0 : DEFAULT_RING);
  }

  protected override measureExtra(): Size {
    const travel = isStrictMotif(this.app) ? 0 : 2;
    return { width: travel, height: travel };
  }

  /** The caption sinks with the button: a little when it is flat, and further when it is pressed. */
  protected override captionOrigin(): Point {
    const { x, y } = super.captionOrigin();
    const { relief } = this.options;
    if (relief === "raised" || isStrictMotif(this.app)) return { x, y };
    const shift = (slack: number): number =>
      (relief === "sunken" ? 2 : 1) - (relief !== "ridge" && slack % 2 === 0 ? 1 : 0);
    const { width = 0, height = 0 } = this.graphic ?? {};
    return { x: x + shift(this.window.width - width), y: y + shift(this.window.height - height) };
  }

  protected override paintEdge(painter: Painter): void {
    const { window } = this;
    const { default: role, relief, borderwidth, highlightbackground } = this.options;
    const ring = Math.max(this.options.highlightthickness, 0);
    if (relief !== "flat") {
      if (role !== "disabled")
        paintBorder(painter, window, role === "active" ? ring : 0, highlightbackground, DEFAULT_RING, "flat");
      if (role === "active") paintBorder(painter, window, ring + 2, highlightbackground, 1, "sunken");
      paintBorder(
        painter,
        window,
        ring + (role === "disabled" ? 0 : DEFAULT_RING),
        this.background,
        borderwidth,
        relief,
      );
    }
    paintFocusRing(painter, this, role === "normal" ? DEFAULT_RING : 0);
  }
}

export const FLASH = command<Pick<Label, "app" | "options" | "window">>("flash", "", ({ app, options, window }) => {
  if (options.state === "disabled") return;
  for (let turn = 0; turn < 4; turn++) {
    options.state = options.state === "normal" ? "active" : "normal";
    window.damage();
    app.desktop.redraw.flush();
    app.display.sync();
    app.interp.loop.sleep(FLASH_MILLISECONDS);
  }
});

export const BUTTON = widget({
  name: "button",
  isAlsoInTk: true,
  className: "Button",
  bindings: "tk/button.tcl",
  options: BUTTON_OPTIONS,
  subcommands: [
    FLASH,
    command<Button>(
      "invoke",
      "",
      ({ app, options }): Outcome => (options.state === "disabled" ? "" : app.interp.evalGlobal(options.command)),
    ),
  ],
  install: (app) => app.library.offer("tk/classic.tcl"),
  create: (window, options) => new Button(window, options),
  describe: ({ options }) => ({ role: "button", name: captionOf(options), isDisabled: options.state === "disabled" }),
});
