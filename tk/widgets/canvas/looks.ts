/** How an item's fill and outline look in its present state. */
import { anchorAcross, anchorDown } from "../../geometry/spacing.ts";
import type { Parsed } from "../../options/table.ts";
import type { Bitmap } from "../../paint/bitmap.ts";
import type { Color } from "../../paint/color.ts";
import type { Ink, Stroke } from "../../paint/painter.ts";
import type { Item, ItemOptions } from "./item.ts";
import { dashLengths, type ITEM_OPTIONS, type Offset } from "./item-options.ts";
import { boxAt, include } from "./plane/box.ts";
import type { Cap, Join } from "./plane/stroke.ts";

type Shared = Parsed<typeof ITEM_OPTIONS>;
type WithVariants<Name extends string> = Pick<Shared, keyof Shared & (Name | `active${Name}` | `disabled${Name}`)>;

export type FillOptions = ItemOptions & WithVariants<"fill" | "stipple" | "offset">;
export type PenOptions = ItemOptions & WithVariants<"width" | "dash" | "dashoffset">;
export type OutlineOptions = PenOptions & WithVariants<"outline" | "outlinestipple" | "outlineoffset">;

export function fillColor(item: Item<FillOptions>): Color | undefined {
  const { fill, activefill, disabledfill } = item.options;
  return item.inState(fill, activefill, disabledfill);
}

export function outlineColor(item: Item<OutlineOptions>): Color | undefined {
  const { outline, activeoutline, disabledoutline } = item.options;
  return item.inState(outline, activeoutline, disabledoutline);
}

export function fillInk(item: Item<FillOptions>): Ink | undefined {
  const { stipple, activestipple, disabledstipple, offset } = item.options;
  return inkOf(item, fillColor(item), item.inState(stipple, activestipple, disabledstipple), offset);
}

export function outlineInk(item: Item<OutlineOptions>): Ink | undefined {
  const { outlinestipple, activeoutlinestipple, disabledoutlinestipple, outlineoffset } = item.options;
  const stipple = item.inState(outlinestipple, activeoutlinestipple, disabledoutlinestipple);
  return inkOf(item, outlineColor(item), stipple, outlineoffset);
}

/** The item under the pointer only ever gets wider. */
export function lineWidth(item: Item<PenOptions>): number {
  const { width, activewidth, disabledwidth } = item.options;
  return item.inState(width, Math.max(width, activewidth), disabledwidth || undefined);
}

/** With the exact width, which PostScript keeps and `onScreen` rounds. */
export function strokeOf(item: Item<PenOptions>, cap: Cap, join: Join): Stroke {
  const { dash, activedash, disableddash, dashoffset } = item.options;
  const width = lineWidth(item);
  const pattern = item.inState(dash, activedash, disableddash);
  return { width, cap, join, dashes: pattern ? dashLengths(pattern, width) : undefined, dashOffset: dashoffset };
}

export function onScreen(stroke: Stroke): Stroke {
  const { width = 1 } = stroke;
  return Number.isInteger(width) ? stroke : { ...stroke, width: Math.round(width) };
}

function inkOf(item: Item, color: Color | undefined, stipple: Bitmap | undefined, offset: Offset): Ink | undefined {
  if (color === undefined || stipple === undefined) return color;
  const [x, y] = stippleOrigin(item, stipple, offset);
  return { color, stipple, x, y };
}

function stippleOrigin({ canvas, coordinates }: Item, stipple: Bitmap, offset: Offset): number[] {
  if (typeof offset === "object") {
    if (!offset.isInToplevel) return [offset.x, offset.y];
    const { window, view } = canvas;
    return [
      offset.x + view.x.origin + window.toplevel.rootX - window.rootX,
      offset.y + view.y.origin + window.toplevel.rootY - window.rootY,
    ];
  }
  if (typeof offset === "number" || offset === "end") {
    const at = offset === "end" ? coordinates.length - 2 : Math.max(0, Math.min(offset, coordinates.length - 2));
    return coordinates.slice(at, at + 2).map(Math.round);
  }
  const { x1, y1, x2, y2 } = include(boxAt(coordinates[0] + 0.5, coordinates[1] + 0.5), coordinates);
  const align = (low: number, high: number, size: number, fraction: number): number =>
    Math.round(low + (high - low) * fraction) - Math.floor(size * fraction);
  return [align(x1, x2, stipple.width, anchorAcross(offset)), align(y1, y2, stipple.height, anchorDown(offset))];
}
