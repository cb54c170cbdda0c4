import { Color } from "../color.ts";
import type { Ink, Stipple } from "../painter.ts";
import type { Mask, Picture } from "../picture.ts";
import type { Pixmap } from "../pixmap.ts";
import { movePixels } from "../rows.ts";
import type { SpanSink } from "./spans.ts";

/** Runs shorter than this are quicker to set one by one than through `fill`. */
const SHORT_RUN = 24;

function blend(under: number, over: number, alpha: number): number {
  const weight = alpha + (alpha >> 7);
  const redAndBlue = (over & 0xff00ff) * weight + (under & 0xff00ff) * (256 - weight) + 0x800080;
  const green = (over & 0xff00) * weight + (under & 0xff00) * (256 - weight) + 0x8000;
  return ((redAndBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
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
    this.fill(from, y, to, y + 1);
  }

  fill(fromX: number, fromY: number, toX: number, toY: number): void {
    const left = Math.max(fromX, this.left) | 0;
    const right = Math.min(toX, this.right) | 0;
    const top = Math.max(fromY, this.top) | 0;
    const bottom = Math.min(toY, this.bottom) | 0;
    if (fromX >= this.right || toX <= this.left || !this.touch(left, top, right, bottom)) return;
    const { pixels } = this.target;
    const { rgb } = this;
    for (let y = top; y < bottom; y++) {
      const row = this.rowStart(y);
      if (this.stipple) for (let x = left; x < right; x++) pixels[row + x] = this.covers(x, y) ? rgb : pixels[row + x];
      else if (right - left < SHORT_RUN) for (let x = left; x < right; x++) pixels[row + x] = rgb;
      else pixels.fill(rgb, row + left, row + right);
    }
  }

  /** Paints through a mask, or through what it leaves uncovered. */
  stencil(mask: Mask, atX: number, atY: number, isInverted = false): void {
    const left = Math.max(atX, this.left);
    const right = Math.min(atX + mask.width, this.right);
    const top = Math.max(atY, this.top);
    const bottom = Math.min(atY + mask.height, this.bottom);
    if (!this.touch(left, top, right, bottom)) return;
    const { pixels } = this.target;
    const { rgb, stipple } = this;
    const { coverage } = mask;
    const inversion = isInverted ? 255 : 0;
    for (let y = top; y < bottom; y++) {
      const row = this.rowStart(y);
      const maskRow = (y - atY) * mask.width - atX;
      for (let x = left; x < right; x++) {
        const alpha = coverage[maskRow + x] ^ inversion;
        if (alpha !== 0 && (!stipple || this.covers(x, y))) pixels[row + x] = blend(pixels[row + x], rgb, alpha);
      }
    }
  }

  composite(picture: Picture, atX: number, atY: number): void {
    const [left, right] = [Math.max(atX, this.left), Math.min(atX + picture.width, this.right)];
    const [top, bottom] = [Math.max(atY, this.top), Math.min(atY + picture.height, this.bottom)];
    if (!this.touch(left, top, right, bottom)) return;
    const { pixels } = this.target;
    const { data } = picture;
    for (let y = top; y < bottom; y++) {
      const row = this.rowStart(y);
      for (let x = left, at = ((y - atY) * picture.width + left - atX) * 4; x < right; x++, at += 4) {
        const rgb = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
        pixels[row + x] = data[at + 3] === 255 ? rgb : blend(pixels[row + x], rgb, data[at + 3]);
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
    if (!this.touch(left, top, right, bottom)) return;
    const move = { x: left + this.originX, y: top + this.originY, width: right - left, height: bottom - top, dx, dy };
    movePixels(pixels, stride, move);
    this.target.damage.addMove(move);
  }

  private rowStart(y: number): number {
    return (y + this.originY) * this.target.width + this.originX;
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
