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

/** The string of so many UTF-16 units, each given by its index. */
export function textOfCodes(length: number, codeAt: (index: number) => number): string {
  let text = "";
  for (let start = 0; start < length; start += CHUNK) {
    const codes = new Array<number>(Math.min(CHUNK, length - start));
    for (let index = 0; index < codes.length; index++) codes[index] = codeAt(start + index);
    text += String.fromCharCode(...codes);
  }
  return text;
}

export function latin1Text(bytes: Uint8Array): string {
  return textOfCodes(bytes.length, (index) => bytes[index]);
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
