/**
 * Turning filled shapes into runs of pixels by X11's rule: a pixel is a point at whole coordinates, and belongs to a
 * shape if it lies inside it or on a left or top edge.
 */
import type { Coordinates } from "../geometry.ts";

/** Receives the rows from `top` up to `bottom`; a run covers `left` up to `right`. Runs may overlap. */
export interface SpanSink {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  span(y: number, left: number, right: number): void;
}

/** Up to this many numbers are quicker to sort by insertion than by `Array.sort`. */
const FEW = 24;

/** The first pixel at or after a coordinate, allowing for rounding errors in it. */
function firstPixel(coordinate: number): number {
  return Math.ceil(coordinate - 1e-7);
}

function crossing(points: Coordinates, from: number, to: number, y: number): number {
  const slope = (points[to] - points[from]) / (points[to + 1] - points[from + 1]);
  return firstPixel(points[from] + (y - points[from + 1]) * slope);
}

/** Whether a polygon's outline goes down once and up once, so that each row enters it only once. */
function isMonotone(points: Coordinates): boolean {
  let turns = 0;
  let heading = 0;
  for (let from = points.length - 1, to = 1; to < points.length; from = to, to += 2) {
    const direction = Math.sign(points[to] - points[from]);
    if (direction === 0 || direction === heading) continue;
    heading = direction;
    turns++;
  }
  // The first edge counts as a turn, also where it carries on from the last.
  return turns <= 3;
}

function sort(numbers: number[]): void {
  if (numbers.length > FEW) {
    numbers.sort((a, b) => a - b);
    return;
  }
  for (let sorted = 1; sorted < numbers.length; sorted++) {
    const number = numbers[sorted];
    let index = sorted;
    for (; index > 0 && numbers[index - 1] > number; index--) numbers[index] = numbers[index - 1];
    numbers[index] = number;
  }
}

/** By the even-odd rule. */
export function fillPolygon(sink: SpanSink, points: Coordinates): void {
  if (isMonotone(points)) fillMonotone(sink, points);
  else fillByCrossings(sink, points);
}

function fillByCrossings(sink: SpanSink, points: Coordinates): void {
  const rows: number[][] = [];
  let top = sink.bottom;
  for (let index = 1; index < points.length; index += 2) top = Math.min(top, firstPixel(points[index]));
  top = Math.max(top, sink.top);
  for (let from = points.length - 2, to = 0; to < points.length; from = to, to += 2) {
    const start = Math.max(top, firstPixel(Math.min(points[from + 1], points[to + 1])));
    const end = Math.min(sink.bottom, firstPixel(Math.max(points[from + 1], points[to + 1])));
    for (let y = start; y < end; y++) {
      rows[y - top] ??= [];
      rows[y - top].push(crossing(points, from, to, y));
    }
  }
  rows.forEach((crossings, row) => {
    sort(crossings);
    for (let index = 0; index < crossings.length; index += 2) {
      sink.span(top + row, crossings[index], crossings[index + 1]);
    }
  });
}

/** One side of a monotone polygon, followed downwards from its top corner. */
class Flank {
  /** The row at which the present edge ends. */
  private end = -Infinity;
  private x = Number.NaN;
  private y = Number.NaN;
  private slope = Number.NaN;

  /** `step` leads from the index of a corner to that of the next. */
  constructor(
    private readonly points: Coordinates,
    private corner: number,
    private readonly step: number,
  ) {}

  at(row: number): number {
    while (row >= this.end) this.turn();
    return firstPixel(this.x + (row - this.y) * this.slope);
  }

  private turn(): void {
    const { points, corner } = this;
    const next = (corner + this.step) % points.length;
    this.x = points[corner];
    this.y = points[corner + 1];
    this.slope = (points[next] - this.x) / (points[next + 1] - this.y);
    this.end = firstPixel(points[next + 1]);
    this.corner = next;
  }
}

/** A polygon that each row enters only once, as the pieces of wide lines are. */
export function fillMonotone(sink: SpanSink, points: Coordinates): void {
  let top = 0;
  let bottom = -Infinity;
  for (let index = 0; index < points.length; index += 2) {
    if (points[index + 1] < points[top + 1]) top = index;
    bottom = Math.max(bottom, points[index + 1]);
  }
  const start = Math.max(sink.top, firstPixel(points[top + 1]));
  const end = Math.min(sink.bottom, firstPixel(bottom));
  if (!(start < end)) return;
  const one = new Flank(points, top, 2);
  const other = new Flank(points, top, points.length - 2);
  for (let y = start; y < end; y++) {
    const a = one.at(y);
    const b = other.at(y);
    sink.span(y, Math.min(a, b), Math.max(a, b));
  }
}

/** An ellipse about x, y. With a `thickness`, only a ring of that width inside its edge. */
export function fillEllipse(
  sink: SpanSink,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
  thickness = Infinity,
): void {
  const end = Math.min(sink.bottom, firstPixel(y + radiusY));
  for (let row = Math.max(sink.top, firstPixel(y - radiusY)); row < end; row++) {
    const outer = halfChord(radiusX, radiusY, row - y);
    const inner = halfChord(radiusX - thickness, radiusY - thickness, row - y);
    if (inner === 0) {
      sink.span(row, firstPixel(x - outer), firstPixel(x + outer));
    } else {
      sink.span(row, firstPixel(x - outer), firstPixel(x - inner));
      sink.span(row, firstPixel(x + inner), firstPixel(x + outer));
    }
  }
}

function halfChord(radiusX: number, radiusY: number, offset: number): number {
  if (radiusX <= 0 || Math.abs(offset) > radiusY) return 0;
  // The very top of an ellipse counts as a top edge.
  if (offset === -radiusY) return 1e-3;
  return (radiusX * Math.sqrt(radiusY * radiusY - offset * offset)) / radiusY;
}

/** A line one pixel thick in the direction that it runs least, with both its ends. */
export function drawThinLine(sink: SpanSink, x1: number, y1: number, x2: number, y2: number): void {
  const end = Math.min(sink.bottom - 1, Math.max(y1, y2));
  const [leftmost, rightmost] = [Math.min(x1, x2), Math.max(x1, x2) + 1];
  const slope = (x2 - x1) / (y2 - y1);
  for (let y = Math.max(sink.top, Math.min(y1, y2)); y <= end; y++) {
    const x = x1 + (y - y1) * slope;
    const reach = Math.max(1, Math.abs(slope)) / 2;
    if (y1 === y2) sink.span(y, leftmost, rightmost);
    else sink.span(y, Math.max(leftmost, firstPixel(x - reach)), Math.min(rightmost, firstPixel(x + reach)));
  }
}
