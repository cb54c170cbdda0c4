/** Tcl's arithmetic on any values: unbounded integers, floored division, and doubles that are never NaN. */

import { TclError } from "../errors.ts";
import { MAX_INTEGER_BITS } from "../limits.ts";
import { Double } from "../values/double.ts";
import {
  type Integer,
  integerOf,
  looksLikeBadOctal,
  type Numeric,
  numericToDouble,
  parseNumber,
} from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

function arithmeticError(kind: string, message: string): TclError {
  return new TclError(message, ["ARITH", kind, message]);
}

export function domainError(): TclError {
  return arithmeticError("DOMAIN", "domain error: argument not in valid range");
}

function integerTooLarge(): TclError {
  return new TclError("integer value too large to represent");
}

/** For the results that can be far longer than their operands. */
function bounded(integer: bigint): Integer {
  const result = integerOf(integer);
  if (typeof result === "bigint" && BigInt.asIntN(MAX_INTEGER_BITS + 1, result) !== result) throw integerTooLarge();
  return result;
}

function describeOperand(value: Value): string {
  const number = parseNumber(value);
  if (number !== undefined)
    return Number.isNaN(numericToDouble(number)) ? "non-numeric floating-point value" : "floating-point value";
  if (str(value) === "") return "empty string";
  return looksLikeBadOctal(value) ? "invalid octal number" : "non-numeric string";
}

export function badOperand(value: Value, operator: string): TclError {
  const what = describeOperand(value);
  return new TclError(`can't use ${what} as operand of "${operator}"`, ["ARITH", "DOMAIN", what]);
}

export function operand(value: Value, operator: string): Numeric {
  if (typeof value === "number") return value;
  const number = parseNumber(value);
  if (number === undefined || (typeof number === "object" && Number.isNaN(number.value)))
    throw badOperand(value, operator);
  return number;
}

function integerOperand(value: Value, operator: string): Integer {
  const number = operand(value, operator);
  if (typeof number === "object") throw badOperand(value, operator);
  return number;
}

export function checkedDouble(value: number): Double {
  if (Number.isNaN(value)) throw domainError();
  return new Double(value);
}

export function add(left: Value, right: Value): Numeric {
  const a = operand(left, "+");
  const b = operand(right, "+");
  if (typeof a === "object" || typeof b === "object") return checkedDouble(numericToDouble(a) + numericToDouble(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return integerOf(BigInt(a) + BigInt(b));
}

export function subtract(left: Value, right: Value): Numeric {
  const a = operand(left, "-");
  const b = operand(right, "-");
  if (typeof a === "object" || typeof b === "object") return checkedDouble(numericToDouble(a) - numericToDouble(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  return integerOf(BigInt(a) - BigInt(b));
}

// Adding 0 turns JavaScript's -0, which no integer may be, into 0.
export function multiply(left: Value, right: Value): Numeric {
  const a = operand(left, "*");
  const b = operand(right, "*");
  if (typeof a === "object" || typeof b === "object") return checkedDouble(numericToDouble(a) * numericToDouble(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  return bounded(BigInt(a) * BigInt(b));
}

export function divide(left: Value, right: Value): Numeric {
  const a = operand(left, "/");
  const b = operand(right, "/");
  if (typeof a === "object" || typeof b === "object") return checkedDouble(numericToDouble(a) / numericToDouble(b));
  if (b === 0) throw arithmeticError("DIVZERO", "divide by zero");
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  return integerOf((BigInt(a) - BigInt(remainder(a, b))) / BigInt(b));
}

export function remainder(left: Value, right: Value): Integer {
  const a = integerOperand(left, "%");
  const b = integerOperand(right, "%");
  if (b === 0) throw arithmeticError("DIVZERO", "divide by zero");
  if (typeof a === "number" && typeof b === "number") {
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
  }
  const rest = BigInt(a) % BigInt(b);
  return integerOf(rest !== 0n && rest < 0n !== b < 0 ? rest + BigInt(b) : rest);
}

export function power(left: Value, right: Value): Numeric {
  const a = operand(left, "**");
  const b = operand(right, "**");
  if (numericToDouble(a) === 0 && numericToDouble(b) < 0) {
    throw arithmeticError("DOMAIN", "exponentiation of zero by negative power");
  }
  if (typeof a === "object" || typeof b === "object")
    return checkedDouble(powerOfDoubles(numericToDouble(a), numericToDouble(b)));
  if (b === 0 || a === 1) return 1;
  if (a === -1) return remainder(b, 2) === 0 ? 1 : -1;
  if (b < 0 || a === 0) return 0;
  if (Number(b) * binaryLogarithm(a) >= MAX_INTEGER_BITS) throw new TclError("exponent too large");
  return integerOf(BigInt(a) ** BigInt(b));
}

/** C's `pow`, which unlike JavaScript's gives 1 for ±1 to an infinite power. */
export function powerOfDoubles(base: number, exponent: number): number {
  return Math.abs(base) === 1 && !Number.isFinite(exponent) ? 1 : base ** exponent;
}

function binaryLogarithm(integer: Integer): number {
  const logarithm = Math.log2(Math.abs(Number(integer)));
  return Number.isFinite(logarithm) ? logarithm : bitLength(integer) - 1;
}

export function bitLength(integer: Integer): number {
  const hex = (integer < 0 ? -integer : integer).toString(16);
  return hex.length * 4 - 4 + (32 - Math.clz32(Number.parseInt(hex[0], 16)));
}

export function negate(value: Value): Numeric {
  const number = operand(value, "-");
  if (typeof number === "object") return new Double(-number.value);
  return typeof number === "number" ? 0 - number : -number;
}

export function complement(value: Value): Integer {
  return subtract(-1, integerOperand(value, "~")) as Integer;
}

function shiftCount(value: Value, operator: string): Integer {
  const count = integerOperand(value, operator);
  if (count < 0) throw new TclError("negative shift argument");
  return count;
}

export function shiftLeft(left: Value, right: Value): Integer {
  const a = integerOperand(left, "<<");
  const count = shiftCount(right, "<<");
  if (a === 0) return 0;
  if (count > MAX_INTEGER_BITS) throw integerTooLarge();
  const shifted = Number(a) * 2 ** Number(count);
  return Number.isSafeInteger(shifted) ? shifted : bounded(BigInt(a) << BigInt(count));
}

export function shiftRight(left: Value, right: Value): Integer {
  const a = integerOperand(left, ">>");
  const count = shiftCount(right, ">>");
  if (typeof a === "number") return Math.floor(a / 2 ** Math.min(Number(count), 64));
  return integerOf(a >> BigInt(count));
}

const WORD = 2 ** 32;

/** A bitwise operator. Safe integers go as a high and a low half, which is much faster than as bigints. */
function bitwise(
  operator: string,
  ofWords: (a: number, b: number) => number,
  ofBigints: (a: bigint, b: bigint) => bigint,
): (left: Value, right: Value) => Integer {
  return (left, right) => {
    const a = integerOperand(left, operator);
    const b = integerOperand(right, operator);
    if (typeof a === "number" && typeof b === "number") {
      const result = ofWords(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (ofWords(a, b) >>> 0);
      if (result >= -Number.MAX_SAFE_INTEGER) return result;
    }
    return integerOf(ofBigints(BigInt(a), BigInt(b)));
  };
}

export const bitAnd = bitwise(
  "&",
  (a, b) => a & b,
  (a, b) => a & b,
);
export const bitOr = bitwise(
  "|",
  (a, b) => a | b,
  (a, b) => a | b,
);
export const bitXor = bitwise(
  "^",
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);
