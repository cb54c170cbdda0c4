/** `ttk::label`, which is also the base of the buttons: a text, an image or both. */
import { str, type Value } from "../../../interp/values/value.ts";
import { captionOf, describeLabel } from "../../accessibility/common.ts";
import { STANDARD, withDefault } from "../../options/standard.ts";
import { type Changes, GEOMETRY, option, optionTable, type Parsed } from "../../options/table.ts";
import {
  ANCHOR,
  asGiven,
  FONT,
  INTEGER,
  JUSTIFY,
  OPTIONAL_COLOR,
  optional,
  PIXELS,
  VALUE,
} from "../../options/types.ts";
import { COMPOUND } from "../elements/label.ts";
import { useImages } from "../images.ts";
import { CORE_OPTIONS, THEMED, ThemedWidget, themedWidget } from "../widget.ts";
import { BASIC_SUBCOMMANDS, FRAME_DECLARATIONS } from "./frame.ts";

export const CAPTION_DECLARATIONS = {
  text: STANDARD.text,
  textvariable: STANDARD.textvariable,
  underline: option(asGiven(INTEGER), "-1", "underline"),
  width: option(optional(VALUE), "", "width", GEOMETRY),
  image: option(optional(VALUE), "", "image", GEOMETRY),
  compound: option(optional(asGiven(COMPOUND)), "", "compound", GEOMETRY),
  padding: FRAME_DECLARATIONS.padding,
  state: THEMED.state,
  ...CORE_OPTIONS,
};

export type CaptionOptions = Parsed<typeof CAPTION_DECLARATIONS>;

const LABEL_OPTIONS = optionTable({
  background: option(OPTIONAL_COLOR, "", "frameColor"),
  foreground: option(OPTIONAL_COLOR, "", "textColor"),
  font: option(optional(FONT), "", "font", GEOMETRY),
  borderwidth: FRAME_DECLARATIONS.borderwidth,
  relief: { ...FRAME_DECLARATIONS.relief, flags: GEOMETRY },
  anchor: option(asGiven(ANCHOR), "w", "anchor"),
  justify: withDefault({ ...STANDARD.justify, type: asGiven(JUSTIFY) }, "left"),
  wraplength: option(optional(PIXELS), "", "wrapLength", GEOMETRY),
  takefocus: THEMED.takesNoFocus,
  ...CAPTION_DECLARATIONS,
});

export class Label<Options extends CaptionOptions = CaptionOptions> extends ThemedWidget<Options> {
  /** For a screen reader. */
  get caption(): { text: string; image: string } {
    return { text: this.options.text, image: str(this.options.image ?? "").replace(/ .*/s, "") };
  }

  get spokenName(): string {
    return captionOf(this.caption);
  }

  protected override configured(changes: Changes<Options>): void {
    const { image, textvariable } = this.options;
    if (changes.has("image"))
      this.hold(
        "image",
        useImages(this.app, image, () => this.refresh()),
      );
    super.configured(changes);
    if (changes.has("text", "textvariable")) this.follow("text", textvariable, (value) => this.showText(value));
  }

  private showText(value: Value | undefined): void {
    const text = str(value ?? "");
    if (text === this.options.text) return;
    this.options.text = text;
    this.refresh();
  }
}

export const LABEL = themedWidget({
  name: "::ttk::label",
  className: "TLabel",
  bindings: "tk/ttk/label.tcl",
  options: LABEL_OPTIONS,
  subcommands: BASIC_SUBCOMMANDS,
  create: (window, options) => new Label(window, options),
  describe: ({ caption }) => describeLabel(caption),
});
