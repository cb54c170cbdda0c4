import { Obj, str, type Value } from "./value.ts";

/** Binary data: as a string, one character for each byte. The array must not change afterwards. */
export class Bytes extends Obj {
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super(undefined);
    this.bytes = bytes;
  }

  protected render(): string {
    return latin1Text(this.bytes);
  }
}

const CHUNK = 8192;

export function latin1Text(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
  }
  return text;
}

/** The low byte of each character. The caller must not change the array. */
export function toBytes(value: Value): Uint8Array {
  if (value instanceof Bytes) return value.bytes;
  if (typeof value === "object" && value.cache instanceof Uint8Array) return value.cache;
  const text = str(value);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  if (typeof value === "object") value.cache = bytes;
  return bytes;
}
