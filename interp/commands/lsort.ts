import { choose } from "../choice.ts";
import { command, type Definition } from "../definition.ts";
import { TclError, withInfo } from "../errors.ts";
import { leaveWords } from "../eval/scripts.ts";
import type { Interp } from "../interp.ts";
import { listOf, toList } from "../values/list.ts";
import { parseInteger, toInt } from "../values/number.ts";
import { toIndex } from "../values/position.ts";
import type { Value } from "../values/value.ts";
import { type Mode, missingOptionValue, orderingOf, selectKey, toKeyPath } from "./list-order.ts";

const OPTIONS = [
  "-ascii",
  "-command",
  "-decreasing",
  "-dictionary",
  "-increasing",
  "-index",
  "-indices",
  "-integer",
  "-nocase",
  "-real",
  "-stride",
  "-unique",
] as const;

class SortOptions {
  mode: Mode | "-command" = "-ascii";
  command: Value = "";
  direction = 1;
  path: readonly Value[] = [];
  stride = 1;
  ignoreCase = false;
  wantsIndices = false;
  isUnique = false;

  constructor(words: readonly Value[]) {
    for (let at = 0; at < words.length; at++) {
      const option = choose(words[at], OPTIONS);
      if (option === "-command" || option === "-index" || option === "-stride") this.setValue(option, words[++at]);
      else if (option === "-decreasing") this.direction = -1;
      else if (option === "-increasing") this.direction = 1;
      else if (option === "-indices") this.wantsIndices = true;
      else if (option === "-nocase") this.ignoreCase = true;
      else if (option === "-unique") this.isUnique = true;
      else this.mode = option;
    }
  }

  private setValue(option: "-command" | "-index" | "-stride", value: Value | undefined): void {
    if (option === "-command") {
      if (value === undefined) throw missingOptionValue(option, "comparison command");
      this.mode = option;
      this.command = value;
    } else if (option === "-index") {
      if (value === undefined) throw missingOptionValue(option, "list index");
      this.path = toKeyPath(value);
    } else {
      if (value === undefined) throw missingOptionValue(option, "stride length");
      this.stride = toInt(value);
      if (this.stride < 2) throw new TclError("stride length must be at least 2", "TCL OPERATION LSORT BADSTRIDE");
    }
  }
}

/** The key that each element, or each group of a stride, is sorted by. */
function keysOf<Key>(elements: readonly Value[], { stride, path }: SortOptions, keyOf: (value: Value) => Key): Key[] {
  if (stride === 1) return elements.map((element) => keyOf(selectKey(element, path)));
  if (elements.length % stride !== 0) {
    throw new TclError("list size must be a multiple of the stride length", "TCL OPERATION LSORT BADSTRIDE");
  }
  const offset = path.length === 0 ? 0 : toIndex(path[0], stride - 1);
  if (offset < 0 || offset >= stride) {
    const message = 'when used with "-stride", the leading "-index" value must be within the group';
    throw new TclError(message, "TCL OPERATION LSORT BADINDEX");
  }
  const rest = path.slice(1);
  const keys: Key[] = [];
  for (let at = offset; at < elements.length; at += stride) keys.push(keyOf(selectKey(elements[at], rest)));
  return keys;
}

/** Compares two of the things being sorted, given their positions. */
type Comparison = (left: number, right: number) => number;

function comparisonOf(interp: Interp, elements: readonly Value[], options: SortOptions): Comparison {
  const { mode, direction } = options;
  if (mode === "-command") {
    const prefix = toList(options.command);
    const values = keysOf(elements, options, (value) => value);
    return (left, right) => direction * callComparison(interp, prefix.concat(values[left], values[right]));
  }
  const { keyOf, compare } = orderingOf(mode, options.ignoreCase);
  const keys = keysOf(elements, options, keyOf);
  return (left, right) => direction * compare(keys[left], keys[right]);
}

function callComparison(interp: Interp, words: readonly Value[]): number {
  let result: Value;
  try {
    result = interp.invoke(words);
  } catch (thrown) {
    throw withInfo(leaveWords(interp, thrown, listOf(words)), "(-compare command)");
  }
  const order = parseInteger(result);
  if (typeof order === "number" && Math.abs(order) <= 0xffffffff) return order | 0;
  throw new TclError("-compare command returned non-integer result", "TCL OPERATION LSORT COMPARISONFAILED");
}

/**
 * The positions from 0 to `count` in sorted order. This is a plain stable merge sort rather than the engine's, because
 * scripts rely on what that gives for a command that only answers 0 or 1.
 */
function sortPositions(count: number, compare: Comparison): number[] {
  let source: number[] = [];
  for (let position = 0; position < count; position++) source.push(position);
  let target = source.slice();
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle, at = start; at < end; at++) {
        const takesLeft = right === end || (left < middle && compare(source[left], source[right]) <= 0);
        target[at] = takesLeft ? source[left++] : source[right++];
      }
    }
    [source, target] = [target, source];
  }
  return source;
}

const WORTH_COPYING = 64;

/** Where equal elements cannot be told apart, the engine can sort them with no comparison function. */
function sortNatively(elements: readonly Value[], options: SortOptions): Value[] | undefined {
  const { mode } = options;
  if (options.stride > 1 || options.path.length > 0 || options.wantsIndices) return undefined;
  let sorted: Value[];
  if (mode === "-ascii" && !options.ignoreCase && elements.every((element) => typeof element === "string")) {
    sorted = elements.toSorted();
  } else if (mode === "-integer" && elements.length > WORTH_COPYING && elements.every(isInt32)) {
    sorted = Array.from(new Int32Array(elements).sort());
  } else {
    return undefined;
  }
  if (options.direction < 0) sorted.reverse();
  return options.isUnique ? sorted.filter((element, index) => element !== sorted[index + 1]) : sorted;
}

function isInt32(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function sort(interp: Interp, elements: readonly Value[], options: SortOptions): Value[] {
  const { stride, isUnique, wantsIndices } = options;
  const compare = comparisonOf(interp, elements, options);
  const positions = sortPositions(elements.length / stride, compare);
  const sorted: Value[] = [];
  positions.forEach((position, rank) => {
    if (isUnique && rank + 1 < positions.length && compare(position, positions[rank + 1]) === 0) return;
    for (let at = position * stride; at < (position + 1) * stride; at++) sorted.push(wantsIndices ? at : elements[at]);
  });
  return sorted;
}

export const LSORT: Definition = command("lsort", "?-option value ...? list", (interp, args) => {
  const options = new SortOptions(args.slice(0, -1));
  const elements = toList(args[args.length - 1]);
  return elements.length === 0 ? "" : (sortNatively(elements, options) ?? sort(interp, elements, options));
});
