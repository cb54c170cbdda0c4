/** The geometry of a section of an oval. Angles are in degrees, anticlockwise from three o'clock. */
import { type Box, contains, type Points, type Relation } from "./box.ts";
import { distanceToAny, ovalDistance, polygon, relationOfAll, type Shape, segment } from "./shapes.ts";
import { buttCorners } from "./stroke.ts";

export type ArcStyle = "arc" | "chord" | "pieslice";

type Point = readonly [number, number];

export class Arc {
  readonly box: Box;
  readonly start: number;
  readonly extent: number;
  readonly style: ArcStyle;
  readonly center: Point;
  readonly from: Point;
  readonly to: Point;

  constructor(box: Box, start: number, extent: number, style: ArcStyle) {
    this.box = box;
    this.start = start;
    this.extent = extent;
    this.style = style;
    this.center = [(box.x1 + box.x2) / 2, (box.y1 + box.y2) / 2];
    [this.from, this.to] = this.endAngles().map((angle) => this.pointAt(angle, 0));
  }

  /** In radians, and clockwise, because y grows downwards. */
  private endAngles(): number[] {
    const first = (-this.start * Math.PI) / 180;
    return [first, first - (this.extent * Math.PI) / 180];
  }

  private pointAt(angle: number, margin: number): Point {
    const { box, center } = this;
    return [
      center[0] + Math.cos(angle) * ((box.x2 - box.x1) / 2 + margin),
      center[1] + Math.sin(angle) * ((box.y2 - box.y1) / 2 + margin),
    ];
  }

  private covers(degrees: number): boolean {
    const turn = (degrees - this.start) % 360;
    const offset = turn < 0 ? turn + 360 : turn;
    return offset <= this.extent || (this.extent < 0 && offset - 360 >= this.extent);
  }

  /** The topmost, leftmost, lowest and rightmost points of the oval, grown by `margin`, that lie on the arc. */
  extremes(margin = 0): Point[] {
    const { box, center } = this;
    const compass: Point[] = [
      [box.x2 + margin, center[1]],
      [center[0], box.y1 - margin],
      [box.x1 - margin, center[1]],
      [center[0], box.y2 + margin],
    ];
    return compass.filter((_, quarter) => {
      const offset = (quarter * 90 - this.start + 360) % 360;
      return offset < this.extent || offset - 360 > this.extent;
    });
  }

  /** The straight sides as polygons, pointed so that they meet the ends of the curved side without a notch. */
  sidePolygons(width: number): Points[] {
    const { box, center, from, to } = this;
    const [fromTip, toTip] = this.endAngles().map((angle, end): Point => {
      const normal = Math.atan2((box.x2 - box.x1) * Math.sin(angle), (box.y2 - box.y1) * Math.cos(angle));
      const [x, y] = end === 0 ? from : to;
      return [x + (Math.cos(normal) * width) / 2, y + (Math.sin(normal) * width) / 2];
    });
    if (this.style === "arc") return [];
    if (this.style === "chord") {
      const [x1, y1, x2, y2] = buttCorners(...to, ...from, width);
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      return [[...fromTip, x2, y2, x2 + dx, y2 + dy, ...toTip, x1 + dx, y1 + dy, x1, y1]];
    }
    const spoke = (end: Point, tip: Point): number[] => {
      const [x1, y1, x2, y2] = buttCorners(...end, ...center, width);
      const [dx, dy] = [end[0] - center[0], end[1] - center[1]];
      return [x1, y1, x2, y2, x2 + dx, y2 + dy, ...tip, x1 + dx, y1 + dy];
    };
    const [first, second] = [spoke(from, fromTip), spoke(to, toTip)];
    const isReflex = this.extent > 180 || (this.extent < 0 && this.extent > -180);
    second.splice(2, 0, ...(isReflex ? first.slice(0, 2) : first.slice(2, 4)));
    return [first, second];
  }

  /** The straight sides as lines. */
  sideLines(): Points[] {
    const { center, from, to } = this;
    if (this.style === "arc") return [];
    return this.style === "chord" ? [[...from, ...to]] : [from, to].map((end) => [...center, ...end]);
  }

  private sides(width: number): Shape[] {
    if (width > 1) return this.sidePolygons(width).map(polygon);
    return this.sideLines().map(([x1, y1, x2, y2]) => segment(x1, y1, x2, y2));
  }

  distanceTo(x: number, y: number, width: number, isFilled: boolean): number {
    const { box, center, from, to } = this;
    const across = box.x2 === box.x1 ? 0 : (x - center[0]) / (box.x2 - box.x1);
    const down = box.y2 === box.y1 ? 0 : (y - center[1]) / (box.y2 - box.y1);
    const facesCurve = this.covers((-Math.atan2(down, across) * 180) / Math.PI);
    if (this.style === "arc") {
      if (facesCurve) return ovalDistance(box, width, false, x, y);
      return Math.min(Math.hypot(x - from[0], y - from[1]), Math.hypot(x - to[0], y - to[1]));
    }
    const toSides = distanceToAny(this.sides(width), x, y);
    const toOval = Math.min(toSides, ovalDistance(box, width, isFilled, x, y));
    if (this.style === "pieslice") return facesCurve ? toOval : toSides;
    // A chord is a slice with this triangle cut off, or added if the slice is more than half the oval.
    const toTriangle = polygon([...center, ...from, ...to]).distanceTo(x, y);
    const isMajor = Math.abs(this.extent) > 180;
    if (facesCurve) return isMajor || toTriangle > 0 ? toOval : toSides;
    return isMajor && isFilled ? Math.min(toSides, toTriangle) : toSides;
  }

  relationTo(area: Box, width: number, isFilled: boolean): Relation {
    const landmarks = [...this.endAngles().map((angle) => this.pointAt(angle, width / 2)), ...this.extremes(width / 2)];
    if (this.style === "pieslice" && this.extent < 180) landmarks.push(this.center);
    const insideCount = landmarks.filter(([x, y]) => contains(area, x, y)).length;
    if (insideCount > 0) return insideCount === landmarks.length ? "inside" : "overlaps";
    const touches =
      relationOfAll(this.sides(width >= 1 ? Math.max(width, 1 + 1e-9) : 0), area) !== "outside" ||
      this.crossesBorder(area, width / 2) ||
      (width > 1 && !isFilled && this.crossesBorder(area, -width / 2)) ||
      this.distanceTo(area.x1, area.y1, width, isFilled) === 0;
    return touches ? "overlaps" : "outside";
  }

  /** Whether the curved side, moved outwards by `margin`, crosses one of the four sides of an area. */
  private crossesBorder(area: Box, margin: number): boolean {
    const { box, center } = this;
    const [left, right] = [area.x1, area.x2].map((x) => (x - center[0]) / ((box.x2 - box.x1) / 2 + margin));
    const [top, bottom] = [area.y1, area.y2].map((y) => (y - center[1]) / ((box.y2 - box.y1) / 2 + margin));
    const roots = (known: number): number[] => [Math.sqrt(1 - known * known), -Math.sqrt(1 - known * known)];
    const isOnArc = (x: number, y: number): boolean => this.covers((-Math.atan2(y, x) * 180) / Math.PI);
    return (
      [top, bottom].some((y) => roots(y).some((x) => x >= left && x <= right && isOnArc(x, y))) ||
      [left, right].some((x) => roots(x).some((y) => y > top && y < bottom && isOnArc(x, y)))
    );
  }
}
