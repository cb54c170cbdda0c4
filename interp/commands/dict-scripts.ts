/** The subcommands of `dict` that evaluate scripts. */
import { choose } from "../choice.ts";
import { command, type Definition, wrongArgs } from "../definition.ts";
import { asCompletion, BREAK, CONTINUE, Jump, TclError, withInfo } from "../errors.ts";
import { leaveBody } from "../eval/trace-back.ts";
import type { Interp } from "../interp.ts";
import type { Steps } from "../steps.ts";
import { globMatch } from "../text/glob.ts";
import { Dict, toDict } from "../values/dict.ts";
import { toList } from "../values/list.ts";
import { dictElement, withDictElement } from "../values/nested.ts";
import { toBoolean } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

type Loop = "for" | "map" | "filter";

/** Given a turn's result, the entry that it was for, and the name of the key's variable. */
type Collector = (result: Value, key: Value, value: Value, keyName: Value) => void;

/** Evaluates a body for each entry. `args` are the two variables' names, the dict and the body. */
function* eachEntry(interp: Interp, loop: Loop, args: readonly Value[], collect?: Collector): Steps {
  const names = toList(args[0]);
  if (names.length !== 2) throw new TclError("must have exactly two variable names", `TCL SYNTAX dict ${loop}`);
  const pairs = toDict(args[1]).pairs();
  for (let at = 0; at < pairs.length; at += 2) {
    interp.variables.set(names[0], pairs[at]);
    interp.variables.set(names[1], pairs[at + 1]);
    let result: Value;
    try {
      result = yield interp.evaluate(args[2]);
    } catch (thrown) {
      if (thrown instanceof Jump && thrown.code === BREAK) break;
      if (thrown instanceof Jump && thrown.code === CONTINUE) continue;
      throw leaveBody(thrown, `"dict ${loop}" ${loop === "filter" ? "script" : "body"}`);
    }
    collect?.(result, pairs[at], pairs[at + 1], names[0]);
  }
  return "";
}

function* mapEntries(interp: Interp, args: readonly Value[]): Steps {
  const pairs: Value[] = [];
  yield eachEntry(interp, "map", args, (result, _key, _value, keyName) => {
    pairs.push(interp.variables.get(keyName), result);
  });
  return Dict.of(pairs);
}

function* filterByScript(interp: Interp, dict: Value, names: Value, script: Value): Steps {
  const pairs: Value[] = [];
  yield eachEntry(interp, "filter", [names, dict, script], (result, key, value) => {
    if (toBoolean(result)) pairs.push(key, value);
  });
  return Dict.of(pairs);
}

function filterByPatterns(dict: Dict, side: number, patterns: readonly string[]): Dict {
  const pairs = dict.pairs();
  const kept: Value[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const text = str(pairs[at + side]);
    if (patterns.some((pattern) => globMatch(pattern, text))) kept.push(pairs[at], pairs[at + 1]);
  }
  return Dict.of(kept);
}

/** The dict with entries taken from variables; `links` alternate keys and names. An unset variable removes its key. */
function readBack(interp: Interp, dict: Dict, links: readonly Value[]): Dict {
  let result = dict;
  for (let at = 0; at < links.length; at += 2) {
    const value = interp.variables.find(links[at + 1]);
    if (value === undefined) result = result.without(links[at]);
    else if (value !== result.get(links[at])) result = result.with(links[at], value);
  }
  return result;
}

function hasPath(dict: Value, path: readonly Value[]): boolean {
  let element: Value | undefined = dict;
  for (const key of path) element = element === undefined ? undefined : toDict(element).get(key);
  return element !== undefined;
}

/** Stores the linked variables in the dict at `path`, unless the body has removed that dict. */
function writeBack(interp: Interp, name: Value, path: readonly Value[], links: readonly Value[]): void {
  const outer = interp.variables.find(name);
  if (outer === undefined || !hasPath(outer, path)) return;
  const inner = readBack(interp, toDict(dictElement(outer, path)), links);
  interp.variables.set(name, path.length === 0 ? inner : withDictElement(outer, path, inner));
}

/** Evaluates the body of `dict update` or `dict with`, and then calls `finish` however it ended. */
function* evaluateLinked(interp: Interp, subcommand: string, body: Value, finish: () => void): Steps {
  let result: Value;
  try {
    result = yield interp.evaluate(body);
  } catch (thrown) {
    const completion = asCompletion(thrown);
    finish();
    throw withInfo(completion, `(body of "dict ${subcommand}")`);
  }
  finish();
  return result;
}

const LOOP = "{keyVarName valueVarName} dictionary script";
const UPDATE = "dictVarName key varName ?key varName ...? script";

export const DICT_FOR: Definition = command("for", { text: LOOP, min: 3, max: 3 }, (interp, args) =>
  eachEntry(interp, "for", args),
);

export const DICT_MAP: Definition = command("map", { text: LOOP, min: 3, max: 3 }, mapEntries);

export const DICT_FILTER: Definition = command("filter", "dictionary filterType ?arg ...?", (interp, args, name) => {
  const type = choose(args[1], ["key", "script", "value"], "filterType");
  if (type !== "script") return filterByPatterns(toDict(args[0]), type === "key" ? 0 : 1, args.slice(2).map(str));
  if (args.length !== 4) throw wrongArgs(name, "dictionary script {keyVarName valueVarName} filterScript");
  return filterByScript(interp, args[0], args[2], args[3]);
});

export const DICT_UPDATE: Definition = command("update", UPDATE, (interp, args, name) => {
  if (args.length % 2 !== 0) throw wrongArgs(name, UPDATE);
  const dict = toDict(interp.variables.get(args[0]));
  const links = args.slice(1, -1);
  for (let at = 0; at < links.length; at += 2) {
    const value = dict.get(links[at]);
    if (value === undefined) interp.variables.unset(links[at + 1]);
    else interp.variables.set(links[at + 1], value);
  }
  return evaluateLinked(interp, "update", args[args.length - 1], () => writeBack(interp, args[0], [], links));
});

export const DICT_WITH: Definition = command("with", "dictVarName ?key ...? script", (interp, args) => {
  const path = args.slice(1, -1);
  const links = toDict(dictElement(interp.variables.get(args[0]), path)).pairs();
  for (let at = 0; at < links.length; at += 2) {
    interp.variables.set(links[at], links[at + 1]);
    links[at + 1] = links[at];
  }
  return evaluateLinked(interp, "with", args[args.length - 1], () => writeBack(interp, args[0], path, links));
});
