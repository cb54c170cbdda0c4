/** Motif's 3-D borders, made of plain fills. The light comes from the top left. */
import { BLACK, type Color } from "../color.ts";
import type { Coordinates, Point, Rectangle } from "../geometry.ts";
import type { Painter, Relief } from "../painter.ts";

type Filler = Pick<Painter, "clip" | "fillRectangle" | "fillPolygon">;

/** The colours of a bevel's first half (left or top) and second half. */
function shades(color: Color, relief: Relief, facesLight: boolean): [Color, Color] {
  if (relief === "flat") return [color, color];
  if (relief === "solid") return [BLACK, BLACK];
  if (relief === "ridge") return [color.light, color.dark];
  if (relief === "groove") return [color.dark, color.light];
  const shade = facesLight === (relief === "raised") ? color.light : color.dark;
  return [shade, shade];
}

/** The thickness of a bevel's first half. An odd pixel goes to the half nearer the middle of the widget. */
function firstHalf(thickness: number, facesLight: boolean): number {
  return (thickness + (facesLight ? 0 : 1)) >> 1;
}

export function drawVerticalBevel(
  painter: Filler,
  color: Color,
  area: Rectangle,
  isLeft: boolean,
  relief: Relief,
): void {
  const [first, second] = shades(color, relief, isLeft);
  const half = first === second ? 0 : firstHalf(area.width, isLeft);
  painter.fillRectangle(first, area.x, area.y, half, area.height);
  painter.fillRectangle(second, area.x + half, area.y, area.width - half, area.height);
}

export function drawHorizontalBevel(
  painter: Filler,
  color: Color,
  area: Rectangle,
  isTop: boolean,
  relief: Relief,
  ends: { readonly leftIn: boolean; readonly rightIn: boolean },
): void {
  if (relief === "solid") {
    painter.fillRectangle(BLACK, area.x, area.y, area.width, area.height);
    return;
  }
  const [first, second] = shades(color, relief, isTop);
  const half = firstHalf(area.height, isTop);
  const { clip } = painter;
  const end = Math.min(area.height, clip.y + clip.height - area.y);
  for (let row = Math.max(0, Math.floor(clip.y - area.y)); row < end; row++) {
    const left = ends.leftIn ? row : area.height - row;
    const right = ends.rightIn ? row : area.height - row;
    painter.fillRectangle(row < half ? first : second, area.x + left, area.y + row, area.width - left - right, 1);
  }
}

export function drawBorder(painter: Filler, color: Color, area: Rectangle, wanted: number, relief: Relief): void {
  const { x, y, width, height } = area;
  const thickness = Math.min(wanted, width >> 1, height >> 1);
  if (thickness <= 0) return;
  drawVerticalBevel(painter, color, { x, y, width: thickness, height }, true, relief);
  drawVerticalBevel(painter, color, { x: x + width - thickness, y, width: thickness, height }, false, relief);
  drawHorizontalBevel(painter, color, { x, y, width, height: thickness }, true, relief, {
    leftIn: true,
    rightIn: true,
  });
  const bottom = { x, y: y + height - thickness, width, height: thickness };
  drawHorizontalBevel(painter, color, bottom, false, relief, { leftIn: false, rightIn: false });
}

interface Edge {
  readonly from: Point;
  readonly to: Point;
}

function edgesOf(points: Coordinates): Edge[] {
  const edges: Edge[] = [];
  for (let index = 0; index < points.length; index += 2) {
    const next = (index + 2) % points.length;
    const edge = { from: { x: points[index], y: points[index + 1] }, to: { x: points[next], y: points[next + 1] } };
    if (edge.from.x !== edge.to.x || edge.from.y !== edge.to.y) edges.push(edge);
  }
  return edges;
}

/** The edge at a distance to the left, moved by whole pixels along one axis so that its slope stays exact. */
function shifted({ from, to }: Edge, distance: number): Edge {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const isShallow = Math.abs(dy) <= Math.abs(dx);
  const step = Math.round((distance * Math.hypot(dx, dy)) / Math.abs(isShallow ? dx : dy));
  const [x, y] = isShallow ? [0, -step * Math.sign(dx)] : [step * Math.sign(dy), 0];
  return { from: { x: from.x + x, y: from.y + y }, to: { x: to.x + x, y: to.y + y } };
}

/** Where the lines through two edges meet, unless they are parallel. */
function meeting(a: Edge, b: Edge): Point | undefined {
  const [ax, ay, bx, by] = [a.to.x - a.from.x, a.to.y - a.from.y, b.to.x - b.from.x, b.to.y - b.from.y];
  const turn = ax * by - ay * bx;
  if (turn === 0) return undefined;
  const along = ((b.from.x - a.from.x) * by - (b.from.y - a.from.y) * bx) / turn;
  return { x: Math.round(a.from.x + ax * along), y: Math.round(a.from.y + ay * along) };
}

export function drawPolygonBorder(
  painter: Filler,
  color: Color,
  points: Coordinates,
  thickness: number,
  relief: Relief,
): void {
  if (relief === "groove" || relief === "ridge") {
    const half = Math.trunc(thickness / 2);
    drawPolygonBorder(painter, color, points, half, relief === "groove" ? "raised" : "sunken");
    drawPolygonBorder(painter, color, points, -half, relief === "groove" ? "sunken" : "raised");
    return;
  }
  const edges = edgesOf(points);
  const sides = edges.map((edge) => shifted(edge, thickness));
  edges.forEach(({ from, to }, index) => {
    const side = sides[index];
    const start = meeting(sides.at(index - 1) as Edge, side) ?? side.from;
    const end = meeting(side, sides[(index + 1) % sides.length]) ?? side.to;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const isLitFromLeft = dx > 0 ? dy <= dx : dy < dx;
    const shade = isLitFromLeft === (relief === "raised") ? color.dark : color.light;
    painter.fillPolygon(shade, [from.x, from.y, start.x, start.y, end.x, end.y, to.x, to.y]);
  });
}
