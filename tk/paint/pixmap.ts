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
    const pixels = new Int32Array(width * height).fill(this.pixels[0] ?? 0xd9d9d9);
    const kept = Math.min(width, this.width);
    for (let y = 0; y < Math.min(height, this.height); y++) {
      pixels.set(this.pixels.subarray(y * this.width, y * this.width + kept), y * width);
    }
    const damage = new Damage(height);
    Object.assign(this, { width, height, pixels, damage });
    this.raster.reset();
    if (pixels.length > 0) damage.add(0, 0, width, height);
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
