import { Color } from "../color.ts";
import type { Dots } from "../dots.ts";
import type { Ink, Stipple } from "../painter.ts";
import { type Mask, type Picture, viewOf } from "../picture.ts";
import type { Pixmap } from "../pixmap.ts";
import { movePixels } from "../rows.ts";
import type { SpanSink } from "./spans.ts";

/** Runs shorter than this are quicker to set one by one than through `fill`. */
const SHORT_RUN = 40;

/** A shape as triples of y, left and right, with the edges of all of them. */
export interface Runs {
  readonly runs: Int16Array;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

function blend(under: number, over: number, alpha: number): number {
  const weight = alpha + (alpha >> 7);
  const rest = 256 - weight;
  const redAndBlue = Math.imul(over & 0xff00ff, weight) + Math.imul(under & 0xff00ff, rest) + 0x800080;
  const green = Math.imul(over & 0xff00, weight) + Math.imul(under & 0xff00, rest) + 0x8000;
  return ((redAndBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}

function fillRun(pixels: Int32Array, rgb: number, start: number, end: number): void {
  if (end - start >= SHORT_RUN) pixels.fill(rgb, start, end);
  else for (let at = start; at < end; at++) pixels[at] = rgb;
}

function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** The only code that writes pixels. Coordinates, the clip's included, are relative to the origin. */
export class Brush implements SpanSink {
  originX = 0;
  originY = 0;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  private readonly target: Pixmap;
  private rgb = 0;
  private stipple: Stipple | undefined = undefined;

  constructor(target: Pixmap) {
    this.target = target;
  }

  load(ink: Ink): this {
    const isSolid = ink instanceof Color;
    this.rgb = isSolid ? ink.rgb : ink.color.rgb;
    this.stipple = isSolid ? undefined : ink;
    return this;
  }

  span(y: number, from: number, to: number): void {
    const left = Math.max(from, this.left);
    const right = Math.min(to, this.right);
    if (!(left < right && y >= this.top && y < this.bottom)) return;
    if (this.stipple !== undefined) this.fill(left, y, right, y + 1);
    else if (this.touch(left | 0, y | 0, right | 0, (y + 1) | 0)) {
      const row = this.rowStart(y | 0);
      fillRun(this.target.pixels, this.rgb, row + (left | 0), row + (right | 0));
    }
  }

  fill(fromX: number, fromY: number, toX: number, toY: number): void {
    const left = Math.max(fromX, this.left) | 0;
    const right = Math.min(toX, this.right) | 0;
    const top = Math.max(fromY, this.top) | 0;
    const bottom = Math.min(toY, this.bottom) | 0;
    if (fromX >= this.right || toX <= this.left || !this.touch(left, top, right, bottom)) return;
    const { pixels, width: stride } = this.target;
    const { rgb } = this;
    let row = this.rowStart(top);
    if (this.stipple !== undefined) {
      for (let y = top; y < bottom; y++, row += stride) {
        for (let x = left; x < right; x++) if (this.covers(x, y)) pixels[row + x] = rgb;
      }
    } else if (right - left === 1) {
      for (let y = top, at = row + left; y < bottom; y++, at = (at + stride) | 0) pixels[at] = rgb;
    } else if (right - left === stride) pixels.fill(rgb, row + left, row + left + (bottom - top) * stride);
    else for (let y = top; y < bottom; y++, row = (row + stride) | 0) fillRun(pixels, rgb, row + left, row + right);
  }

  stamp({ runs, left, top, right, bottom }: Runs, x: number, y: number): void {
    if (!this.isUncut(x + left, y + top, x + right, y + bottom)) {
      for (let at = 0; at < runs.length; at += 3) this.span(y + runs[at], x + runs[at + 1], x + runs[at + 2]);
      return;
    }
    this.touch(x + left, y + top, x + right, y + bottom);
    const { pixels, width: stride } = this.target;
    const corner = this.rowStart(y) + x;
    for (let at = 0; at < runs.length; at += 3) {
      const row = (corner + runs[at] * stride) | 0;
      fillRun(pixels, this.rgb, row + runs[at + 1], row + runs[at + 2]);
    }
  }

  /** Paints through a mask, or through what it leaves uncovered. */
  stencil({ coverage, width, height }: Mask, atX: number, atY: number, isInverted = false): void {
    const left = Math.max(atX, this.left) | 0;
    const right = Math.min(atX + width, this.right) | 0;
    const top = Math.max(atY, this.top) | 0;
    const bottom = Math.min(atY + height, this.bottom) | 0;
    if (atX >= this.right || atX + width <= this.left || !this.touch(left, top, right, bottom)) return;
    const { pixels, width: stride } = this.target;
    const { rgb } = this;
    const isSolid = this.stipple === undefined;
    const inversion = isInverted ? 255 : 0;
    for (let y = top, row = this.rowStart(top); y < bottom; y++, row += stride) {
      const maskRow = ((y - atY) * width - atX) | 0;
      for (let x = left; x < right; x++) {
        if (isSolid || this.covers(x, y))
          pixels[row + x] = blend(pixels[row + x], rgb, coverage[maskRow + x] ^ inversion);
      }
    }
  }

  /** Draws a glyph whose pen is at x, y. */
  dot(dots: Dots, x: number, y: number): void {
    const left = x + dots.left;
    const top = y + dots.top;
    if (!this.isUncut(left, top, x + dots.right, y + dots.bottom) || !dots.isListed) {
      this.stencil(dots.glyph, left, top);
      return;
    }
    if (!this.touch(left, top, x + dots.right, y + dots.bottom)) return;
    const { pixels, width: stride } = this.target;
    const { rgb } = this;
    const { list } = dots;
    const corner = this.rowStart(top) + left;
    for (let index = 0; index < list.length; index++) {
      const dot = list[index];
      const at = (corner + Math.imul(dot >> 16, stride) + ((dot >> 8) & 255)) | 0;
      pixels[at] = blend(pixels[at], rgb, dot & 255);
    }
  }

  composite(picture: Picture, atX: number, atY: number): void {
    const left = Math.max(atX, this.left) | 0;
    const right = Math.min(atX + picture.width, this.right) | 0;
    const top = Math.max(atY, this.top) | 0;
    const bottom = Math.min(atY + picture.height, this.bottom) | 0;
    if (atX >= this.right || atY >= this.bottom || atX + picture.width <= this.left) return;
    if (atY + picture.height <= this.top || !this.touch(left, top, right, bottom)) return;
    const { pixels } = this.target;
    const view = viewOf(picture);
    for (let y = top; y < bottom; y++) {
      const end = this.rowStart(y) + right;
      for (let to = end - right + left, from = (4 * ((y - atY) * picture.width + left - atX)) | 0; to < end; to++) {
        const pixel = view.getInt32(from);
        const alpha = pixel & 255;
        if (alpha === 255) pixels[to] = pixel >>> 8;
        else if (alpha !== 0) pixels[to] = blend(pixels[to], pixel >>> 8, alpha);
        from += 4;
      }
    }
  }

  /** Fills an area with the pixels that lie `dx` to the left of it and `dy` above. */
  copy(x: number, y: number, width: number, height: number, dx: number, dy: number): void {
    const { pixels, width: stride, height: rows } = this.target;
    const left = Math.max(x, this.left, dx - this.originX);
    const right = Math.min(x + width, this.right, stride + dx - this.originX);
    const top = Math.max(y, this.top, dy - this.originY);
    const bottom = Math.min(y + height, this.bottom, rows + dy - this.originY);
    if (left >= right || top >= bottom) return;
    const move = { x: left + this.originX, y: top + this.originY, width: right - left, height: bottom - top, dx, dy };
    movePixels(pixels, stride, move);
    this.target.damage.addMove(move);
  }

  /** Whether neither the clip nor a stipple takes anything from an area. */
  private isUncut(left: number, top: number, right: number, bottom: number): boolean {
    const isInside = left >= this.left && right <= this.right && top >= this.top && bottom <= this.bottom;
    return isInside && this.stipple === undefined;
  }

  private rowStart(y: number): number {
    return ((y + this.originY) * this.target.width + this.originX) | 0;
  }

  private covers(x: number, y: number): boolean {
    const { stipple, x: cornerX = 0, y: cornerY = 0 } = this.stipple as Stipple;
    return stipple.coverage[wrap(y - cornerY, stipple.height) * stipple.width + wrap(x - cornerX, stipple.width)] !== 0;
  }

  /** Notes that an area is about to change. False if it is empty. */
  private touch(left: number, top: number, right: number, bottom: number): boolean {
    if (!(left < right && top < bottom)) return false;
    const { originX, originY } = this;
    this.target.damage.add(left + originX, top + originY, right + originX, bottom + originY);
    return true;
  }
}
