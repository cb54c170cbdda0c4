/** The area that a wide line covers, as simple shapes: a quadrilateral for each segment, and its joins and caps. */
import type { Points } from "./box.ts";
import { disc, polygon, type Shape } from "./shapes.ts";

export type Cap = "butt" | "projecting" | "round";
export type Join = "bevel" | "miter" | "round";

/** Two points, one on each side of a line. */
type Crosscut = readonly [number, number, number, number];

/** X11 bevels a corner that is sharper than this. */
const SHARPEST_MITER = (11 * Math.PI) / 180;

/** The corners where a line from the first point ends at the second, optionally half its width further on. */
export function buttCorners(x1: number, y1: number, x2: number, y2: number, width: number, projects = false): Crosscut {
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (length === 0) return [x2, y2, x2, y2];
  const alongX = ((width / 2) * (x2 - x1)) / length;
  const alongY = ((width / 2) * (y2 - y1)) / length;
  const x = projects ? x2 + alongX : x2;
  const y = projects ? y2 + alongY : y2;
  return [x - alongY, y + alongX, x + alongY, y - alongX];
}

/** The corners of a mitred join at the point that starts at index `at`, unless it is too sharp to be mitred. */
function miterCorners(points: Points, at: number, width: number): Crosscut | undefined {
  const [x1, y1, x, y, x2, y2] = points.slice(at - 2, at + 4).map((coordinate) => Math.floor(coordinate + 0.5));
  const heading = (dx: number, dy: number): number => (dy === 0 ? (dx > 0 ? 0 : Math.PI) : Math.atan2(dy, dx));
  const back = x1 === x && y1 === y ? 0 : heading(x1 - x, y1 - y);
  const onward = heading(x2 - x, y2 - y);
  let opening = back - onward;
  if (Math.abs(opening) > Math.PI) opening -= Math.sign(opening) * 2 * Math.PI;
  if (Math.abs(opening) < SHARPEST_MITER) return undefined;
  const reach = Math.abs(width / 2 / Math.sin(opening / 2));
  let bisector = (back + onward) / 2;
  if (Math.sin(bisector - (back + Math.PI)) < 0) bisector += Math.PI;
  const dx = reach * Math.cos(bisector);
  const dy = reach * Math.sin(bisector);
  return [x + dx, y + dy, x - dx, y - dy];
}

/** The corners of all mitred joins of a line, which may stick out far beyond its width. */
export function allMiterCorners(points: Points, width: number): number[] {
  const corners: number[] = [];
  for (let at = 2; at < points.length - 2; at += 2) corners.push(...(miterCorners(points, at, width) ?? []));
  return corners;
}

export function* strokeShapes(points: Points, width: number, cap: Cap, join: Join): Generator<Shape> {
  const last = points.length - 2;
  let previousEnd: Crosscut | undefined;
  let miter: Crosscut | undefined;
  for (let at = 0; at < last; at += 2) {
    const [x1, y1, x2, y2] = points.slice(at, at + 4);
    const isFinal = at + 2 === last;
    if ((at === 0 ? cap : join) === "round") yield disc(x1, y1, width / 2);
    const start = miter
      ? [miter[2], miter[3], miter[0], miter[1]]
      : buttCorners(x2, y2, x1, y1, width, at === 0 && cap === "projecting");
    if (previousEnd && !miter && join !== "round") yield polygon([...start, ...previousEnd]);
    miter = join === "miter" && !isFinal ? miterCorners(points, at + 2, width) : undefined;
    previousEnd = miter ?? buttCorners(x1, y1, x2, y2, width, isFinal && cap === "projecting");
    yield polygon([...start, ...previousEnd]);
  }
  if (cap === "round") yield disc(points[last], points[last + 1], width / 2);
}
