/** Numbers as bytes. */
import { doubleOf } from "../values/double.ts";
import { type Integer, integerOf, parseDouble, toDouble, toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { NumberType } from "./layout.ts";

const LARGEST_FLOAT = 3.4028234663852886e38;
const QUIET_NAN = 0x7ff8n << 48n;
const PAYLOAD_BITS = 51;

/** Holds one number, least significant byte first, within one call. A view on the data itself costs far more. */
const SCRATCH = new DataView(new ArrayBuffer(8));

/** Stores a value at an offset where there is room for it. */
export function writeNumber(bytes: Uint8Array, at: number, type: NumberType, value: Value): void {
  const { size, isLittleEndian } = type;
  if (type.isFloat) writeFloat(size, value);
  else writeInteger(toWide(value));
  for (let byte = 0; byte < size; byte++)
    bytes[at + (isLittleEndian ? byte : size - 1 - byte)] = SCRATCH.getUint8(byte);
}

function writeInteger(integer: Integer): void {
  if (typeof integer === "bigint") {
    SCRATCH.setBigInt64(0, integer, true);
  } else {
    SCRATCH.setInt32(0, integer, true);
    SCRATCH.setInt32(4, Math.floor(integer / 2 ** 32), true);
  }
}

function writeFloat(size: number, value: Value): void {
  const double = parseDouble(value) ?? toDouble(value);
  if (Number.isNaN(double)) {
    const bits = bitsOfNaN(str(value));
    SCRATCH.setBigUint64(0, size === 8 ? bits : ((bits >> 63n) << 31n) | BigInt.asUintN(31, bits >> 29n), true);
  } else if (size === 8) {
    SCRATCH.setFloat64(0, double, true);
  } else {
    SCRATCH.setFloat32(0, Math.min(Math.max(double, -LARGEST_FLOAT), LARGEST_FLOAT), true);
  }
}

/** JavaScript has just one NaN, so the sign and payload of Tcl's, as in `-NaN(1f)`, live in the string. */
function bitsOfNaN(text: string): bigint {
  const payload = /\((.*)\)/s.exec(text)?.[1].replace(/\s/g, "") ?? "";
  return (text.includes("-") ? 1n << 63n : 0n) | QUIET_NAN | BigInt.asUintN(PAYLOAD_BITS, BigInt(`0x0${payload}`));
}

function spellNaN(size: number): string {
  const bits = size === 8 ? SCRATCH.getBigUint64(0, true) : BigInt(SCRATCH.getUint32(0, true)) << 29n;
  const payload = BigInt.asUintN(PAYLOAD_BITS, bits);
  return `${SCRATCH.getInt8(size - 1) < 0 ? "-" : ""}NaN${payload === 0n ? "" : `(${payload.toString(16)})`}`;
}

export function readNumber(bytes: Uint8Array, at: number, type: NumberType, isUnsigned: boolean): Value {
  const { size, isLittleEndian } = type;
  for (let byte = 0; byte < size; byte++) SCRATCH.setUint8(byte, bytes[at + (isLittleEndian ? byte : size - 1 - byte)]);
  if (type.isFloat) {
    const double = size === 4 ? SCRATCH.getFloat32(0, true) : SCRATCH.getFloat64(0, true);
    return Number.isNaN(double) ? spellNaN(size) : doubleOf(double);
  }
  if (size === 8) return integerOf(isUnsigned ? SCRATCH.getBigUint64(0, true) : SCRATCH.getBigInt64(0, true));
  const unusedBits = 32 - 8 * size;
  const shifted = SCRATCH.getInt32(0, true) << unusedBits;
  return isUnsigned ? shifted >>> unusedBits : shifted >> unusedBits;
}
