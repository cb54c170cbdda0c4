/** Indices into lists and strings: `3`, `end`, `end-1`, `2+5`. */
import { TclError } from "../errors.ts";
import { canonicalInteger, looksLikeBadOctal, parseInteger } from "./number.ts";
import { str, type Value } from "./value.ts";

const FROM_END = /^end([+-])(\S.*)$/s;
const SUM = /^\s*([+-]?[^\s+-]+)([+-])(\S.*)$/s;

function parseInt32(value: Value): number | undefined {
  const integer = parseInteger(value);
  return typeof integer === "number" && Math.abs(integer) <= 0xffffffff ? integer | 0 : undefined;
}

/** The index that a value names when `end` is `last`. It may lie outside the list or string. */
export function parseIndex(value: Value, last: number): number | undefined {
  if (value === "end") return last;
  const plain = parseInt32(value);
  if (plain !== undefined) return plain;
  const text = str(value);
  if (text === "end" || text === "en" || text === "e") return last;
  const back = text.startsWith("end-") && text.length < 14 ? canonicalInteger(text.slice(4)) : undefined;
  if (back !== undefined) return last - back;
  const fromEnd = FROM_END.exec(text);
  if (fromEnd) return offset(last, fromEnd[1], fromEnd[2]);
  const sum = SUM.exec(text);
  return sum ? offset(parseInt32(sum[1]), sum[2], sum[3]) : undefined;
}

function offset(base: number | undefined, sign: string, amount: string): number | undefined {
  const distance = parseInt32(amount);
  if (base === undefined || distance === undefined) return undefined;
  return sign === "+" ? base + distance : base - distance;
}

export function toIndex(value: Value, last: number): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  const index = parseIndex(value, last);
  if (index !== undefined) return index;
  const text = str(value);
  const hint = looksLikeBadOctal(text.replace(/^end-/, "")) ? " (looks like invalid octal number)" : "";
  throw new TclError(`bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?${hint}`, "TCL VALUE INDEX");
}
