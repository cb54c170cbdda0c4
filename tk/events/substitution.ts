/** The %-substitutions in a binding's script. Each value is quoted so that it stays one word, and never becomes code. */
import { str, Text, type Value } from "../../interp/values/value.ts";
import { keysymName } from "../input/keysyms.ts";
import { EVENT_CODES, type EventType, hasPointer, type TkEvent } from "./event.ts";
import { isButtonType, isKeyType } from "./sequence.ts";

export const VISIBILITY_STATES = ["VisibilityUnobscured", "VisibilityPartiallyObscured", "VisibilityFullyObscured"];

/** How many expansions of one script are kept, so that those which recur are parsed once. */
const MOST_EXPANSIONS = 256;
const ESCAPES = new Map([
  ["\n", "n"],
  ["\t", "t"],
  ["\r", "r"],
  ["\f", "f"],
  ["\v", "v"],
]);

export function formatId(id: number): string {
  return `0x${(id >>> 0).toString(16).padStart(8, "0")}`;
}

function isCrossing(type: EventType): boolean {
  return type === "Enter" || type === "Leave";
}

function hasDetail(type: EventType): boolean {
  return isCrossing(type) || type === "FocusIn" || type === "FocusOut";
}

function hasPosition(type: EventType): boolean {
  return hasPointer(type) || /^(Expose|Configure|Gravity|Reparent|Create)/.test(type);
}

function hasSize(type: EventType): boolean {
  return /^(Expose|Configure|Create|Resize)/.test(type);
}

/** A field's value, or undefined where the event's type has no such field. */
type Field = (event: TkEvent, scriptCount: number) => string | number | false | undefined;

const FIELDS: Readonly<Record<string, Field>> = {
  "#": (event) => event.serial,
  a: ({ type, rare }) => type === "Configure" && formatId(rare?.above ?? 0),
  b: ({ type, button }) => isButtonType(type) && button,
  c: ({ type, rare }) => type === "Expose" && (rare?.count ?? 0),
  d: ({ type, detail, data }) => (type === "Virtual" ? str(data) : hasDetail(type) && detail),
  f: ({ type, rare }) => isCrossing(type) && Number(rare?.focus ?? false),
  h: ({ type, height }) => hasSize(type) && height,
  i: ({ window }) => formatId(window.id),
  k: ({ type, keycode }) => isKeyType(type) && keycode,
  m: ({ type, mode }) => hasDetail(type) && mode,
  o: ({ type, rare }) => /^(Create|Map|Reparent|Configure)$/.test(type) && Number(rare?.override ?? false),
  p: ({ type, rare }) => type.startsWith("Circulate") && (rare?.place ?? "PlaceOnTop"),
  s: ({ type, state }) => {
    if (type === "Property") return "NewValue";
    return type === "Visibility" ? VISIBILITY_STATES[state] : hasPointer(type) && state;
  },
  t: ({ type, time }) => (hasPointer(type) || type === "Property") && time | 0,
  v: () => 0,
  w: ({ type, width }) => hasSize(type) && width,
  x: ({ type, x }) => hasPosition(type) && x,
  y: ({ type, y }) => hasPosition(type) && y,
  A: ({ type, text }) => isKeyType(type) && text,
  B: ({ type, rare }) => /^(Configure|Create)/.test(type) && (rare?.borderWidth ?? 0),
  D: ({ type, delta }) => type === "MouseWheel" && delta,
  E: ({ rare }) => rare?.sendEvent ?? 0,
  K: ({ type, keysym }) => isKeyType(type) && keysymName(keysym),
  M: (_event, scriptCount) => scriptCount,
  N: ({ type, keysym }) => isKeyType(type) && keysym,
  P: ({ type }) => type === "Property" && "?bad atom?",
  R: ({ type, rare }) => hasPointer(type) && formatId(rare?.root ?? 0),
  S: ({ type, rare }) => hasPointer(type) && formatId(rare?.subwindow ?? 0),
  T: ({ type }) => EVENT_CODES[type],
  W: ({ window }) => window.path,
  X: ({ type, rootX }) => hasPointer(type) && rootX,
  Y: ({ type, rootY }) => hasPointer(type) && rootY,
};

/** Backslashes rather than braces, so that the value is also safe inside double quotes. */
export function quoteWord(text: string): string {
  if (text === "") return "{}";
  const quoted = text.replace(/[\][{}$;"\\ \t-\r]/g, (character) => `\\${ESCAPES.get(character) ?? character}`);
  return quoted.startsWith("#") ? `\\${quoted}` : quoted;
}

function wordFor(field: Field, event: TkEvent, scriptCount: number): string | number {
  const value = field(event, scriptCount);
  if (typeof value === "number") return value;
  return typeof value === "string" ? quoteWord(value) : "??";
}

export class Template {
  /** The texts around the fields, of which there is one more. Undefined until first used. */
  private texts: string[] | undefined;
  private readonly fields: Field[] = [];
  /** By the fields' words, each ended by a newline, which no word contains. */
  private expansions: Map<string, Value> | undefined;

  constructor(readonly text: string) {}

  /** `scriptCount` is the number of bindings that matched the event before this one. */
  expand(event: TkEvent, scriptCount: number): Value {
    this.texts ??= this.split();
    this.expansions ??= new Map();
    let key = "";
    for (const field of this.fields) key += `${wordFor(field, event, scriptCount)}\n`;
    const known = this.expansions.get(key);
    if (known !== undefined) return known;
    const words = key.split("\n");
    const script = new Text(this.texts.map((text, index) => text + words[index]).join(""));
    if (this.expansions.size >= MOST_EXPANSIONS) this.expansions.clear();
    this.expansions.set(key, script);
    return script;
  }

  private split(): string[] {
    const parts = this.text.split(/%(.)/su);
    for (const letter of parts.filter((_part, index) => index % 2 === 1))
      this.fields.push(FIELDS[letter] ?? (() => letter));
    return parts.filter((_part, index) => index % 2 === 0);
  }
}
