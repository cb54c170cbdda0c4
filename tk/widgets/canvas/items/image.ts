/** Image items. */
import type { ImageInstance } from "../../../images/image.ts";
import { Images } from "../../../images/registry.ts";
import { type Changes, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { STRING } from "../../../options/types.ts";
import type { Rectangle } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { itemType } from "../item.ts";
import { shared } from "../item-options.ts";
import { boxOf } from "../plane/box.ts";
import type { PostScript } from "../postscript/writer.ts";
import { AnchoredItem, POINT_WORDS } from "./anchored.ts";

const OPTIONS = optionTable(
  {
    activeimage: option(STRING),
    ...shared("anchor"),
    disabledimage: option(STRING),
    image: option(STRING),
    ...shared("state", "tags"),
  },
  { isOldStyle: true },
);

type ImageOptions = OptionsOf<typeof OPTIONS>;

const VARIANTS = ["image", "activeimage", "disabledimage"] as const;

class ImageItem extends AnchoredItem<ImageOptions> {
  /** In the order of `VARIANTS`. */
  private readonly images: (ImageInstance | undefined)[] = [undefined, undefined, undefined];

  protected get size(): ImageInstance | undefined {
    return this.image;
  }

  private get image(): ImageInstance | undefined {
    const [normal, active, disabled] = this.images;
    return this.inState(normal, active, disabled);
  }

  override configured(changes: Changes<ImageOptions>): void {
    for (const [index, variant] of VARIANTS.entries()) {
      const [name, former] = [this.options[variant], this.images[index]];
      // After a failure, the former image may have been deleted meanwhile, and is then still the one to keep.
      if (!changes.has(variant) || (changes.isRollback && name === former?.name)) continue;
      const images = this.canvas.app.state(Images);
      this.images[index] = name === "" ? undefined : images.use(name, (area) => this.imageChanged(area));
      former?.release();
    }
  }

  paint(painter: Painter): void {
    this.image?.draw(painter, this.box.x1, this.box.y1);
  }

  print(output: PostScript): void {
    if (this.image) output.picture(this.image.picture(), this.box.x1, this.box.y1);
  }

  override deleted(): void {
    for (const image of this.images) image?.release();
  }

  private imageChanged({ x, y, width, height }: Rectangle): void {
    const { bounds, image, canvas } = this;
    if (bounds === undefined || image === undefined) return;
    const { x1, y1, x2, y2 } = bounds;
    if (image.width !== x2 - x1 || image.height !== y2 - y1) canvas.changed(this);
    else canvas.damage(boxOf(x1 + x, y1 + y, x1 + x + width, y1 + y + height));
  }
}

export const IMAGE_ITEM = itemType({
  name: "image",
  options: OPTIONS,
  coordinateWords: POINT_WORDS,
  create: (canvas, options) => new ImageItem(canvas, options),
});
