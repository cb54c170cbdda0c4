/** Operations on whole pictures and on rectangles of them. */
import type { Color } from "../../paint/color.ts";
import type { Point, Rectangle } from "../../paint/geometry.ts";
import { blankPicture, type Picture, viewOf } from "../../paint/picture.ts";

export type CompositingRule = "overlay" | "set";

/** One number for each pixel. */
function words({ data }: Picture): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length >> 2);
}

/** A copy of an area. What lies to the right of the picture or below it is transparent. */
export function crop(picture: Picture, area: Rectangle): Picture {
  const result = blankPicture(area.width, area.height);
  const length = 4 * Math.min(area.width, picture.width - area.x);
  for (let row = 0; length > 0 && row < Math.min(area.height, picture.height - area.y); row++) {
    const start = 4 * ((area.y + row) * picture.width + area.x);
    result.data.set(picture.data.subarray(start, start + length), 4 * row * area.width);
  }
  return result;
}

/** Takes every `step`th pixel, from the far side if that is negative, and repeats each `zoom` times. */
export function resample(picture: Picture, step: Point, zoom: Point): Picture {
  if (step.x === 1 && step.y === 1 && zoom.x === 1 && zoom.y === 1) return picture;
  const count = (length: number, by: number): number => (by === 0 ? 0 : Math.ceil(length / Math.abs(by)));
  const result = blankPicture(count(picture.width, step.x) * zoom.x, count(picture.height, step.y) * zoom.y);
  const [from, to] = [words(picture), words(result)];
  const [left, top] = [step.x < 0 ? picture.width - 1 : 0, step.y < 0 ? picture.height - 1 : 0];
  for (let y = 0; y < result.height; y++) {
    const row = (top + Math.floor(y / zoom.y) * step.y) * picture.width + left;
    const start = y * result.width;
    if (y % zoom.y !== 0) to.copyWithin(start, start - result.width, start);
    else for (let x = 0; x < result.width; x++) to[start + x] = from[row + ((x / zoom.x) | 0) * step.x];
  }
  return result;
}

function share(value: number, outOf255: number): number {
  return Math.floor((value * outOf255) / 255);
}

/** Fills an area of `target`, which must hold it, with repeats of `source`. */
export function tile(target: Picture, area: Rectangle, source: Picture, rule: CompositingRule): void {
  const [from, to] = [source.data, target.data];
  const [reader, writer] = [viewOf(source), viewOf(target)];
  const replaces = rule === "set";
  for (let y = 0; y < area.height; y++) {
    const rowStart = 4 * (y % source.height) * source.width;
    const rowEnd = rowStart + 4 * source.width;
    let at = 4 * ((area.y + y) * target.width + area.x);
    for (let x = 0, read = rowStart; x < area.width; x++, at += 4, read = read + 4 === rowEnd ? rowStart : read + 4) {
      const alpha = from[read + 3];
      if (alpha === 255 || replaces || (alpha !== 0 && to[at + 3] === 0)) {
        writer.setInt32(at, reader.getInt32(read, true), true);
      } else if (alpha !== 0) {
        const rest = share(to[at + 3], 255 - alpha);
        for (let part = 0; part < 3; part++)
          to[at + part] = share(from[read + part], alpha) + share(to[at + part], rest);
        to[at + 3] = alpha + rest;
      }
    }
  }
}

/** Makes a picture opaque, in place. */
export function flatten({ data }: Picture, background: Color): void {
  const parts = [background.red >> 8, background.green >> 8, background.blue >> 8];
  for (let at = 0; at < data.length; at += 4) {
    const bare = 255 - data[at + 3];
    for (let part = 0; part < 3; part++) data[at + part] += Math.trunc((bare * (parts[part] - data[at + part])) / 255);
    data[at + 3] = 255;
  }
}

/** In place. */
export function makeGray({ data }: Picture): void {
  for (let at = 0; at < data.length; at += 4) {
    data.fill((11 * data[at] + 16 * data[at + 1] + 5 * data[at + 2] + 16) >> 5, at, at + 3);
  }
}

/** What a picture looks like under `-gamma` and `-palette`. */
export function corrected(picture: Picture, gamma: number, palette: string): Picture {
  const levels = /^\d+(\/\d+\/\d+)?$/.test(palette) ? palette.split("/").map(Number) : [];
  const isReduced = levels.length > 0 && levels.every((count) => count >= 2 && count <= 256);
  if (gamma === 1 && !isReduced) return picture;
  const result = { ...picture, data: picture.data.slice() };
  if (isReduced && levels.length === 1) makeGray(result);
  for (let part = 0; part < 3; part++) {
    const steps = (isReduced ? (levels[part] ?? levels[0]) : 256) - 1;
    // Rounding errors are carried along each row, so that a few levels still show shades.
    for (let at = part, error = 0; at < result.data.length; at += 4) {
      const wanted = (result.data[at] / 255) * steps + error;
      const level = Math.max(0, Math.min(steps, Math.round(wanted)));
      error = wanted - level;
      result.data[at] = Math.round(255 * (level / steps) ** (1 / gamma));
    }
  }
  return result;
}
