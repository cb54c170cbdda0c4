/** What `binary scan` does. */
import { checkListLength, checkStringLength } from "../limits.ts";
import { Bytes, textOfCodes } from "../values/bytes.ts";
import { listOf } from "../values/list.ts";
import { SHORT_TEXT, textOf, type Value } from "../values/value.ts";
import { countOf, digitTypeOf, type Field, NO_COUNT, type NumberType } from "./layout.ts";
import { readNumber } from "./numbers.ts";

export class Unpacker {
  private readonly bytes: Uint8Array;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  private get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** Follows `x`, `X` or `@`, but never leaves the data. */
  move(field: Field): void {
    const { length } = this.bytes;
    const distance = countOf(field, length);
    const target = field.letter === "@" ? distance : this.position + (field.letter === "x" ? distance : -distance);
    this.position = Math.min(Math.max(target, 0), length);
  }

  /** A field's value, or undefined if too few bytes remain. */
  read(field: Field): Value | undefined {
    if (field.type !== undefined) return this.readNumbers(field, field.type);
    return field.letter === "a" || field.letter === "A" ? this.readString(field) : this.readDigits(field);
  }

  /** Steps over some bytes, and tells where they start. */
  private take(size: number): number | undefined {
    if (size > this.remaining) return undefined;
    this.position += size;
    return this.position - size;
  }

  private readNumbers(field: Field, type: NumberType): Value | undefined {
    const count = countOf(field, Math.floor(this.remaining / type.size));
    const start = this.take(count * type.size);
    if (start === undefined) return undefined;
    if (field.count === NO_COUNT) return readNumber(this.bytes, start, type, field.isUnsigned);
    checkListLength(count);
    const numbers: Value[] = [];
    for (let at = start; at < this.position; at += type.size) {
      numbers.push(readNumber(this.bytes, at, type, field.isUnsigned));
    }
    return listOf(numbers);
  }

  private readString(field: Field): Value | undefined {
    const { bytes } = this;
    const start = this.take(countOf(field, this.remaining));
    if (start === undefined) return undefined;
    let end = this.position;
    while (field.letter === "A" && end > start && (bytes[end - 1] === 0 || bytes[end - 1] === 32)) end--;
    if (end - start > SHORT_TEXT) return new Bytes(bytes.slice(start, end));
    return textOfCodes(bytes, start, end);
  }

  private readDigits(field: Field): Value | undefined {
    const { bits, perByte, shiftOf } = digitTypeOf(field.letter);
    const count = countOf(field, this.remaining * perByte);
    const start = this.take(Math.ceil(count / perByte));
    if (start === undefined) return undefined;
    checkStringLength(count);
    const digits = new Uint8Array(count);
    for (let index = 0; index < count; index++) {
      const digit = (this.bytes[start + Math.floor(index / perByte)] >> shiftOf(index)) & ((1 << bits) - 1);
      digits[index] = "0123456789abcdef".charCodeAt(digit);
    }
    return textOf(textOfCodes(digits));
  }
}
