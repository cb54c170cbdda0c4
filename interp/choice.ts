/** Picking a keyword by unique prefix, with stock's wording when that fails. */
import { TclError } from "./errors.ts";
import { str, type Value } from "./values/value.ts";

/** "a", "a or b", "a, b, or c". */
export function alternatives(names: readonly string[]): string {
  if (names.length <= 2) return names.join(" or ");
  return `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`;
}

/** The name that equals `text`, or else the only one that starts with it. */
export function findChoice<Name extends string>(text: string, names: readonly Name[]): Name | undefined {
  if (names.includes(text as Name)) return text as Name;
  const matches = names.filter((name) => name.startsWith(text));
  return matches.length === 1 && text !== "" ? matches[0] : undefined;
}

function badChoice(adjective: string, text: string, names: readonly string[], noun: string): TclError {
  const message = `${adjective} ${noun} "${text}": must be ${alternatives(names.filter((name) => name !== ""))}`;
  return new TclError(message, ["TCL", "LOOKUP", "INDEX", noun, text]);
}

export function choose<const Name extends string>(value: Value, names: readonly Name[], noun = "option"): Name {
  const text = str(value);
  const choice = findChoice(text, names);
  if (choice !== undefined) return choice;
  const isAmbiguous = names.filter((name) => name.startsWith(text)).length > 1;
  throw badChoice(isAmbiguous ? "ambiguous" : "bad", text, names, noun);
}

export function chooseExactly<const Name extends string>(value: Value, names: readonly Name[], noun = "option"): Name {
  const text = str(value);
  if (names.includes(text as Name)) return text as Name;
  throw badChoice("bad", text, names, noun);
}
