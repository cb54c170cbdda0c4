/** Tix's way of picking subcommands and of wording errors, which is older than Tk's. */
import { command, type Definition, type Handler, Invocation, type Synopsis } from "../interp/definition.ts";
import { TclError } from "../interp/errors.ts";
import { str, type Value } from "../interp/values/value.ts";

/** "a, b or c". */
function oneAmong(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

/** The name that equals a word, or else the first that starts with it: no abbreviation is ambiguous in Tix. */
export function firstMatch<Name extends string>(word: Value, names: readonly Name[]): Name | undefined {
  const text = str(word);
  return names.find((name) => name === text) ?? names.find((name) => name.startsWith(text));
}

/** `firstMatch`, or an error such as `unknown option "x": must be a or b`. */
export function pick<const Name extends string>(
  word: Value,
  names: readonly Name[],
  complaint = "unknown option",
  joint = ":",
): Name {
  const name = firstMatch(word, names);
  if (name === undefined) throw new TclError(`${complaint} "${str(word)}"${joint} must be ${oneAmong(names)}`);
  return name;
}

export function wrongCount(usage: string): TclError {
  return new TclError(`wrong # of arguments, should be "${usage}".`);
}

/** A synopsis whose text does not tell how many words it takes. */
export function loosely(text: string, min: number, max?: number): Synopsis {
  return { text, min, max };
}

/** A command that complains of its arguments with `wrongCount`. */
export function counted<Self>(name: string, synopsis: Synopsis, handler: Handler<Self>): Definition<Self> {
  const checked = command<Self>(name, synopsis, () => "");
  const run = command<Self>(name, loosely("", 0), handler).run;
  return {
    ...checked,
    run(self, args, invokedAs) {
      try {
        checked.run(self, args, invokedAs);
      } catch {
        throw wrongCount(`${spelling(invokedAs)} ${checked.synopsis}`);
      }
      return run(self, args, invokedAs);
    },
  };
}

/** The words that led to a subcommand. */
export function spelling(name: Value): string {
  return name instanceof Invocation ? [spelling(name.outer), ...name.consumed.map(str)].join(" ") : str(name);
}

export interface FamilyStyle {
  /** The usage when no subcommand is given, if it is an ordinary one. */
  readonly synopsis?: string;
  /** Whether usage messages leave out the widget's name. */
  readonly isNested?: boolean;
  /** Whether an unknown subcommand is reported in one sentence, as `pick` does. */
  readonly isTerse?: boolean;
}

/** Tix's counterpart of `group`. */
export function family<Self>(
  name: string,
  subcommands: readonly Definition<Self>[],
  { synopsis, isNested, isTerse }: FamilyStyle = {},
): Definition<Self> {
  const names = subcommands.map((subcommand) => subcommand.name);
  const byName = new Map(subcommands.map((subcommand) => [subcommand.name, subcommand]));
  const find = (word: Value): Definition<Self> => {
    const found = byName.get(isTerse ? pick(word, names) : (firstMatch(word, names) ?? ""));
    if (!found) throw new TclError(`unknown option "${str(word)}". Must be ${oneAmong(names)}.`);
    return found;
  };
  const misuse = (invokedAs: Value): TclError => {
    const bare = isNested ? `"${name} ?option? ?arg ...?".` : `"${str(invokedAs)} ?option? arg ?arg ...?".`;
    return new TclError(`wrong # args: should be ${synopsis ? `"${spelling(invokedAs)} ${synopsis}"` : bare}`);
  };
  return {
    name,
    synopsis: synopsis ?? "option ?arg ...?",
    subcommands,
    run(self, args, invokedAs) {
      if (args.length === 0) throw misuse(invokedAs);
      const subcommand = byName.get(str(args[0])) ?? find(args[0]);
      return subcommand.run(
        self,
        args.slice(1),
        new Invocation(subcommand.name, isNested ? name : invokedAs, [args[0]]),
      );
    },
  };
}

/** For the `dispatcher` of a widget's declaration. */
export function widgetFamily<Self>(
  name: string,
  _synopsis: Synopsis,
  all: readonly Definition<Self>[],
): Definition<Self> {
  return family(name, all);
}

export function checkPairs(args: readonly Value[]): void {
  if (args.length % 2 === 1) throw new TclError(`value for "${str(args[args.length - 1])}" missing`);
}

/** Separates the last value of one option from the other `-option value` pairs. `least` letters must be given. */
export function takeOption(args: readonly Value[], name: string, least = 3): [Value | undefined, readonly Value[]] {
  let value: Value | undefined;
  let rest = args;
  for (let index = args.length - 2; index >= 0; index -= 2) {
    const word = str(args[index]);
    if (word.length < least || !name.startsWith(word)) continue;
    value ??= args[index + 1];
    rest = rest.toSpliced(index, 2);
  }
  return [value, rest];
}
