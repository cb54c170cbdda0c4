/** Rectangles and ovals, and what arcs share with them: two corners, a fill and an outline. */
import { doubleOf } from "../../../../interp/values/double.ts";
import type { Value } from "../../../../interp/values/value.ts";
import { roundPixels } from "../../../distance.ts";
import { option, optionTable } from "../../../options/table.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Item, itemType } from "../item.ts";
import { ITEM_OPTIONS, STATE_VARIANTS, shared } from "../item-options.ts";
import type { FillOptions, OutlineOptions } from "../looks.ts";
import { fillColor, fillInk, lineWidth, onScreen, outlineColor, outlineInk, strokeOf } from "../looks.ts";
import { type Box, boxDistance, boxOf, boxRelation, encloses, expand, type Relation } from "../plane/box.ts";
import { pixelRectangle } from "../plane/pixels.ts";
import { ovalDistance, ovalRelation } from "../plane/shapes.ts";
import type { PostScript } from "../postscript/writer.ts";

type BoxOptions = FillOptions & OutlineOptions;

export abstract class BoxItem<Options extends BoxOptions = BoxOptions> extends Item<Options> {
  setCoordinates(words: readonly Value[]): void {
    this.coordinates = this.toExactly(4, words, this.type.name === "arc" ? "4" : "0 or 4");
    this.orderCorners();
  }

  override scale(originX: number, originY: number, scaleX: number, scaleY: number): void {
    super.scale(originX, originY, scaleX, scaleY);
    this.orderCorners();
  }

  protected get box(): Box {
    const { coordinates } = this;
    return boxOf(coordinates[0], coordinates[1], coordinates[2], coordinates[3]);
  }

  /** 0 if there is no outline. */
  protected get outlineWidth(): number {
    return outlineColor(this) ? lineWidth(this) : 0;
  }

  /** Whether the inside counts as part of the item, as it also does when nothing at all is drawn. */
  protected get isSolid(): boolean {
    return fillColor(this) !== undefined || this.outlineWidth === 0;
  }

  measure(): Box | undefined {
    if (this.isHidden) return undefined;
    const { x1, y1, x2, y2 } = this.box;
    const margin = Math.trunc(this.outlineWidth + 1) >> 1;
    return boxOf(
      roundPixels(x1) - margin,
      roundPixels(y1) - margin,
      roundPixels(Math.max(x2, x1 + 1)) + margin,
      roundPixels(Math.max(y2, y1 + 1)) + margin,
    );
  }

  private orderCorners(): void {
    const { x1, y1, x2, y2 } = this.box;
    if (x1 > x2 || y1 > y2) this.coordinates = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  }
}

class RectangleItem extends BoxItem {
  paint(painter: Painter): void {
    const { x, y, width, height } = pixelRectangle(this.coordinates, painter.clip);
    const fill = fillInk(this);
    const outline = this.outlineWidth > 0 && outlineInk(this);
    if (fill) painter.fillRectangle(fill, x, y, width, height);
    if (outline) painter.strokeRectangle(outline, x, y, width, height, onScreen(strokeOf(this, "projecting", "miter")));
  }

  print(output: PostScript): void {
    const { x1, y1, x2, y2 } = this.box;
    const path = output.polygon([x1, y1, x2, y1, x2, y2, x1, y2]);
    output.fill(path, fillInk(this));
    output.stroke(path, outlineInk(this), strokeOf(this, "projecting", "miter"));
  }

  distanceTo(x: number, y: number): number {
    const width = this.outlineWidth;
    const outer = expand(this.box, width / 2);
    const depth = Math.min(x - outer.x1, outer.x2 - x, y - outer.y1, outer.y2 - y);
    return depth <= 0 || this.isSolid ? boxDistance(outer, x, y) : Math.max(0, depth - width);
  }

  relationTo(area: Box): Relation {
    const { box, outlineWidth } = this;
    if (!this.isSolid && encloses(expand(box, -outlineWidth / 2), area)) return "outside";
    return boxRelation(expand(box, outlineWidth / 2), area);
  }
}

class OvalItem extends BoxItem {
  paint(painter: Painter): void {
    const { x, y, width, height } = pixelRectangle(this.coordinates, painter.clip);
    const oval = { x, y, width, height, start: 0, extent: 360 };
    const fill = fillInk(this);
    const outline = this.outlineWidth > 0 && outlineInk(this);
    if (fill) painter.fillArc(fill, oval);
    if (outline) painter.strokeArc(outline, oval, onScreen(strokeOf(this, "projecting", "miter")));
  }

  print(output: PostScript): void {
    const path = `${output.arc(this.box, 0, 360)} closepath`;
    output.fill(path, fillInk(this));
    output.stroke(path, outlineInk(this), strokeOf(this, "projecting", "miter"));
  }

  distanceTo(x: number, y: number): number {
    return ovalDistance(this.box, this.outlineWidth, this.isSolid, x, y);
  }

  relationTo(area: Box): Relation {
    const { box, outlineWidth } = this;
    const relation = ovalRelation(expand(box, outlineWidth / 2), area);
    if (relation !== "overlaps" || this.isSolid) return relation;
    const farthest = (low: number, high: number, from: number, to: number): number =>
      Math.max(Math.abs(2 * from - low - high), Math.abs(2 * to - low - high)) / (high - low - outlineWidth);
    const across = farthest(box.x1, box.x2, area.x1, area.x2);
    const down = farthest(box.y1, box.y2, area.y1, area.y2);
    return across * across + down * down < 1 ? "outside" : "overlaps";
  }
}

const OPTIONS = optionTable(
  {
    ...STATE_VARIANTS,
    // Stock shows this one width of these two types as an integer while it is not set.
    disabledwidth: option(
      { ...ITEM_OPTIONS.width.type, format: (width) => (width === 0 ? 0 : doubleOf(width)) },
      "0.0",
    ),
    ...shared("fill", "offset", "outline", "outlineoffset", "outlinestipple", "state", "stipple", "tags", "width"),
  },
  { isOldStyle: true },
);

export const CORNER_WORDS = { min: 1, max: Infinity };

export const RECTANGLE = itemType({
  name: "rectangle",
  options: OPTIONS,
  coordinateWords: CORNER_WORDS,
  create: (canvas, options) => new RectangleItem(canvas, options),
});

export const OVAL = itemType({
  name: "oval",
  options: OPTIONS,
  coordinateWords: CORNER_WORDS,
  create: (canvas, options) => new OvalItem(canvas, options),
});
