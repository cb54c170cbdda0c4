/** How scales and spinboxes write their numbers: with just the digits that their range and step call for. */
import { formatText } from "../../interp/text/format.ts";
import { doubleOf } from "../../interp/values/double.ts";

/** The power of ten of a number's first digit. */
export function magnitude(value: number): number {
  return value === 0 || !Number.isFinite(value) ? 0 : Math.floor(Math.log10(Math.abs(value)));
}

/** The power of ten of the first digit of the larger end of a range. */
export function rangeMagnitude(from: number, to: number): number {
  return magnitude(Math.max(Math.abs(from), Math.abs(to)));
}

/** The pattern for `format` that shows `digits` digits from the power `first` down, fixed unless that is longer. */
export function patternFor(first: number, digits: number): string {
  const significant = Math.max(digits, 1);
  const decimals = Math.max(significant - first - 1, 0);
  const fixedLength = (first < 0 ? 1 : first) + (decimals > 0 ? decimals + 1 : 0);
  const exponentLength = significant + (significant > 1 ? 5 : 4);
  return fixedLength <= exponentLength ? `%.${decimals}f` : `%.${significant - 1}e`;
}

export function formatNumber(pattern: string, value: number): string {
  return formatText(pattern, [doubleOf(value)]);
}
