/** The access argument of `open`. */
import { TclError, withInfo } from "../errors.ts";
import type { OpenMode } from "../host.ts";
import { toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

export interface ChannelMode extends OpenMode {
  readonly binary?: boolean;
}

export const READ: OpenMode = { read: true, write: false };
export const OVERWRITE: OpenMode = { read: false, write: true, create: true, truncate: true };
export const APPEND: OpenMode = { read: false, write: true, create: true, append: true };

const FLAGS: ReadonlyMap<string, Partial<ChannelMode>> = new Map([
  ["RDONLY", { read: true, write: false }],
  ["WRONLY", { read: false, write: true }],
  ["RDWR", { read: true, write: true }],
  ["APPEND", { append: true }],
  ["BINARY", { binary: true }],
  ["CREAT", { create: true }],
  ["EXCL", { exclusive: true }],
  ["NOCTTY", { noControllingTerminal: true }],
  ["NONBLOCK", { nonBlocking: true }],
  ["TRUNC", { truncate: true }],
]);

function parseLetters(text: string): ChannelMode {
  if (!/^[rwa](\+?b?|b\+)$/.test(text)) throw new TclError(`illegal access mode "${text}"`);
  const mode = text[0] === "r" ? READ : text[0] === "w" ? OVERWRITE : APPEND;
  return { ...mode, ...(text.includes("+") ? { read: true, write: true } : {}), binary: text.includes("b") };
}

function parseFlags(value: Value): ChannelMode {
  let words: string[];
  try {
    words = toStrings(value);
  } catch (thrown) {
    throw withInfo(thrown, `while processing open access modes "${str(value)}"`);
  }
  const mode = { read: false, write: false };
  for (const word of words) {
    const flag = FLAGS.get(word);
    if (!flag) {
      const names = "RDONLY, WRONLY, RDWR, APPEND, BINARY, CREAT, EXCL, NOCTTY, NONBLOCK, or TRUNC";
      throw new TclError(`invalid access mode "${word}": must be ${names}`);
    }
    Object.assign(mode, flag);
  }
  if (!mode.read && !mode.write) throw new TclError("access mode must include either RDONLY, WRONLY, or RDWR");
  return mode;
}

export function toChannelMode(value: Value): ChannelMode {
  return /^[a-z]/.test(str(value)) ? parseLetters(str(value)) : parseFlags(value);
}
