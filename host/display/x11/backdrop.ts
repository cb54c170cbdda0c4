/**
 * A window's picture on the server: a pixmap that is the window's background. So the server repairs an uncovered window
 * by itself, even while Tcl is busy, a frame appears all at once, and scrolling is a copy on the server.
 */
import type { Rectangle, Size } from "../../../tk/paint/geometry.ts";
import type { Pixmap } from "../../../tk/paint/pixmap.ts";
import { toCoordinate } from "../surface.ts";
import type { DrawingConnection } from "./drawing.ts";
import { Replica } from "./replica.ts";

/** A background repeats. With this margin, a window that is being enlarged shows plain colour until it is painted. */
const MARGIN = 128;

function suits(room: number, side: number): boolean {
  return side <= room && room <= 2 * (side + MARGIN);
}

export class Backdrop {
  private id = 0;
  private size: Size = { width: 0, height: 0 };
  private replica: Replica | undefined = undefined;

  constructor(
    private readonly drawing: DrawingConnection,
    private readonly window: number,
    private readonly source: Pixmap,
  ) {}

  /** Sends what has been painted since the last time. A pixmap that was resized is all damaged. */
  update(): void {
    const { source, drawing } = this;
    if (source.damage.isClean) return;
    if (!suits(this.size.width, source.width) || !suits(this.size.height, source.height)) this.replace();
    const moves = source.damage.takeMoves();
    for (const move of moves) {
      drawing.move(this.id, move);
      this.replica?.move(move);
    }
    const areas = source.damage.take();
    for (const area of areas) this.send(area);
    // The protocol lets a server keep a copy of a background instead of the pixmap itself.
    drawing.setBackground(this.window, this.id);
    for (const area of moves) drawing.showBackground(this.window, area);
    for (const area of areas) drawing.showBackground(this.window, area);
  }

  dispose(): void {
    if (this.id !== 0) this.drawing.freePixmap(this.id);
  }

  private replace(): void {
    const { width, height, pixels } = this.source;
    const rgb = pixels[pixels.length - 1];
    this.dispose();
    this.size = { width: toCoordinate(width + MARGIN), height: toCoordinate(height + MARGIN) };
    this.id = this.drawing.createPixmap(this.size, rgb);
    if (this.drawing.isDistant) this.replica = new Replica(this.size, rgb);
  }

  private send(area: Rectangle): void {
    const { source, drawing, replica } = this;
    if (replica) for (const part of replica.follow(source, area)) drawing.put(this.id, source, part);
    else drawing.put(this.id, source, area);
  }
}
