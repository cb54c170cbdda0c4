/** The format strings of `binary format` and `binary scan`. */
import { TclError } from "../errors.ts";
import { str, type Value } from "../values/value.ts";

/** The count of a field that gives none, and of one that gives `*`. */
export const NO_COUNT = -1;
export const ALL = -2;

export interface NumberType {
  readonly size: number;
  readonly isFloat: boolean;
  readonly isLittleEndian: boolean;
}

export interface Field {
  readonly letter: string;
  readonly isUnsigned: boolean;
  readonly count: number;
  /** Undefined for a field that holds no numbers. */
  readonly type: NumberType | undefined;
}

/** The machine's own byte order is taken to be little-endian. */
const NUMBER_TYPES: ReadonlyMap<string, NumberType> = new Map(
  Object.entries({ c: 1, sSt: 2, iInrRf: 4, wWmqQd: 8 }).flatMap(([letters, size]) =>
    Array.from(letters, (letter) => [
      letter,
      { size, isFloat: "rRfqQd".includes(letter), isLittleEndian: letter >= "a" },
    ]),
  ),
);

class Layout {
  readonly fields: Field[] = [];

  constructor(text: string) {
    for (let at = 0; at < text.length; ) {
      const letter = text[at++];
      if (letter === " ") continue;
      const isUnsigned = text.startsWith("u", at);
      if (isUnsigned) at++;
      let count = text.startsWith("*", at) ? ALL : NO_COUNT;
      if (count === ALL) at++;
      while (count !== ALL && at < text.length && text[at] >= "0" && text[at] <= "9") {
        count = Math.min(Math.max(count, 0) * 10 + digitValue(text.charCodeAt(at++)), 0x7fffffff);
      }
      this.fields.push({ letter, isUnsigned, count, type: NUMBER_TYPES.get(letter) });
    }
  }
}

export function toFields(format: Value): readonly Field[] {
  if (typeof format !== "object") return new Layout(str(format)).fields;
  if (!(format.cache instanceof Layout)) format.cache = new Layout(str(format));
  return (format.cache as Layout).fields;
}

/** A field's count, given what `*` stands for. */
export function countOf({ count }: Field, all: number): number {
  return count === ALL ? all : count === NO_COUNT ? 1 : count;
}

/** Whether a field holds a value, rather than moving the position. */
export function holdsValue({ letter, type, count }: Field): boolean {
  if (type !== undefined || "aAbBhH".includes(letter)) return true;
  if (letter === "@" && count === NO_COUNT) throw new TclError('missing count for "@" field specifier');
  if (!"xX@".includes(letter)) throw new TclError(`bad field specifier "${letter}"`);
  return false;
}

export function notEnoughArguments(): TclError {
  return new TclError("not enough arguments for all format specifiers");
}

/** How the fields `b`, `B`, `h` and `H` spell bytes as digits. */
export interface DigitType {
  readonly bits: number;
  readonly perByte: number;
  /** How far a digit's bits are shifted within their byte. */
  shiftOf(index: number): number;
}

export function digitTypeOf(letter: string): DigitType {
  const bits = letter === "b" || letter === "B" ? 1 : 4;
  const startsLow = letter === "b" || letter === "h";
  return {
    bits,
    perByte: 8 / bits,
    shiftOf: (index) => (startsLow ? (index * bits) % 8 : 8 - bits - ((index * bits) % 8)),
  };
}

/** The value of a hexadecimal digit, or -1. */
export function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 && (code | 32) <= 102 ? (code | 32) - 87 : -1;
}
