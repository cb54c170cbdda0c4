/** Numbers as bytes. */
import { doubleOf } from "../values/double.ts";
import { integerOf, parseDouble, toDouble, toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { NumberType } from "./layout.ts";

const LARGEST_FLOAT = 3.4028234663852886e38;
const QUIET_NAN = 0x7ff8n << 48n;
const PAYLOAD_BITS = 51;

function viewOf(bytes: Uint8Array, at: number, size: number): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset + at, size);
}

/** Stores a value at an offset where there is room for it. */
export function writeNumber(bytes: Uint8Array, at: number, type: NumberType, value: Value): void {
  const { size, isLittleEndian } = type;
  if (type.isFloat) {
    writeFloat(viewOf(bytes, at, size), isLittleEndian, value);
  } else if (size === 8) {
    viewOf(bytes, at, size).setBigInt64(0, BigInt(toWide(value)), isLittleEndian);
  } else {
    const wide = toWide(value);
    const low = typeof wide === "number" ? wide : Number(BigInt.asIntN(32, wide));
    for (let byte = 0; byte < size; byte++) bytes[at + (isLittleEndian ? byte : size - 1 - byte)] = low >> (8 * byte);
  }
}

function writeFloat(view: DataView, isLittleEndian: boolean, value: Value): void {
  const double = parseDouble(value) ?? toDouble(value);
  if (view.byteLength === 4 && Number.isNaN(double)) {
    const bits = bitsOfNaN(str(value));
    view.setUint32(0, Number(((bits >> 63n) << 31n) | BigInt.asUintN(31, bits >> 29n)), isLittleEndian);
  } else if (view.byteLength === 4) {
    view.setFloat32(0, Math.min(Math.max(double, -LARGEST_FLOAT), LARGEST_FLOAT), isLittleEndian);
  } else if (Number.isNaN(double)) {
    view.setBigUint64(0, bitsOfNaN(str(value)), isLittleEndian);
  } else {
    view.setFloat64(0, double, isLittleEndian);
  }
}

/** JavaScript has just one NaN, so the sign and payload of Tcl's, as in `-NaN(1f)`, live in the string. */
function bitsOfNaN(text: string): bigint {
  const payload = /\((.*)\)/s.exec(text)?.[1].replace(/\s/g, "") ?? "";
  return (text.includes("-") ? 1n << 63n : 0n) | QUIET_NAN | BigInt.asUintN(PAYLOAD_BITS, BigInt(`0x0${payload}`));
}

function spellNaN(view: DataView, isLittleEndian: boolean): string {
  const isNegative = view.getInt8(isLittleEndian ? view.byteLength - 1 : 0) < 0;
  const isDouble = view.byteLength === 8;
  const bits = isDouble ? view.getBigUint64(0, isLittleEndian) : BigInt(view.getUint32(0, isLittleEndian)) << 29n;
  const payload = BigInt.asUintN(PAYLOAD_BITS, bits);
  return `${isNegative ? "-" : ""}NaN${payload === 0n ? "" : `(${payload.toString(16)})`}`;
}

export function readNumber(bytes: Uint8Array, at: number, type: NumberType, isUnsigned: boolean): Value {
  const { size, isLittleEndian } = type;
  if (size < 8 && !type.isFloat) {
    let integer = 0;
    for (let byte = 0; byte < size; byte++)
      integer |= bytes[at + (isLittleEndian ? byte : size - 1 - byte)] << (8 * byte);
    const unusedBits = 32 - 8 * size;
    return isUnsigned ? integer >>> 0 : (integer << unusedBits) >> unusedBits;
  }
  const view = viewOf(bytes, at, size);
  if (!type.isFloat) {
    return integerOf(isUnsigned ? view.getBigUint64(0, isLittleEndian) : view.getBigInt64(0, isLittleEndian));
  }
  const double = size === 4 ? view.getFloat32(0, isLittleEndian) : view.getFloat64(0, isLittleEndian);
  return Number.isNaN(double) ? spellNaN(view, isLittleEndian) : doubleOf(double);
}
