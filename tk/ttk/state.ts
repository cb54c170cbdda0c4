/** A state is a set of flags. A spec tests or changes some of them, and a map picks a value by state. */
import { TclError } from "../../interp/errors.ts";
import { toList } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";

/** By bit, from the lowest. */
// biome-ignore format: a table
const NAMES = [
  "active", "disabled", "focus", "pressed", "selected", "background", "alternate", "invalid",
  "readonly", "hover", "reserved1", "reserved2", "reserved3", "user3", "user2", "user1",
];

const FLAGS = new Map(NAMES.map((name, bit) => [name, 1 << bit]));

function flag(name: string): number {
  const found = FLAGS.get(name);
  if (found === undefined) throw new TclError(`Invalid state name ${name}`, "TTK VALUE STATE");
  return found;
}

export const ACTIVE = flag("active");
export const DISABLED = flag("disabled");
export const FOCUS = flag("focus");
export const PRESSED = flag("pressed");
export const SELECTED = flag("selected");
export const BACKGROUND = flag("background");
export const ALTERNATE = flag("alternate");
export const INVALID = flag("invalid");
export const READONLY = flag("readonly");
export const HOVER = flag("hover");
export const USER1 = flag("user1");
export const USER2 = flag("user2");

export interface StateSpec {
  readonly on: number;
  readonly off: number;
}

export type StateMap<Item> = readonly { readonly spec: StateSpec; readonly item: Item }[];

/** A list such as `{pressed !disabled}`. */
export function parseStateSpec(value: Value): StateSpec {
  let on = 0;
  let off = 0;
  for (const each of toList(value)) {
    const word = str(each);
    if (word[0] === "!") off |= flag(word.slice(1));
    else on |= flag(word);
  }
  return { on, off };
}

export function formatStateSpec({ on, off }: StateSpec): string {
  return NAMES.flatMap((name, bit) => ((off >> bit) & 1 ? `!${name}` : (on >> bit) & 1 ? name : [])).join(" ");
}

export function matchesState(state: number, { on, off }: StateSpec): boolean {
  return (state & on) === on && (state & off) === 0;
}

export function applyStateSpec(state: number, { on, off }: StateSpec): number {
  return (state & ~off) | on;
}

/** Alternating specs and values. */
export function parseStateMap(words: readonly Value[]): StateMap<Value> {
  if (words.length % 2 !== 0) {
    throw new TclError("State map must have an even number of elements", "TTK VALUE STATEMAP");
  }
  return words.flatMap((word, index) => (index % 2 ? [] : { spec: parseStateSpec(word), item: words[index + 1] }));
}

/** The first item whose spec matches. */
export function pickByState<Item>(map: StateMap<Item>, state: number): Item | undefined {
  return map.find(({ spec }) => matchesState(state, spec))?.item;
}

/** What `-image` takes: a name, and then others for particular states. The last entry is the usual image. */
export function parseImageSpec(value: Value): StateMap<Value> {
  const [usual, ...others] = toList(value);
  if (usual === undefined || others.length % 2 !== 0) {
    throw new TclError("image specification must contain an odd number of elements", "TTK IMAGE SPEC");
  }
  return [...parseStateMap(others), { spec: { on: 0, off: 0 }, item: usual }];
}
