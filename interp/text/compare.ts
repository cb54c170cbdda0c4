/** The orders in which Tcl puts strings. Each function gives -1, 0 or 1. */
import { lowerCode, upperCode } from "./case.ts";

/** The order of `string compare`. */
export function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

const ZERO = 48;

function isDigitAt(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const code = text.charCodeAt(at);
  return code >= ZERO && code <= 57;
}

function skipLeadingZeros(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) === ZERO && isDigitAt(text, at + 1)) at++;
  return at;
}

/** The order of `lsort -dictionary`: numbers compare as numbers; case and leading zeros only break ties. */
export function compareDictionary(a: string, b: string): number {
  let tieBreak = 0;
  let left = 0;
  let right = 0;
  while (left < a.length && right < b.length) {
    if (isDigitAt(a, left) && isDigitAt(b, right)) {
      const leftStart = skipLeadingZeros(a, left);
      const rightStart = skipLeadingZeros(b, right);
      tieBreak ||= leftStart - left - (rightStart - right);
      let difference = 0;
      for (left = leftStart, right = rightStart; isDigitAt(a, left) && isDigitAt(b, right); left++, right++) {
        difference ||= a.charCodeAt(left) - b.charCodeAt(right);
      }
      if (isDigitAt(a, left)) return 1;
      if (isDigitAt(b, right)) return -1;
      if (difference !== 0) return Math.sign(difference);
      continue;
    }
    const leftCode = a.charCodeAt(left++);
    const rightCode = b.charCodeAt(right++);
    if (leftCode === rightCode) continue;
    const difference = lowerCode(leftCode) - lowerCode(rightCode);
    if (difference !== 0) return Math.sign(difference);
    tieBreak ||= upperCode(leftCode) === leftCode ? -1 : 1;
  }
  return Math.sign(a.length - left - (b.length - right) || tieBreak);
}
