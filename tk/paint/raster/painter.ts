/**
 * The painter for pixels in memory. Shapes are scan-converted here and not by a canvas, because a canvas smooths
 * edges that X leaves crisp, and reading its pixels back costs more than stock spends on a whole keystroke.
 */
import type { Font, Passage } from "../../fonts/font.ts";
import type { Bitmap } from "../bitmap.ts";
import type { Coordinates, Rectangle } from "../geometry.ts";
import type { Arc, Ink, Painter, Stroke } from "../painter.ts";
import type { Picture } from "../picture.ts";
import type { Pixmap } from "../pixmap.ts";
import { fillArc, strokeArc } from "./arcs.ts";
import { Brush } from "./brush.ts";
import { CompoundPainter } from "./compound.ts";
import { Ovals } from "./ovals.ts";
import { drawThinLine, fillPolygon } from "./spans.ts";
import { strokePath } from "./strokes.ts";
import { drawRun } from "./text.ts";

export class RasterPainter extends CompoundPainter implements Painter {
  private readonly target: Pixmap;
  private readonly brush: Brush;
  private readonly ovals = new Ovals();
  /** For each `save`, the brush's origin and clip. */
  private readonly saved: number[] = [];

  constructor(target: Pixmap) {
    super();
    this.target = target;
    this.brush = new Brush(target);
  }

  /** Returns to the whole of the target. */
  reset(): void {
    this.saved.length = 0;
    this.saved.push(0, 0, 0, 0, this.target.width, this.target.height);
    this.restore();
  }

  get clip(): Rectangle {
    const { left, top, right, bottom } = this.brush;
    return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
  }

  save(): void {
    const { originX, originY, left, top, right, bottom } = this.brush;
    this.saved.push(originX, originY, left, top, right, bottom);
  }

  restore(): void {
    const { brush, saved } = this;
    if (saved.length === 0) {
      this.reset();
      return;
    }
    brush.bottom = saved.pop() as number;
    brush.right = saved.pop() as number;
    brush.top = saved.pop() as number;
    brush.left = saved.pop() as number;
    brush.originY = saved.pop() as number;
    brush.originX = saved.pop() as number;
  }

  translate(across: number, down: number): void {
    const { brush } = this;
    const x = across | 0;
    const y = down | 0;
    brush.originX += x;
    brush.originY += y;
    brush.left -= x;
    brush.right -= x;
    brush.top -= y;
    brush.bottom -= y;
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
    const runs = this.ovals.runsOf(arc);
    if (runs) this.brush.load(ink).stamp(runs, arc.x, arc.y);
    else fillArc(this.brush.load(ink), arc, closure);
  }

  strokeArc(ink: Ink, arc: Arc, stroke: Stroke = {}): void {
    const runs = this.ovals.runsOf(arc, stroke);
    if (runs) this.brush.load(ink).stamp(runs, arc.x, arc.y);
    else strokeArc(this.brush.load(ink), arc, stroke);
  }

  drawText(ink: Ink, font: Font, text: string | Passage, x: number, baseline: number, angle = 0): void {
    drawRun(this.brush.load(ink), font, text, x, baseline, angle, 1);
  }

  drawBitmap(bitmap: Bitmap, x: number, y: number, foreground: Ink | undefined, background?: Ink): void {
    if (background) this.brush.load(background).stencil(bitmap, x, y, true);
    if (foreground) this.brush.load(foreground).stencil(bitmap, x, y);
  }

  drawPicture(picture: Picture, x: number, y: number): void {
    this.brush.composite(picture, x, y);
  }

  copyArea(x: number, y: number, width: number, height: number, toX: number, toY: number): boolean {
    this.brush.copy(toX, toY, width, height, toX - x, toY - y);
    return true;
  }
}
