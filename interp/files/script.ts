/** Reading a script as people save it. */
import { decodeAll, type Encoding, UNICODE } from "../encodings/encoding.ts";
import { encodingsOf } from "../encodings/registry.ts";
import { UTF_8 } from "../encodings/utf8.ts";
import type { Interp } from "../interp.ts";
import type { Outcome } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { Files, readFile } from "./access.ts";

const CONTROL_Z = "\x1a";

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Decodes by the byte-order mark if there is one. */
function decodeMarked(bytes: Uint8Array, otherwise: Encoding): string {
  if (startsWith(bytes, [0xff, 0xfe])) return decodeAll(UNICODE, bytes);
  if (!startsWith(bytes, [0xfe, 0xff]))
    return decodeAll(startsWith(bytes, [0xef, 0xbb, 0xbf]) ? UTF_8 : otherwise, bytes);
  const swapped = bytes.map((_, index) => bytes[index ^ 1]);
  return decodeAll(UNICODE, swapped);
}

/** A script's text, with plain line ends, and without a byte-order mark or anything from Ctrl-Z on. */
function decodeScript(interp: Interp, bytes: Uint8Array, encodingName?: string): string {
  const encodings = encodingsOf(interp);
  const isNamed = encodingName !== undefined;
  const text = isNamed ? decodeAll(encodings.get(encodingName), bytes) : decodeMarked(bytes, encodings.system);
  const end = text.indexOf(CONTROL_Z);
  const script = text.slice(text[0] === "\ufeff" ? 1 : 0, end < 0 ? undefined : end);
  return script.includes("\r") ? script.replace(/\r\n?/g, "\n") : script;
}

export function evaluateScriptFile(interp: Interp, name: Value, bytes: Uint8Array, encodingName?: string): Outcome {
  return interp.evaluateFile(decodeScript(interp, bytes, encodingName), str(name), interp.state(Files).normalize(name));
}

export function sourceFile(interp: Interp, name: Value, encodingName?: string): Outcome {
  return evaluateScriptFile(interp, name, readFile(interp, name, `couldn't read file "${str(name)}"`), encodingName);
}
