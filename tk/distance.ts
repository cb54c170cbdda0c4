/** Screen distances: a number of pixels, or of centimetres, inches, millimetres or points (`c`, `i`, `m`, `p`). */
import { TclError } from "../interp/errors.ts";
import { parseDouble } from "../interp/values/number.ts";
import { str, type Value } from "../interp/values/value.ts";
import type { App } from "./app.ts";

const MILLIMETRES: Readonly<Record<string, number>> = { c: 10, i: 25.4, m: 1, p: 25.4 / 72 };
/** As in stock, whatever follows the unit is ignored. Programs rely on that, with values such as "1m 0". */
const DISTANCE = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([cimp]|$)/;

/** A distance in pixels, not rounded; undefined if the value is no distance. */
export function parseDistance(value: Value, app: App): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "object" && value.text === undefined)
    return parseDouble(value) ?? parseDistance(str(value), app);
  if (typeof value === "string" && /^\d+$/.test(value)) return Number(value);
  const match = DISTANCE.exec(str(value));
  if (match === null) return parseDouble(value);
  return match[2] === "" ? Number(match[1]) : Number(match[1]) * MILLIMETRES[match[2]] * app.pixelsPerMm;
}

export function toDistance(value: Value, app: App, errorCode = "TK VALUE PIXELS"): number {
  const pixels = parseDistance(value, app);
  if (pixels === undefined || Number.isNaN(pixels))
    throw new TclError(`bad screen distance "${str(value)}"`, errorCode);
  return pixels;
}

/** Rounds halves away from zero, as Tk does everywhere. */
export function roundPixels(pixels: number): number {
  return (pixels < 0 ? pixels - 0.5 : pixels + 0.5) | 0;
}

/** A distance in whole pixels. */
export function toPixels(value: Value, app: App, errorCode?: string): number {
  return roundPixels(toDistance(value, app, errorCode));
}
