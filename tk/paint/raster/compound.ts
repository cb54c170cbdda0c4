import type { Color } from "../color.ts";
import type { Coordinates, Rectangle } from "../geometry.ts";
import type { Ink, Relief, Stroke } from "../painter.ts";
import { drawBorder, drawHorizontalBevel, drawPolygonBorder, drawVerticalBevel } from "./borders.ts";

/** The half of a painter that is made of its other half: outlines and borders, from fills and lines. */
export abstract class CompoundPainter {
  abstract get clip(): Rectangle;
  abstract fillRectangle(ink: Ink, x: number, y: number, width: number, height: number): void;
  abstract fillPolygon(ink: Ink, points: Coordinates): void;
  abstract strokeLines(ink: Ink, points: Coordinates, stroke?: Stroke): void;

  strokeRectangle(ink: Ink, x: number, y: number, width: number, height: number, stroke: Stroke = {}): void {
    if (stroke.dashes?.length || (stroke.join ?? "miter") !== "miter") {
      this.strokeLines(ink, [x, y, x + width, y, x + width, y + height, x, y + height, x, y], stroke);
      return;
    }
    const thickness = Math.max(1, Math.round(stroke.width ?? 1));
    this.drawRing(ink, x - (thickness >> 1), y - (thickness >> 1), width + thickness, height + thickness, thickness);
  }

  drawRing(ink: Ink, x: number, y: number, width: number, height: number, thickness: number): void {
    const inner = height - 2 * thickness;
    this.fillRectangle(ink, x, y, width, thickness);
    this.fillRectangle(ink, x, y + height - thickness, width, thickness);
    this.fillRectangle(ink, x, y + thickness, thickness, inner);
    this.fillRectangle(ink, x + width - thickness, y + thickness, thickness, inner);
  }

  drawBorder(
    color: Color,
    x: number,
    y: number,
    width: number,
    height: number,
    thickness: number,
    relief: Relief,
  ): void {
    drawBorder(this, color, { x, y, width, height }, thickness, relief);
  }

  fillBorder(
    color: Color,
    x: number,
    y: number,
    width: number,
    height: number,
    thickness: number,
    relief: Relief,
  ): void {
    this.fillRectangle(color, x, y, width, height);
    if (relief !== "flat") this.drawBorder(color, x, y, width, height, thickness, relief);
  }

  drawVerticalBevel(color: Color, area: Rectangle, side: "left" | "right", relief: Relief): void {
    drawVerticalBevel(this, color, area, side === "left", relief);
  }

  drawHorizontalBevel(
    color: Color,
    area: Rectangle,
    side: "top" | "bottom",
    relief: Relief,
    ends: { readonly leftIn: boolean; readonly rightIn: boolean },
  ): void {
    drawHorizontalBevel(this, color, area, side === "top", relief, ends);
  }

  drawPolygonBorder(color: Color, points: Coordinates, thickness: number, relief: Relief): void {
    drawPolygonBorder(this, color, points, thickness, relief);
  }

  fillPolygonBorder(color: Color, points: Coordinates, thickness: number, relief: Relief): void {
    this.fillPolygon(color, points);
    if (relief !== "flat") this.drawPolygonBorder(color, points, thickness, relief);
  }
}
