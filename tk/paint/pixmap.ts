import { Damage } from "./damage.ts";
import type { Size } from "./geometry.ts";
import type { Painter } from "./painter.ts";
import type { Picture } from "./picture.ts";
import { RasterPainter } from "./raster/painter.ts";
import { ScaledPainter, toDevice } from "./raster/scaled-painter.ts";

/**
 * Opaque pixels in memory, as rows of 0xRRGGBB. Changing its size keeps the same painter.
 *
 * On a dense screen, `size`, `resize` and the painter count Tk's pixels. All else counts the screen's.
 */
export class Pixmap implements Size {
  width = 0;
  height = 0;
  size: Size = { width: 0, height: 0 };
  /** The screen's pixels to one of Tk's. */
  scale = 1;
  pixels: Int32Array = new Int32Array(0);
  damage = new Damage(0);
  private raster: RasterPainter | ScaledPainter = new RasterPainter(this);

  constructor(width: number, height: number) {
    this.resize(width, height);
  }

  get painter(): Painter {
    return this.raster;
  }

  /** Everything must then be painted anew. */
  setScale(scale: number): void {
    this.scale = scale;
    this.raster = scale === 1 ? new RasterPainter(this) : new ScaledPainter(this, scale);
    this.height = 0;
    this.resize(this.size.width, this.size.height);
  }

  /** Keeps the pixels that fit. New ones repeat the first, which is a fair guess at the background. */
  resize(columns: number, rows: number): void {
    this.size = { width: columns, height: rows };
    const [width, height] = [toDevice(columns, this.scale), toDevice(rows, this.scale)];
    const pixels = this.reshaped(width, height);
    const damage = new Damage(height);
    Object.assign(this, { width, height, pixels, damage });
    this.raster.reset();
    if (pixels.length > 0) damage.add(0, 0, width, height);
  }

  /** Dragging a window's corner resizes it many times over, so the memory is used again while it roughly suits. */
  private reshaped(width: number, height: number): Int32Array {
    const { pixels: old, width: stride } = this;
    const rgb = old[0] ?? 0xd9d9d9;
    const [needed, room] = [width * height, old.buffer.byteLength / 4];
    const suits = needed <= room && room <= 4 * needed;
    const spare = needed > room && needed < 2 * room ? needed >> 1 : 0;
    const pixels = new Int32Array(suits ? old.buffer : new ArrayBuffer(4 * (needed + spare)), 0, needed);
    const [columns, rows] = [Math.min(width, stride), Math.min(height, this.height)];
    for (let step = 0; step < rows; step++) {
      const y = width > stride ? rows - 1 - step : step;
      pixels.set(new Int32Array(old.buffer, 4 * y * stride, columns), y * width);
      pixels.fill(rgb, y * width + columns, (y + 1) * width);
    }
    return pixels.fill(rgb, rows * width);
  }

  /** Copies all of another pixmap, whose top left corner lands at x, y. */
  paste(source: Pixmap, x: number, y: number): void {
    const [left, right] = [Math.max(0, -x), Math.min(source.width, this.width - x)];
    for (let row = Math.max(0, -y); left < right && row < Math.min(source.height, this.height - y); row++) {
      const start = row * source.width;
      this.pixels.set(source.pixels.subarray(start + left, start + right), (y + row) * this.width + x + left);
    }
  }

  toPicture(): Picture {
    const data = new Uint8Array(this.pixels.length * 4);
    const view = new DataView(data.buffer);
    for (let index = 0; index < this.pixels.length; index++) view.setUint32(index * 4, (this.pixels[index] << 8) | 255);
    return { width: this.width, height: this.height, data };
  }
}
