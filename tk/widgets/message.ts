/** `message`: text that is wrapped to a width, or to an aspect ratio. */

import { str, type Value } from "../../interp/values/value.ts";
import { describeLabel } from "../accessibility/common.ts";
import { TextLayout } from "../fonts/layout.ts";
import { STANDARD, withDefault } from "../options/standard.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../options/table.ts";
import { INTEGER, ROUNDED_PIXELS } from "../options/types.ts";
import type { Size } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import { Widget, widget } from "../widget.ts";
import { anchorWithin, edgeWidth, half, paintEdge } from "./decoration.ts";
import { mirrorVariable, offerVariable } from "./links.ts";

const MESSAGE_OPTIONS = optionTable({
  anchor: STANDARD.anchor,
  aspect: option(INTEGER, "150", "aspect", GEOMETRY),
  background: STANDARD.background,
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: STANDARD.borderwidth,
  cursor: STANDARD.cursor,
  fg: STANDARD.fg,
  font: STANDARD.font,
  foreground: STANDARD.foreground,
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: withDefault(STANDARD.highlightthickness, "0"),
  justify: STANDARD.justify,
  padx: withDefault(STANDARD.padx, "-1"),
  pady: withDefault(STANDARD.pady, "-1"),
  relief: STANDARD.relief,
  takefocus: withDefault(STANDARD.takefocus, "0"),
  text: STANDARD.text,
  textvariable: STANDARD.textvariable,
  width: option(ROUNDED_PIXELS, "0", "width", GEOMETRY),
});

type MessageOptions = OptionsOf<typeof MESSAGE_OPTIONS>;

class Message extends Widget<MessageOptions> {
  private text!: TextLayout;

  /** Negative padding stands for an amount that suits the font. */
  private get padding(): Size {
    const { padx, pady, font } = this.options;
    return { width: padx < 0 ? font.ascent >> 1 : padx, height: pady < 0 ? font.ascent >> 2 : pady };
  }

  protected override configured(changes: Changes<MessageOptions>): void {
    const { options } = this;
    const name = options.textvariable;
    if (!changes.has("text", "textvariable")) return;
    this.hold("mirror", undefined);
    if (name === "") return;
    options.text = str(this.app.interp.globals.find(name) ?? offerVariable(this, name, options.text));
    const show = (next: Value): void => {
      options.text = str(next);
      this.refresh();
    };
    mirrorVariable(this, name, { get: () => options.text, set: show });
  }

  /** Without `-width`, a binary search finds a width whose shape is within a tenth of `-aspect`. */
  protected override measure(): void {
    const { font, text, justify, width, aspect } = this.options;
    const tolerance = Math.max(Math.trunc(aspect / 10), 5);
    let wrapLength = width > 0 ? width : half(this.app.display.screen.width);
    for (let step = width > 0 ? 0 : half(wrapLength); ; step = half(step)) {
      this.text = new TextLayout(font, text, { wrapLength, justify });
      const size = this.outerSize();
      const excess = Math.trunc((100 * size.width) / size.height) - aspect;
      if (step <= 2 || Math.abs(excess) <= tolerance) break;
      wrapLength -= Math.sign(excess) * step;
    }
    const size = this.outerSize();
    this.window.request(size.width, size.height);
    this.window.setInset(edgeWidth(this.options));
  }

  private outerSize(): Size {
    const { text, padding } = this;
    const edge = edgeWidth(this.options);
    return { width: text.width + 2 * (edge + padding.width), height: text.height + 2 * (edge + padding.height) };
  }

  paint(painter: Painter): void {
    const { window, text, padding } = this;
    const { background, foreground, anchor } = this.options;
    const { x, y } = anchorWithin(window, anchor, text, padding.width, padding.height);
    painter.fillRectangle(background, 0, 0, window.width, window.height);
    text.draw(painter, foreground, x, y);
    paintEdge(painter, this, background);
  }
}

export const MESSAGE = widget({
  name: "message",
  isAlsoInTk: true,
  className: "Message",
  options: MESSAGE_OPTIONS,
  create: (window, options) => new Message(window, options),
  describe: ({ options }) => describeLabel(options),
});
