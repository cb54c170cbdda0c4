/** `labelframe`: a frame with a text, or another window, set into its border. */
import { TclError } from "../../interp/errors.ts";
import { TextLayout } from "../fonts/layout.ts";
import { STANDARD, withDefault } from "../options/standard.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../options/table.ts";
import { oneOf, STRING, WINDOW } from "../options/types.ts";
import type { Color } from "../paint/color.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import { widget } from "../widget.ts";
import { applyClassOption, FIXED, Frame, SHARED_FRAME_OPTIONS } from "./frame.ts";
import { LabelWindow } from "./label-window.ts";

/** The space around a text label, and between the label and the border's corner. */
const TEXT_PADDING = 1;
const CORNER_GAP = 4;

const LABEL_ANCHOR = oneOf("labelanchor", ["e", "en", "es", "n", "ne", "nw", "s", "se", "sw", "w", "wn", "ws"]);

const LABELFRAME_OPTIONS = optionTable({
  bd: STANDARD.bd,
  borderwidth: withDefault(STANDARD.borderwidth, "2"),
  class: option(STRING, "Labelframe", "class", FIXED),
  fg: STANDARD.fg,
  font: STANDARD.font,
  foreground: STANDARD.foreground,
  labelanchor: option(LABEL_ANCHOR, "nw", "labelAnchor", GEOMETRY),
  labelwidget: option(WINDOW, "", "labelWidget", GEOMETRY),
  relief: withDefault(STANDARD.relief, "groove"),
  text: STANDARD.text,
  ...SHARED_FRAME_OPTIONS,
});

type LabelframeOptions = OptionsOf<typeof LABELFRAME_OPTIONS>;

class Labelframe extends Frame<LabelframeOptions> {
  private readonly label = new LabelWindow(this, () => this.labelBox(this.labelSize as Size));
  private text: TextLayout | undefined;
  /** What the label asks for; undefined if there is none. */
  private labelSize: Size | undefined;

  protected override configured(changes: Changes<LabelframeOptions>): void {
    const label = this.options.labelwidget;
    if (label && !this.label.accepts(label)) {
      throw new TclError(`can't use ${label.path} as label in this frame`, "TK GEOMETRY HIERARCHY");
    }
    super.configured(changes);
    this.label.adopt(label);
  }

  protected override measure(): void {
    const { window } = this;
    const label = this.label.size;
    const { borderwidth, highlightthickness, padx, pady, width, height, text, font, labelanchor } = this.options;
    this.text = text === "" || label ? undefined : new TextLayout(font, text, { justify: "center" });
    const wanted = this.text
      ? { width: this.text.width + 2 * TEXT_PADDING, height: this.text.height + 2 * TEXT_PADDING }
      : label;
    const { isAcross } = this;
    const size = wanted && {
      width: isAcross ? wanted.width : Math.max(wanted.width, borderwidth),
      height: isAcross ? Math.max(wanted.height, borderwidth) : wanted.height,
    };
    this.labelSize = size;
    const inset = (side: string, padding: number) => {
      const thickness = size && labelanchor[0] === side ? size[isAcross ? "height" : "width"] : borderwidth;
      return highlightthickness + thickness + Math.max(padding, 0);
    };
    const [left, top, right, bottom] = [inset("w", padx), inset("n", pady), inset("e", padx), inset("s", pady)];
    window.setInset(left, top, right, bottom);
    const length = size ? size[isAcross ? "width" : "height"] + 2 * this.cornerMargin : 0;
    if (!size) window.setMinimumRequest(0, 0);
    else window.setMinimumRequest(isAcross ? length : left + right, isAcross ? top + bottom : length);
    if (width > 0 || height > 0) window.request(width, height);
    this.layout();
  }

  protected override layout(): void {
    this.label.move();
  }

  override paint(painter: Painter): void {
    const { background, borderwidth, relief, highlightthickness: ring, labelanchor } = this.options;
    if (this.labelSize === undefined || background === undefined) {
      super.paint(painter);
      return;
    }
    const { width, height } = this.window;
    const box = this.labelBox(this.labelSize);
    const margin = (side: string) => {
      const overhang = (this.isAcross ? box.height : box.width) - borderwidth;
      return ring + (labelanchor[0] === side ? Math.trunc((overhang + (side === "n" ? 1 : 0)) / 2) : 0);
    };
    const [left, top] = [margin("w"), margin("n")];
    painter.fillRectangle(background, 0, 0, width, height);
    painter.drawBorder(
      background,
      left,
      top,
      width - left - margin("e"),
      height - top - margin("s"),
      borderwidth,
      relief,
    );
    if (this.text) this.paintText(painter, this.text, box, background);
    this.paintHighlight(painter);
  }

  private paintText(painter: Painter, text: TextLayout, box: Rectangle, background: Color): void {
    const { x, y } = this.anchored(this.labelSize as Size);
    painter.save();
    painter.clipTo(box.x, box.y, box.width, box.height);
    painter.fillRectangle(background, box.x, box.y, box.width, box.height);
    text.draw(painter, this.options.foreground, x + TEXT_PADDING, y + TEXT_PADDING);
    painter.restore();
  }

  protected override destroyed(): void {
    this.label.adopt(undefined);
  }

  /** Whether the label is on the top or bottom side. */
  private get isAcross(): boolean {
    return /^[ns]/.test(this.options.labelanchor);
  }

  /** How far the label keeps from the ends of its side. */
  private get cornerMargin(): number {
    const { highlightthickness, borderwidth } = this.options;
    return highlightthickness + (borderwidth > 0 ? borderwidth + CORNER_GAP : 0);
  }

  /** Where the label goes, cut down to the room that there is. */
  private labelBox(wanted: Size): Rectangle {
    const room = (length: number, isAlong: boolean) => Math.max(length - (isAlong ? 2 * this.cornerMargin : 0), 1);
    const width = Math.min(wanted.width, room(this.window.width, this.isAcross));
    return this.anchored({ width, height: Math.min(wanted.height, room(this.window.height, !this.isAcross)) });
  }

  private anchored({ width, height }: Size): Rectangle {
    const { labelanchor, highlightthickness } = this.options;
    const offset = (slack: number, start: string, end: string) => {
      const margin = labelanchor[0] === start || labelanchor[0] === end ? highlightthickness : this.cornerMargin;
      return labelanchor.includes(start) ? margin : labelanchor.includes(end) ? slack - margin : Math.trunc(slack / 2);
    };
    return {
      x: offset(this.window.width - width, "w", "e"),
      y: offset(this.window.height - height, "n", "s"),
      width,
      height,
    };
  }
}

export const LABELFRAME = widget({
  name: "labelframe",
  isAlsoInTk: true,
  className: "Labelframe",
  options: LABELFRAME_OPTIONS,
  prepare: applyClassOption,
  create: (window, options) => new Labelframe(window, options),
  describe: ({ options }) => ({ role: "group", name: options.text }),
});
