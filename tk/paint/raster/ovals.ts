/** Small ovals recur by the thousand, as the marks of a plot or the nodes of a graph, so their runs are kept. */
import type { Arc, Stroke } from "../painter.ts";
import { fillArc, strokeArc } from "./arcs.ts";
import type { Runs } from "./brush.ts";
import type { SpanSink } from "./spans.ts";

const LARGEST = 127;
const MOST_KEPT = 1024;

function isSmall(length: number): boolean {
  return (length & LARGEST) === length;
}

function record(draw: (sink: SpanSink) => void): Runs {
  const runs: number[] = [];
  const bounds = { left: 0, top: 0, right: 0, bottom: 0 };
  const span = (y: number, left: number, right: number): void => {
    if (!(left < right)) return;
    runs.push(y, left, right);
    bounds.left = Math.min(bounds.left, left | 0);
    bounds.top = Math.min(bounds.top, y | 0);
    bounds.right = Math.max(bounds.right, right | 0);
    bounds.bottom = Math.max(bounds.bottom, (y + 1) | 0);
  };
  draw({ left: -2 * LARGEST, top: -2 * LARGEST, right: 2 * LARGEST, bottom: 2 * LARGEST, span });
  return { ...bounds, runs: Int16Array.from(runs) };
}

export class Ovals {
  private readonly kept = new Map<number, Runs>();

  /** The outline, or without a stroke the inside, counted from the arc's corner. Undefined unless it is a small oval. */
  runsOf({ x, y, width, height, start, extent }: Arc, stroke?: Stroke): Runs | undefined {
    const thickness = stroke ? Math.max(1, stroke.width ?? 1) : 0;
    const isPlain = start === 0 && extent === 360 && !stroke?.dashes && (x | 0) === x && (y | 0) === y;
    if (!isPlain || !isSmall(width) || !isSmall(height) || !isSmall(thickness)) return undefined;
    const key = (width << 16) | (height << 8) | thickness;
    return this.kept.get(key) ?? this.keep(key, { x: 0, y: 0, width, height, start, extent }, thickness);
  }

  private keep(key: number, arc: Arc, width: number): Runs {
    const runs = record((sink) => (width === 0 ? fillArc(sink, arc, "chord") : strokeArc(sink, arc, { width })));
    if (this.kept.size >= MOST_KEPT) this.kept.clear();
    this.kept.set(key, runs);
    return runs;
  }
}
