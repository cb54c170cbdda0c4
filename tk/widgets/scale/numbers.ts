/** The values that a scale can take, and the digits with which it writes them. */
import { magnitude, patternFor, rangeMagnitude } from "../number-format.ts";
import type { ScaleOptions } from "./options.ts";

const MOST_DIGITS = 17;

/** The nearest multiple of `-resolution`, if that is positive. */
export function roundInterval({ resolution }: ScaleOptions, interval: number): number {
  if (resolution <= 0) return interval;
  const steps = Math.floor(interval / resolution);
  return (interval - steps * resolution >= resolution / 2 ? steps + 1 : steps) * resolution;
}

/** The nearest value that is a whole number of steps away from `-from`. */
export function roundValue(options: ScaleOptions, value: number): number {
  return roundInterval(options, value - options.from) + options.from;
}

/** Unless `-digits` says otherwise, enough to tell apart neighbouring steps, or else neighbouring pixels. */
export function valuePattern({ from, to, digits, resolution, length }: ScaleOptions): string {
  const first = rangeMagnitude(from, to);
  if (digits > 0 && digits <= MOST_DIGITS) return patternFor(first, digits);
  const step = resolution > 0 ? resolution : (to - from) / Math.max(length, 1);
  return patternFor(first, first - magnitude(step) + 1);
}

/** The fewest digits with which no tick's label is off by more than a fifth of the interval. */
export function tickPattern({ from, to, tickinterval }: ScaleOptions): string {
  const first = rangeMagnitude(from, to);
  if (tickinterval === 0) return patternFor(first, 1);
  const count = Math.trunc((to - from) / tickinterval);
  const worstError = (unit: number): number => {
    const error = (value: number): number => value - unit * Math.floor(value / unit + 0.5);
    return Math.max(Math.abs(error(from)), Math.abs(error(from) + count * error(tickinterval)));
  };
  let last = magnitude(tickinterval);
  while (first - last < MOST_DIGITS && worstError(10 ** last) > Math.abs(tickinterval) / 5) last--;
  return patternFor(first, first - last + 1);
}

/** The values to label, thinned out to about `most` if there are more. */
export function tickValues(options: ScaleOptions, most: number): number[] {
  const { from, to, tickinterval } = options;
  if (tickinterval === 0) return [];
  const interval = tickinterval * Math.max(Math.abs((to - from) / tickinterval) / most, 1);
  const values: number[] = [];
  for (let value = from; values.length <= 2 * most && (to >= from ? value <= to : value >= to); ) {
    values.push(value);
    value = roundValue(options, value + interval);
  }
  return values;
}
