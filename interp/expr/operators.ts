import { compareText } from "../text/compare.ts";
import { asList } from "../values/list.ts";
import { type Numeric, parseBoolean, parseNumber } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import {
  add,
  badOperand,
  bitAnd,
  bitOr,
  bitXor,
  complement,
  divide,
  domainError,
  multiply,
  negate,
  operand,
  power,
  remainder,
  shiftLeft,
  shiftRight,
  subtract,
} from "./arithmetic.ts";

/** Negative, zero or positive; NaN if either is. JavaScript compares bigints with doubles exactly. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  const a = typeof left === "object" ? left.value : left;
  const b = typeof right === "object" ? right.value : right;
  if (a < b) return -1;
  if (a > b) return 1;
  return a <= b ? 0 : Number.NaN;
}

/** Compares as numbers if both are, and otherwise as strings. */
export function compare(left: Value, right: Value): number {
  const a = parseNumber(left);
  const b = a === undefined ? undefined : parseNumber(right);
  return a === undefined || b === undefined ? compareText(str(left), str(right)) : compareNumbers(a, b);
}

export function isMember(element: Value, list: Value): boolean {
  const wanted = str(element);
  const elements = asList(list);
  for (let index = 0; index < elements.length; index++) if (str(elements.at(index)) === wanted) return true;
  return false;
}

export function not(value: Value): boolean {
  const truth = parseBoolean(value);
  if (truth === undefined) throw badOperand(value, "!");
  return !truth;
}

/** An expression's result: a number in its plain spelling, or any other string as it is. */
export function normalized(value: Value): Value {
  const number = parseNumber(value);
  if (typeof number === "object" && Number.isNaN(number.value)) throw domainError();
  return number ?? value;
}

export const UNARY_OPERATORS = {
  "-": negate,
  "+": (value: Value): Value => operand(value, "+"),
  "~": complement,
  "!": (value: Value): Value => Number(not(value)),
} as const;

type Binary = (left: Value, right: Value) => Value;

export const BINARY_OPERATORS = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "%": remainder,
  "**": power,
  "<<": shiftLeft,
  ">>": shiftRight,
  "&": bitAnd,
  "|": bitOr,
  "^": bitXor,
  "<": (left, right) => Number(compare(left, right) < 0),
  ">": (left, right) => Number(compare(left, right) > 0),
  "<=": (left, right) => Number(compare(left, right) <= 0),
  ">=": (left, right) => Number(compare(left, right) >= 0),
  "==": (left, right) => Number(compare(left, right) === 0),
  "!=": (left, right) => Number(compare(left, right) !== 0),
  eq: (left, right) => Number(str(left) === str(right)),
  ne: (left, right) => Number(str(left) !== str(right)),
  in: (left, right) => Number(isMember(left, right)),
  ni: (left, right) => Number(!isMember(left, right)),
} as const satisfies Record<string, Binary>;

export type UnaryOperator = keyof typeof UNARY_OPERATORS;
export type BinaryOperator = keyof typeof BINARY_OPERATORS;
