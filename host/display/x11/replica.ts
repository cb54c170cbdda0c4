/**
 * What a distant server's pixmap holds. Widgets repaint far more than they change, and over a network it pays to find
 * out what really differs. On a local socket, sending pixels is as quick as comparing them.
 */
import type { Rectangle, Size } from "../../../tk/paint/geometry.ts";
import type { Pixmap } from "../../../tk/paint/pixmap.ts";
import { copyRun, type Move, movePixels } from "../../../tk/paint/rows.ts";

/** Differences are given as one rectangle for each band of this many rows. */
const BAND_HEIGHT = 16;

export class Replica {
  private readonly pixels: Int32Array;
  private readonly stride: number;

  constructor({ width, height }: Size, rgb: number) {
    this.pixels = new Int32Array(width * height).fill(rgb);
    this.stride = width;
  }

  move(move: Move): void {
    movePixels(this.pixels, this.stride, move);
  }

  /** Takes over an area of a pixmap, and gives the parts of it that were different. */
  follow(source: Pixmap, area: Rectangle): Rectangle[] {
    const parts: Rectangle[] = [];
    for (let y = area.y, end = y + area.height; y < end; y += BAND_HEIGHT) {
      const part = this.followBand(source, { ...area, y, height: Math.min(BAND_HEIGHT, end - y) });
      if (part) parts.push(part);
    }
    return parts;
  }

  private followBand(source: Pixmap, band: Rectangle): Rectangle | undefined {
    let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
    for (let y = band.y; y < band.y + band.height; y++) {
      const theirs = y * source.width;
      const ours = y * this.stride;
      let start = band.x;
      let end = band.x + band.width;
      while (start < end && source.pixels[theirs + start] === this.pixels[ours + start]) start++;
      if (start === end) continue;
      while (source.pixels[theirs + end - 1] === this.pixels[ours + end - 1]) end--;
      copyRun(source.pixels, theirs + start, this.pixels, ours + start, end - start);
      left = Math.min(left, start);
      right = Math.max(right, end);
      top = Math.min(top, y);
      bottom = y + 1;
    }
    return left < right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
  }
}
