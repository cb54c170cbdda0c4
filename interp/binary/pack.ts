/** What `binary format` does: a first pass finds where each value goes, and a second stores them. */

import { TclError } from "../errors.ts";
import { checkStringLength } from "../limits.ts";
import { toBytes } from "../values/bytes.ts";
import { asList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import {
  ALL,
  countOf,
  digitTypeOf,
  digitValue,
  type Field,
  holdsValue,
  NO_COUNT,
  notEnoughArguments,
} from "./layout.ts";
import { writeNumber } from "./numbers.ts";

interface Placement {
  readonly field: Field;
  readonly value: Value;
  readonly start: number;
  readonly end: number;
}

function sizeOf(field: Field, value: Value): number {
  const { letter, type, count } = field;
  if (type !== undefined) {
    const available = count === NO_COUNT ? 1 : asList(value).length;
    if (count > available) throw new TclError("number of elements in list does not match count");
    return countOf(field, available) * type.size;
  }
  if (letter === "x") {
    if (count === ALL) throw new TclError('cannot use "*" in format string with "x"');
    return countOf(field, 0);
  }
  if (letter === "a" || letter === "A") return countOf(field, count === ALL ? toBytes(value).length : 0);
  return Math.ceil(countOf(field, str(value).length) / digitTypeOf(letter).perByte);
}

function storeDigits(bytes: Uint8Array, { field, value, start }: Placement): void {
  const { bits, perByte, shiftOf } = digitTypeOf(field.letter);
  const text = str(value);
  const count = Math.min(countOf(field, text.length), text.length);
  for (let index = 0; index < count; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >> bits !== 0) {
      throw new TclError(`expected ${bits === 1 ? "binary" : "hexadecimal"} string but got "${text}" instead`);
    }
    bytes[start + Math.floor(index / perByte)] |= digit << shiftOf(index);
  }
}

function cut(bytes: Uint8Array, length: number): Uint8Array {
  return bytes.length > length ? bytes.slice(0, length) : bytes;
}

function store(bytes: Uint8Array, placement: Placement): void {
  const { field, value, start, end } = placement;
  const { letter, type } = field;
  if (type === undefined) {
    bytes.fill(letter === "A" ? 32 : 0, start, end);
    if (letter === "a" || letter === "A") bytes.set(cut(toBytes(value), end - start), start);
    else if (letter !== "x") storeDigits(bytes, placement);
  } else if (field.count === NO_COUNT) {
    writeNumber(bytes, start, type, value);
  } else {
    const list = asList(value);
    for (let at = start, index = 0; at < end; at += type.size) writeNumber(bytes, at, type, list.at(index++));
  }
}

export function pack(fields: readonly Field[], args: readonly Value[]): Uint8Array {
  const placements: Placement[] = [];
  let next = 0;
  let position = 0;
  let length = 0;
  for (const field of fields) {
    const value = holdsValue(field) ? args[next++] : "";
    if (value === undefined) throw notEnoughArguments();
    const start = position;
    if (field.letter === "@") position = countOf(field, length);
    else if (field.letter === "X") position = Math.max(position - countOf(field, position), 0);
    else {
      position += sizeOf(field, value);
      placements.push({ field, value, start, end: position });
    }
    length = Math.max(length, position);
  }
  checkStringLength(length);
  const bytes = new Uint8Array(length);
  for (const placement of placements) store(bytes, placement);
  return bytes;
}
