/** Bytes as printable text: hexadecimal, base64 and uuencode. A strict decoder allows no stray characters. */

import { TclError } from "../errors.ts";
import { checkStringLength } from "../limits.ts";
import { textOfCodes } from "../values/bytes.ts";
import { isSpace } from "../values/value.ts";
import { digitValue } from "./layout.ts";

const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const UUENCODE_DIGITS = "`!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";
const NEWLINE = 10;

function invalid(what: string, text: string, at: number): TclError {
  const character = String.fromCodePoint(text.codePointAt(at) as number);
  return new TclError(`invalid ${what} "${character}" at position ${at}`, "TCL BINARY DECODE INVALID");
}

/** Spells bytes with digits of so many bits, filling the last digit with zeros. */
function spell(bytes: Uint8Array, bits: number, alphabet: string): string {
  const length = Math.ceil((bytes.length * 8) / bits);
  checkStringLength(length);
  const digits = new Uint8Array(length);
  for (let index = 0; index < digits.length; index++) {
    const at = (index * bits) >>> 3;
    const pair = (bytes[at] << 8) | (at + 1 < bytes.length ? bytes[at + 1] : 0);
    digits[index] = alphabet.charCodeAt((pair >> (16 - bits - ((index * bits) & 7))) & (alphabet.length - 1));
  }
  return textOfCodes(digits);
}

/** Gathers digits into bytes. Bits that do not fill a byte are dropped. */
class DigitReader {
  length = 0;
  private readonly bytes: Uint8Array;
  private readonly bits: number;
  private pending = 0;
  private pendingBits = 0;

  constructor(bits: number, capacity: number) {
    this.bits = bits;
    this.bytes = new Uint8Array(capacity);
  }

  add(digit: number): void {
    this.pending = (this.pending << this.bits) | digit;
    this.pendingBits += this.bits;
    if (this.pendingBits < 8) return;
    this.pendingBits -= 8;
    this.bytes[this.length++] = this.pending >> this.pendingBits;
  }

  /** Makes the next digit start a byte, after at most `length` others. */
  cut(length: number): void {
    this.length = Math.min(this.length, length);
    this.pendingBits = 0;
  }

  result(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}

export function encodeHex(bytes: Uint8Array): string {
  return spell(bytes, 4, "0123456789abcdef");
}

export function decodeHex(text: string, isStrict: boolean): Uint8Array {
  const reader = new DigitReader(4, text.length >> 1);
  for (let at = 0; at < text.length; at++) {
    const digit = digitValue(text.charCodeAt(at));
    if (digit >= 0) reader.add(digit);
    else if (isStrict || !isSpace(text.charCodeAt(at))) throw invalid("hexadecimal digit", text, at);
  }
  return reader.result();
}

/** A `lineLength` of 0 means one line. */
export function encodeBase64(bytes: Uint8Array, lineLength = 0, separator = "\n"): string {
  const text = spell(bytes, 6, BASE64_DIGITS).padEnd(4 * Math.ceil(bytes.length / 3), "=");
  if (lineLength === 0) return text;
  const lines: string[] = [];
  for (let start = 0; start < text.length; start += lineLength) lines.push(text.slice(start, start + lineLength));
  return lines.join(separator);
}

function base64Digit(code: number): number {
  if (code >= 97 && code <= 122) return code - 71;
  if (code >= 65 && code <= 90) return code - 65;
  if (code >= 48 && code <= 57) return code + 4;
  return code === 43 ? 62 : code === 47 ? 63 : -1;
}

/** The data ends at its padding. */
export function decodeBase64(text: string, isStrict = false): Uint8Array {
  const reader = new DigitReader(6, Math.ceil((text.length * 3) / 4));
  let count = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const digit = base64Digit(text.charCodeAt(at));
    if (digit >= 0) {
      reader.add(digit);
      count++;
    } else if (text[at] === "=" && count % 4 > (isStrict ? 1 : 0)) {
      break;
    } else if (isStrict) {
      throw invalid("base64 character", text, at);
    }
  }
  if (isStrict) checkBase64Ending(text, at, count % 4);
  return reader.result();
}

function checkBase64Ending(text: string, paddingStart: number, digitsInGroup: number): void {
  if (digitsInGroup === 1) throw invalid("base64 character", text, text.length - 1);
  const end = paddingStart + (digitsInGroup === 2 && text[paddingStart + 1] === "=" ? 2 : 1);
  if (end < text.length)
    throw invalid("base64 character", text, end + digitsInGroup - paddingStart === 4 ? end - 1 : end);
}

export function encodeUuencode(bytes: Uint8Array, lineLength: number, terminator: string): string {
  const bytesPerLine = 3 * Math.floor((lineLength - 1) / 4);
  let text = "";
  for (let start = 0; start < bytes.length; start += bytesPerLine) {
    const line = bytes.subarray(start, start + bytesPerLine);
    text += UUENCODE_DIGITS[line.length] + spell(line, 6, UUENCODE_DIGITS) + terminator;
  }
  return text;
}

/** Each line starts with a digit that tells how many bytes it holds. */
export function decodeUuencode(text: string, isStrict: boolean): Uint8Array {
  const reader = new DigitReader(6, text.length + 3);
  let lineEnd: number | undefined;
  let digitsLeft = 0;
  const endLine = (): void => {
    while (digitsLeft-- % 4 > 0) reader.add(0);
    if (isStrict && reader.length < (lineEnd ?? 0))
      throw new TclError("short uuencode data", "TCL BINARY DECODE SHORT");
    reader.cut(lineEnd ?? reader.length);
    lineEnd = undefined;
    digitsLeft = 0;
  };
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE && (lineEnd !== undefined || !isStrict)) {
      endLine();
    } else if (code < 32 || code > 96) {
      if (isStrict || !isSpace(code)) throw invalid("uuencode character", text, at);
    } else if (lineEnd !== undefined && digitsLeft > 0) {
      reader.add((code - 32) & 63);
      digitsLeft--;
    } else {
      endLine();
      const size = (code - 32) & 63;
      lineEnd = reader.length + size;
      digitsLeft = 4 * Math.ceil(size / 3);
    }
  }
  endLine();
  return reader.result();
}
