/** The built-in math functions, as plain functions of values. */
import { TclError } from "../errors.ts";
import { Double } from "../values/double.ts";
import {
  type Integer,
  integerOf,
  integerTooLarge,
  type Numeric,
  notANumber,
  parseInteger,
  toBoolean,
  toDouble,
  toNumber,
} from "../values/number.ts";
import type { Value } from "../values/value.ts";
import { bitLength, checkedDouble, domainError, negate, powerOfDoubles } from "./arithmetic.ts";
import { compareNumbers } from "./operators.ts";

type DoubleFunction = (...args: number[]) => number;
type ValueFunction = (value: Value) => Numeric;

/** The functions from doubles to a double. NaN is a domain error. */
export const DOUBLE_FUNCTIONS: ReadonlyMap<string, DoubleFunction> = new Map<string, DoubleFunction>([
  ["acos", Math.acos],
  ["asin", Math.asin],
  ["atan", Math.atan],
  ["atan2", Math.atan2],
  ["cos", Math.cos],
  ["cosh", Math.cosh],
  ["double", (x) => x],
  ["exp", Math.exp],
  ["fmod", (x, y) => x % y],
  ["hypot", Math.hypot],
  ["log", Math.log],
  ["log10", Math.log10],
  ["pow", powerOfDoubles],
  ["sin", Math.sin],
  ["sinh", Math.sinh],
  ["tan", Math.tan],
  ["tanh", Math.tanh],
]);

/** The other functions of one argument. */
export const VALUE_FUNCTIONS: ReadonlyMap<string, ValueFunction> = new Map<string, ValueFunction>([
  ["abs", abs],
  ["bool", (value) => Number(toBoolean(value))],
  ["ceil", (value) => new Double(toward(1, value))],
  ["entier", entier],
  ["floor", (value) => new Double(toward(-1, value))],
  ["int", wide],
  ["isqrt", isqrt],
  ["round", round],
  ["sqrt", sqrt],
  ["wide", wide],
]);

function numberArgument(value: Value): Numeric {
  const number = toNumber(value);
  if (typeof number === "object" && Number.isNaN(number.value)) throw notANumber();
  return number;
}

function abs(value: Value): Numeric {
  const number = numberArgument(value);
  if (typeof number === "object") return new Double(Math.abs(number.value));
  return number < 0 ? negate(number) : number;
}

function wholeToInteger(whole: number): Integer {
  if (Number.isSafeInteger(whole)) return whole + 0;
  if (!Number.isFinite(whole)) throw integerTooLarge();
  return BigInt(whole);
}

function entier(value: Value): Integer {
  const number = numberArgument(value);
  return typeof number === "object" ? wholeToInteger(Math.trunc(number.value)) : number;
}

function wide(value: Value): Integer {
  const integer = entier(value);
  return typeof integer === "number" ? integer : integerOf(BigInt.asIntN(64, integer));
}

/** Halves go away from zero. */
function round(value: Value): Integer {
  const number = numberArgument(value);
  return typeof number === "object"
    ? wholeToInteger(Math.sign(number.value) * Math.round(Math.abs(number.value)))
    : number;
}

/** The nearest whole double at or above (1) or below (-1) a number, which for a large integer is not the nearest. */
function toward(direction: 1 | -1, value: Value): number {
  const double = toDouble(value);
  const integer = parseInteger(value);
  if (typeof integer !== "bigint") return direction > 0 ? Math.ceil(double) : Math.floor(double);
  const dropped = BigInt(bitLength(integer) - 53);
  const rounded = Number(direction < 0 ? (integer >> dropped) << dropped : -((-integer >> dropped) << dropped));
  return rounded === -direction * Infinity ? -direction * Number.MAX_VALUE : rounded;
}

function integerRoot(square: bigint): bigint {
  if (square < 2n) return square;
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return root;
}

function isqrt(value: Value): Integer {
  if (compareNumbers(numberArgument(value), 0) < 0) {
    throw new TclError("square root of negative argument", domainError().code);
  }
  return integerOf(integerRoot(BigInt(entier(value))));
}

function sqrt(value: Value): Double {
  const double = toDouble(value);
  const integer = double === Infinity ? parseInteger(value) : undefined;
  return checkedDouble(integer === undefined ? Math.sqrt(double) : Number(integerRoot(BigInt(integer))));
}

/** The greatest (1) or least (-1) of some numbers. */
export function extreme(direction: 1 | -1, values: readonly Value[]): Value {
  let best = values[0];
  for (const value of values) {
    toDouble(value);
    if (compareNumbers(toNumber(value), toNumber(best)) * direction > 0) best = value;
  }
  return best;
}
