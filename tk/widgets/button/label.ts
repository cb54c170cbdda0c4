/** `label`, which is also the base of the buttons and the menubutton: a caption with a border and a state. */

import { withInfo } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { describeLabel } from "../../accessibility/common.ts";
import { toPixels } from "../../distance.ts";
import { TextLayout } from "../../fonts/layout.ts";
import type { ImageInstance } from "../../images/image.ts";
import { STANDARD, withDefault } from "../../options/standard.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { OPTIONAL_COLOR, oneOf, PIXELS, VALUE } from "../../options/types.ts";
import type { Color } from "../../paint/color.ts";
import type { Point, Rectangle, Size } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget, widget } from "../../widget.ts";
import { type Arrangement, arrange, type Graphic, paintGraphic } from "../caption.ts";
import { anchorWithin, clamp, edgeWidth, halftone, paintEdge } from "../decoration.ts";
import { adoptVariable, holdImage, mirrorVariable } from "../links.ts";
import { isStrictMotif } from "../settings.ts";

export const ACTIVE_STATE = oneOf("state", ["active", "disabled", "normal"]);

export const LABEL_DECLARATIONS = {
  activebackground: STANDARD.activebackground,
  activeforeground: { ...STANDARD.activeforeground, type: OPTIONAL_COLOR },
  anchor: STANDARD.anchor,
  background: STANDARD.background,
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  bitmap: STANDARD.bitmap,
  borderwidth: { ...STANDARD.borderwidth, type: PIXELS },
  compound: STANDARD.compound,
  cursor: STANDARD.cursor,
  disabledforeground: STANDARD.disabledforeground,
  fg: STANDARD.fg,
  font: STANDARD.font,
  foreground: STANDARD.foreground,
  height: option(VALUE, "0", "height", GEOMETRY),
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: { ...STANDARD.highlightthickness, type: PIXELS, fallback: "0" },
  image: STANDARD.image,
  justify: withDefault(STANDARD.justify, "center"),
  padx: STANDARD.padx,
  pady: STANDARD.pady,
  relief: STANDARD.relief,
  state: option(ACTIVE_STATE, "normal", "state"),
  takefocus: withDefault(STANDARD.takefocus, "0"),
  text: STANDARD.text,
  textvariable: STANDARD.textvariable,
  underline: STANDARD.underline,
  width: option(VALUE, "0", "width", GEOMETRY),
  wraplength: STANDARD.wraplength,
};

const LABEL_OPTIONS = optionTable(LABEL_DECLARATIONS);
export type LabelOptions = OptionsOf<typeof LABEL_OPTIONS>;

/** The same declarations in alphabetical order, which is how buttons list theirs. */
export function sorted<Declared extends object>(declarations: Declared): Declared {
  return Object.fromEntries(Object.entries(declarations).sort(([a], [b]) => (a < b ? -1 : 1))) as Declared;
}

export class Label<Options extends LabelOptions = LabelOptions> extends Widget<Options> {
  protected image: ImageInstance | undefined;
  /** Undefined when only a graphic is shown. */
  protected text: TextLayout | undefined;
  protected caption!: Arrangement;
  /** `-width` and `-height`: in pixels if there is a graphic, else in characters and lines. */
  private wantedWidth = 0;
  private wantedHeight = 0;

  protected get graphic(): Graphic | undefined {
    return this.image ?? this.options.bitmap;
  }

  /** What is drawn in the place that was measured for `graphic`. */
  protected get shownGraphic(): Graphic | undefined {
    return this.graphic;
  }

  protected get padX(): number {
    return Math.max(this.options.padx, 0);
  }

  protected get padY(): number {
    return Math.max(this.options.pady, 0);
  }

  protected override configured(changes: Changes<Options>): void {
    const { image, textvariable } = this.options;
    if (changes.has("image")) this.image = holdImage(this, "image", image, () => this.refresh());
    if (changes.has("text", "textvariable")) {
      this.hold("mirror", undefined);
      if (textvariable !== "") this.followTextVariable(textvariable);
    }
    if (changes.has("width", "height", "image", "bitmap")) {
      this.wantedWidth = this.parseLength("width");
      this.wantedHeight = this.parseLength("height");
    }
  }

  private followTextVariable(name: string): void {
    const { options } = this;
    options.text = str(adoptVariable(this, name, options.text));
    const show = (value: Value): void => {
      if (str(value) === options.text) return;
      options.text = str(value);
      this.refresh();
    };
    mirrorVariable(this, name, { get: () => options.text, set: show });
  }

  private parseLength(name: "width" | "height"): number {
    try {
      return this.graphic ? toPixels(this.options[name], this.app) : toInt(this.options[name]);
    } catch (thrown) {
      throw withInfo(thrown, `(processing -${name} option)`);
    }
  }

  protected override measure(): void {
    const { graphic, inset } = this;
    const { font, text, compound, wraplength, justify } = this.options;
    const hasText = !graphic || (compound !== "none" && text !== "");
    this.text = hasText ? new TextLayout(font, text, { wrapLength: wraplength, justify }) : undefined;
    this.caption = arrange(graphic, this.text, compound, this.padX, this.padY);
    const { wantedWidth, wantedHeight, caption } = this;
    const content = {
      width: wantedWidth > 0 ? wantedWidth * (graphic ? 1 : font.measure("0")) : caption.width,
      height: wantedHeight > 0 ? wantedHeight * (graphic ? 1 : font.linespace) : caption.height,
    };
    const extra = this.measureExtra(content);
    const padding = hasText ? 2 : 0;
    this.window.request(
      content.width + padding * this.padX + extra.width + 2 * inset,
      content.height + padding * this.padY + extra.height + 2 * inset,
    );
    this.window.setInset(inset);
  }

  protected get inset(): number {
    return edgeWidth(this.options);
  }

  /** The room that is needed beside the content, for an indicator or for moving when pressed. */
  protected measureExtra(_content: Size): Size {
    return { width: 0, height: 0 };
  }

  protected override focusChanged(): void {
    if (this.options.highlightthickness > 0) this.window.damage();
  }

  protected get isLit(): boolean {
    return this.options.state === "active" && !isStrictMotif(this.app);
  }

  protected get background(): Color {
    return this.isLit ? this.options.activebackground : this.options.background;
  }

  protected get foreground(): Color {
    const { state, foreground, activeforeground, disabledforeground } = this.options;
    if (state === "disabled") return disabledforeground ?? foreground;
    return this.isLit ? (activeforeground ?? foreground) : foreground;
  }

  protected get isAnchoredInsidePadding(): boolean {
    return this.text !== undefined;
  }

  /** Where the caption goes, if it is anchored together with `extraWidth` pixels on its right. */
  protected captionOrigin(extraWidth = 0): Point {
    const content = { width: this.caption.width + extraWidth, height: this.caption.height };
    const [padX, padY] = this.isAnchoredInsidePadding ? [this.padX, this.padY] : [0, 0];
    return anchorWithin(this.window, this.options.anchor, content, padX, padY);
  }

  paint(painter: Painter): void {
    painter.fillRectangle(this.background, 0, 0, this.window.width, this.window.height);
    const origin = this.captionOrigin();
    this.paintCaption(painter, origin);
    this.paintIndicator(painter, origin);
    if (this.options.state === "disabled") this.greyOut(painter, origin);
    this.paintEdge(painter);
  }

  private paintCaption(painter: Painter, origin: Point): void {
    const { shownGraphic: graphic, text, caption, foreground } = this;
    const bitmapBackground = this.isLit ? this.options.activebackground : this.options.background;
    if (graphic) paintGraphic(painter, graphic, this.graphicArea(origin), foreground, bitmapBackground);
    const [x, y] = [origin.x + caption.text.x, origin.y + caption.text.y];
    text?.draw(painter, foreground, x, y);
    text?.underline(painter, foreground, x, y, this.options.underline);
  }

  /** An image is kept inside the window, so one that is too large shows its top left corner. */
  private graphicArea(origin: Point): Rectangle {
    const { image, window } = this;
    const [x, y] = [origin.x + this.caption.graphic.x, origin.y + this.caption.graphic.y];
    if (!image) return { x, y, width: 0, height: 0 };
    const { width, height } = image;
    return { x: clamp(x, 0, window.width - width), y: clamp(y, 0, window.height - height), width, height };
  }

  /** An image has no disabled colour, and with an empty `-disabledforeground` nothing has. */
  private greyOut(painter: Painter, origin: Point): void {
    const { window, options } = this;
    const whole = { x: 0, y: 0, width: window.width, height: window.height };
    const { x, y, width, height } = options.disabledforeground ? this.graphicArea(origin) : whole;
    painter.fillRectangle(halftone(this.app, this.background), x, y, width, height);
  }

  protected paintIndicator(_painter: Painter, _captionOrigin: Point): void {}

  protected paintEdge(painter: Painter): void {
    paintEdge(painter, this, this.background);
  }
}

export const LABEL = widget({
  name: "label",
  isAlsoInTk: true,
  className: "Label",
  options: LABEL_OPTIONS,
  create: (window, options) => new Label(window, options),
  describe: ({ options }) => describeLabel(options),
});
