/** What `format` does. A format string is parsed once into literal text and fields. */

import { TclError } from "../errors.ts";
import { MAX_STRING_LENGTH } from "../limits.ts";
import { type Integer, integerOf, toDouble, toInt, toLongInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { fixedNotation, generalNotation, scientificNotation } from "./decimal.ts";

const FIELD = /%(?:(\d+)\$)?([-#0 +]*)(\d+|\*)?(?:(\.)?(\d+|\*)|(\.))?(h|ll|l)?(.?)/gsu;

/** A width or precision that is not given, and one that an argument gives. */
const ABSENT = -1;
const FROM_ARGUMENT = -2;

interface Field {
  /** The literal text before the field. */
  readonly lead: string;
  /** The index of the argument, if `%n$` names one. */
  readonly position: number | undefined;
  readonly isLeftAligned: boolean;
  readonly isAlternate: boolean;
  readonly padsWithZeros: boolean;
  /** What stands before a number that is not negative. */
  readonly plus: string;
  readonly width: number;
  readonly precision: number;
  readonly size: string | undefined;
  readonly conversion: string;
}

function amountOf(text: string | undefined): number {
  if (text === undefined) return ABSENT;
  return text === "*" ? FROM_ARGUMENT : Number(text);
}

function fieldOf(lead: string, match: RegExpMatchArray): Field {
  const [, position, flags, width, point, precision, lonePoint, size, conversion] = match;
  return {
    lead,
    position: position === undefined ? undefined : Number(position) - 1,
    isLeftAligned: flags.includes("-"),
    isAlternate: flags.includes("#"),
    padsWithZeros: flags.includes("0"),
    plus: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
    width: amountOf(width),
    precision: lonePoint ? 0 : amountOf(point && precision),
    size,
    conversion,
  };
}

export function mixedSpecifiers(): TclError {
  return new TclError('cannot mix "%" and "%n$" conversion specifiers', "TCL FORMAT MIXEDSPECTYPES");
}

export function positionOutOfRange(): TclError {
  return new TclError('"%n$" argument index out of range', "TCL FORMAT INDEXRANGE");
}

function argumentAt(args: readonly Value[], index: number, field: Field): Value {
  if (index >= 0 && index < args.length) return args[index];
  if (field.position !== undefined) throw positionOutOfRange();
  throw new TclError("not enough arguments for all format specifiers", "TCL FORMAT FIELDVARMISMATCH");
}

class Format {
  private readonly fields: Field[] = [];
  private readonly trail: string;

  constructor(text: string) {
    let literal = "";
    let end = 0;
    for (const match of text.matchAll(FIELD)) {
      literal += text.slice(end, match.index);
      end = match.index + match[0].length;
      if (match[0] === "%%") {
        literal += "%";
      } else {
        this.fields.push(fieldOf(literal, match));
        literal = "";
      }
    }
    this.trail = literal + text.slice(end);
  }

  apply(args: readonly Value[]): string {
    const { fields } = this;
    let result = "";
    let next = 0;
    for (const field of fields) {
      if ((field.position === undefined) !== (fields[0].position === undefined)) throw mixedSpecifiers();
      next = field.position ?? next;
      let { width, precision, isLeftAligned } = field;
      if (width === FROM_ARGUMENT) {
        argumentAt(args, next + 1, field);
        width = toInt(argumentAt(args, next++, field));
        isLeftAligned ||= width < 0;
        width = Math.abs(width);
      }
      if (precision === FROM_ARGUMENT) {
        argumentAt(args, next + 1, field);
        precision = Math.max(toInt(argumentAt(args, next++, field)), 0);
      }
      const value = argumentAt(args, next++, field);
      if (width > MAX_STRING_LENGTH || (precision > MAX_STRING_LENGTH && field.conversion !== "s")) {
        throw new TclError("max size for a Tcl value exceeded", "TCL FORMAT OVERFLOW");
      }
      result += field.lead + convert(field, value, width, precision, isLeftAligned);
    }
    return result + this.trail;
  }
}

function pad(text: string, width: number, isLeftAligned: boolean, filler = " "): string {
  if (text.length >= width) return text;
  const padding = filler.repeat(width - text.length);
  return isLeftAligned ? text + padding : padding + text;
}

function convert(field: Field, value: Value, width: number, precision: number, isLeftAligned: boolean): string {
  const { conversion, padsWithZeros } = field;
  switch (conversion) {
    case "s":
    case "c": {
      const text = conversion === "c" ? characterOf(toInt(value)) : str(value);
      const shown = precision === ABSENT || conversion === "c" ? text : text.slice(0, precision);
      return pad(shown, width, isLeftAligned, padsWithZeros ? "0" : " ");
    }
    case "d":
    case "i":
    case "u":
    case "o":
    case "x":
    case "X":
    case "b":
      return pad(formatInteger(field, value, width, precision), width, isLeftAligned);
    case "e":
    case "E":
    case "f":
    case "g":
    case "G": {
      const filledWidth = padsWithZeros && !isLeftAligned ? width : 0;
      return pad(formatFloat(field, toDouble(value), filledWidth, precision), width, isLeftAligned);
    }
    case "":
      throw new TclError("format string ended in middle of field specifier", "TCL FORMAT INCOMPLETE");
    default:
      throw new TclError(`bad field specifier "${conversion}"`, "TCL FORMAT BADTYPE");
  }
}

function characterOf(code: number): string {
  return String.fromCharCode(code < 0 || code > 0xffff ? 0xfffd : code);
}

/** The integer cut to the field's size: 16 bits for `h`, any number for `ll`, and otherwise 64. */
function truncate(integer: Integer, size: string | undefined, isSigned: boolean): Integer {
  if (size === "ll" || (size !== "h" && typeof integer === "number" && (isSigned || integer >= 0))) return integer;
  const bits = size === "h" ? 16 : 64;
  return integerOf(isSigned ? BigInt.asIntN(bits, BigInt(integer)) : BigInt.asUintN(bits, BigInt(integer)));
}

function formatInteger(field: Field, value: Value, width: number, precision: number): string {
  const { conversion, size } = field;
  if (conversion === "u" && size === "ll") {
    throw new TclError("unsigned bignum format is invalid", "TCL FORMAT BADUNSIGNED");
  }
  const isSigned = conversion === "d" || conversion === "i" || size === "ll";
  const integer = truncate(toLongInteger(value), size, isSigned);
  let prefix = integer < 0 ? "-" : isSigned ? field.plus : "";
  let digits = digitsOf(integer < 0 ? -integer : integer, conversion);
  if (precision !== ABSENT) digits = pad(digits, precision, false, "0");
  if (field.isAlternate) {
    if (conversion === "x" || conversion === "X" || conversion === "b") prefix += `0${conversion}`;
    else if (conversion === "o" && digits[0] !== "0") prefix += "0";
  }
  return (
    prefix + (field.padsWithZeros && precision === ABSENT ? pad(digits, width - prefix.length, false, "0") : digits)
  );
}

function digitsOf(magnitude: Integer, conversion: string): string {
  if (conversion === "x") return magnitude.toString(16);
  if (conversion === "X") return magnitude.toString(16).toUpperCase();
  if (conversion === "o") return magnitude.toString(8);
  return conversion === "b" ? magnitude.toString(2) : `${magnitude}`;
}

/** `filledWidth` is the width to reach with zeros after the sign. */
function formatFloat(field: Field, double: number, filledWidth: number, precision: number): string {
  const { conversion, isAlternate } = field;
  const sign = double < 0 || Object.is(double, -0) ? "-" : field.plus;
  const magnitude = Math.abs(double);
  const places = precision === ABSENT ? 6 : precision;
  let text = "inf";
  if (magnitude !== Infinity) {
    if (conversion === "f") text = fixedNotation(magnitude, places);
    else if (conversion === "e" || conversion === "E") text = scientificNotation(magnitude, places);
    else text = generalNotation(magnitude, places, isAlternate);
    if (isAlternate && !text.includes(".")) text = text.replace(/e|$/, ".$&");
    text = pad(text, filledWidth - sign.length, false, "0");
  }
  return sign + (conversion === "E" || conversion === "G" ? text.toUpperCase() : text);
}

export function formatText(format: Value, args: readonly Value[]): string {
  if (typeof format !== "object") return new Format(str(format)).apply(args);
  if (!(format.cache instanceof Format)) format.cache = new Format(str(format));
  return (format.cache as Format).apply(args);
}
