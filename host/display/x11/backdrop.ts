/**
 * A window's picture on the server: a pixmap that is the window's background. So the server repairs an uncovered window
 * by itself, even while Tcl is busy, a frame appears all at once, and scrolling is a copy on the server.
 *
 * Widgets repaint far more than they change. A replica of the server's pixels is kept, and only what differs is sent.
 */

import { type Rectangle, type Size, union } from "../../../tk/paint/geometry.ts";
import type { Pixmap } from "../../../tk/paint/pixmap.ts";
import { copyRun, movePixels } from "../../../tk/paint/rows.ts";
import { toCoordinate } from "../surface.ts";
import type { DrawingConnection } from "./drawing.ts";

/** A background repeats. With this margin, a window that is being enlarged shows plain colour until it is painted. */
const MARGIN = 128;
/** Differences are sent as one rectangle for each band of this many rows. */
const BAND_HEIGHT = 24;
/** Runs longer than this are quicker to compare natively. */
const LONG_RUN = 200;
const NOTHING: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

export class Backdrop {
  private id = 0;
  private size: Size = NOTHING;
  /** Its rows are `size.width` apart. */
  private replica = new Int32Array(0);
  private replicaBytes = Buffer.alloc(0);
  private sourceBytes: Buffer = this.replicaBytes;

  constructor(
    private readonly drawing: DrawingConnection,
    private readonly window: number,
    private readonly source: Pixmap,
  ) {}

  /** Sends what has been painted since the last time. */
  update(): void {
    const { source, drawing } = this;
    if (source.damage.isClean) return;
    let changed = this.sourceBytes.buffer === source.pixels.buffer ? NOTHING : this.followResize();
    for (const move of source.damage.moves) {
      movePixels(this.replica, this.size.width, move);
      drawing.move(this.id, move);
      changed = union(changed, move);
    }
    for (const { x, y, width, height } of source.damage.take()) {
      for (let top = y, reach = x; top < y + height; top += BAND_HEIGHT) {
        const area = this.differences(x, top, x + width, Math.min(top + BAND_HEIGHT, y + height), reach);
        reach = area ? area.x + area.width : x;
        if (area === undefined) continue;
        this.send(area);
        changed = union(changed, area);
      }
    }
    if (changed === NOTHING) return;
    // The protocol lets a server keep a copy of a background instead of the pixmap itself.
    drawing.setBackground(this.window, this.id);
    drawing.showBackground(this.window, changed);
  }

  dispose(): void {
    if (this.id !== 0) this.drawing.freePixmap(this.id);
  }

  /** Gives the area to show anew. */
  private followResize(): Rectangle {
    const { width, height, pixels } = this.source;
    const suits = (side: number, room: number): boolean => side <= room && room <= 2 * (side + MARGIN);
    this.sourceBytes = Buffer.from(pixels.buffer);
    if (!suits(width, this.size.width) || !suits(height, this.size.height)) {
      this.dispose();
      const rgb = pixels[pixels.length - 1];
      this.size = { width: toCoordinate(width + MARGIN), height: toCoordinate(height + MARGIN) };
      this.id = this.drawing.createPixmap(this.size, rgb);
      this.replica = new Int32Array(this.size.width * this.size.height).fill(rgb);
      this.replicaBytes = Buffer.from(this.replica.buffer);
    }
    return { x: 0, y: 0, width, height };
  }

  /**
   * The smallest rectangle around the pixels of an area that the server does not have. Those from `reach` on are likely
   * to be the same, as the blank ends of lines are.
   */
  private differences(fromX: number, fromY: number, toX: number, toY: number, reach: number): Rectangle | undefined {
    const { replica, source } = this;
    const { pixels } = source;
    let left = toX;
    let right = fromX;
    let top = toY;
    let bottom = fromY;
    for (let y = fromY; y < toY; y++) {
      const ours = y * source.width;
      const theirs = y * this.size.width;
      const tail = Math.max(right, reach);
      let end = toX - tail > LONG_RUN && this.isSameRun(ours + tail, theirs + tail, toX - tail) ? tail : toX;
      let first = fromX;
      while (first < end && pixels[ours + first] === replica[theirs + first]) first++;
      if (first === end) continue;
      while (end > right && pixels[ours + end - 1] === replica[theirs + end - 1]) end--;
      left = Math.min(left, first);
      right = end;
      top = Math.min(top, y);
      bottom = y + 1;
    }
    return left < right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
  }

  private isSameRun(ours: number, theirs: number, length: number): boolean {
    const { sourceBytes, replicaBytes } = this;
    return sourceBytes.compare(replicaBytes, 4 * theirs, 4 * (theirs + length), 4 * ours, 4 * (ours + length)) === 0;
  }

  private send(area: Rectangle): void {
    const { pixels, width: stride } = this.source;
    for (let y = area.y; y < area.y + area.height; y++) {
      copyRun(pixels, y * stride + area.x, this.replica, y * this.size.width + area.x, area.width);
    }
    this.drawing.put(this.id, pixels, stride, area);
  }
}
