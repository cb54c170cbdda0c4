import { choose } from "../choice.ts";
import { command, type Definition, ensemble } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { compileRegexp } from "../regexp/index.ts";
import { globMatch } from "../text/glob.ts";
import { toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { elementsOf, findValue, runTraces, unset, variableError, write } from "../variables/access.ts";
import type { Elements } from "../variables/elements.ts";
import { describeHashTable, inHashOrder } from "../variables/hash-order.ts";
import { elementStart, makeVariable } from "../variables/lookup.ts";
import { isElement, type Variable } from "../variables/variable.ts";

const NO_ELEMENTS: readonly Value[] = [];

/** The variable of that name, once its array traces have had their chance to fill it. */
function findArray(interp: Interp, name: Value): Variable | undefined {
  const variable = interp.variables.lookUp(name);
  if (variable?.traces && variable.peek() === undefined) runTraces(undefined, variable, "array", str(name), undefined);
  return variable;
}

function requireElements(interp: Interp, name: Value): Elements {
  const elements = findArray(interp, name)?.elements;
  if (elements === undefined) throw new TclError(`"${str(name)}" isn't an array`, ["TCL", "LOOKUP", "ARRAY", name]);
  return elements;
}

function keysOf(elements: Elements | undefined, matches?: (key: string) => boolean): string[] {
  if (elements === undefined) return [];
  return inHashOrder(elements.keys(), elements.peak).filter(
    (key) => (!matches || matches(key)) && elements.get(key)?.isSet,
  );
}

function exactKey(elements: Elements | undefined, key: string): string[] {
  return elements?.get(key)?.isSet ? [key] : [];
}

function keysLike(elements: Elements | undefined, pattern: Value | undefined): string[] {
  if (pattern === undefined) return keysOf(elements);
  const glob = str(pattern);
  return /[*?[\\]/.test(glob) ? keysOf(elements, (key) => globMatch(glob, key)) : exactKey(elements, glob);
}

function names(interp: Interp, args: readonly Value[]): readonly Value[] {
  const elements = findArray(interp, args[0])?.elements;
  const mode = args.length === 3 ? choose(args[1], ["-exact", "-glob", "-regexp"]) : "-glob";
  const pattern = args[2] ?? args[1];
  if (mode === "-glob") return keysLike(elements, pattern);
  if (mode === "-exact") return exactKey(elements, str(pattern));
  return keysOf(elements, (key) => compileRegexp(interp, pattern).test(key));
}

function get(interp: Interp, [name, pattern]: readonly Value[]): readonly Value[] {
  const array = findArray(interp, name);
  if (array === undefined) return NO_ELEMENTS;
  const pairs: Value[] = [];
  for (const key of keysLike(array.elements, pattern)) {
    const value = findValue(array, str(name), key);
    if (value !== undefined) pairs.push(key, value);
    else if (array.elements === undefined)
      throw variableError("read", str(name), key, "no such variable", "TCL READ VARNAME");
  }
  return pairs;
}

function set(interp: Interp, [nameValue, list]: readonly Value[]): void {
  const name = str(nameValue);
  findArray(interp, name);
  if (elementStart(name) >= 0) {
    throw variableError("set", name, undefined, "variable isn't array", ["TCL", "LOOKUP", "VARNAME", name]);
  }
  const pairs = toList(list);
  if (pairs.length % 2 !== 0) throw new TclError("list must have an even number of elements", "TCL ARGUMENT FORMAT");
  const array = makeVariable(interp.frame, name, "set").target;
  for (let at = 0; at < pairs.length; at += 2) write(array, name, str(pairs[at]), pairs[at + 1]);
  if (pairs.length > 0) return;
  if (array.peek() !== undefined || isElement(array)) {
    throw variableError("array set", name, undefined, "variable isn't array", "TCL WRITE ARRAY");
  }
  elementsOf(array, "array set", name, undefined);
}

function unsetMatching(interp: Interp, [name, pattern]: readonly Value[]): void {
  const array = findArray(interp, name);
  if (array?.elements === undefined) return;
  if (pattern === undefined) unset(array, str(name), undefined);
  else for (const key of keysLike(array.elements, pattern)) unset(array, str(name), key);
}

function size(interp: Interp, [name]: readonly Value[]): number {
  let count = 0;
  for (const element of findArray(interp, name)?.elements?.values() ?? []) if (element.isSet) count++;
  return count;
}

function startSearch(interp: Interp, [name]: readonly Value[]): string {
  const elements = requireElements(interp, name);
  elements.searches ??= new Map();
  const id = ([...elements.searches.keys()].at(-1) ?? 0) + 1;
  elements.searches.set(id, keysOf(elements).reverse());
  return `s-${id}-${str(name)}`;
}

function searchCommand(name: string, act: (left: string[], end: () => void) => Value | boolean): Definition {
  return command(name, "arrayName searchId", (interp, [arrayName, handle]) => {
    const { searches } = requireElements(interp, arrayName);
    const fail = (message: string): TclError => new TclError(message, ["TCL", "LOOKUP", "ARRAYSEARCH", handle]);
    const [, id, owner] = /^s-(\d+)-(.*)$/s.exec(str(handle)) ?? [];
    if (id === undefined) throw fail(`illegal search identifier "${str(handle)}"`);
    if (owner !== str(arrayName))
      throw fail(`search identifier "${str(handle)}" isn't for variable "${str(arrayName)}"`);
    const left = searches?.get(Number(id));
    if (left === undefined) throw fail(`couldn't find search "${str(handle)}"`);
    return act(left, () => searches?.delete(Number(id)));
  });
}

function statistics(interp: Interp, [name]: readonly Value[]): string {
  const elements = requireElements(interp, name);
  return describeHashTable([...elements.keys()], elements.peak);
}

export const ARRAY_COMMANDS: readonly Definition[] = [
  ensemble("array", [
    searchCommand("anymore", (left) => left.length > 0),
    searchCommand("donesearch", (_left, end) => {
      end();
      return "";
    }),
    command("exists", "arrayName", (interp, [name]) => findArray(interp, name)?.elements !== undefined),
    command("get", "arrayName ?pattern?", get),
    command("names", "arrayName ?mode? ?pattern?", names),
    searchCommand("nextelement", (left) => left.pop() ?? ""),
    command("set", "arrayName list", set),
    command("size", "arrayName", size),
    command("startsearch", "arrayName", startSearch),
    command("statistics", "arrayName", statistics),
    command("unset", "arrayName ?pattern?", unsetMatching),
  ]),
];
