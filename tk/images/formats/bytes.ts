/** Reading and assembling binary files. */
import type { TclError } from "../../../interp/errors.ts";
import { latin1Text, toBytes } from "../../../interp/values/bytes.ts";

/** The first bytes, as text. */
export function head(data: Uint8Array, length: number): string {
  return latin1Text(data.subarray(0, length));
}

export function joinBytes(parts: readonly (Uint8Array | readonly number[] | string)[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let position = 0;
  for (const part of parts) {
    joined.set(typeof part === "string" ? toBytes(part) : part, position);
    position += part.length;
  }
  return joined;
}

export class ByteReader {
  private position = 0;

  /** `truncated` makes the error for reading past the end. */
  constructor(
    private readonly data: Uint8Array,
    private readonly truncated: () => TclError,
  ) {}

  take(length: number, truncated = this.truncated): Uint8Array {
    if (this.position + length > this.data.length) throw truncated();
    this.position += length;
    return this.data.subarray(this.position - length, this.position);
  }

  byte(): number {
    return this.take(1)[0];
  }

  littleEndian(length: number): number {
    return this.take(length).reduceRight((number, byte) => number * 256 + byte, 0);
  }

  bigEndian(length: number): number {
    return this.take(length).reduce((number, byte) => number * 256 + byte, 0);
  }
}
