/** Patterns as in `string match`: `*`, `?`, `[a-z]` and `\x`. */
import { foldCase } from "./case.ts";

const STAR = 42;
const DASH = 45;
const QUESTION = 63;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const MISMATCH = -1;

/** Whether a pattern can match nothing but itself. */
export function isLiteralPattern(pattern: string): boolean {
  return !/[*?[\\]/.test(pattern);
}

export function globMatch(pattern: string, text: string, ignoreCase = false): boolean {
  return ignoreCase ? matches(foldCase(pattern), foldCase(text)) : matches(pattern, text);
}

/** Only the latest star is ever retried, which is enough, and keeps the time within the product of the lengths. */
function matches(pattern: string, text: string): boolean {
  let next = 0;
  let afterStar = MISMATCH;
  let starEnd = 0;
  let at = 0;
  while (at < text.length) {
    if (next < pattern.length && pattern.charCodeAt(next) === STAR) {
      afterStar = ++next;
      starEnd = at;
      if (next === pattern.length) return true;
      continue;
    }
    next = next < pattern.length ? matchCharacter(pattern, next, text.charCodeAt(at++)) : MISMATCH;
    if (next !== MISMATCH) continue;
    if (afterStar === MISMATCH) return false;
    next = afterStar;
    at = ++starEnd;
  }
  while (next < pattern.length && pattern.charCodeAt(next) === STAR) next++;
  return next === pattern.length;
}

/** Where the pattern goes on after its element at `start` has matched a character. */
function matchCharacter(pattern: string, start: number, code: number): number {
  const first = pattern.charCodeAt(start);
  if (first === QUESTION) return start + 1;
  if (first === OPEN_BRACKET) return matchSet(pattern, start + 1, code);
  if (first === BACKSLASH) return pattern.charCodeAt(start + 1) === code ? start + 2 : MISMATCH;
  return first === code ? start + 1 : MISMATCH;
}

/** In a set, backslashes are ordinary, a range may run either way, and the closing bracket may be missing. */
function matchSet(pattern: string, start: number, code: number): number {
  let at = start;
  while (at < pattern.length && pattern.charCodeAt(at) !== CLOSE_BRACKET) {
    const from = pattern.charCodeAt(at++);
    let to = from;
    if (pattern.charCodeAt(at) === DASH) {
      if (at + 1 === pattern.length) return MISMATCH;
      to = pattern.charCodeAt(at + 1);
      at += 2;
    }
    if (code >= Math.min(from, to) && code <= Math.max(from, to)) {
      const close = pattern.indexOf("]", at);
      return close < 0 ? pattern.length : close + 1;
    }
  }
  return MISMATCH;
}
