/** `tcl::prefix`: matching abbreviations against a table. */
import { choose, chooseExactly } from "../choice.ts";
import { command, type Definition, ensemble } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Outcome } from "../steps.ts";
import { toList, toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

function completions(table: Value, prefix: Value): string[] {
  return toStrings(table).filter((name) => name.startsWith(str(prefix)));
}

function commonPrefix(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

interface MatchOptions {
  isExact: boolean;
  noun: string;
  /** The return options for a failure; with none, a failure gives the empty string. */
  failure?: readonly Value[];
}

function readOptions(words: readonly Value[]): MatchOptions {
  const options: MatchOptions = { isExact: false, noun: "option" };
  for (let at = 0; at < words.length; at++) {
    const option = choose(words[at], ["-error", "-exact", "-message"]);
    if (option === "-exact") options.isExact = true;
    else if (++at === words.length) throw new TclError(`missing value for ${option}`, "TCL OPERATION NOARG");
    else if (option === "-message") options.noun = str(words[at]);
    else options.failure = toList(words[at]);
    if ((options.failure?.length ?? 0) % 2 !== 0) {
      throw new TclError("error options must have an even number of elements", "TCL VALUE DICTIONARY");
    }
  }
  return options;
}

function lookUp(word: Value, names: readonly string[], { isExact, noun }: MatchOptions): string {
  if (names.length > 0) return (isExact ? chooseExactly : choose)(word, names, noun);
  throw new TclError(`bad ${noun} "${str(word)}": no valid options`, ["TCL", "LOOKUP", "INDEX", noun, word]);
}

function match(interp: Interp, args: readonly Value[]): Outcome {
  const options = readOptions(args.slice(0, -2));
  const names = toStrings(args[args.length - 2]);
  try {
    return lookUp(args[args.length - 1], names, options);
  } catch (thrown) {
    if (!(thrown instanceof TclError) || options.failure === undefined) throw thrown;
    if (options.failure.length === 0) return "";
    return interp.call(["::return", ...options.failure, "-code", "error", thrown.message]);
  }
}

export const PREFIX: Definition = ensemble("tcl::prefix", [
  command("all", "table string", (_interp, [table, prefix]) => completions(table, prefix)),

  command("longest", "table string", (_interp, [table, prefix]) => {
    const names = completions(table, prefix);
    return names.length === 0 ? "" : names.reduce(commonPrefix);
  }),

  command("match", { text: "?options? table string", min: 2 }, match),
]);
