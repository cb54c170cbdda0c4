/** What the elements of several themes are drawn with. */
import type { Color } from "../../paint/color.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter, Relief } from "../../paint/painter.ts";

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
