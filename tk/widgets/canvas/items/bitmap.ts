/** Bitmap items. */
import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { BITMAP, COLOR, OPTIONAL_COLOR } from "../../../options/types.ts";
import type { Bitmap } from "../../../paint/bitmap.ts";
import type { Color } from "../../../paint/color.ts";
import type { Painter } from "../../../paint/painter.ts";
import { itemType } from "../item.ts";
import { shared } from "../item-options.ts";
import type { PostScript } from "../postscript/writer.ts";
import { AnchoredItem, POINT_WORDS } from "./anchored.ts";

const OPTIONS = optionTable(
  {
    activebackground: option(OPTIONAL_COLOR),
    activebitmap: option(BITMAP),
    activeforeground: option(OPTIONAL_COLOR),
    ...shared("anchor"),
    background: option(OPTIONAL_COLOR),
    bitmap: option(BITMAP),
    disabledbackground: option(OPTIONAL_COLOR),
    disabledbitmap: option(BITMAP),
    disabledforeground: option(OPTIONAL_COLOR),
    foreground: option(COLOR, "#000000"),
    ...shared("state", "tags"),
  },
  { isOldStyle: true },
);

type BitmapOptions = OptionsOf<typeof OPTIONS>;

class BitmapItem extends AnchoredItem<BitmapOptions> {
  protected get size(): Bitmap | undefined {
    return this.bitmap;
  }

  private get bitmap(): Bitmap | undefined {
    const { bitmap, activebitmap, disabledbitmap } = this.options;
    return this.inState(bitmap, activebitmap, disabledbitmap);
  }

  private get colors(): [foreground: Color, background: Color | undefined] {
    const { options } = this;
    return [
      this.inState(options.foreground, options.activeforeground, options.disabledforeground),
      this.inState(options.background, options.activebackground, options.disabledbackground),
    ];
  }

  paint(painter: Painter): void {
    const { bitmap, box } = this;
    if (bitmap) painter.drawBitmap(bitmap, box.x1, box.y1, ...this.colors);
  }

  print(output: PostScript): void {
    const { bitmap, box } = this;
    if (bitmap) output.bitmap(bitmap, box.x1, box.y1, ...this.colors);
  }
}

export const BITMAP_ITEM = itemType({
  name: "bitmap",
  options: OPTIONS,
  coordinateWords: POINT_WORDS,
  create: (canvas, options) => new BitmapItem(canvas, options),
});
