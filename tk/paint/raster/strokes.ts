/** Wide lines, as the union of simple shapes: a rectangle for each segment, and the caps and joins. */
import type { Coordinates } from "../geometry.ts";
import type { Stroke } from "../painter.ts";
import { fillEllipse, fillMonotone, type SpanSink } from "./spans.ts";

/** X bevels a corner that is sharper than this. */
const MITER_LIMIT = Math.sin((11 * Math.PI) / 360) ** 2;

export function strokePath(sink: SpanSink, points: Coordinates, stroke: Stroke): void {
  const path = withoutRepeats(points);
  if (path.length === 0) return;
  if (stroke.dashes?.some((length) => length > 0) && path.length > 2) {
    forEachDash(path, stroke, sink, (dash) => strokeSolid(sink, withoutRepeats(dash), stroke));
  } else {
    strokeSolid(sink, path, stroke);
  }
}

function withoutRepeats(points: Coordinates): number[] {
  const path: number[] = [];
  for (let index = 0; index + 1 < points.length; index += 2) {
    const isRepeat = index > 0 && points[index] === points[index - 2] && points[index + 1] === points[index - 1];
    if (!isRepeat) path.push(points[index], points[index + 1]);
  }
  return path;
}

/** Leaves out whole periods of the pattern that lie far from the clip, since a line may be of any length. */
function forEachDash(path: number[], stroke: Stroke, clip: SpanSink, draw: (dash: number[]) => void): void {
  const { dashes: pattern = [], dashOffset: offset = 0, width = 1 } = stroke;
  const reach = clip.right - clip.left + clip.bottom - clip.top + width;
  const period = 2 * pattern.reduce((sum, length) => sum + length);
  let turn = 0;
  let remaining = pattern[0] - (((offset % period) + period) % period);
  while (remaining <= 0) remaining += pattern[++turn % pattern.length];
  let dash = [path[0], path[1]];
  for (let index = 2; index < path.length; index += 2) {
    const [x, y] = [path[index - 2], path[index - 1]];
    const [dx, dy] = [path[index] - x, path[index + 1] - y];
    const length = Math.hypot(dx, dy);
    const toClip = ((clip.left - x) * dx + (clip.top - y) * dy) / length;
    const pointAt = (distance: number): number[] => [x + (dx * distance) / length, y + (dy * distance) / length];
    while (remaining <= length && length < Number.MAX_SAFE_INTEGER) {
      if (turn % 2 === 0) draw([...dash, ...pointAt(remaining)]);
      const unseen = (remaining > toClip + reach ? length : Math.min(length, toClip - reach)) - remaining;
      if (unseen > period) remaining += period * Math.floor(unseen / period);
      dash = pointAt(remaining);
      remaining += pattern[++turn % pattern.length];
    }
    // X keeps only whole pixels of a dash across a corner, but follows a curve exactly.
    remaining = Number.isInteger(dx) && Number.isInteger(dy) ? Math.floor(remaining - length) : remaining - length;
    if (dash.at(-2) !== path[index] || dash.at(-1) !== path[index + 1]) dash.push(path[index], path[index + 1]);
  }
  if (turn % 2 === 0 && dash.length > 2) draw(dash);
}

function strokeSolid(sink: SpanSink, path: number[], stroke: Stroke): void {
  const radius = Math.max(1, stroke.width ?? 1) / 2;
  const last = path.length - 2;
  const isClosed = last > 2 && path[0] === path[last] && path[1] === path[last + 1];
  const projection = stroke.cap === "projecting" && !isClosed ? radius : 0;
  if (last === 0) fillSegment(sink, path[0] - projection, path[1], path[0] + projection, path[1], radius, 0, 0);
  for (let index = 0; index < last; index += 2) {
    const [before, after] = [index === 0 ? projection : 0, index + 2 === last ? projection : 0];
    fillSegment(sink, path[index], path[index + 1], path[index + 2], path[index + 3], radius, before, after);
    if (index > 0 || isClosed) fillJoin(sink, path, index > 0 ? index - 2 : last - 2, index, radius, stroke.join);
  }
  if (stroke.cap === "round" && !isClosed) {
    fillEllipse(sink, path[0], path[1], radius, radius);
    fillEllipse(sink, path[last], path[last + 1], radius, radius);
  }
}

/** `before` and `after` lengthen the segment at its ends. */
function fillSegment(
  sink: SpanSink,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  radius: number,
  before: number,
  after: number,
): void {
  const length = Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);
  if (length === 0) return;
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  const [ax, ay, bx, by] = [x1 - dx * before, y1 - dy * before, x2 + dx * after, y2 + dy * after];
  const [nx, ny] = [dy * radius, -dx * radius];
  fillMonotone(sink, [ax + nx, ay + ny, bx + nx, by + ny, bx - nx, by - ny, ax - nx, ay - ny]);
}

/** Fills the wedge on the outside of the corner at `index`. */
function fillJoin(
  sink: SpanSink,
  path: number[],
  previous: number,
  index: number,
  radius: number,
  join: Stroke["join"],
): void {
  const [x, y] = [path[index], path[index + 1]];
  if (join === "round") {
    fillEllipse(sink, x, y, radius, radius);
    return;
  }
  const [ax, ay] = unit(x - path[previous], y - path[previous + 1]);
  const [bx, by] = unit(path[index + 2] - x, path[index + 3] - y);
  const outward = Math.sign(ax * by - ay * bx) * radius;
  const wedge = [x + by * outward, y - bx * outward, x, y, x + ay * outward, y - ax * outward];
  const straightness = (1 + ax * bx + ay * by) / 2;
  if (join !== "bevel" && straightness >= MITER_LIMIT) {
    const reach = outward / (2 * straightness);
    wedge.push(x + (ay + by) * reach, y - (ax + bx) * reach);
  }
  fillMonotone(sink, wedge);
}

function unit(dx: number, dy: number): [number, number] {
  const length = Math.sqrt(dx * dx + dy * dy);
  return [dx / length, dy / length];
}
