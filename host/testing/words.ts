/** The kinds of argument that the testing commands take. */
import { choose } from "../../interp/choice.ts";
import { toList } from "../../interp/values/list.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { keysymByName, keysymOfCharacter } from "../../tk/input/keysyms.ts";
import type { Point } from "../../tk/paint/geometry.ts";
import { testingError } from "./errors.ts";

const MODIFIERS = ["Alt", "Control", "Meta", "Shift", "Super"] as const;
const CHORD = new RegExp(`^((?:(?:${MODIFIERS.join("|")})-)*)(.+)$`, "su");

type Parsers = Readonly<Record<string, (value: Value) => unknown>>;

/** Pairs such as `-button 3`, by their names without the dash. */
export function toOptions<Known extends Parsers>(
  words: readonly Value[],
  parsers: Known,
): { [Name in keyof Known]?: ReturnType<Known[Name]> } {
  const names = Object.keys(parsers).map((name) => `-${name}`);
  const options: Record<string, unknown> = {};
  for (let at = 0; at < words.length; at += 2) {
    const name = choose(words[at], names).slice(1);
    if (at + 1 === words.length) throw testingError(`value for "-${name}" missing`, "VALUE");
    options[name] = parsers[name](words[at + 1]);
  }
  return options as ReturnType<typeof toOptions<Known>>;
}

export function between(least: number, most: number): (value: Value) => number {
  return (value) => {
    const number = toInt(value);
    if (number >= least && number <= most) return number;
    throw testingError(`expected an integer from ${least} to ${most} but got "${str(value)}"`, "VALUE");
  };
}

export const toCount = between(0, 2 ** 31 - 1);
export const toButton = between(1, 9);

export function toPoint(value: Value): Point {
  const [x, y, extra] = toList(value);
  if (y !== undefined && extra === undefined) return { x: toInt(x), y: toInt(y) };
  throw testingError(`expected a point "x y" but got "${str(value)}"`, "VALUE");
}

function modifierKey(name: Value): number {
  return keysymByName(`${choose(name, MODIFIERS, "modifier")}_L`) as number;
}

/** The keysyms of a list such as `Control Shift`. */
export function toModifiers(value: Value): number[] {
  return toList(value).map(modifierKey);
}

/** The keysyms of a combination such as `Control-a`, in the order in which they go down. */
export function toChord(value: Value): number[] {
  const [, modifiers = "", key = ""] = CHORD.exec(str(value)) ?? [];
  const keysym = [...key].length === 1 ? keysymOfCharacter(key.codePointAt(0) as number) : keysymByName(key);
  if (keysym === undefined) throw testingError(`bad key "${str(value)}": must be like a, Return or Control-x`, "VALUE");
  return [...modifiers.split("-").slice(0, -1).map(modifierKey), keysym];
}
