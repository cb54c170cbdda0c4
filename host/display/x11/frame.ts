/**
 * A window's finished pixels, in memory that both threads share. The interpreter's thread copies changes in and marks
 * them; the worker takes the marks and sends those pixels when the server is ready for more. So painting never waits
 * for the server, frames that nobody could see are never sent, and an uncovered window is repaired while Tcl is busy.
 *
 * There is no lock. Pixels are marked after they are written, so a half-written frame is always sent again.
 */
import { intersection, isEmpty, type Rectangle, type Size } from "../../../tk/paint/geometry.ts";
import type { Pixmap } from "../../../tk/paint/pixmap.ts";

const BAND_HEIGHT = 16;

export interface Frame extends Size {
  readonly pixels: Int32Array;
  /** For each band of rows, the unsent columns as `left << 16 | right`, or 0. */
  readonly marks: Int32Array;
}

function sharedArray(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}

/** A copy of a pixmap, all of it unsent. */
export function frameOf({ width, height, pixels }: Pixmap): Frame {
  const frame = {
    width,
    height,
    pixels: sharedArray(pixels.length),
    marks: sharedArray(Math.ceil(height / BAND_HEIGHT)),
  };
  frame.pixels.set(pixels);
  frame.marks.fill(width);
  return frame;
}

export function markUnsent({ width, height, marks }: Frame, wanted: Rectangle): void {
  const area = intersection(wanted, { x: 0, y: 0, width, height });
  if (isEmpty(area)) return;
  for (let band = Math.floor(area.y / BAND_HEIGHT); band * BAND_HEIGHT < area.y + area.height; band++) {
    for (let old = -1, seen = Atomics.load(marks, band); seen !== old; ) {
      old = seen;
      const left = old === 0 ? area.x : Math.min(area.x, old >> 16);
      seen = Atomics.compareExchange(marks, band, old, (left << 16) | Math.max(area.x + area.width, old & 0xffff));
    }
  }
}

/** Copies an area in. Widgets repaint far more than they change, so only rows that differ are marked. */
export function updateFrame(frame: Frame, pixmap: Pixmap, { x, y, width, height }: Rectangle): void {
  const [source, target] = [Buffer.from(pixmap.pixels.buffer), Buffer.from(frame.pixels.buffer)];
  let [top, bottom] = [y + height, y];
  for (let row = y; row < y + height; row++) {
    const start = 4 * (row * frame.width + x);
    const end = start + 4 * width;
    if (source.compare(target, start, end, start, end) === 0) continue;
    source.copy(target, start, start, end);
    top = Math.min(top, row);
    bottom = row + 1;
  }
  markUnsent(frame, { x, y: top, width, height: bottom - top });
}

/** The unsent areas with their pixels, which count as sent from now on. */
export function* takeUnsent(frame: Frame): Generator<[Rectangle, Uint8Array]> {
  const source = Buffer.from(frame.pixels.buffer);
  for (let band = 0; band < frame.marks.length; band++) {
    const mark = Atomics.exchange(frame.marks, band, 0);
    if (mark === 0) continue;
    const [x, y] = [mark >> 16, band * BAND_HEIGHT];
    const [width, height] = [(mark & 0xffff) - x, Math.min(BAND_HEIGHT, frame.height - y)];
    const bytes = Buffer.allocUnsafe(4 * width * height);
    for (let row = 0; row < height; row++) {
      const start = 4 * ((y + row) * frame.width + x);
      source.copy(bytes, 4 * row * width, start, start + 4 * width);
    }
    yield [{ x, y, width, height }, bytes];
  }
}
