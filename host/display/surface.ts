import type { Surface, SurfaceHints, SurfaceState } from "../../tk/display.ts";
import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { Pixmap } from "../../tk/paint/pixmap.ts";

export const NO_FRAME: Surface["frame"] = { left: 0, top: 0, right: 0, bottom: 0 };

/** X's coordinates are 16 bits. */
const MAX_COORDINATE = 32767;
/** A window may be far larger than any screen. Only this much of it, from the top left, gets pixels. */
const MAX_PIXELS = 2 ** 26;

export function toCoordinate(value: number, least = -MAX_COORDINATE): number {
  return Math.max(least, Math.min(MAX_COORDINATE, value));
}

/** What the surfaces of all displays share: their state, and their pixels in memory. */
export abstract class PixmapSurface {
  bounds: Rectangle = { x: 0, y: 0, width: 1, height: 1 };
  frame = NO_FRAME;
  state: SurfaceState = "withdrawn";
  hints: Partial<SurfaceHints> = {};
  readonly pixmap = new Pixmap(1, 1);

  constructor(readonly id: number) {}

  get painter(): Painter {
    return this.pixmap.painter;
  }

  /** Everything must then be painted anew. */
  setScale(scale: number): void {
    this.pixmap.resize(1, 1);
    this.pixmap.setScale(scale);
    this.fitPixmap();
  }

  /** Says whether anything changed. */
  protected setBounds(change: Partial<Rectangle>): boolean {
    const old = this.bounds;
    const { x, y, width, height } = { ...old, ...change };
    this.bounds = { x, y, width: Math.max(1, width), height: Math.max(1, height) };
    const isResized = this.bounds.width !== old.width || this.bounds.height !== old.height;
    if (isResized) this.fitPixmap();
    return isResized || x !== old.x || y !== old.y;
  }

  private fitPixmap(): void {
    const columns = toCoordinate(this.bounds.width, 1);
    const mostRows = Math.floor(MAX_PIXELS / columns / this.pixmap.scale ** 2);
    this.pixmap.resize(columns, Math.min(toCoordinate(this.bounds.height, 1), mostRows));
  }
}
