/**
 * The reading side of a channel. The buffer holds raw bytes, and they are decoded only as they are consumed, so the
 * position is always exact and the encoding or translation can change between any two reads.
 */

import { BINARY, type Decoder, type Encoding, joinBytes, NO_BYTES } from "../encodings/encoding.ts";
import { checkStringLength } from "../limits.ts";
import { Bytes } from "../values/bytes.ts";
import type { Value } from "../values/value.ts";
import type { Device } from "./device.ts";

export type Translation = "auto" | "lf" | "cr" | "crlf";

/** What both sides of a channel share. */
export interface Settings {
  readonly device: Device;
  readonly blocking: boolean;
  readonly bufferSize: number;
}

export const DEFAULT_BUFFER_SIZE = 4096;
/** The most that a channel reads or writes at a time beyond its buffer size. */
export const LONGEST_STRIDE = 1 << 16;

const LF = 10;
const CR = 13;
const LARGEST_READ = 1 << 20;
/** About how many bytes of lines are decoded in one go. */
const LINES_AHEAD = 4096;

export class Input {
  translation: Translation = "auto";
  /** The character that ends the input, or "". */
  endCharacter = "";
  /** Whether the last read met the end, or stopped because the device had nothing yet. */
  atEnd = false;
  isBlocked = false;
  /** Whether the buffer is known not to hold the line or character that a reader wants. */
  needsMore = false;
  private readonly channel: Settings;
  private encoding: Encoding = BINARY;
  private decoder: Decoder = BINARY.decoder();
  private bytes = NO_BYTES;
  private start = 0;
  private end = 0;
  /** How much has been read since the last seek. A long run earns larger reads. */
  private streak = 0;
  /** Whether a line feed that comes next belongs to the carriage return before it. */
  private followsReturn = false;
  /** Whole lines from `start` on, decoded ahead for `readLine`, which any other use of the buffer drops. */
  private lines = "";
  private linesAt = 0;

  constructor(channel: Settings) {
    this.channel = channel;
  }

  get buffered(): number {
    return this.end - this.start;
  }

  /** Whether reading gives the bytes as they are. */
  get isRaw(): boolean {
    return this.encoding === BINARY && this.translation === "lf" && this.endCharacter === "";
  }

  setEncoding(encoding: Encoding): void {
    if (encoding !== this.encoding) this.decoder = encoding.decoder();
    this.encoding = encoding;
    this.reset();
  }

  /** Forgets what earlier reads found, as each read and each change of settings must. */
  reset(): void {
    this.atEnd = this.isBlocked = this.needsMore = false;
    this.lines = "";
    this.linesAt = 0;
  }

  /** Empties the buffer, and gives what it held. */
  takeBuffered(): Uint8Array {
    const bytes = this.bytes.slice(this.start, this.end);
    this.replaceBuffered(NO_BYTES);
    return bytes;
  }

  replaceBuffered(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.start = 0;
    this.end = bytes.length;
    this.streak = 0;
    this.followsReturn = false;
    this.reset();
  }

  /** The next line without its ending, or undefined if there is no whole one. */
  readLine(): string | undefined {
    if (this.linesAt === this.lines.length) {
      this.reset();
      if (!this.decodeLinesAhead()) return this.encoding.keepsControls ? this.scanLine() : this.decodeLine();
    }
    const { bytes, lines, linesAt } = this;
    const lineEnd = lines.indexOf("\n", linesAt);
    let at = this.start + lineEnd - linesAt;
    while (bytes[at] !== LF) at++;
    this.start = at + 1;
    this.linesAt = lineEnd + 1;
    const dropsReturn = this.translation === "auto" && lineEnd > linesAt && bytes[at - 1] === CR;
    return lines.slice(linesAt, dropsReturn ? lineEnd - 1 : lineEnd);
  }

  /** Up to `count` characters; fewer only at the end, or if the channel would block. With `isEager`, any will do. */
  read(count: number, isEager = false): Value {
    if (this.isRaw) return new Bytes(this.readBytes(count, isEager));
    this.reset();
    let text = "";
    while (text.length < count) {
      const piece = this.translate(count - text.length);
      text += piece;
      if (piece !== "") continue;
      if (this.atEnd || (isEager && text !== "")) break;
      if (!this.fill(isEager ? 0 : Math.min(count - text.length, 16 * text.length)) && this.isBlocked) break;
    }
    if (text.length >= count && this.buffered > 0) this.atEnd = false;
    return text;
  }

  /** Like `read`, without any conversion. */
  readBytes(count: number, isEager = false): Uint8Array {
    this.reset();
    this.skipPairedLineFeed();
    const chunks: Uint8Array[] = [];
    for (let total = 0; total < count; ) {
      const wanted = count - total;
      if (this.buffered === 0 && ((isEager && total > 0) || !this.fill(Math.min(wanted, 16 * total)))) break;
      const chunk = this.bytes.slice(this.start, Math.min(this.end, this.start + wanted));
      this.start += chunk.length;
      total += chunk.length;
      checkStringLength(total);
      chunks.push(chunk);
    }
    return joinBytes(chunks);
  }

  /** Reads once from the device, and says whether that gave anything. */
  private fill(wanted = 0): boolean {
    const { device, blocking, bufferSize } = this.channel;
    const stride = bufferSize < DEFAULT_BUFFER_SIZE ? 0 : Math.min(this.streak >> 2, LONGEST_STRIDE);
    const chunk = device.read(Math.max(bufferSize, stride, Math.min(wanted, LARGEST_READ)), blocking);
    this.streak = Math.min(this.streak + (chunk?.length ?? 0), LARGEST_READ);
    if (chunk === undefined) this.isBlocked = this.needsMore = true;
    else if (chunk.length === 0) this.atEnd = true;
    else this.append(chunk);
    return chunk !== undefined && chunk.length > 0;
  }

  private append(chunk: Uint8Array): void {
    const { buffered } = this;
    if (buffered === 0) {
      this.bytes = chunk;
      this.start = 0;
      this.end = chunk.length;
      return;
    }
    if (this.end + chunk.length > this.bytes.length) {
      checkStringLength(buffered + chunk.length);
      const larger = new Uint8Array(2 * buffered + chunk.length);
      larger.set(this.bytes.subarray(this.start, this.end));
      this.bytes = larger;
      this.start = 0;
      this.end = buffered;
    }
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  private decodeLinesAhead(): boolean {
    const { translation, start, bytes } = this;
    const isPlain = this.encoding.keepsControls && this.endCharacter === "" && !this.followsReturn;
    if (!isPlain || (translation !== "auto" && translation !== "lf")) return false;
    const ahead = bytes.subarray(start, Math.min(this.end, start + LINES_AHEAD));
    let loneReturn = translation === "auto" ? ahead.indexOf(CR) : -1;
    while (loneReturn >= 0 && ahead[loneReturn + 1] === LF) loneReturn = ahead.indexOf(CR, loneReturn + 2);
    const length = ahead.lastIndexOf(LF, loneReturn) + 1;
    if (length > 0) this.lines = this.decoder.decode(bytes, start, start + length, Infinity, true);
    return length > 0;
  }

  /** Finds the end of a line among the bytes. */
  private scanLine(): string | undefined {
    const { translation } = this;
    const last = this.endCharacter === "" ? -1 : this.endCharacter.charCodeAt(0);
    let length = 0;
    do {
      if (length === 0) this.skipPairedLineFeed();
      for (const { bytes, start, end } = this; start + length < end; length++) {
        const byte = bytes[start + length];
        if (byte === last) return this.takeLastLine(length);
        if (byte === LF) {
          if (translation === "auto" || translation === "lf") return this.takeLine(length, 1);
          if (translation === "crlf" && length > 0 && bytes[start + length - 1] === CR)
            return this.takeLine(length - 1, 2);
        } else if (byte === CR && (translation === "auto" || translation === "cr")) {
          this.followsReturn = translation === "auto";
          return this.takeLine(length, 1);
        }
      }
    } while (this.fill());
    return this.atEnd ? this.takeLastLine(length) : undefined;
  }

  private takeLine(length: number, endingLength: number): string {
    const line = this.decoder.decode(this.bytes, this.start, this.start + length, Infinity, true);
    this.start += length + endingLength;
    this.skipPairedLineFeed();
    return line;
  }

  private takeLastLine(length: number): string | undefined {
    this.atEnd = true;
    return length === 0 ? undefined : this.takeLine(length, 0);
  }

  /** Finds the end of a line one character at a time, where a byte alone tells nothing. */
  private decodeLine(): string | undefined {
    const ending = this.translation === "cr" ? "\r" : this.translation === "crlf" ? "\r\n" : "\n";
    let line = "";
    let previous = "";
    let length = 0;
    let { state } = this.decoder;
    for (;;) {
      if (length === 0) this.skipPairedLineFeed();
      const character = this.peek(length, state);
      if (character.text === "" && !this.atEnd) {
        if (this.fill() || this.atEnd) continue;
        return undefined;
      }
      const isLast = character.text === "" || character.text === this.endCharacter;
      if (!isLast || character.text === "") ({ length, state } = character);
      const isReturn = character.text === "\r" && this.translation === "auto";
      if (isLast || isReturn || character.text === ending || previous + character.text === ending) {
        this.consume(length, state);
        this.atEnd = isLast;
        this.followsReturn = isReturn;
        this.skipPairedLineFeed();
        if (isLast) return line === "" ? undefined : line;
        return ending === "\r\n" ? line.slice(0, -1) : line;
      }
      line += character.text;
      previous = character.text;
    }
  }

  /** Decodes from an offset into the buffer without consuming anything. `length` includes the offset. */
  private peek(offset: number, state: number, limit = 1): { text: string; length: number; state: number } {
    const { decoder } = this;
    const before = decoder.state;
    decoder.state = state;
    const text = decoder.decode(this.bytes, this.start + offset, this.end, limit, this.atEnd);
    const decoded = { text, length: decoder.position - this.start, state: decoder.state };
    decoder.state = before;
    return decoded;
  }

  private consume(length: number, state: number): void {
    this.start += length;
    this.decoder.state = state;
  }

  private skipPairedLineFeed(): void {
    if (!this.followsReturn || this.buffered === 0) return;
    const next = this.peek(0, this.decoder.state);
    if (next.text === "\n") this.consume(next.length, next.state);
    this.followsReturn = next.text === "";
  }

  /** Consumes at most `limit` characters of the buffer, and translates their line endings. */
  private translate(limit: number): string {
    this.skipPairedLineFeed();
    const { state } = this.decoder;
    let piece = this.peek(0, state, limit);
    const last = this.endCharacter === "" ? -1 : piece.text.indexOf(this.endCharacter);
    if (last >= 0) {
      piece = this.peek(0, state, last);
      this.atEnd = true;
    } else if (this.translation === "crlf" && piece.text.endsWith("\r")) {
      const next = this.peek(piece.length, piece.state).text;
      if (next === "\n") piece = this.peek(0, state, piece.text.length + 1);
      else if (next === "" && !this.atEnd) piece = this.peek(0, state, piece.text.length - 1);
    }
    this.consume(piece.length, piece.state);
    return this.translation === "lf" || !piece.text.includes("\r") ? piece.text : this.translateReturns(piece.text);
  }

  private translateReturns(text: string): string {
    if (this.translation !== "auto") return text.replaceAll(this.translation === "cr" ? "\r" : "\r\n", "\n");
    this.followsReturn = text.endsWith("\r");
    this.skipPairedLineFeed();
    return text.replace(/\r\n?/g, "\n");
  }
}
