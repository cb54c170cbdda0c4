/**
 * The painter for pixels in memory. Shapes are scan-converted here and not by a canvas, because a canvas smooths
 * edges that X leaves crisp, and reading its pixels back costs more than stock spends on a whole keystroke.
 */
import type { Font } from "../../fonts/font.ts";
import { direction, turnedRectangle } from "../../fonts/layout.ts";
import type { Bitmap } from "../bitmap.ts";
import type { Color } from "../color.ts";
import type { Coordinates, Rectangle } from "../geometry.ts";
import type { Arc, Ink, Painter, Relief, Stroke } from "../painter.ts";
import type { Picture } from "../picture.ts";
import type { Pixmap } from "../pixmap.ts";
import { fillArc, strokeArc } from "./arcs.ts";
import { drawBorder, drawHorizontalBevel, drawPolygonBorder, drawVerticalBevel } from "./borders.ts";
import { Brush } from "./brush.ts";
import { drawThinLine, fillPolygon } from "./spans.ts";
import { strokePath } from "./strokes.ts";

export class RasterPainter implements Painter {
  private readonly target: Pixmap;
  private readonly brush: Brush;
  private readonly saved: (readonly number[])[] = [];

  constructor(target: Pixmap) {
    this.target = target;
    this.brush = new Brush(target);
  }

  /** Returns to the whole of the target. */
  reset(): void {
    this.saved.length = 0;
    this.setState([0, 0, 0, 0, this.target.width, this.target.height]);
  }

  get clip(): Rectangle {
    const { left, top, right, bottom } = this.brush;
    return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
  }

  save(): void {
    const { originX, originY, left, top, right, bottom } = this.brush;
    this.saved.push([originX, originY, left, top, right, bottom]);
  }

  restore(): void {
    const state = this.saved.pop();
    if (state) this.setState(state);
    else this.reset();
  }

  private setState(state: readonly number[]): void {
    const { brush } = this;
    [brush.originX, brush.originY, brush.left, brush.top, brush.right, brush.bottom] = state;
  }

  translate(x: number, y: number): void {
    const { originX, originY, left, top, right, bottom } = this.brush;
    this.setState([originX + x, originY + y, left - x, top - y, right - x, bottom - y]);
  }

  clipTo(x: number, y: number, width: number, height: number): void {
    const { brush } = this;
    brush.left = Math.max(brush.left, x);
    brush.top = Math.max(brush.top, y);
    brush.right = Math.min(brush.right, x + width);
    brush.bottom = Math.min(brush.bottom, y + height);
  }

  fillRectangle(ink: Ink, x: number, y: number, width: number, height: number): void {
    this.brush.load(ink).fill(x, y, x + width, y + height);
  }

  strokeRectangle(ink: Ink, x: number, y: number, width: number, height: number, stroke: Stroke = {}): void {
    if (stroke.dashes?.length || (stroke.join ?? "miter") !== "miter") {
      this.strokeLines(ink, [x, y, x + width, y, x + width, y + height, x, y + height, x, y], stroke);
      return;
    }
    const thickness = Math.max(1, Math.round(stroke.width ?? 1));
    this.drawRing(ink, x - (thickness >> 1), y - (thickness >> 1), width + thickness, height + thickness, thickness);
  }

  fillPolygon(ink: Ink, points: Coordinates): void {
    fillPolygon(this.brush.load(ink), points);
  }

  strokeLines(ink: Ink, points: Coordinates, stroke?: Stroke): void {
    const brush = this.brush.load(ink);
    if (stroke) strokePath(brush, points, stroke);
    for (let index = 0; !stroke && index + 3 < points.length; index += 2) {
      drawThinLine(brush, points[index], points[index + 1], points[index + 2], points[index + 3]);
    }
  }

  fillArc(ink: Ink, arc: Arc, closure: "pieslice" | "chord" = "pieslice"): void {
    fillArc(this.brush.load(ink), arc, closure);
  }

  strokeArc(ink: Ink, arc: Arc, stroke: Stroke = {}): void {
    strokeArc(this.brush.load(ink), arc, stroke);
  }

  drawRing(ink: Ink, x: number, y: number, width: number, height: number, thickness: number): void {
    const brush = this.brush.load(ink);
    const [right, bottom] = [x + width, y + height];
    brush.fill(x, y, right, y + thickness);
    brush.fill(x, bottom - thickness, right, bottom);
    brush.fill(x, y + thickness, x + thickness, bottom - thickness);
    brush.fill(right - thickness, y + thickness, right, bottom - thickness);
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

  drawText(ink: Ink, font: Font, text: string, x: number, baseline: number, angle = 0): void {
    const brush = this.brush.load(ink);
    const [cosine, sine] = direction(angle);
    // No glyph reaches further than this from its pen, so those beyond it need not be rasterised.
    const reach = 3 * font.pixelSize;
    let across = 0;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      const penX = Math.round(x + across * cosine);
      const penY = Math.round(baseline - across * sine);
      across += font.advance(codePoint);
      if (penX + reach < brush.left || penY + reach < brush.top || penY - reach > brush.bottom) continue;
      if (penX - reach > brush.right) {
        if (angle === 0) break;
        continue;
      }
      const glyph = font.glyph(codePoint, angle);
      brush.stencil(glyph, penX + glyph.left, penY + glyph.top);
    }
    const rule = (y: number): void => {
      const area = { x: 0, y, width: across, height: font.underlineThickness };
      fillPolygon(brush, turnedRectangle(area, Math.round(x), Math.round(baseline), angle));
    };
    if (font.attributes.underline) rule(font.underlinePosition);
    if (font.attributes.overstrike) rule(-font.descent - Math.floor(font.ascent / 10));
  }

  drawBitmap(bitmap: Bitmap, x: number, y: number, foreground: Ink | undefined, background?: Ink): void {
    if (background) this.brush.load(background).stencil(bitmap, x, y, true);
    if (foreground) this.brush.load(foreground).stencil(bitmap, x, y);
  }

  drawPicture(picture: Picture, x: number, y: number): void {
    this.brush.composite(picture, x, y);
  }

  copyArea(x: number, y: number, width: number, height: number, toX: number, toY: number): void {
    this.brush.copy(toX, toY, width, height, toX - x, toY - y);
  }
}
