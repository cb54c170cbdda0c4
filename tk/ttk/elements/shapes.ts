/** What the elements of several themes are drawn with. */
import type { Color } from "../../paint/color.ts";
import type { Rectangle, Size } from "../../paint/geometry.ts";
import type { Painter, Relief } from "../../paint/painter.ts";
import { half } from "../../widgets/decoration.ts";
import type { Element, Elements } from "../element.ts";

export function fill(painter: Painter, color: Color, { x, y, width, height }: Rectangle): void {
  painter.fillRectangle(color, x, y, width, height);
}

export function fillRelief(painter: Painter, color: Color, box: Rectangle, thickness: number, relief: Relief): void {
  painter.fillBorder(color, box.x, box.y, box.width, box.height, thickness, relief);
}

/** A thin line through the points, with both its ends. */
export function line(painter: Painter, color: Color, ...points: number[]): void {
  painter.strokeLines(color, points);
}

export function dottedOutline(painter: Painter, color: Color, { x, y, width, height }: Rectangle): void {
  painter.strokeRectangle(color, x, y, width - 1, height - 1, { width: 1, dashes: [1, 1], dashOffset: 1 });
}

export function outline(painter: Painter, color: Color, { x, y, width, height }: Rectangle): void {
  painter.drawRing(color, x, y, width, height, 1);
}

/** A size that is given along and across an orientation. */
export function oriented(orient: "horizontal" | "vertical", length: number, thickness: number): Size {
  return orient === "horizontal" ? { width: length, height: thickness } : { width: thickness, height: length };
}

export type Direction = "up" | "down" | "left" | "right";

const isUpright = (direction: Direction): boolean => direction === "up" || direction === "down";

/** Of an arrow whose base reaches so far to either side of its point. */
export function arrowSize(reach: number, direction: Direction): Size {
  return oriented(isUpright(direction) ? "horizontal" : "vertical", 2 * reach + 1, reach + 1);
}

/** The largest right-angled triangle that fits, with its point on the edge of the box. */
export function fillArrow(painter: Painter, color: Color, box: Rectangle, direction: Direction): void {
  const { x, y, width, height } = box;
  const [breadth, depth] = isUpright(direction) ? [width, height] : [height, width];
  const middle = half(breadth - 1);
  for (let step = 0; step <= Math.min(middle, depth - 1); step++) {
    const along = direction === "up" || direction === "left" ? step : depth - 1 - step;
    if (isUpright(direction)) painter.fillRectangle(color, x + middle - step, y + along, 2 * step + 1, 1);
    else painter.fillRectangle(color, x + along, y + middle - step, 1, 2 * step + 1);
  }
}

/** A theme's four arrows. */
export function arrows(make: (direction: Direction) => Element): Elements {
  return { uparrow: make("up"), downarrow: make("down"), leftarrow: make("left"), rightarrow: make("right") };
}
