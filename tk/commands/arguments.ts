/** Argument forms that several of Tk's commands share. */
import { choose } from "../../interp/choice.ts";
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";

/** Checks a leading `-displayof window`, and gives the arguments after it. There is only ever one display. */
export function skipDisplayOf(app: App, args: readonly Value[]): readonly Value[] {
  const first = args.length > 0 ? str(args[0]) : "";
  if (first.length < 2 || !"-displayof".startsWith(first)) return args;
  if (args.length < 2) throw new TclError('value for "-displayof" missing', "TK NO_VALUE DISPLAYOF");
  app.window(args[1]);
  return args.slice(2);
}

/** Leading `-switch value` pairs, up to the first word without a dash, and the arguments after them. */
export function leadingSwitches<const Name extends string>(
  args: readonly Value[],
  names: readonly Name[],
  missingValueCode: string,
): [Partial<Record<Name, string>>, readonly Value[]] {
  const switches: Partial<Record<Name, string>> = {};
  let index = 0;
  for (; index < args.length && str(args[index]).startsWith("-"); index += 2) {
    if (index + 1 === args.length) throw new TclError(`value for "${str(args[index])}" missing`, missingValueCode);
    switches[choose(args[index], names)] = str(args[index + 1]);
  }
  return [switches, args.slice(index)];
}

/** For a command that checks the number of its arguments by itself. */
export function unchecked(text: string): { text: string; min: number } {
  return { text, min: 0 };
}
