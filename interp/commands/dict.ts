/** The `dict` command. Its subcommands that evaluate scripts are in dict-scripts.ts. */
import { command, type Definition, ensemble, wrongArgs } from "../definition.ts";
import type { Interp } from "../interp.ts";
import { globMatch, isLiteralPattern } from "../text/glob.ts";
import { appendText } from "../values/appended.ts";
import { Dict, toDict } from "../values/dict.ts";
import { asList } from "../values/list.ts";
import { dictElement, hasDictElement, withDictElement, withoutDictElement } from "../values/nested.ts";
import type { Owner } from "../values/sequence.ts";
import { keep, str, type Value } from "../values/value.ts";
import { describeHashTable } from "../variables/hash-order.ts";
import { DICT_FILTER, DICT_FOR, DICT_MAP, DICT_UPDATE, DICT_WITH } from "./dict-scripts.ts";
import { appendElements } from "./list.ts";
import { incremented } from "./variables.ts";

/** What `dict incr` stores. */
export function withIncrementedEntry(value: Value, key: Value, increment: Value, owner?: Owner): Dict {
  const dict = toDict(value);
  const place = dict.placeOf(key);
  const old = place < 0 ? undefined : dict.valueAt(place);
  const sum = incremented(old, increment);
  return dict.withValueAt(place, key, old === undefined ? increment : sum, owner);
}

/** What `dict lappend` stores for one element. */
export function withLongerList(value: Value, key: Value, element: Value, owner?: Owner): Dict {
  const dict = toDict(value);
  const place = dict.placeOf(key);
  return dict.withValueAt(place, key, asList(place < 0 ? "" : dict.valueAt(place)).appended(element, owner), owner);
}

/** What `dict append` stores for one string. */
export function withLongerText(value: Value, key: Value, addition: Value, owner?: Owner): Dict {
  const dict = toDict(value);
  const place = dict.placeOf(key);
  return dict.withValueAt(place, key, appendText(place < 0 ? "" : dict.valueAt(place), str(addition)), owner);
}

/** Replaces the entry that `args` name, a variable and a key, by a function of what it held. */
function changeEntry({ variables }: Interp, args: readonly Value[], change: (old: Value) => Value): Value {
  const dict = toDict(variables.find(args[0]) ?? "");
  return variables.set(args[0], dict.with(args[1], change(dict.get(args[1]) ?? "")));
}

const KEYS = 0;
const VALUES = 1;

function column(dict: Dict, side: number, pattern: Value | undefined): Value[] {
  const pairs = dict.pairs();
  const glob = pattern === undefined ? undefined : str(pattern);
  const matches: Value[] = [];
  for (let at = side; at < pairs.length; at += 2) {
    if (glob === undefined || globMatch(glob, str(pairs[at]))) matches.push(pairs[at]);
  }
  return matches;
}

function withPairs(dict: Dict, pairs: readonly Value[]): Dict {
  let result = dict;
  for (let at = 0; at < pairs.length; at += 2) result = result.with(pairs[at], pairs[at + 1]);
  return result;
}

const CREATE = "?key value ...?";
const REPLACE = "dictionary ?key value ...?";

export const DICT: Definition = ensemble("dict", [
  command("append", "dictVarName key ?value ...?", (interp, args) =>
    changeEntry(interp, args, (old) => appendText(old, args.slice(2).map(str).join(""))),
  ),

  command("create", CREATE, (_interp, args, name) => {
    if (args.length % 2 !== 0) throw wrongArgs(name, CREATE);
    return Dict.of(args.map(keep));
  }),

  command("exists", "dictionary key ?key ...?", (_interp, args) => hasDictElement(args[0], args.slice(1))),

  DICT_FILTER,
  DICT_FOR,

  command("get", "dictionary ?key ...?", (_interp, args) =>
    args.length === 1 ? toDict(args[0]).pairs() : dictElement(args[0], args.slice(1)),
  ),

  command("incr", "dictVarName key ?increment?", ({ variables }, args) =>
    variables.set(args[0], withIncrementedEntry(variables.find(args[0]) ?? "", args[1], args[2] ?? 1)),
  ),

  command("info", "dictionary", (_interp, [dict]) => describeHashTable(column(toDict(dict), KEYS, undefined).map(str))),

  command("keys", "dictionary ?pattern?", (_interp, [value, pattern]) => {
    const dict = toDict(value);
    if (pattern === undefined || !isLiteralPattern(str(pattern))) return column(dict, KEYS, pattern);
    return dict.get(pattern) === undefined ? "" : [pattern];
  }),

  command("lappend", "dictVarName key ?value ...?", (interp, args) =>
    changeEntry(interp, args, (old) => (args.length === 2 ? old : appendElements(old, args, 2))),
  ),

  DICT_MAP,

  command("merge", "?dictionary ...?", (_interp, args) => {
    if (args.length === 0) return "";
    const first = toDict(args[0]);
    const merged = args.slice(1).reduce<Dict>((dict, next) => withPairs(dict, toDict(next).pairs()), first);
    return merged === first ? args[0] : merged;
  }),

  command("remove", "dictionary ?key ...?", (_interp, args) =>
    args.slice(1).reduce<Dict>((dict, key) => dict.without(key), toDict(args[0])),
  ),

  command("replace", REPLACE, (_interp, args, name) => {
    if (args.length % 2 === 0) throw wrongArgs(name, REPLACE);
    return withPairs(toDict(args[0]), args.slice(1));
  }),

  command("set", "dictVarName key ?key ...? value", ({ variables }, args) => {
    const dict = variables.find(args[0]) ?? "";
    return variables.set(args[0], withDictElement(dict, args.slice(1, -1), keep(args[args.length - 1])));
  }),

  command("size", "dictionary", (_interp, args) => toDict(args[0]).size),

  command("unset", "dictVarName key ?key ...?", ({ variables }, args) =>
    variables.set(args[0], withoutDictElement(variables.find(args[0]) ?? "", args.slice(1))),
  ),

  DICT_UPDATE,

  command("values", "dictionary ?pattern?", (_interp, [dict, pattern]) => column(toDict(dict), VALUES, pattern)),

  DICT_WITH,
]);
