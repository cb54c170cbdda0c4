/**
 * UTF-8 as Tcl reads it: lone surrogates pass both ways, C0 80 is NUL, and any other bad byte is Latin-1. The engine's
 * own converters do the well-formed cases.
 */
import { type Decoder, type Encoding, textOfUnits } from "./encoding.ts";

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { written: number } };
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

const nativeEncoder = new TextEncoder();
const nativeDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
const SCRATCH_CHARACTERS = 8192;
/** Holds nothing between calls. Encoding into it is much quicker than having the engine measure the text first. */
const scratch = new Uint8Array(3 * SCRATCH_CHARACTERS);
const SMALLEST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x10000];
/** Fewer bytes than this are decoded sooner than the engine's decoder is called. */
const WORTH_A_NATIVE_CALL = 32;

function sequenceLength(lead: number): number {
  return lead < 0xc0 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** `end`, or the start of the character that it cuts. */
function boundaryBefore(bytes: Uint8Array, start: number, end: number): number {
  for (let at = end - 1; at >= start && at > end - 4; at--) {
    if ((bytes[at] & 0xc0) !== 0x80) return at + sequenceLength(bytes[at]) > end ? at : end;
  }
  return end;
}

/** The code point of a sequence of two bytes or more, or -1 if it is not valid. */
function codePointAt(bytes: Uint8Array, at: number, length: number): number {
  let point = bytes[at] & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    if ((bytes[next] & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (bytes[next] & 0x3f);
  }
  const isNul = length === 2 && point === 0;
  return isNul || (point >= SMALLEST_OF_LENGTH[length] && point <= 0x10ffff) ? point : -1;
}

class Utf8Decoder implements Decoder {
  position = 0;
  state = 0;

  decode(bytes: Uint8Array, start: number, end: number, limit: number, isLast: boolean): string {
    if (limit === 1 && start < end && bytes[start] < 0x80) {
      this.position = start + 1;
      return String.fromCharCode(bytes[start]);
    }
    const stop = isLast ? end : boundaryBefore(bytes, start, end);
    // No byte gives more than one character, so this many never give too many.
    const safeStop = stop - start <= limit ? stop : boundaryBefore(bytes, start, start + limit);
    if (safeStop - start < WORTH_A_NATIVE_CALL) return this.decodeLeniently(bytes, start, stop, limit);
    const text = nativeDecoder.decode(bytes.subarray(start, safeStop));
    if (text.includes("\ufffd")) return this.decodeLeniently(bytes, start, stop, limit);
    this.position = safeStop;
    return safeStop === stop ? text : text + this.decode(bytes, safeStop, stop, limit - text.length, true);
  }

  private decodeLeniently(bytes: Uint8Array, start: number, end: number, limit: number): string {
    const units = new Uint16Array(Math.min(end - start, limit + 1));
    let count = 0;
    let at = start;
    while (at < end && count < limit) {
      const length = sequenceLength(bytes[at]);
      const point = length > 1 && at + length <= end ? codePointAt(bytes, at, length) : -1;
      if (point < 0) {
        units[count++] = bytes[at++];
        continue;
      }
      if (point > 0xffff) units[count++] = 0xd7c0 + (point >> 10);
      units[count++] = point > 0xffff ? 0xdc00 | (point & 0x3ff) : point;
      at += length;
    }
    this.position = at;
    return textOfUnits(units, count);
  }
}

type Checkable = string & { isWellFormed?(): boolean };

function encodeNatively(text: string): Uint8Array {
  const room = text.length <= SCRATCH_CHARACTERS ? scratch : new Uint8Array(3 * text.length);
  return room.slice(0, nativeEncoder.encodeInto(text, room).written);
}

function encode(text: string): Uint8Array {
  const bytes = encodeNatively(text);
  if (bytes.length === text.length || (text as Checkable).isWellFormed?.()) return bytes;
  // The engine wrote a three-byte replacement for each lone surrogate, which takes three bytes too.
  let at = 0;
  for (const character of text) {
    const point = character.codePointAt(0) as number;
    if (point >= 0xd800 && point <= 0xdfff) bytes.set([0xed, 0x80 | ((point >> 6) & 0x3f), 0x80 | (point & 0x3f)], at);
    at += sequenceLength(bytes[at]);
  }
  return bytes;
}

export const UTF_8: Encoding = {
  name: "utf-8",
  keepsControls: true,
  decoder: () => new Utf8Decoder(),
  encoder: () => ({ encode }),
};
