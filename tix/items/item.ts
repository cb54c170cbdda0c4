/**
 * Display items: the text, images and windows that HList, TList and Grid arrange.
 *
 * There may be millions, so an item is small and knows its size only once asked. That size is good for as long as the
 * host's `epoch` lasts; a change of style, font or image starts a new one.
 */
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { TextLayout } from "../../tk/fonts/layout.ts";
import { canContain } from "../../tk/geometry/manager.ts";
import type { ImageInstance } from "../../tk/images/image.ts";
import {
  type Changes,
  type OptionsOf,
  type OptionTable,
  type OptionType,
  option,
  synonym,
} from "../../tk/options/table.ts";
import { BITMAP, BOOLEAN, INTEGER, STRING, WINDOW } from "../../tk/options/types.ts";
import type { Size } from "../../tk/paint/geometry.ts";
import type { Window } from "../../tk/window.ts";
import { tixTable } from "../options.ts";
import type { ItemHost } from "./host.ts";
import { ITEM_TYPE, type ItemType, type Style, type StyleOptions, Styles } from "./style.ts";

function identity(type: ItemType, styleName: string) {
  const styles: OptionType<Style | undefined> = {
    parse(value, window) {
      if (str(value) === "") return undefined;
      const style = window.app.state(Styles).byName.get(str(value));
      if (!style) throw new TclError(`Display style "${str(value)}" not found`);
      if (style.type === type) return style;
      throw new TclError(`Style type mismatch Needed ${type} style but got ${style.type} style`);
    },
    format: (style) => style?.name ?? "",
  };
  return { itemtype: option(ITEM_TYPE, type, "itemType"), style: option(styles, "", styleName) };
}

const TEXT = { text: option(STRING, "", "text"), underline: option(INTEGER, "-1", "underline") };
const IMAGE = option(STRING, "", "image");
const IMAGE_TEXT = identity("imagetext", "imageTextStyle");

const TABLES = {
  text: tixTable({ ...identity("text", "textStyle"), ...TEXT }),
  imagetext: tixTable({
    bitmap: option(BITMAP, "", "bitmap"),
    image: IMAGE,
    itemtype: IMAGE_TEXT.itemtype,
    showimage: option(BOOLEAN, "1", "showImage"),
    showtext: option(BOOLEAN, "1", "showText"),
    style: IMAGE_TEXT.style,
    ...TEXT,
  }),
  image: tixTable({ image: IMAGE, ...identity("image", "imageStyle") }),
  window: tixTable({
    ...identity("window", "windowStyle"),
    widget: synonym("window"),
    window: option(WINDOW, "", "window"),
  }),
};

/** An item has only those of its type, and a style. */
export type ItemOptions = Partial<OptionsOf<typeof TABLES.imagetext> & OptionsOf<typeof TABLES.window>>;

export class Item implements Size {
  readonly options: ItemOptions;
  /** Both include the style's padding. Call `measure` first. */
  width = 0;
  height = 0;
  private epoch = -1;

  constructor(
    readonly host: ItemHost,
    readonly type: ItemType,
  ) {
    this.options = host.newOptions(this.table);
  }

  get table(): OptionTable<ItemOptions> {
    return TABLES[this.type] as OptionTable<ItemOptions>;
  }

  /** An item whose style has been deleted goes back to the default one. */
  get style(): Style {
    const { options } = this;
    if (options.style === undefined || options.style.isDeleted) options.style = this.host.defaultStyle(this.type);
    return options.style;
  }

  get looks(): StyleOptions {
    return this.style.options;
  }

  get image(): ImageInstance | undefined {
    return this.options.image ? this.host.images.get(this.options.image) : undefined;
  }

  /** The size of what stands to the left of any text. */
  get picture(): Size | undefined {
    return this.image ?? this.options.bitmap;
  }

  /** Whether the text is one run, which needs no `textLayout`. */
  get isOneRun(): boolean {
    return this.looks.wraplength <= 0 && /^[^\t\n\r]+$/.test(this.options.text ?? "");
  }

  /** Empty text takes the room of a space. */
  get textLayout(): TextLayout {
    const { font, wraplength, justify } = this.looks;
    return new TextLayout(font, this.options.text || " ", { wrapLength: wraplength, justify });
  }

  configure(args: readonly Value[]): void {
    this.table.configure(this.options, this.host.window, args, (changes) => this.apply(changes));
    this.epoch = -1;
  }

  /** Lets go of the item's image and window. */
  dispose(): void {
    const { image, window } = this.options;
    if (image) this.host.images.release(image);
    if (window) this.host.embedded.release(window);
  }

  measure(): this {
    if (this.epoch === this.host.epoch) return this;
    const { padx, pady, gap = 0, font } = this.looks;
    const { text, window } = this.options;
    const picture = this.type === "text" ? undefined : this.picture;
    let width = window?.requestedWidth ?? (picture ? picture.width + gap : 0);
    let height = window?.requestedHeight ?? picture?.height ?? 0;
    if (text !== undefined) {
      const layout = this.isOneRun ? undefined : this.textLayout;
      width += layout?.width ?? font.measure(text);
      height = Math.max(height, layout?.height ?? font.linespace);
    }
    this.width = width + 2 * padx;
    this.height = height + 2 * pady;
    this.epoch = this.host.epoch;
    return this;
  }

  private apply(changes: Changes<ItemOptions>): void {
    if (changes.isRollback) return;
    const { host, options } = this;
    if (options.itemtype !== this.type) options.itemtype = this.type;
    options.style?.users.add(host);
    if (this.type === "window") this.changeWindow(changes.previous("window"));
    if (!changes.has("image")) return;
    const previous = changes.previous("image");
    if (options.image) host.images.take(options.image);
    if (previous) host.images.release(previous);
  }

  private changeWindow(previous: Window | undefined): void {
    const { window } = this.options;
    const { host } = this;
    if (window === previous) return;
    if (window?.isToplevel)
      throw new TclError(`can't manage toplevel window${window.path} as a window item of ${host.window.path}`);
    if (window && (window === host.window || !canContain(host.window, window))) {
      throw new TclError(
        `can't use ${window.path} in a window item of the master widget: must be a child of ${host.window.path}`,
      );
    }
    if (previous) host.embedded.release(previous);
    if (window) host.embedded.take(window, this);
  }
}
