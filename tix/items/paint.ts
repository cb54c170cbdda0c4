/** Drawing a display item in the cell that its widget gives it. */
import { anchorAcross, anchorDown } from "../../tk/geometry/spacing.ts";
import type { Color } from "../../tk/paint/color.ts";
import type { Point, Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { half } from "../../tk/widgets/decoration.ts";
import type { Item } from "./item.ts";
import type { ItemState } from "./style.ts";

export interface Appearance {
  readonly state: ItemState;
  /** What gets the state's background: the whole cell, only the text, or nothing. */
  readonly fills: "cell" | "text" | "nothing";
  readonly isAnchor?: boolean;
  /** How far beyond the right of its cell the item may show. */
  readonly overhang?: number;
}

/** The corner of an item, padding included. One that is too large for the cell starts where the cell does. */
function cornerIn(item: Item, cell: Rectangle): Point {
  const { anchor } = item.looks;
  const { width, height } = item.measure();
  return {
    x: cell.x + Math.trunc(Math.max(cell.width - width, 0) * anchorAcross(anchor)),
    y: cell.y + Math.trunc(Math.max(cell.height - height, 0) * anchorDown(anchor)),
  };
}

/** Where the window of a window item goes. */
export function windowArea(item: Item, cell: Rectangle): Rectangle {
  const { padx, pady } = item.looks;
  const { x, y } = cornerIn(item, cell);
  const [width, height] = [Math.min(item.width, cell.width), Math.min(item.height, cell.height)];
  return { x: x + padx, y: y + pady, width: width - 2 * padx, height: height - 2 * pady };
}

export function paintAnchor(painter: Painter, color: Color, { x, y, width, height }: Rectangle): void {
  painter.strokeRectangle(color, x, y, width - 1, height - 1, { dashes: [1, 1] });
}

export function paintItem(painter: Painter, item: Item, cell: Rectangle, appearance: Appearance): void {
  const { state, fills, isAnchor, overhang = 0 } = appearance;
  const { looks, options } = item;
  const [foreground, background] = item.style.colors(state, item.host.defaultStyle(item.type));
  const { x, y } = cornerIn(item, cell);
  const skipped = options.text !== undefined && item.picture ? item.picture.width + looks.gap : 0;
  const text = { x: x + skipped, y, width: item.width - skipped, height: item.height };
  painter.save();
  painter.clipTo(cell.x, cell.y, cell.width + overhang, cell.height);
  if (fills !== "nothing") {
    const area = fills === "cell" ? cell : text;
    painter.fillRectangle(background, area.x, area.y, area.width, area.height);
  }
  if (options.showimage !== false) paintPicture(painter, item, x + looks.padx, y, foreground);
  if (options.text && options.showtext !== false) paintText(painter, item, text.x + looks.padx, y, foreground);
  if (isAnchor) paintAnchor(painter, foreground, text);
  painter.restore();
}

function paintPicture(painter: Painter, item: Item, x: number, y: number, color: Color): void {
  const { image, picture, options } = item;
  if (!picture) return;
  const top = y + half(item.height - picture.height + 1);
  if (image) image.draw(painter, x, top);
  else if (options.bitmap) painter.drawBitmap(options.bitmap, x, top, color);
}

function paintText(painter: Painter, item: Item, x: number, y: number, color: Color): void {
  const { font } = item.looks;
  const { text = "", underline = -1 } = item.options;
  if (underline < 0 && item.isOneRun) {
    painter.drawText(color, font, text, x, y + half(item.height - font.linespace) + font.ascent);
    return;
  }
  const layout = item.textLayout;
  const top = y + half(item.height - layout.height);
  layout.draw(painter, color, x, top);
  layout.underline(painter, color, x, top, underline);
}
