/** The inflated data of a PNG file: filtered rows of samples, in one pass or in seven. */
import { TclError } from "../../../interp/errors.ts";
import { blankPicture, type Picture } from "../../paint/picture.ts";

export const GRAY = 0;
export const RGB = 2;
export const INDEXED = 3;
export const GRAY_ALPHA = 4;
export const RGBA = 6;

const CHANNELS: Readonly<Record<number, number>> = { [GRAY]: 1, [RGB]: 3, [INDEXED]: 1, [GRAY_ALPHA]: 2, [RGBA]: 4 };

/** Each pass's first column and row, and its steps. */
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export interface PngLayout {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colorType: number;
  readonly isInterlaced: boolean;
  palette?: Uint8Array;
  /** The tRNS chunk. */
  transparency?: Uint8Array;
}

export function pngError(message: string, code: string): TclError {
  return new TclError(message, `TK IMAGE PNG ${code}`);
}

function passesOf({ width, height, depth, colorType, isInterlaced }: PngLayout) {
  return (isInterlaced ? INTERLACED_PASSES : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
      return { left, top, stepX, stepY, columns, rows, stride: Math.ceil((columns * CHANNELS[colorType] * depth) / 8) };
    })
    .filter((pass) => pass.columns > 0);
}

export function inflatedSize(layout: PngLayout): number {
  return passesOf(layout).reduce((size, pass) => size + pass.rows * (pass.stride + 1), 0);
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, pixelSize: number): void {
  if (filter > 4) throw pngError(`invalid filter type ${filter}`, "BAD_FILTER");
  for (let at = 0; filter !== 0 && at < row.length; at++) {
    const left = at < pixelSize ? 0 : row[at - pixelSize];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += previous[at];
    else if (filter === 3) row[at] += (left + previous[at]) >> 1;
    else row[at] += paeth(left, previous[at], at < pixelSize ? 0 : previous[at - pixelSize]);
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index];
  if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1];
  return (row[(index * depth) >> 3] >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
}

/** Gives a function that converts one pixel of a row into four bytes of `data`. */
function pixelConverter(layout: PngLayout, data: Uint8Array): (row: Uint8Array, column: number, at: number) => void {
  const { depth, colorType, palette = [], transparency } = layout;
  if (colorType === INDEXED) {
    return (row, column, at) => {
      const index = sampleAt(row, column, depth);
      for (let part = 0; part < 3; part++) data[at + part] = palette[3 * index + part];
      data[at + 3] = transparency?.[index] ?? 255;
    };
  }
  const channels = CHANNELS[colorType];
  const scale = depth === 16 ? 1 / 256 : 255 / ((1 << depth) - 1);
  return (row, column, at) => {
    let isKey = transparency !== undefined;
    for (let part = 0; part < 3; part++) {
      const channel = channels < 3 ? 0 : part;
      const sample = sampleAt(row, column * channels + channel, depth);
      isKey &&= sample === (sampleAt(transparency as Uint8Array, channel, 16) & (depth < 16 ? 0xff : 0xffff));
      data[at + part] = sample * scale;
    }
    data[at + 3] = channels % 2 === 0 ? sampleAt(row, (column + 1) * channels - 1, depth) * scale : isKey ? 0 : 255;
  };
}

export function decodePixels(layout: PngLayout, inflated: Uint8Array): Picture {
  const picture = blankPicture(layout.width, layout.height);
  const convert = pixelConverter(layout, picture.data);
  const pixelSize = Math.ceil((CHANNELS[layout.colorType] * layout.depth) / 8);
  let position = 0;
  for (const { left, top, stepX, stepY, columns, rows, stride } of passesOf(layout)) {
    let previous: Uint8Array = new Uint8Array(stride);
    for (let y = 0; y < rows; y++, position += stride + 1) {
      const row = inflated.subarray(position + 1, position + 1 + stride);
      unfilter(inflated[position], row, previous, pixelSize);
      const start = (top + y * stepY) * layout.width + left;
      for (let column = 0; column < columns; column++) convert(row, column, 4 * (start + column * stepX));
      previous = row;
    }
  }
  return picture;
}

/** Rows of 8-bit samples, each as its difference from the one to the left. */
export function encodePixels({ width, height, data }: Picture, colorType: typeof RGB | typeof RGBA): Uint8Array {
  const channels = CHANNELS[colorType];
  const rows = new Uint8Array(height * (width * channels + 1));
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = 1;
    for (let x = 0; x < width; x++, from += 4) {
      for (let part = 0; part < channels; part++)
        rows[to++] = data[from + part] - (x === 0 ? 0 : data[from + part - 4]);
    }
  }
  return rows;
}
