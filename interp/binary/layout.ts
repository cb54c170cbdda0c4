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

const SIZES: readonly (readonly [letters: string, size: number])[] = [
  ["c", 1],
  ["sSt", 2],
  ["iInrRf", 4],
  ["wWmqQd", 8],
];

/** The machine's own byte order is taken to be little-endian. */
function numberTypeOf(letter: string): NumberType | undefined {
  const size = SIZES.find(([letters]) => letters.includes(letter))?.[1];
  if (size === undefined) return undefined;
  return { size, isFloat: "rRfqQd".includes(letter), isLittleEndian: letter === letter.toLowerCase() };
}

class Layout {
  readonly fields: readonly Field[];

  constructor(text: string) {
    this.fields = Array.from(text.matchAll(/([^ ])(u?)(\*|\d*)/gu), ([, letter, unsigned, count]) => ({
      letter,
      isUnsigned: unsigned !== "",
      count: count === "" ? NO_COUNT : count === "*" ? ALL : Math.min(Number(count), 0x7fffffff),
      type: numberTypeOf(letter),
    }));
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
