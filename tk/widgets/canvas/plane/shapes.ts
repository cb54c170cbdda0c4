/** The shapes that items are made of, for hit testing. Every search comes down to the two questions of `Shape`. */
import { type Box, boxDistance, boxOf, contains, encloses, type Points, type Relation } from "./box.ts";

export interface Shape {
  /** 0 for a point on or in the shape. */
  distanceTo(x: number, y: number): number;
  relationTo(area: Box): Relation;
}

export function segment(x1: number, y1: number, x2: number, y2: number): Shape {
  return {
    distanceTo: (x, y) => segmentDistance(x1, y1, x2, y2, x, y),
    relationTo: (area) => segmentRelation(x1, y1, x2, y2, area),
  };
}

function segmentDistance(x1: number, y1: number, x2: number, y2: number, x: number, y: number): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const along = (x - x1) * dx + (y - y1) * dy;
  if (along <= 0) return Math.hypot(x - x1, y - y1);
  if (along >= dx * dx + dy * dy) return Math.hypot(x - x2, y - y2);
  if (dx === 0) return Math.abs(x - x1);
  if (dy === 0) return Math.abs(y - y1);
  return Math.abs((x - x1) * dy - (y - y1) * dx) / Math.hypot(dx, dy);
}

function segmentRelation(x1: number, y1: number, x2: number, y2: number, area: Box): Relation {
  const startsInside = contains(area, x1, y1);
  if (startsInside !== contains(area, x2, y2)) return "overlaps";
  if (startsInside) return "inside";
  if (Math.max(x1, x2) < area.x1 || Math.min(x1, x2) > area.x2) return "outside";
  if (Math.max(y1, y2) < area.y1 || Math.min(y1, y2) > area.y2) return "outside";
  const side = (x: number, y: number): number => Math.sign((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1));
  const sides = side(area.x1, area.y1) + side(area.x2, area.y1) + side(area.x1, area.y2) + side(area.x2, area.y2);
  return Math.abs(sides) === 4 ? "outside" : "overlaps";
}

/** A polygon, filled by the even-odd rule. The last point is joined to the first. */
export function polygon(points: Points): Shape {
  return { distanceTo: (x, y) => polygonDistance(points, x, y), relationTo: (area) => polygonRelation(points, area) };
}

function polygonDistance(points: Points, x: number, y: number): number {
  let nearest = Infinity;
  let isInside = false;
  for (let from = points.length - 2, to = 0; to < points.length; from = to, to += 2) {
    const x1 = points[from];
    const y1 = points[from + 1];
    const x2 = points[to];
    const y2 = points[to + 1];
    nearest = Math.min(nearest, segmentDistance(x1, y1, x2, y2, x, y));
    if (x1 <= x !== x2 <= x && y1 + ((x - x1) * (y2 - y1)) / (x2 - x1) > y) isInside = !isInside;
  }
  return isInside ? 0 : nearest;
}

function polygonRelation(points: Points, area: Box): Relation {
  for (let from = points.length - 2, to = 0; to < points.length; from = to, to += 2) {
    const relation = segmentRelation(points[from], points[from + 1], points[to], points[to + 1], area);
    if (relation === "overlaps") return relation;
  }
  if (contains(area, points[0], points[1])) return "inside";
  return polygonDistance(points, area.x1, area.y1) === 0 ? "overlaps" : "outside";
}

export function disc(centerX: number, centerY: number, radius: number): Shape {
  return {
    distanceTo: (x, y) => Math.max(0, Math.hypot(x - centerX, y - centerY) - radius),
    relationTo: (area) =>
      ovalRelation(boxOf(centerX - radius, centerY - radius, centerX + radius, centerY + radius), area),
  };
}

/** The distance to the oval in `box`, with an outline of `width`. As in stock, it is measured towards the centre. */
export function ovalDistance(box: Box, width: number, isFilled: boolean, x: number, y: number): number {
  const dx = x - (box.x1 + box.x2) / 2;
  const dy = y - (box.y1 + box.y2) / 2;
  const toCenter = Math.hypot(dx, dy);
  const scaled = Math.hypot(dx / ((box.x2 + width - box.x1) / 2), dy / ((box.y2 + width - box.y1) / 2));
  if (scaled > 1) return (toCenter / scaled) * (scaled - 1);
  if (isFilled) return 0;
  if (scaled > 1e-10) return Math.max(0, (toCenter / scaled) * (1 - scaled) - width);
  return Math.max(0, (Math.min(box.x2 - box.x1, box.y2 - box.y1) - width) / 2);
}

/** Where the filled oval in `box` lies. */
export function ovalRelation(box: Box, area: Box): Relation {
  if (encloses(area, box)) return "inside";
  if (area.x2 < box.x1 || area.x1 > box.x2 || area.y2 < box.y1 || area.y1 > box.y2) return "outside";
  const radiusX = (box.x2 - box.x1) / 2;
  const radiusY = (box.y2 - box.y1) / 2;
  const centerX = (box.x1 + box.x2) / 2;
  const centerY = (box.y1 + box.y2) / 2;
  const scaled = boxOf(
    (area.x1 - centerX) / radiusX,
    (area.y1 - centerY) / radiusY,
    (area.x2 - centerX) / radiusX,
    (area.y2 - centerY) / radiusY,
  );
  return boxDistance(scaled, 0, 0) <= 1 ? "overlaps" : "outside";
}

/** The distance to the nearest of several shapes. */
export function distanceToAny(shapes: Iterable<Shape>, x: number, y: number): number {
  let nearest = Infinity;
  for (const shape of shapes) {
    nearest = Math.min(nearest, shape.distanceTo(x, y));
    if (nearest === 0) break;
  }
  return nearest;
}

/** Where several shapes lie as a whole. */
export function relationOfAll(shapes: Iterable<Pick<Shape, "relationTo">>, area: Box): Relation {
  let common: Relation | undefined;
  for (const shape of shapes) {
    const relation = shape.relationTo(area);
    common ??= relation;
    if (relation === "overlaps" || relation !== common) return "overlaps";
  }
  return common ?? "outside";
}
