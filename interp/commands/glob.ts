import { choose } from "../choice.ts";
import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import { Files } from "../files/access.ts";
import { expandBraces, type Filter, Search } from "../files/search.ts";
import type { FileType } from "../host.ts";
import { toList, toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

const OPTIONS = ["-directory", "-join", "-nocomplain", "-path", "-tails", "-types", "--"] as const;
type Options = Map<(typeof OPTIONS)[number], Value>;

const TYPES: ReadonlyMap<string, FileType> = new Map([
  ["b", "blockSpecial"],
  ["c", "characterSpecial"],
  ["d", "directory"],
  ["f", "file"],
  ["l", "link"],
  ["p", "fifo"],
  ["s", "socket"],
] as const);

const PROPERTIES: ReadonlyMap<string, Filter["properties"][number]> = new Map([
  ["r", "read"],
  ["w", "write"],
  ["x", "execute"],
  ["readonly", "readonly"],
  ["hidden", "hidden"],
] as const);

function toFilter(value: Value): Filter {
  const words = toStrings(value);
  // Classic Mac OS types are legal everywhere, and mean nothing elsewhere.
  const isMacType = (word: string): boolean => word.length === 4 || toList(word).length === 3;
  const bad = words.find((word) => !TYPES.has(word) && !PROPERTIES.has(word) && !isMacType(word));
  if (bad !== undefined) throw new TclError(`bad argument to "-types": ${bad}`, "TCL ARGUMENT BAD");
  return {
    types: words.flatMap((word) => TYPES.get(word) ?? []),
    properties: words.flatMap((word) => PROPERTIES.get(word) ?? []),
  };
}

function badCombination(message: string): TclError {
  return new TclError(message, "TCL OPERATION GLOB BADOPTIONCOMBINATION");
}

function parseArguments(args: readonly Value[]): { options: Options; patterns: string[] } {
  const options: Options = new Map();
  let at = 0;
  while (at < args.length && !options.has("--") && str(args[at]).startsWith("-")) {
    const option = choose(args[at++], OPTIONS);
    const isPlace = option === "-directory" || option === "-path";
    const value = isPlace || option === "-types" ? args[at++] : "";
    if (value === undefined) throw new TclError(`missing argument to "${option}"`, "TCL ARGUMENT MISSING");
    if (isPlace && options.has(option)) throw badCombination(`"${option}" may only be used once`);
    options.set(option, value);
    if (options.has("-directory") && options.has("-path")) {
      throw badCombination(`"${option}" cannot be used with "${option === "-path" ? "-dictionary" : "-path"}"`);
    }
  }
  if (options.has("-tails") && !options.has("-directory") && !options.has("-path")) {
    throw badCombination('"-tails" must be used with either "-directory" or "-path"');
  }
  const patterns = args.slice(at).map(str);
  return { options, patterns: options.has("-join") ? [patterns.join("/")] : patterns };
}

/** Where to look, and the literal text that starts each pattern. */
function placeOf(files: Files, options: Options): { directory: string | undefined; prefix: string } {
  const path = options.get("-path");
  if (path === undefined) {
    const directory = options.get("-directory");
    return { directory: directory === undefined ? undefined : str(directory), prefix: "" };
  }
  const text = files.syntax.withSlashes(str(path));
  const cut = text.lastIndexOf("/") + 1;
  return { directory: text.slice(0, cut), prefix: text.slice(cut).replace(/[\\[\]*?{}]/g, "\\$&") };
}

export const GLOB_COMMANDS: readonly Definition[] = [
  command("glob", { text: "?switches? ?pattern ...?", min: 0 }, (interp, args) => {
    const files = interp.state(Files);
    const { options, patterns } = parseArguments(args);
    const { directory, prefix } = placeOf(files, options);
    const search = new Search(files, toFilter(options.get("-types") ?? ""));
    const matches = patterns
      .flatMap((pattern) => expandBraces(prefix + pattern))
      .flatMap((pattern) => search.find(pattern, directory));
    if (matches.length === 0 && !options.has("-nocomplain")) {
      const noun = patterns.length === 1 ? "pattern" : "patterns";
      throw new TclError(`no files matched glob ${noun} "${patterns.join(" ")}"`, "TCL OPERATION GLOB NOMATCH");
    }
    if (!options.has("-tails")) return matches;
    const start = files.syntax.child(directory ?? "", "").length;
    return matches.map((match) => files.syntax.protect(match.slice(start)) || ".");
  }),
];
