/** Event sequences such as `<Control-x><Double-1>`: parsing them, printing them, and ranking them. */
import { TclError } from "../../interp/errors.ts";
import type { Keyboard } from "../display.ts";
import { keysymByName, keysymName } from "../input/keysyms.ts";
import { EVENT_CODES, type EventType } from "./event.ts";

export interface Pattern {
  readonly type: EventType;
  readonly modifiers: number;
  /** 2 for Double, and so on. */
  readonly count: number;
  /** A button or keysym; 0 for any. */
  readonly detail: number;
  /** A virtual event's name. */
  readonly name: string;
}

/** These stand for whichever of Mod1 to Mod5 the keyboard gives them. */
const META_MASK = 1 << 16;
const ALT_MASK = 1 << 17;

/** Each mask with its names, in the order and with the first name that is printed. */
const MODIFIERS: readonly (readonly [number, ...string[]])[] = [
  [4, "Control"],
  [1, "Shift"],
  [2, "Lock"],
  [META_MASK, "Meta", "M"],
  [ALT_MASK, "Alt"],
  [1 << 18, "Extended"],
  [0x100, "B1", "Button1"],
  [0x200, "B2", "Button2"],
  [0x400, "B3", "Button3"],
  [0x800, "B4", "Button4"],
  [0x1000, "B5", "Button5"],
  [8, "Mod1", "M1", "Command"],
  [16, "Mod2", "M2", "Option"],
  [32, "Mod3", "M3"],
  [64, "Mod4", "M4"],
  [128, "Mod5", "M5"],
  [0, "Any"],
];
const REPEATS = ["Double", "Triple", "Quadruple"];
const SHORT_TYPES: Partial<Record<EventType, string>> = { KeyPress: "Key", ButtonPress: "Button" };

function typeNamed(word: string): EventType | undefined {
  if (word === "Key" || word === "Button") return `${word}Press`;
  return word !== "Virtual" && Object.hasOwn(EVENT_CODES, word) ? (word as EventType) : undefined;
}

/** Replaces Meta and Alt in a mask by the bits that the keyboard has for them. */
export function realModifiers(mask: number, keyboard: Keyboard): number {
  let real = mask;
  if (real & META_MASK && keyboard.metaMask) real = (real & ~META_MASK) | keyboard.metaMask;
  if (real & ALT_MASK && keyboard.altMask) real = (real & ~ALT_MASK) | keyboard.altMask;
  return real;
}

export function isKeyType(type: EventType): boolean {
  return type === "KeyPress" || type === "KeyRelease";
}

export function isButtonType(type: EventType): boolean {
  return type === "ButtonPress" || type === "ButtonRelease";
}

function plain(type: EventType, detail: number, name = ""): Pattern {
  return { type, modifiers: 0, count: 1, detail, name };
}

function withDetail(type: EventType | undefined, word: string): [EventType, number] {
  if (word === "") {
    if (type) return [type, 0];
    throw new TclError("no event type or button # or keysym", "TK EVENT UNMODIFIABLE");
  }
  const isDigit = /^[1-5]$/.test(word);
  if (type === undefined ? isDigit : isButtonType(type)) {
    if (isDigit) return [type ?? "ButtonPress", Number(word)];
    throw new TclError(`bad button number "${word}"`, "TK EVENT BUTTON");
  }
  if (type !== undefined && !isKeyType(type)) {
    if (isDigit) throw new TclError(`specified button "${word}" for non-button event`, "TK EVENT NON_BUTTON");
    throw new TclError(`specified keysym "${word}" for non-key event`, "TK EVENT NON_KEY");
  }
  const keysym = keysymByName(word);
  if (keysym !== undefined) return [type ?? "KeyPress", keysym];
  throw new TclError(`bad event type or keysym "${word}"`, "TK EVENT KEYSYM");
}

/** `inside` is the text between the angle brackets. */
function parsePhysical(inside: string, isClosed: boolean): Pattern {
  const words = inside.split(/[-\s]+/).filter((word, index) => word !== "" || index === 0);
  let modifiers = 0;
  let count = 1;
  // The last word is no modifier: `<Control-M>` means the key.
  for (; words.length > 1; words.shift()) {
    const modifier = MODIFIERS.find((names) => names.includes(words[0]));
    if (modifier) modifiers |= modifier[0];
    else if (REPEATS.includes(words[0])) count = REPEATS.indexOf(words[0]) + 2;
    else break;
  }
  const named = typeNamed(words[0]);
  if (named) words.shift();
  const [type, detail] = withDetail(named, words.shift() ?? "");
  if (!isClosed) throw new TclError('missing ">" in binding', "TK EVENT MALFORMED");
  if (words.length > 0) throw new TclError("extra characters after detail in binding", "TK EVENT PAST_DETAIL");
  return { type, modifiers, count, detail, name: "" };
}

/** The pattern that starts at an offset, and the offset after it. */
export function parsePattern(text: string, start: number): [Pattern, number] {
  if (text[start] !== "<") {
    const code = text.charCodeAt(start);
    if (code >= 32 && code < 127) return [plain("KeyPress", code), start + 1];
    const byte = code < 128 ? code : code < 0x800 ? 0xc0 | (code >> 6) : 0xe0 | (code >> 12);
    throw new TclError(`bad ASCII character 0x${byte.toString(16)}`, "TK EVENT BAD_CHAR");
  }
  const close = text.indexOf(">", start);
  if (text[start + 1] !== "<") {
    return [parsePhysical(text.slice(start + 1, close < 0 ? undefined : close), close >= 0), close + 1];
  }
  if (close === start + 2) throw new TclError('virtual event "<<>>" is badly formed', "TK EVENT VIRTUAL MALFORMED");
  if (close < 0 || text[close + 1] !== ">") {
    throw new TclError('missing ">" in virtual binding', "TK EVENT VIRTUAL MALFORMED");
  }
  return [plain("Virtual", 0, text.slice(start + 2, close)), close + 2];
}

export function parseSequence(text: string, mayBeVirtual = true): Pattern[] {
  const patterns: Pattern[] = [];
  for (let offset = 0; offset < text.length; ) {
    if (/[ \t-\r]/.test(text[offset])) {
      offset++;
      continue;
    }
    const [pattern, end] = parsePattern(text, offset);
    if (pattern.type === "Virtual" && !mayBeVirtual) {
      throw new TclError("virtual event not allowed in definition of another virtual event", "TK EVENT VIRTUAL INNER");
    }
    patterns.push(pattern);
    offset = end;
  }
  if (patterns.length === 0) throw new TclError("no events specified in binding", "TK EVENT NO_EVENTS");
  if (patterns.length > 1 && patterns.some(({ type }) => type === "Virtual")) {
    throw new TclError("virtual events may not be composed", "TK EVENT VIRTUAL COMPOSITION");
  }
  return patterns;
}

function formatPattern({ type, modifiers, count, detail, name }: Pattern): string {
  if (type === "Virtual") return `<<${name}>>`;
  const isBare = type === "KeyPress" && modifiers === 0 && count === 1;
  if (isBare && detail > 32 && detail < 127 && detail !== 60) return String.fromCharCode(detail);
  const words = count > 1 ? [REPEATS[count - 2]] : [];
  for (const [mask, modifier] of MODIFIERS) if (modifiers & mask) words.push(modifier);
  words.push(SHORT_TYPES[type] ?? type);
  if (detail !== 0) words.push(isKeyType(type) ? (keysymName(detail) ?? "") : `${detail}`);
  return `<${words.join("-")}>`;
}

/** The one spelling that all spellings of a sequence share. */
export function formatSequence(patterns: readonly Pattern[]): string {
  return patterns.map(formatPattern).join("");
}

function total(patterns: readonly Pattern[], measure: (pattern: Pattern) => number): number {
  return patterns.reduce((sum, pattern) => sum + measure(pattern), 0);
}

/** Of two sequences that both match: positive if `first` is the more specific, negative if `second` is, or 0. */
export function compareSpecificity(first: readonly Pattern[], second: readonly Pattern[]): number {
  const difference = (measure: (pattern: Pattern) => number) => total(first, measure) - total(second, measure);
  const byEvents = difference(({ detail, count }) => (detail === 0 ? 0 : count)) || difference(({ count }) => count);
  if (byEvents !== 0) return byEvents;
  return Number(hasModifiersOf(first, second)) - Number(hasModifiersOf(second, first));
}

/** Whether each pattern, counting back from the end, has at least the modifiers of its counterpart. */
function hasModifiersOf(patterns: readonly Pattern[], others: readonly Pattern[]): boolean {
  return others.every(
    ({ modifiers }, index) => ((patterns.at(index - others.length)?.modifiers ?? -1) & modifiers) === modifiers,
  );
}
