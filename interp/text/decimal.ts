/**
 * Doubles in the notations of C's `%f`, `%e` and `%g`. All take a finite magnitude, without its sign.
 *
 * JavaScript's conversions are exact too, but round a tie upwards where C rounds to even, and stop at 100 digits.
 * Those cases are computed with big integers.
 */

const NATIVE_DIGITS = 100;
/** No double has a nonzero digit further behind the point. */
const SIGNIFICANT_PLACES = 1100;

/** True whenever rounding to so many places behind the point is a tie. */
function mayTie(magnitude: number, places: number): boolean {
  return (magnitude * 2 ** (places + 1)) % 2 === 1;
}

/** The digits of `magnitude * 10 ** places`, rounded to the nearest integer, or else the even one. */
function scaledDigits(magnitude: number, places: number): string {
  if (places > SIGNIFICANT_PLACES) {
    return scaledDigits(magnitude, SIGNIFICANT_PLACES) + "0".repeat(places - SIGNIFICANT_PLACES);
  }
  let whole = magnitude;
  let denominator = 10n ** BigInt(Math.max(-places, 0));
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return `${excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient}`;
}

export function fixedNotation(magnitude: number, places: number): string {
  if (magnitude < 1e21 && places <= NATIVE_DIGITS && !mayTie(magnitude, places)) return magnitude.toFixed(places);
  const digits = scaledDigits(magnitude, places).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function exponentOf(scientific: string): number {
  return Number(scientific.slice(scientific.indexOf("e") + 1));
}

function exactScientific(magnitude: number, places: number): string {
  const exponent = exponentOf(magnitude.toExponential(NATIVE_DIGITS));
  const digits = scaledDigits(magnitude, places - exponent).padEnd(places + 1, "0");
  const power = digits.length > places + 1 ? exponent + 1 : exponent;
  return `${digits[0]}${places > 0 ? "." : ""}${digits.slice(1, places + 1)}e${power < 0 ? "" : "+"}${power}`;
}

export function scientificNotation(magnitude: number, places: number): string {
  let text = magnitude.toExponential(Math.min(places, NATIVE_DIGITS));
  if (places > NATIVE_DIGITS || mayTie(magnitude, places - exponentOf(text))) text = exactScientific(magnitude, places);
  const hasShortExponent = text[text.length - 3] === "e";
  return hasShortExponent ? `${text.slice(0, -1)}0${text.slice(-1)}` : text;
}

/** The shorter of the two notations for so many significant digits. */
export function generalNotation(magnitude: number, digits: number, keepsZeros: boolean): string {
  const places = Math.max(keepsZeros ? digits : Math.min(digits, SIGNIFICANT_PLACES), 1) - 1;
  const scientific = scientificNotation(magnitude, places);
  const exponent = exponentOf(scientific);
  const text = exponent < -4 || exponent > places ? scientific : fixedNotation(magnitude, places - exponent);
  return keepsZeros || !text.includes(".") ? text : text.replace(/\.?0*(?=e|$)/, "");
}
