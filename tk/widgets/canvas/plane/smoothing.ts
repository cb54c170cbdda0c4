/** The two ways of `-smooth`. Each turns a line's points into cubic Bézier curves, which are then flattened. */
import type { Points } from "./box.ts";

export type Smoothing = "true" | "raw";

/** A start point, and pieces that each continue from the last: an end point, or two control points and an end. */
export interface Curve {
  readonly start: Points;
  readonly pieces: readonly Points[];
}

export function curveThrough(points: Points, smoothing: Smoothing): Curve {
  return smoothing === "raw" ? rawCurve(points) : splineCurve(points);
}

function pointAt(points: Points, index: number): Points {
  const at = (2 * index + points.length) % points.length;
  return [points[at], points[at + 1]];
}

function same(a: Points, b: Points): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

function blend(a: Points, shareOfA: number, b: Points, shareOfB: number): Points {
  return [shareOfA * a[0] + shareOfB * b[0], shareOfA * a[1] + shareOfB * b[1]];
}

/** Parabolas between the midpoints of the segments. The thirds and sixths are rounded as stock's are. */
function splineCurve(points: Points): Curve {
  const count = points.length / 2;
  const isClosed = same(pointAt(points, 0), pointAt(points, -1));
  const start = isClosed ? blend(pointAt(points, -2), 0.5, pointAt(points, 0), 0.5) : pointAt(points, 0);
  const pieces: Points[] = [];
  for (let index = isClosed ? 0 : 1; index < count - 1; index++) {
    const before = pointAt(points, index === 0 ? -2 : index - 1);
    const corner = pointAt(points, index);
    const after = pointAt(points, index + 1);
    const isFirst = !isClosed && index === 1;
    const isLast = !isClosed && index === count - 2;
    const end = isLast ? after : blend(corner, 0.5, after, 0.5);
    const entry = isFirst ? blend(before, 0.333, corner, 0.667) : blend(before, 0.167, corner, 0.833);
    const exit = isLast ? blend(corner, 0.667, after, 0.333) : blend(corner, 0.833, after, 0.167);
    const isStraight = index > 0 && (same(before, corner) || same(corner, after));
    pieces.push(isStraight ? end : [...entry, ...exit, ...end]);
  }
  return { start, pieces };
}

/** Every third point is a knot, with two control points between. Missing points are taken from the start. */
function rawCurve(points: Points): Curve {
  const pieces: Points[] = [];
  for (let index = 0; index < points.length / 2 - 1; index += 3) {
    const [knot, entry, exit, end] = [0, 1, 2, 3].map((offset) => pointAt(points, index + offset));
    pieces.push(same(knot, entry) && same(exit, end) ? end : [...entry, ...exit, ...end]);
  }
  return { start: pointAt(points, 0), pieces };
}

/** A curve as a line, with `steps` segments for each bent piece. */
export function flatten({ start, pieces }: Curve, steps: number): number[] {
  const points = [...start];
  for (const piece of pieces) {
    if (piece.length === 2) {
      points.push(piece[0], piece[1]);
      continue;
    }
    const from = points.slice(-2);
    for (let step = 1; step <= steps; step++) {
      const t = step / steps;
      const u = 1 - t;
      for (const axis of [0, 1]) {
        const pull = 3 * (piece[axis] * t * (u * u) + piece[axis + 2] * (t * t) * u);
        points.push(from[axis] * (u * u * u) + pull + piece[axis + 4] * (t * t * t));
      }
    }
  }
  return points;
}
