import { choose } from "../choice.ts";
import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { compileRegexp, NO_CASE } from "../regexp/index.ts";
import { globMatch, isLiteralPattern } from "../text/glob.ts";
import { asList, type List, listOf } from "../values/list.ts";
import { canonicalInteger } from "../values/number.ts";
import { toIndex } from "../values/position.ts";
import { str, type Value } from "../values/value.ts";
import { type Mode, missingOptionValue, orderingOf, selectKey, toKeyPath } from "./list-order.ts";

const OPTIONS = [
  "-all",
  "-ascii",
  "-bisect",
  "-decreasing",
  "-dictionary",
  "-exact",
  "-glob",
  "-increasing",
  "-index",
  "-inline",
  "-integer",
  "-nocase",
  "-not",
  "-real",
  "-regexp",
  "-sorted",
  "-start",
  "-subindices",
] as const;

const BAD_MIX = "TCL OPERATION LSEARCH BAD_OPTION_MIX";
const NOT_FOUND = -1;

class SearchOptions {
  style: "-exact" | "-glob" | "-regexp" | "-sorted" = "-glob";
  mode: Mode = "-ascii";
  direction = 1;
  path: readonly Value[] = [];
  start: Value = 0;
  bisects = false;
  ignoreCase = false;
  isNegated = false;
  wantsAll = false;
  wantsElements = false;
  wantsSubindices = false;

  constructor(words: readonly Value[]) {
    for (let at = 0; at < words.length; at++) {
      const option = choose(words[at], OPTIONS);
      if (option === "-index" || option === "-start") this.setValue(option, words[++at]);
      else this.setFlag(option);
    }
    if (this.wantsSubindices && this.path.length === 0) {
      throw new TclError("-subindices cannot be used without -index option", BAD_MIX);
    }
    if (this.bisects && (this.wantsAll || this.isNegated)) {
      throw new TclError("-bisect is not compatible with -all or -not", BAD_MIX);
    }
  }

  private setValue(option: "-index" | "-start", value: Value | undefined): void {
    if (option === "-index") {
      if (value === undefined) throw missingOptionValue(option, "list index");
      this.path = toKeyPath(value);
    } else {
      if (value === undefined) throw new TclError("missing starting index", "TCL ARGUMENT MISSING");
      this.start = value;
    }
  }

  private setFlag(option: Exclude<(typeof OPTIONS)[number], "-index" | "-start">): void {
    if (option === "-exact" || option === "-glob" || option === "-regexp" || option === "-sorted") this.style = option;
    else if (option === "-all") this.wantsAll = true;
    else if (option === "-decreasing") this.direction = -1;
    else if (option === "-increasing") this.direction = 1;
    else if (option === "-inline") this.wantsElements = true;
    else if (option === "-nocase") this.ignoreCase = true;
    else if (option === "-not") this.isNegated = true;
    else if (option === "-subindices") this.wantsSubindices = true;
    else if (option !== "-bisect") this.mode = option;
    else {
      this.style = "-sorted";
      this.bisects = true;
    }
  }
}

type Test = (value: Value) => boolean;

function testOf(interp: Interp, pattern: Value, { style, mode, ignoreCase }: SearchOptions): Test {
  const text = str(pattern);
  if (style === "-regexp") {
    const regexp = compileRegexp(interp, pattern, ignoreCase ? NO_CASE : 0);
    return (value) => regexp.test(str(value));
  }
  if (style === "-glob") return (value) => globMatch(text, str(value), ignoreCase);
  const { keyOf, compare } = orderingOf(mode, ignoreCase);
  const key = keyOf(pattern);
  return (value) => compare(key, keyOf(value)) === 0;
}

/** The index of the first element from `start` on that is spelled so. One character rules most out cheaply. */
function indexOfElement(list: List, text: string, start: number): number {
  const middle = text.length >> 1;
  const integer = canonicalInteger(text);
  for (let index = start; index < list.length; index++) {
    const element = list.at(index);
    if (typeof element === "number" && integer !== undefined) {
      if (element === integer) return index;
      continue;
    }
    const spelling = str(element);
    if (spelling.length !== text.length) continue;
    if (text === "" || (spelling.charCodeAt(middle) === text.charCodeAt(middle) && spelling === text)) return index;
  }
  return NOT_FOUND;
}

/** The first match from `start` on, or when bisecting the last element that does not come after the pattern. */
function searchSorted(list: List, start: number, pattern: Value, options: SearchOptions): number {
  const { keyOf, compare } = orderingOf(options.mode, options.ignoreCase);
  const key = keyOf(pattern);
  let found = NOT_FOUND;
  let before = start - 1;
  let after = list.length;
  while (before + 1 < after) {
    const middle = (before + after) >> 1;
    const order = options.direction * compare(key, keyOf(selectKey(list.at(middle), options.path)));
    if (order === 0) found = middle;
    if (order > 0 || (order === 0 && options.bisects)) before = middle;
    else after = middle;
  }
  return options.bisects && found === NOT_FOUND ? before : found;
}

function searchFrom(list: List, start: number, test: Test, { path, isNegated }: SearchOptions): number {
  for (let index = start; index < list.length; index++) {
    if (test(selectKey(list.at(index), path)) !== isNegated) return index;
  }
  return NOT_FOUND;
}

/** Whether the search is for the first element that is spelled like the pattern, as most are. */
function isPlainSearch(pattern: string, options: SearchOptions): boolean {
  const { style } = options;
  if (options.ignoreCase || options.isNegated || options.wantsAll || options.path.length > 0) return false;
  return style === "-glob" ? isLiteralPattern(pattern) : style === "-exact" && options.mode === "-ascii";
}

function describeMatch(list: List, index: number, options: SearchOptions): Value {
  const { path, wantsSubindices } = options;
  if (!options.wantsElements) {
    // As in stock, `end` in the path is resolved against the length of the outer list.
    return wantsSubindices ? listOf([index, ...path.map((step) => toIndex(step, list.length))]) : index;
  }
  if (index === NOT_FOUND) return "";
  return wantsSubindices && options.wantsAll ? selectKey(list.at(index), path) : list.at(index);
}

function search(interp: Interp, value: Value, pattern: Value, options: SearchOptions): Value {
  const isBinary = options.style === "-sorted" && !options.wantsAll && !options.isNegated;
  const test = isPlainSearch(str(pattern), options) ? undefined : testOf(interp, pattern, options);
  const list = asList(value);
  const start = Math.max(toIndex(options.start, list.length - 1), 0);
  if (options.start !== 0 && start >= list.length) return options.wantsAll || options.wantsElements ? "" : NOT_FOUND;
  if (test === undefined) return describeMatch(list, indexOfElement(list, str(pattern), start), options);
  let index = isBinary ? searchSorted(list, start, pattern, options) : searchFrom(list, start, test, options);
  if (!options.wantsAll) return describeMatch(list, index, options);
  const matches: Value[] = [];
  for (; index !== NOT_FOUND; index = searchFrom(list, index + 1, test, options)) {
    matches.push(describeMatch(list, index, options));
  }
  return listOf(matches);
}

export const LSEARCH: Definition = command("lsearch", "?-option value ...? list pattern", (interp, args) =>
  search(interp, args[args.length - 2], args[args.length - 1], new SearchOptions(args.slice(0, -2))),
);
