/**
 * Conversion between text and bytes. As in Tcl 8.6 it never fails: a byte that means nothing is read as the Latin-1
 * character, and a character that has no code is written as a stand-in.
 */
import { latin1Text, toBytes } from "../values/bytes.ts";

export interface Encoding {
  readonly name: string;
  /** Whether a byte below 32 is always that control character, so that lines can be found without decoding. */
  readonly keepsControls: boolean;
  decoder(): Decoder;
  encoder(): Encoder;
}

export interface Decoder {
  /** Where the last `decode` stopped. */
  position: number;
  /** The shift state, which a caller may save and put back in order to decode the same bytes again. */
  state: number;
  /**
   * Decodes at most `limit` characters, but never half a surrogate pair. It stops before an incomplete character at
   * the end, unless these bytes are the last.
   */
  decode(bytes: Uint8Array, start: number, end: number, limit: number, isLast: boolean): string;
}

export interface Encoder {
  encode(text: string): Uint8Array;
  /** The bytes that return to the initial shift state. */
  finish?(): Uint8Array;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

const UNITS_PER_CALL = 8192;

export function textOfUnits(units: Uint16Array, count: number): string {
  let text = "";
  for (let start = 0; start < count; start += UNITS_PER_CALL) {
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      units.subarray(start, Math.min(start + UNITS_PER_CALL, count)),
    );
  }
  return text;
}

export function decodeAll(encoding: Encoding, bytes: Uint8Array): string {
  return encoding.decoder().decode(bytes, 0, bytes.length, Infinity, true);
}

export function encodeAll(encoding: Encoding, text: string): Uint8Array {
  const encoder = encoding.encoder();
  const bytes = encoder.encode(text);
  return encoder.finish ? joinBytes([bytes, encoder.finish()]) : bytes;
}

class ByteDecoder implements Decoder {
  position = 0;
  state = 0;

  decode(bytes: Uint8Array, start: number, end: number, limit: number): string {
    this.position = Math.min(end, start + limit);
    if (this.position === start + 1) return String.fromCharCode(bytes[start]);
    return latin1Text(bytes.subarray(start, this.position));
  }
}

/** A channel's `-encoding binary`: the low byte of each character. */
export const BINARY: Encoding = {
  name: "binary",
  keepsControls: true,
  decoder: () => new ByteDecoder(),
  encoder: () => ({ encode: toBytes }),
};

function encodeBelow(unfit: RegExp): Encoder {
  return { encode: (text) => toBytes(text.replace(unfit, "?")) };
}

export const LATIN_1: Encoding = { ...BINARY, name: "iso8859-1", encoder: () => encodeBelow(/[\u0100-\u{10ffff}]/gu) };
export const ASCII: Encoding = { ...BINARY, name: "ascii", encoder: () => encodeBelow(/[\x80-\u{10ffff}]/gu) };

class Utf16Decoder implements Decoder {
  position = 0;
  state = 0;

  decode(bytes: Uint8Array, start: number, end: number, limit: number, isLast: boolean): string {
    const count = Math.min((end - start) >> 1, limit);
    const units = new Uint16Array(count);
    for (let index = 0; index < count; index++)
      units[index] = bytes[start + 2 * index] | (bytes[start + 2 * index + 1] << 8);
    this.position = isLast && count < limit ? end : start + 2 * count;
    return textOfUnits(units, count);
  }
}

function encodeUtf16(text: string): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  for (let index = 0; index < text.length; index++) {
    bytes[2 * index] = text.charCodeAt(index);
    bytes[2 * index + 1] = text.charCodeAt(index) >> 8;
  }
  return bytes;
}

/** Little-endian UTF-16. */
export const UNICODE: Encoding = {
  name: "unicode",
  keepsControls: false,
  decoder: () => new Utf16Decoder(),
  encoder: () => ({ encode: encodeUtf16 }),
};
