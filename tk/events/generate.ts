/** `event generate`. */
import { choose, findChoice } from "../../interp/choice.ts";
import { TclError } from "../../interp/errors.ts";
import { parseInteger, toBoolean, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { CONTROL_MASK } from "../display.ts";
import { toPixels } from "../distance.ts";
import { keysymByName, keysymText } from "../input/keysyms.ts";
import type { Window } from "../window.ts";
import { type EventType, hasPointer, NOTIFY_DETAILS, NOTIFY_MODES, type RareFields, TkEvent } from "./event.ts";
import { isButtonType, isKeyType, type Pattern, parsePattern } from "./sequence.ts";
import { VISIBILITY_STATES } from "./substitution.ts";

/** An event being made, and what is to be done with it. */
interface Draft {
  readonly event: TkEvent;
  when: "now" | "head" | "mark" | "tail";
  warps: boolean;
}

/** Which types of event take an option, and what it does. */
type EventOption = readonly [accepts: (type: EventType) => boolean, apply: (draft: Draft, value: Value) => unknown];

/** The keycode for a keysym that the keyboard lacks: the lowest, which no key has. */
const NO_KEY = 8;

function anyType(): boolean {
  return true;
}

function among(...types: EventType[]): (type: EventType) => boolean {
  return (type) => types.includes(type);
}

function isPositioned(type: EventType): boolean {
  return hasPointer(type) || ["Expose", "Create", "Configure", "Gravity", "Reparent"].includes(type);
}

function windowOrId(app: App, value: Value): Window {
  const text = str(value);
  if (text.startsWith(".")) return app.window(text);
  const window = app.desktop.windowWithId(Number(parseInteger(value)));
  if (window) return window;
  throw new TclError(`bad window name/identifier "${text}"`, ["TK", "LOOKUP", "WINDOW_ID", text]);
}

function idOf({ event }: Draft, value: Value): number {
  return windowOrId(event.window.app, value).id;
}

function pixels({ event }: Draft, value: Value): number {
  return toPixels(value, event.window.app);
}

/** One of some words, which may not be abbreviated. */
function keyword<const Name extends string>(option: string, value: Value, names: readonly Name[]): Name {
  const text = str(value);
  if (names.includes(text as Name)) return text as Name;
  const list = `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`;
  throw new TclError(`bad ${option} value "${text}": must be ${list}`, ["TK", "LOOKUP", option, text]);
}

function rare<Name extends keyof RareFields>(
  name: Name,
  parse: (draft: Draft, value: Value) => RareFields[Name],
): EventOption[1] {
  return (draft, value) => {
    draft.event.rare = { ...draft.event.rare, [name]: parse(draft, value) };
  };
}

function field<Name extends keyof TkEvent>(
  name: Name,
  parse: (draft: Draft, value: Value) => TkEvent[Name],
): EventOption[1] {
  return (draft, value) => {
    draft.event[name] = parse(draft, value);
  };
}

function integer(_draft: Draft, value: Value): number {
  return toInt(value);
}

function boolean(_draft: Draft, value: Value): boolean {
  return toBoolean(value);
}

function pressKey(event: TkEvent, keysym: number): void {
  const key = event.window.app.display.keyboard.find(keysym);
  event.keycode = key?.keycode ?? NO_KEY;
  event.state |= key?.state ?? 0;
}

function setKeysym({ event }: Draft, value: Value): void {
  const name = str(value);
  const keysym = keysymByName(name);
  if (keysym === undefined) throw new TclError(`unknown keysym "${name}"`, ["TK", "LOOKUP", "KEYSYM", name]);
  pressKey(event, keysym);
}

function setX(draft: Draft, value: Value): void {
  const { event } = draft;
  event.x = pixels(draft, value);
  if (event.rootX === -1) event.rootX = event.window.rootX + event.x;
}

function setY(draft: Draft, value: Value): void {
  const { event } = draft;
  event.y = pixels(draft, value);
  if (event.rootY === -1) event.rootY = event.window.rootY + event.y;
}

function setState({ event }: Draft, value: Value): void {
  event.state =
    event.type === "Visibility" ? VISIBILITY_STATES.indexOf(keyword("-state", value, VISIBILITY_STATES)) : toInt(value);
}

function sendEvent(_draft: Draft, value: Value): number {
  return Number(toBoolean(value));
}

const isCrossingOrFocus = among("Enter", "Leave", "FocusIn", "FocusOut");
const isSized = among("Expose", "Configure", "Create");

const OPTIONS: ReadonlyMap<string, EventOption> = new Map<string, EventOption>([
  [
    "-when",
    [
      anyType,
      (draft, value) => Object.assign(draft, { when: keyword("-when", value, ["now", "head", "mark", "tail"]) }),
    ],
  ],
  ["-above", [among("Configure"), rare("above", idOf)]],
  ["-borderwidth", [among("Create", "Configure"), rare("borderWidth", pixels)]],
  ["-button", [isButtonType, field("button", integer)]],
  ["-count", [among("Expose"), rare("count", integer)]],
  ["-data", [among("Virtual"), field("data", (_draft, value) => value)]],
  ["-delta", [among("MouseWheel"), field("delta", integer)]],
  ["-detail", [isCrossingOrFocus, field("detail", (_draft, value) => keyword("-detail", value, NOTIFY_DETAILS))]],
  ["-focus", [among("Enter", "Leave"), rare("focus", boolean)]],
  ["-height", [isSized, field("height", pixels)]],
  ["-keycode", [isKeyType, field("keycode", integer)]],
  ["-keysym", [isKeyType, setKeysym]],
  ["-mode", [isCrossingOrFocus, field("mode", (_draft, value) => keyword("-mode", value, NOTIFY_MODES))]],
  ["-override", [among("Create", "Map", "Reparent", "Configure"), rare("override", boolean)]],
  [
    "-place",
    [among("Circulate"), rare("place", (_draft, value) => keyword("-place", value, ["PlaceOnTop", "PlaceOnBottom"]))],
  ],
  ["-root", [hasPointer, rare("root", idOf)]],
  ["-rootx", [hasPointer, field("rootX", pixels)]],
  ["-rooty", [hasPointer, field("rootY", pixels)]],
  ["-sendevent", [anyType, rare("sendEvent", sendEvent)]],
  ["-serial", [anyType, field("serial", integer)]],
  ["-state", [(type) => hasPointer(type) || type === "Visibility", setState]],
  ["-subwindow", [hasPointer, rare("subwindow", idOf)]],
  ["-time", [(type) => hasPointer(type) || type === "Property", field("time", timeOf)]],
  [
    "-warp",
    [
      (type) => hasPointer(type) && !isCrossingOrFocus(type),
      (draft, value) => Object.assign(draft, { warps: toBoolean(value) }),
    ],
  ],
  ["-width", [isSized, field("width", pixels)]],
  ["-window", [among("Create", "Unmap", "Map", "Reparent", "Configure", "Gravity", "Circulate"), idOf]],
  ["-x", [isPositioned, setX]],
  ["-y", [isPositioned, setY]],
]);

function timeOf({ event }: Draft, value: Value): number {
  const { desktop } = event.window.app;
  return findChoice(str(value), ["current"]) ? desktop.time : toInt(value);
}

/** The patterns last used, because a script that generates many events mostly repeats a few. */
class RecentPatterns {
  readonly byText = new Map<string, Pattern>();
}

function patternFor(app: App, text: string): Pattern {
  const recent = app.state(RecentPatterns).byText;
  const known = recent.get(text);
  if (known) return known;
  const [pattern, end] = parsePattern(text, 0);
  if (pattern.count > 1)
    throw new TclError("Double, Triple, or Quadruple modifier not allowed", "TK EVENT BAD_MODIFIER");
  if (end < text.length) throw new TclError("only one event specification allowed", "TK EVENT MULTIPLE");
  if (recent.size > 100) recent.clear();
  recent.set(text, pattern);
  return pattern;
}

function draftFor(window: Window, { type, modifiers, detail, name }: Pattern): Draft {
  const event = new TkEvent(type, window);
  event.isGenerated = true;
  event.name = name;
  if (hasPointer(type)) event.state = modifiers;
  if (isButtonType(type)) event.button = detail;
  if (isKeyType(type) && detail !== 0) pressKey(event, detail);
  return { event, when: "now", warps: false };
}

function applyOptions(draft: Draft, description: string, args: readonly Value[]): void {
  for (let index = 2; index < args.length; index += 2) {
    const name = OPTIONS.has(str(args[index])) ? str(args[index]) : choose(args[index], [...OPTIONS.keys()]);
    if (args.length % 2 !== 0) {
      throw new TclError(`value for "${str(args[args.length - 1])}" missing`, "TK EVENT MISSING_VALUE");
    }
    const [accepts, apply] = OPTIONS.get(name) as EventOption;
    // A bad value is reported first, where its form does not depend on the event's type.
    if (name !== "-state" || accepts(draft.event.type)) apply(draft, args[index + 1]);
    if (!accepts(draft.event.type)) {
      throw new TclError(`${description} event doesn't accept "${str(args[index])}" option`, "TK EVENT BAD_OPTION");
    }
  }
}

/** Works out what the key gives with the event's modifiers, as the keyboard would. */
function completeKey(event: TkEvent): void {
  event.keysym = event.window.app.display.keyboard.keysym(event.keycode, event.state);
  if (event.type === "KeyPress") event.text = keysymText(event.keysym, (event.state & CONTROL_MASK) !== 0);
}

/** `args` are the window, the event, and its options. */
export function generateEvent(app: App, args: readonly Value[]): void {
  const isOnScreen = str(args[0]) === "";
  const window = isOnScreen ? app.root : windowOrId(app, args[0]);
  if (window.app !== app) {
    throw new TclError(`window id "${str(args[0])}" doesn't exist in this application`, [
      "TK",
      "LOOKUP",
      "WINDOW",
      args[0],
    ]);
  }
  const draft = draftFor(window, patternFor(app, str(args[1])));
  const { event } = draft;
  applyOptions(draft, str(args[1]), args);
  if (window.id === 0) return;
  if (isKeyType(event.type)) completeKey(event);
  if (draft.warps) app.desktop.pointer.warp(isOnScreen ? undefined : window, event);
  if (isOnScreen) return;
  if (draft.when === "now") app.desktop.deliver(event);
  else app.queue(event, draft.when);
}
