import type { Arc, Stroke } from "../painter.ts";
import { fillEllipse, fillPolygon, type SpanSink } from "./spans.ts";
import { strokePath } from "./strokes.ts";

function isWhole(arc: Arc): boolean {
  return Math.abs(arc.extent) >= 360;
}

/** Points along an arc, so close that the chords stray by a hundredth of a pixel at most. */
function flatten(arc: Arc): number[] {
  const [radiusX, radiusY] = [arc.width / 2, arc.height / 2];
  const extent = Math.max(-360, Math.min(360, arc.extent));
  const quarterSteps = Math.min(1000, Math.ceil(6 * Math.sqrt(Math.max(radiusX, radiusY, 1))));
  const steps = Math.max(1, Math.ceil((Math.abs(extent) / 90) * quarterSteps));
  const points: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const angle = (((arc.start + (extent * step) / steps) % 360) * Math.PI) / 180;
    points.push(arc.x + radiusX * (1 + Math.cos(angle)), arc.y + radiusY * (1 - Math.sin(angle)));
  }
  return points;
}

export function fillArc(sink: SpanSink, arc: Arc, closure: "pieslice" | "chord"): void {
  const [x, y] = [arc.x + arc.width / 2, arc.y + arc.height / 2];
  if (isWhole(arc)) fillEllipse(sink, x, y, arc.width / 2, arc.height / 2);
  else fillPolygon(sink, closure === "chord" ? flatten(arc) : flatten(arc).concat(x, y));
}

export function strokeArc(sink: SpanSink, arc: Arc, stroke: Stroke): void {
  if (isWhole(arc) && arc.width === arc.height && !stroke.dashes?.length) {
    const width = Math.max(1, stroke.width ?? 1);
    const radius = (arc.width + width) / 2;
    fillEllipse(sink, arc.x + arc.width / 2, arc.y + arc.height / 2, radius, radius, width);
  } else if (arc.extent !== 0) {
    strokePath(sink, flatten(arc), { ...stroke, join: "bevel" });
  }
}
