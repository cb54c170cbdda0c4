/** `ttk::labelframe`: a frame with a text, or another window, on its border. */
import { attempt, TclError } from "../../../interp/errors.ts";
import { str } from "../../../interp/values/value.ts";
import { STANDARD } from "../../options/standard.ts";
import { type Changes, GEOMETRY, type OptionsOf, type OptionType, option, optionTable } from "../../options/table.ts";
import { asGiven, BOOLEAN, PIXELS, WINDOW } from "../../options/types.ts";
import type { Rectangle, Size } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { half } from "../../widgets/decoration.ts";
import { LabelWindow } from "../../widgets/label-window.ts";
import {
  addPadding,
  carve,
  expand,
  NO_BOX,
  NO_PADDING,
  PADDING,
  type Padding,
  padded,
  padding,
  parseBorder,
  type Side,
  shrink,
  stick,
} from "../box.ts";
import type { Layout } from "../layout.ts";
import type { Theme } from "../theme.ts";
import { ownOptions, themedWidget } from "../widget.ts";
import { BASIC_SUBCOMMANDS, FRAME_DECLARATIONS, Frame } from "./frame.ts";
import { CAPTION_DECLARATIONS } from "./label.ts";

/** How far the label keeps from the corners, unless the style has `-labelmargins`. */
const CORNER_GAP = 8;
const SIDE_OF: Readonly<Record<string, Side>> = { n: "top", s: "bottom", w: "left", e: "right" };

/** A side, and then the ends of it that the label sticks to: "nw". */
export const LABEL_ANCHOR: OptionType<{ side: Side; sticky: string }> = {
  parse(value) {
    const text = str(value);
    if (/^[nswe]+$/.test(text)) return { side: SIDE_OF[text[0]], sticky: text.slice(1) };
    throw new TclError(`Bad label anchor specification ${text}`, "TTK LABEL ANCHOR");
  },
};

const LABELFRAME_OPTIONS = optionTable({
  labelanchor: option(LABEL_ANCHOR, "nw", "labelAnchor", GEOMETRY),
  text: STANDARD.text,
  underline: CAPTION_DECLARATIONS.underline,
  labelwidget: option(asGiven(WINDOW), "", "labelWidget", GEOMETRY),
  ...FRAME_DECLARATIONS,
});

type LabelframeOptions = OptionsOf<typeof LABELFRAME_OPTIONS>;

class Labelframe extends Frame<LabelframeOptions> {
  private caption: Layout | undefined;
  private readonly label = new LabelWindow(this, () => this.divide().label);

  protected override configured(changes: Changes<LabelframeOptions>): void {
    const { labelwidget } = this.options;
    if (labelwidget && !this.label.accepts(labelwidget)) {
      throw new TclError(`can't add ${labelwidget.path} as slave of ${this.window.path}`, "TTK GEOMETRY MAINTAINABLE");
    }
    super.configured(changes);
    this.caption?.bind();
    this.label.adopt(labelwidget);
  }

  protected override createElements(theme: Theme): Layout {
    const elements = super.createElements(theme);
    const own = ownOptions(this.table, this.options);
    // The frame's width is in pixels, and no concern of its text.
    this.caption = attempt(() => elements.sublayout(".Label", (name) => (name === "width" ? undefined : own(name))));
    return elements;
  }

  override refresh(): void {
    this.caption?.bind();
    super.refresh();
  }

  private get isAcross(): boolean {
    const { side } = this.options.labelanchor;
    return side === "top" || side === "bottom";
  }

  private get borderWidth(): number {
    return this.elements.setting("borderwidth", PIXELS) ?? 2;
  }

  private get labelMargins(): Padding {
    const usual = this.isAcross ? padding(CORNER_GAP, 0) : padding(0, CORNER_GAP);
    return this.elements.setting("labelmargins", { parse: parseBorder }) ?? usual;
  }

  /** With its margins. */
  private get labelSize(): Size {
    return padded(this.label.size ?? this.caption?.size(0) ?? NO_BOX, this.labelMargins);
  }

  protected override margins(): Padding {
    const { width, height } = this.labelSize;
    const edge = addPadding(this.elements.setting("padding", PADDING) ?? NO_PADDING, padding(this.borderWidth));
    return addPadding(edge, { ...NO_PADDING, [this.options.labelanchor.side]: this.isAcross ? height : width });
  }

  protected override measure(): void {
    const { width, height } = padded(this.labelSize, padding(this.borderWidth));
    super.measure();
    this.window.setMinimumRequest(width, height);
    this.layout();
  }

  protected override layout(): void {
    this.label.move();
  }

  /** The border runs through the middle of the label, unless the style has `-labeloutside`. */
  private divide(): { label: Rectangle; border: Rectangle } {
    const { side, sticky } = this.options.labelanchor;
    const size = this.labelSize;
    const [strip, rest] = carve(this.box, size, side);
    const overlap = this.elements.setting("labeloutside", BOOLEAN) ? 0 : half(this.isAcross ? size.height : size.width);
    return {
      label: shrink(stick(strip, size, sticky), this.labelMargins),
      border: expand(rest, { ...NO_PADDING, [side]: overlap }),
    };
  }

  override place(): void {
    const { label, border } = this.divide();
    this.elements.place(this.state, border);
    this.caption?.place(this.state, label);
  }

  override paint(painter: Painter): void {
    super.paint(painter);
    this.caption?.draw(painter, this.state);
  }

  protected override destroyed(): void {
    this.label.adopt(undefined);
  }
}

export const LABELFRAME = themedWidget({
  name: "::ttk::labelframe",
  className: "TLabelframe",
  bindings: "tk/ttk/label.tcl",
  options: LABELFRAME_OPTIONS,
  subcommands: BASIC_SUBCOMMANDS,
  create: (window, options) => new Labelframe(window, options),
  describe: ({ options }) => ({ role: "group", name: options.text }),
});
