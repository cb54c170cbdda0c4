/** `ttk::frame`, and what `ttk::labelframe` shares with it. */
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { asGiven, optional, PIXELS, RELIEF, VALUE } from "../../options/types.ts";
import type { Size } from "../../paint/geometry.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import { addPadding, NO_PADDING, PADDING, type Padding, padding } from "../box.ts";
import { CORE_OPTIONS, IDENTIFY, INSTATE, STATE, THEMED, ThemedWidget, themedWidget } from "../widget.ts";

export const FRAME_DECLARATIONS = {
  borderwidth: option(optional(PIXELS), "", "borderWidth", GEOMETRY),
  padding: option(optional(VALUE), "", "padding Pad", GEOMETRY),
  relief: option(optional(asGiven(RELIEF)), "", "relief"),
  width: option(PIXELS, "0", "width", GEOMETRY),
  height: option(PIXELS, "0", "height", GEOMETRY),
  takefocus: THEMED.takesNoFocus,
  ...CORE_OPTIONS,
};

const FRAME_OPTIONS = optionTable(FRAME_DECLARATIONS);
export type FrameOptions = OptionsOf<typeof FRAME_OPTIONS>;

/** Those of a widget that has none of its own. */
export const BASIC_SUBCOMMANDS = [CONFIGURE, CGET, INSTATE, STATE, IDENTIFY];

export class Frame<Options extends FrameOptions = FrameOptions> extends ThemedWidget<Options> {
  private ownPadding = NO_PADDING;

  protected override configured(changes: Changes<Options>): void {
    const { window, options } = this;
    this.ownPadding = PADDING.parse(options.padding ?? "", window);
    super.configured(changes);
    if (changes.hasFlag(GEOMETRY) && (options.width > 0 || options.height > 0)) {
      window.request(options.width, options.height);
    }
  }

  /** What is kept free of children. */
  protected margins(): Padding {
    return addPadding(this.ownPadding, padding(this.options.borderwidth ?? 0));
  }

  protected override wantedSize(): Size | undefined {
    const { left, top, right, bottom } = this.margins();
    this.window.setInset(left, top, right, bottom);
    return undefined;
  }
}

export const FRAME = themedWidget({
  name: "::ttk::frame",
  className: "TFrame",
  options: FRAME_OPTIONS,
  subcommands: BASIC_SUBCOMMANDS,
  create: (window, options) => new Frame(window, options),
});
