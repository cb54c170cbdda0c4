/** Keysyms: X's numbers for what a key means. The table is searched as text, so start-up does not have to build it. */
import { KEYSYM_NAMES } from "./keysym-names.ts";

/** Any character has a keysym: its code point plus this. */
const UNICODE_BASE = 0x1000000;
const KEYPAD_BASE = 0xff80;
const KEYPAD_EQUAL = 0xffbd;
/** BackSpace, Tab, Linefeed, Clear, Return, Escape, Delete, KP_Tab and KP_Enter, which type their low seven bits. */
const CONTROL_KEYSYMS = [0xff08, 0xff09, 0xff0a, 0xff0b, 0xff0d, 0xff1b, 0xffff, 0xff89, 0xff8d];

function isLatin1(code: number): boolean {
  return (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code <= 0xff);
}

/** The fields of the entry that includes a position of the table. */
function entryAt(position: number): string[] {
  const start = KEYSYM_NAMES.lastIndexOf(" ", position) + 1;
  return KEYSYM_NAMES.slice(start, KEYSYM_NAMES.indexOf(" ", start) >>> 0)
    .trimEnd()
    .split(/[=:]/);
}

/** The first entry that has a whole number after a mark. */
function entryWith(mark: "=" | ":", number: number): string[] | undefined {
  const text = mark + number.toString(16);
  for (let at = KEYSYM_NAMES.indexOf(text); at >= 0; at = KEYSYM_NAMES.indexOf(text, at + 1)) {
    if (!/\w/.test(KEYSYM_NAMES[at + text.length])) return entryAt(at);
  }
  return undefined;
}

/** A name such as "Return", "U20AC" or "0xff0d". */
export function keysymByName(name: string): number | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const position = KEYSYM_NAMES.indexOf(` ${name}=`);
  if (position >= 0) return Number.parseInt(entryAt(position)[1], 16);
  if (/^0x[\da-f]{1,8}$/i.test(name)) return Number(name) || undefined;
  const codePoint = /^U[\da-fA-F]+$/.test(name) ? Number.parseInt(name.slice(1), 16) : 0;
  if (isLatin1(codePoint)) return codePoint;
  return codePoint > 0xff && codePoint <= 0x10ffff ? UNICODE_BASE + codePoint : undefined;
}

export function keysymName(keysym: number): string | undefined {
  const name = entryWith("=", keysym)?.[0];
  if (name !== undefined || keysym >>> 24 !== 1) return name;
  return `U${(keysym - UNICODE_BASE).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** What a key types, if anything. `isControl` gives the control character, where there is one. */
export function keysymText(keysym: number, isControl = false): string {
  const codePoint = characterOf(keysym);
  if (codePoint === undefined) return "";
  return String.fromCodePoint(isControl ? controlCharacter(codePoint) : codePoint);
}

function characterOf(keysym: number): number | undefined {
  if (isLatin1(keysym)) return keysym;
  if (keysym >= UNICODE_BASE && keysym <= UNICODE_BASE + 0x10ffff) return keysym - UNICODE_BASE;
  if (keysym === KEYPAD_BASE) return 0x20;
  const isKeypad = (keysym >= KEYPAD_BASE + 0x2a && keysym <= KEYPAD_BASE + 0x39) || keysym === KEYPAD_EQUAL;
  if (isKeypad || CONTROL_KEYSYMS.includes(keysym)) return keysym & 0x7f;
  const character = keysym < 0xfd00 ? entryWith("=", keysym)?.[2] : undefined;
  return character === undefined ? undefined : Number.parseInt(character, 16);
}

function controlCharacter(code: number): number {
  const character = String.fromCodePoint(code);
  if (/[@-~ ]/.test(character)) return code & 0x1f;
  if (/[3-7]/.test(character)) return code - 0x18;
  return { "2": 0, "8": 0x7f, "/": 0x1f }[character] ?? code;
}

/** The keysym that types a character. */
export function keysymOfCharacter(codePoint: number): number {
  if (isLatin1(codePoint)) return codePoint;
  if (codePoint === 10) return 0xff0d;
  const control = CONTROL_KEYSYMS.find((keysym) => (keysym & 0x7f) === codePoint);
  const legacy = entryWith(":", codePoint)?.[1];
  return control ?? (legacy === undefined ? UNICODE_BASE + codePoint : Number.parseInt(legacy, 16));
}
