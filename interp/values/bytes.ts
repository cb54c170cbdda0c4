import { Obj, str, type Value } from "./value.ts";

/** Binary data: as a string, one character for each byte. The array must not change afterwards. */
export class Bytes extends Obj {
  text: string | undefined = undefined;
  cache: unknown = undefined;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super();
    this.bytes = bytes;
  }

  protected render(): string {
    return latin1Text(this.bytes);
  }
}

const CHUNK = 8192;

/** One character for each code. Engines spread a plain array much faster than a typed one. */
export function textOfCodes(codes: Uint8Array | Uint16Array, start = 0, end = codes.length): string {
  let text = "";
  for (let at = start; at < end; at += CHUNK) {
    const chunk = new Array<number>(Math.min(CHUNK, end - at));
    for (let index = 0; index < chunk.length; index++) chunk[index] = codes[at + index];
    text += String.fromCharCode.apply(undefined, chunk);
  }
  return text;
}

export function latin1Text(bytes: Uint8Array): string {
  return textOfCodes(bytes);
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
