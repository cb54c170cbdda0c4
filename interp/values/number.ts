/** Reading values as numbers and booleans. `parse…` gives undefined where `to…` raises stock's error. */
import { TclError } from "../errors.ts";
import { Double } from "./double.ts";
import { str, type Value } from "./value.ts";

export type Integer = number | bigint;
export type Numeric = Integer | Double;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The value for an integer of any size. */
export function integerOf(value: bigint): Integer {
  return value <= MAX_SAFE && value >= -MAX_SAFE ? Number(value) : value;
}

const INTEGER = /^[ \t-\r]*([+-]?)(0[xX][\da-fA-F]+|0[bB][01]+|0[oO]?[0-7]+|0|[1-9]\d*)[ \t-\r]*$/;
const SHORT_HEXADECIMAL = /^0[xX][\da-fA-F]{1,13}$/;
const FLOAT = /^[ \t-\r]*[+-]?(?:(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)[ \t-\r]*$/;
const NOT_FINITE = /^[ \t-\r]*([+-]?)(?:(inf(?:inity)?)|nan(?:\((?:\s*[\da-f]){1,13}\s*\))?)[ \t-\r]*$/i;
const BAD_OCTAL = /^[ \t-\r]*[+-]?0[oO]?\d+[ \t-\r]*$/;

/** The integer that is spelled exactly so, if the text is a short decimal one. */
export function canonicalInteger(text: string): number | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length > 15) return undefined;
  if (text.charCodeAt(start) === 48) return text.length === 1 ? 0 : undefined;
  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return start === 0 ? value : -value;
}

function parseNumberText(text: string): Numeric | undefined {
  const small = canonicalInteger(text);
  if (small !== undefined) return small;
  const first = text.charCodeAt(0);
  if (first > 57 && (first | 32) !== 105 && (first | 32) !== 110) return undefined;
  if (FLOAT.test(text)) return new Double(Number(text));
  if (SHORT_HEXADECIMAL.test(text)) return Number(text);
  const integer = INTEGER.exec(text);
  if (integer) {
    const magnitude = BigInt(integer[2].replace(/^0(?=\d)/, "0o"));
    return integerOf(integer[1] === "-" ? -magnitude : magnitude);
  }
  const special = NOT_FINITE.exec(text);
  if (!special) return undefined;
  return new Double(special[2] ? Number(`${special[1]}Infinity`) : Number.NaN);
}

export function parseNumber(value: Value): Numeric | undefined {
  if (typeof value === "string") return parseNumberText(value);
  if (typeof value !== "object" || value instanceof Double) return value;
  const { cache } = value;
  if (typeof cache === "number" || typeof cache === "bigint" || cache instanceof Double) return cache;
  const number = parseNumberText(str(value));
  if (number !== undefined) value.cache = number;
  return number;
}

export function parseInteger(value: Value): Integer | undefined {
  const number = parseNumber(value);
  return typeof number === "object" ? undefined : number;
}

/** Whether a value that is no number would be one without its leading zero, like `08`. */
export function looksLikeBadOctal(value: Value): boolean {
  return BAD_OCTAL.test(str(value));
}

/** The error for a value that is not the `kind` of number expected. */
function expected(kind: string, value: Value, errorCode = "TCL VALUE NUMBER"): TclError {
  const hint = kind !== "integer" && /^\s*[+-]?0\d*[89]\d*\s*$/.test(str(value));
  const note = hint ? " (looks like invalid octal number)" : "";
  return new TclError(`expected ${kind} but got "${str(value).slice(0, 50)}"${note}`, errorCode);
}

export function integerTooLarge(): TclError {
  const message = "integer value too large to represent";
  return new TclError(message, ["ARITH", "IOVERFLOW", message]);
}

export function toNumber(value: Value): Numeric {
  const number = parseNumber(value);
  if (number === undefined) throw expected("number", value);
  return number;
}

/** An integer of any size. */
export function toInteger(value: Value): Integer {
  if (typeof value === "number") return value;
  const number = parseNumber(value);
  if (number === undefined) throw expected("integer", value, "TCL VALUE INTEGER");
  if (typeof number === "object") {
    throw new TclError(`expected integer but got "${str(value)}"`, "TCL VALUE INTEGER");
  }
  return number;
}

/** A C `int`: as in stock, anything that fits 32 bits, signed or not, is accepted and wraps. */
export function toInt(value: Value): number {
  const integer = toInteger(value);
  if (typeof integer === "bigint" || integer > 0xffffffff || integer < -0xffffffff) throw integerTooLarge();
  return integer | 0;
}

/** Like `toInteger`, with the error code that stock gives where it wants 64 bits or more. */
export function toLongInteger(value: Value): Integer {
  const integer = parseInteger(value);
  if (integer === undefined) throw expected("integer", value);
  return integer;
}

/** A 64-bit integer, which wraps likewise. */
export function toWide(value: Value): Integer {
  const integer = toLongInteger(value);
  if (typeof integer === "number") return integer;
  if ((integer < 0n ? -integer : integer) >> 64n !== 0n) throw integerTooLarge();
  return integerOf(BigInt.asIntN(64, integer));
}

export function numericToDouble(number: Numeric): number {
  return typeof number === "object" ? number.value : Number(number);
}

export function parseDouble(value: Value): number | undefined {
  const number = parseNumber(value);
  return number === undefined ? undefined : numericToDouble(number);
}

export function notANumber(): TclError {
  return new TclError("floating point value is Not a Number", "TCL VALUE DOUBLE NAN");
}

export function toDouble(value: Value): number {
  if (typeof value === "number") return value;
  const double = parseDouble(value);
  if (double === undefined) throw expected("floating-point number", value);
  if (Number.isNaN(double)) throw notANumber();
  return double;
}

/** The truth of `yes`, `off` and the like, and of their unique prefixes. */
export function parseBooleanWord(text: string): boolean | undefined {
  if (text === "" || text.length > 5) return undefined;
  const word = text.toLowerCase();
  if ("true".startsWith(word) || "yes".startsWith(word) || word === "on") return true;
  if ("false".startsWith(word) || "no".startsWith(word) || word === "of" || word === "off") return false;
  return undefined;
}

export function parseBoolean(value: Value): boolean | undefined {
  const double = parseDouble(value);
  if (double === undefined) return parseBooleanWord(str(value));
  return Number.isNaN(double) ? undefined : double !== 0;
}

export function toBoolean(value: Value): boolean {
  if (typeof value === "number") return value !== 0;
  const truth = parseBoolean(value);
  if (truth !== undefined) return truth;
  throw parseNumber(value) === undefined ? expected("boolean value", value) : notANumber();
}
