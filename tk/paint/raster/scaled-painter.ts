/**
 * The painter for a dense screen, where one of Tk's pixels is `scale` of the pixmap's, and `scale` need not be whole.
 *
 * - The edges of rectangles and of the clip are rounded in the pixmap's own coordinates, so neighbours meet exactly,
 *   and painting an area in pieces gives the same pixels as painting it at once.
 * - Text, lines and curves are rasterised at the full resolution. Images have no more detail, and are magnified.
 */
import type { Font, Passage } from "../../fonts/font.ts";
import type { Bitmap } from "../bitmap.ts";
import { Color } from "../color.ts";
import { type Coordinates, intersection, type Rectangle, type Size } from "../geometry.ts";
import type { Arc, Ink, Painter, Stroke } from "../painter.ts";
import type { Picture } from "../picture.ts";
import type { Pixmap } from "../pixmap.ts";
import { fillArc, strokeArc } from "./arcs.ts";
import { Brush } from "./brush.ts";
import { CompoundPainter } from "./compound.ts";
import { fillPolygon } from "./spans.ts";
import { strokePath } from "./strokes.ts";
import { drawRun } from "./text.ts";

/** The origin and the clip, in Tk's pixels from the pixmap's corner. */
interface State {
  readonly x: number;
  readonly y: number;
  readonly clip: Rectangle;
}

const THIN: Stroke = { cap: "projecting", join: "bevel" };

/** Where a coordinate of Tk's falls on a dense screen. The nudge keeps halves from rounding either way. */
export function toDevice(coordinate: number, scale: number): number {
  return Math.round(coordinate * scale + 1e-6);
}

/** An area of an image that has been stretched over `whole`. Each pixel has `depth` bytes. */
function magnify(bytes: Uint8Array, depth: number, size: Size, whole: Rectangle, area: Rectangle): Uint8Array {
  const result = new Uint8Array(area.width * area.height * depth);
  const columns = Int32Array.from({ length: area.width }, (_, x) =>
    Math.floor(((area.x + x - whole.x + 0.5) * size.width) / whole.width),
  );
  for (let y = 0, to = 0; y < area.height; y++) {
    const row = Math.floor(((area.y + y - whole.y + 0.5) * size.height) / whole.height) * size.width;
    for (const column of columns) {
      for (let byte = 0; byte < depth; byte++) result[to++] = bytes[(row + column) * depth + byte];
    }
  }
  return result;
}

/** Tk's pixel at a coordinate reaches from there to the next, so the middle of a line of odd width is half-way. */
function middleOf({ width = 1 }: Stroke): number {
  return (Math.max(1, Math.round(width)) % 2) / 2;
}

export class ScaledPainter extends CompoundPainter implements Painter {
  private readonly brush: Brush;
  private readonly saved: State[] = [];
  private readonly stipples = new WeakMap<Bitmap, Bitmap>();
  private state!: State;

  constructor(
    private readonly target: Pixmap,
    private readonly scale: number,
  ) {
    super();
    this.brush = new Brush(target);
  }

  /** Returns to the whole of the target. */
  reset(): void {
    this.saved.length = 0;
    this.setState({ x: 0, y: 0, clip: { x: 0, y: 0, ...this.target.size } });
  }

  get clip(): Rectangle {
    const { x, y, clip } = this.state;
    return { ...clip, x: clip.x - x, y: clip.y - y };
  }

  save(): void {
    this.saved.push(this.state);
  }

  restore(): void {
    const state = this.saved.pop();
    if (state) this.setState(state);
    else this.reset();
  }

  translate(dx: number, dy: number): void {
    const { x, y, clip } = this.state;
    this.state = { x: x + dx, y: y + dy, clip };
  }

  clipTo(left: number, top: number, width: number, height: number): void {
    const { x, y, clip } = this.state;
    this.setState({ x, y, clip: intersection(clip, { x: x + left, y: y + top, width, height }) });
  }

  fillRectangle(ink: Ink, x: number, y: number, width: number, height: number): void {
    this.load(ink).fill(this.column(x), this.row(y), this.column(x + width), this.row(y + height));
  }

  fillPolygon(ink: Ink, points: Coordinates): void {
    fillPolygon(this.load(ink), this.path(points, 0));
  }

  strokeLines(ink: Ink, points: Coordinates, stroke = THIN): void {
    strokePath(this.load(ink), this.path(points, middleOf(stroke)), this.stroke(stroke));
  }

  fillArc(ink: Ink, arc: Arc, closure: "pieslice" | "chord" = "pieslice"): void {
    fillArc(this.load(ink), this.arc(arc, 0), closure);
  }

  strokeArc(ink: Ink, arc: Arc, stroke: Stroke = {}): void {
    strokeArc(this.load(ink), this.arc(arc, middleOf(stroke)), this.stroke(stroke));
  }

  drawText(ink: Ink, font: Font, text: string | Passage, x: number, baseline: number, angle = 0): void {
    const [penX, penY] = this.path([x, baseline], 0);
    drawRun(this.load(ink), font, text, penX + 0.5, penY + 0.5, angle, this.scale);
  }

  drawBitmap(bitmap: Bitmap, x: number, y: number, foreground: Ink | undefined, background?: Ink): void {
    const { area, bytes } = this.stretch(bitmap.coverage, 1, bitmap, x, y);
    const mask = { ...area, coverage: bytes };
    if (background) this.load(background).stencil(mask, area.x, area.y, true);
    if (foreground) this.load(foreground).stencil(mask, area.x, area.y);
  }

  drawPicture(picture: Picture, x: number, y: number): void {
    const { area, bytes } = this.stretch(picture.data, 4, picture, x, y);
    this.brush.composite({ ...area, data: bytes }, area.x, area.y);
  }

  copyArea(x: number, y: number, width: number, height: number, toX: number, toY: number): boolean {
    const [dx, dy] = [(toX - x) * this.scale, (toY - y) * this.scale];
    if (!Number.isInteger(dx) || !Number.isInteger(dy)) return false;
    const area = this.area(toX, toY, width, height);
    this.brush.copy(area.x, area.y, area.width, area.height, dx, dy);
    return true;
  }

  private setState(state: State): void {
    const { brush, scale } = this;
    const { x, y, width, height } = state.clip;
    this.state = state;
    [brush.left, brush.right] = [toDevice(x, scale), toDevice(x + width, scale)];
    [brush.top, brush.bottom] = [toDevice(y, scale), toDevice(y + height, scale)];
  }

  private column(x: number): number {
    return toDevice(this.state.x + x, this.scale);
  }

  private row(y: number): number {
    return toDevice(this.state.y + y, this.scale);
  }

  private area(left: number, top: number, width: number, height: number): Rectangle {
    const [x, y] = [this.column(left), this.row(top)];
    return { x, y, width: this.column(left + width) - x, height: this.row(top + height) - y };
  }

  /** The rasteriser tests a pixel's corner. Moving shapes back by nearly half a pixel makes that its middle. */
  private path(points: Coordinates, offset: number): number[] {
    const { x, y } = this.state;
    return Array.from(points, (point, index) => (point + offset + (index % 2 ? y : x)) * this.scale - 0.499);
  }

  private arc(arc: Arc, offset: number): Arc {
    const [x, y] = this.path([arc.x, arc.y], offset);
    return { ...arc, x, y, width: arc.width * this.scale, height: arc.height * this.scale };
  }

  private stroke(stroke: Stroke): Stroke {
    const { scale } = this;
    const { width = 1, dashes, dashOffset = 0 } = stroke;
    const scaled = { width: Math.max(1, width) * scale, dashes: dashes?.map((length) => length * scale) };
    return { ...stroke, ...scaled, dashOffset: dashOffset * scale };
  }

  /** The visible part of an image whose corner is at x, y. */
  private stretch(source: Uint8Array, depth: number, size: Size, x: number, y: number) {
    const { clip } = this;
    const whole = this.area(x, y, size.width, size.height);
    const area = intersection(whole, this.area(clip.x, clip.y, clip.width, clip.height));
    return { area, bytes: magnify(source, depth, size, whole, area) };
  }

  /** A stipple grows by a whole factor, as any other would make it shimmer. */
  private load(ink: Ink): Brush {
    if (ink instanceof Color) return this.brush.load(ink);
    let stipple = this.stipples.get(ink.stipple);
    if (stipple === undefined) {
      const { width, height, coverage } = ink.stipple;
      const factor = Math.max(1, Math.floor(this.scale));
      const whole = { x: 0, y: 0, width: width * factor, height: height * factor };
      stipple = { ...whole, coverage: magnify(coverage, 1, ink.stipple, whole, whole) };
      this.stipples.set(ink.stipple, stipple);
    }
    return this.brush.load({ color: ink.color, stipple, x: this.column(ink.x ?? 0), y: this.row(ink.y ?? 0) });
  }
}
