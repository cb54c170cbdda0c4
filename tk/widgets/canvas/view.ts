/** Which part of the plane the window shows. */
import type { IdleTask } from "../../idle.ts";
import { reportView, type ScrollRequest } from "../../scrolling.ts";
import type { Canvas } from "./canvas.ts";

/** The view along x, or along y. */
export class ViewAxis {
  /** The canvas coordinate at the window's edge, outside its border. */
  origin = 0;
  /** The pointer's position and the origin at the last `scan mark`. */
  private mark = { position: 0, origin: 0 };

  constructor(
    private readonly canvas: Canvas,
    private readonly isHorizontal: boolean,
  ) {}

  /** The length of the window inside its border. */
  private get length(): number {
    const { window, inset } = this.canvas;
    return (this.isHorizontal ? window.width : window.height) - 2 * inset;
  }

  private get increment(): number {
    const { xscrollincrement, yscrollincrement } = this.canvas.options;
    return this.isHorizontal ? xscrollincrement : yscrollincrement;
  }

  private get region(): [number, number] {
    const region = this.canvas.options.scrollregion;
    if (region === undefined) return [0, 0];
    return this.isHorizontal ? [region.x1, region.x2] : [region.y1, region.y2];
  }

  get fractions(): [number, number] {
    const [start, end] = this.region;
    if (end <= start) return [0, 1];
    const hidden = this.origin + this.canvas.inset - start;
    const first = Math.max(0, hidden / (end - start));
    return [first, Math.max(first, Math.min(1, (hidden + this.length) / (end - start)))];
  }

  originAfter(request: ScrollRequest): number {
    const [start, end] = this.region;
    if (request.kind === "moveto")
      return start - this.canvas.inset + Math.trunc(request.fraction * (end - start) + 0.5);
    if (request.kind === "units" && this.increment > 0) return this.origin + request.count * this.increment;
    return Math.trunc(this.origin + request.count * (request.kind === "pages" ? 0.9 : 0.1) * this.length);
  }

  setMark(position: number): void {
    this.mark = { position, origin: this.origin };
  }

  originAfterDrag(position: number, gain: number): number {
    return this.mark.origin - gain * (position - this.mark.position);
  }

  /** The nearest origin that the scroll increment and `-confine` allow. */
  constrain(wanted: number): number {
    const { increment, canvas } = this;
    const origin = increment > 0 ? this.snap(wanted) : wanted;
    if (!canvas.options.confine || canvas.options.scrollregion === undefined) return origin | 0;
    const [start, end] = this.region;
    const before = origin + canvas.inset - start;
    const after = end - start - before - this.length;
    if (before * after >= 0) return origin | 0;
    const excess = Math.min(Math.abs(before), Math.abs(after));
    return (origin - Math.sign(before) * (increment > 0 ? excess - (excess % increment) : excess)) | 0;
  }

  private snap(origin: number): number {
    const sign = origin < 0 ? -1 : 1;
    const distance = Math.abs(origin) + (this.increment >> 1);
    return sign * (distance - ((distance + sign * this.canvas.inset) % this.increment));
  }
}

export class View {
  readonly x: ViewAxis;
  readonly y: ViewAxis;
  private readonly report: IdleTask;

  constructor(private readonly canvas: Canvas) {
    this.x = new ViewAxis(canvas, true);
    this.y = new ViewAxis(canvas, false);
    this.report = canvas.idleTask(() => this.runScrollCommands());
  }

  moveTo(wantedX: number, wantedY: number): void {
    const { x, y, canvas } = this;
    const [dx, dy] = [x.origin - x.constrain(wantedX), y.origin - y.constrain(wantedY)];
    if (dx === 0 && dy === 0) return;
    x.origin -= dx;
    y.origin -= dy;
    canvas.scrolled(dx, dy);
    this.report.schedule();
  }

  /** The window's size or an option has changed. */
  revalidate(): void {
    this.moveTo(this.x.origin, this.y.origin);
    this.report.schedule();
  }

  private runScrollCommands(): void {
    // Placing embedded windows runs their bindings, which often set the scroll region.
    this.canvas.positioning.flush();
    const { window, options } = this.canvas;
    if (window.isDestroyed) return;
    const [across, down] = [this.x.fractions, this.y.fractions];
    reportView(window, options.xscrollcommand, ...across, "(horizontal scrolling command executed by canvas)");
    if (window.isDestroyed) return;
    reportView(window, options.yscrollcommand, ...down, "(vertical scrolling command executed by canvas)");
  }
}
