/** From canvas coordinates to the whole pixels that are drawn. What lies far out of sight is cut off or drawn in. */
import type { Rectangle } from "../../../paint/geometry.ts";
import { type Box, boxOf, contains, expand, type Points } from "./box.ts";

/** How far beyond the painted area shapes keep their form. Dashing a line costs in proportion to its length. */
const REACH = 32_000;

function limitsAround({ x, y, width, height }: Rectangle): Box {
  return expand(boxOf(x, y, x + width, y + height), REACH);
}

export function nearestPixel(coordinate: number): number {
  return Math.floor(coordinate + 0.5);
}

/** Where a side starts. One that rounds to no length takes the pixel that stock picks, so a bar from 0 to 0 is unseen. */
function firstPixel(low: number, high: number): number {
  const pixel = nearestPixel(low);
  if (nearestPixel(high) > pixel) return pixel;
  const [from, to] = [Math.trunc(low), Math.trunc(high)];
  const isAfter = from === to ? from > 0 : low + high > 2 * (from > 0 ? to : from);
  return isAfter ? pixel : pixel - 1;
}

/** The rectangle between two corners, at least one pixel wide and high. */
export function pixelRectangle(corners: Points, clip: Rectangle): Rectangle {
  const x = Math.max(firstPixel(corners[0], corners[2]), clip.x - REACH);
  const y = Math.max(firstPixel(corners[1], corners[3]), clip.y - REACH);
  const width = Math.max(1, Math.min(nearestPixel(corners[2]), clip.x + REACH) - x);
  return { x, y, width, height: Math.max(1, Math.min(nearestPixel(corners[3]), clip.y + REACH) - y) };
}

/** A line or polygon. Where it goes too far, it runs along the limit instead. */
export function pixelPath(points: Points, clip: Rectangle): number[] {
  const limits = limitsAround(clip);
  let isWithin = true;
  for (let at = 0; at < points.length && isWithin; at += 2) isWithin = contains(limits, points[at], points[at + 1]);
  if (isWithin) return points.map(nearestPixel);
  const across = confine(confine(points, 0, limits.x1, -1), 0, limits.x2, 1);
  return confine(confine(across, 1, limits.y1, -1), 1, limits.y2, 1).map(nearestPixel);
}

/** Cuts off what lies beyond `limit` in the direction `sign`, along x if `axis` is 0 and y if it is 1. */
function confine(points: Points, axis: 0 | 1, limit: number, sign: 1 | -1): number[] {
  const kept: number[] = [];
  const add = (along: number, across: number): void => {
    if (!Number.isNaN(along + across)) kept.push(axis === 0 ? along : across, axis === 0 ? across : along);
  };
  const isBeyond = (at: number): boolean => (points[at + axis] - limit) * sign > 0;
  for (let at = 0; at < points.length; at += 2) {
    const [along, across] = [points[at + axis], points[at + 1 - axis]];
    if (at > 0 && isBeyond(at) !== isBeyond(at - 2)) {
      const [formerAlong, formerAcross] = [points[at - 2 + axis], points[at - 1 - axis]];
      add(limit, formerAcross + ((across - formerAcross) * (limit - formerAlong)) / (along - formerAlong));
    }
    if (!isBeyond(at)) add(along, across);
  }
  return kept;
}
