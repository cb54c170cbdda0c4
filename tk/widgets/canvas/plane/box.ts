/** Axis-aligned boxes in canvas coordinates, and how a shape can lie relative to one. */

/** Points as alternating x and y. */
export type Points = readonly number[];

export interface Box {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** Where a shape lies relative to a box: wholly outside, partly inside, or wholly inside. */
export type Relation = "outside" | "overlaps" | "inside";

export function boxOf(x1: number, y1: number, x2: number, y2: number): Box {
  return { x1, y1, x2, y2 };
}

export function expand(box: Box, margin: number): Box {
  return boxOf(box.x1 - margin, box.y1 - margin, box.x2 + margin, box.y2 + margin);
}

export function union(a: Box, b: Box): Box {
  return boxOf(Math.min(a.x1, b.x1), Math.min(a.y1, b.y1), Math.max(a.x2, b.x2), Math.max(a.y2, b.y2));
}

/** Whether two boxes share more than an edge. */
export function overlap(a: Box, b: Box): boolean {
  return a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2;
}

export function encloses(outer: Box, inner: Box): boolean {
  return outer.x1 <= inner.x1 && outer.y1 <= inner.y1 && outer.x2 >= inner.x2 && outer.y2 >= inner.y2;
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.x1 && x <= box.x2 && y >= box.y1 && y <= box.y2;
}

export function boxRelation(shape: Box, area: Box): Relation {
  if (!overlap(shape, area)) return "outside";
  return encloses(area, shape) ? "inside" : "overlaps";
}

export function boxDistance(box: Box, x: number, y: number): number {
  return Math.hypot(Math.max(box.x1 - x, x - box.x2, 0), Math.max(box.y1 - y, y - box.y2, 0));
}

/** The distance to a block of pixels, whose last column and row are one short of `x2` and `y2`. */
export function pixelDistance(box: Box, x: number, y: number): number {
  const gap = (low: number, high: number, at: number): number => (at < low ? low - at : at >= high ? at + 1 - high : 0);
  return Math.hypot(gap(box.x1, box.x2, x), gap(box.y1, box.y2, y));
}

/** The box around a first point, from which stock's bounding boxes of lines, polygons and arcs start. */
export function boxAt(x: number, y: number): Box {
  return boxOf(Math.trunc(x), Math.trunc(y), Math.trunc(x), Math.trunc(y));
}

/** A box of whole pixels, grown to take in some points. */
export function include(box: Box, points: Points): Box {
  let { x1, y1, x2, y2 } = box;
  for (let at = 0; at < points.length; at += 2) {
    const x = Math.trunc(points[at] + 0.5);
    const y = Math.trunc(points[at + 1] + 0.5);
    x1 = Math.min(x1, x);
    y1 = Math.min(y1, y);
    x2 = Math.max(x2, x);
    y2 = Math.max(y2, y);
  }
  return boxOf(x1, y1, x2, y2);
}

export function isSameBox(a: Box, b: Box): boolean {
  return a.x1 === b.x1 && a.y1 === b.y1 && a.x2 === b.x2 && a.y2 === b.y2;
}

function unboxed(number: number): number {
  return (number | 0) === number ? number | 0 : number;
}

/** A box of whole pixels. With a shape of its own, it is a third the size of one that may hold fractions. */
export class Bounds implements Box {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;

  constructor({ x1, y1, x2, y2 }: Box) {
    this.x1 = unboxed(x1);
    this.y1 = unboxed(y1);
    this.x2 = unboxed(x2);
    this.y2 = unboxed(y2);
  }
}
