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

/** How the things being sorted compare, by their positions. */
interface Order {
  readonly ranks: readonly number[];
  /** Decides between equal ranks. */
  compare(left: number, right: number): number;
}

function orderOf(interp: Interp, elements: readonly Value[], options: SortOptions): Order {
  const { mode, direction } = options;
  if (mode === "-command") {
    const prefix = toList(options.command);
    const values = keysOf(elements, options, (value) => value);
    return {
      ranks: values.map(() => 0),
      compare: (left, right) => direction * callComparison(interp, [...prefix, values[left], values[right]]),
    };
  }
  const { keyOf, compare, rankOf } = orderingOf(mode, options.ignoreCase);
  const keys = keysOf(elements, options, keyOf);
  return {
    ranks: keys.map((key) => direction * rankOf(key)),
    compare: (left, right) => direction * compare(keys[left], keys[right]),
  };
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

/** Merges the two sorted runs of `width` positions that begin at `start`. */
function merge(source: readonly number[], target: number[], start: number, width: number, order: Order): void {
  const { ranks } = order;
  const middle = Math.min(start + width, source.length);
  const end = Math.min(middle + width, source.length);
  let left = start;
  let right = middle;
  let at = start;
  while (left < middle && right < end) {
    const first = source[left];
    const second = source[right];
    const isInOrder = ranks[first] === ranks[second] ? order.compare(first, second) <= 0 : ranks[first] < ranks[second];
    target[at++] = isInOrder ? source[left++] : source[right++];
  }
  while (left < middle) target[at++] = source[left++];
  while (right < end) target[at++] = source[right++];
}

/**
 * The positions in sorted order. This is a plain stable merge sort rather than the engine's, because scripts rely on
 * what that gives for a command that only answers 0 or 1.
 */
function sortPositions(order: Order): number[] {
  let source = order.ranks.map((_rank, position) => position);
  let target = source.slice();
  for (let width = 1; width < source.length; width *= 2) {
    for (let start = 0; start < source.length; start += 2 * width) merge(source, target, start, width, order);
    [source, target] = [target, source];
  }
  return source;
}

const WORTH_COPYING = 64;

/** Equal integers cannot be told apart, so the engine can sort them with no comparison function. */
function sortNatively(elements: readonly Value[], options: SortOptions): Value[] | undefined {
  if (options.mode !== "-integer" || options.stride > 1 || options.path.length > 0 || options.wantsIndices)
    return undefined;
  if (elements.length < WORTH_COPYING || !elements.every(isInt32)) return undefined;
  const sorted = Array.from(new Int32Array(elements).sort());
  if (options.direction < 0) sorted.reverse();
  return options.isUnique ? sorted.filter((element, index) => element !== sorted[index + 1]) : sorted;
}

function isInt32(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function sort(interp: Interp, elements: readonly Value[], options: SortOptions): Value[] {
  const { stride, isUnique, wantsIndices } = options;
  const order = orderOf(interp, elements, options);
  const positions = sortPositions(order);
  const sorted: Value[] = [];
  positions.forEach((position, rank) => {
    if (isUnique && rank + 1 < positions.length && order.compare(position, positions[rank + 1]) === 0) return;
    for (let at = position * stride; at < (position + 1) * stride; at++) sorted.push(wantsIndices ? at : elements[at]);
  });
  return sorted;
}

export const LSORT: Definition = command("lsort", "?-option value ...? list", (interp, args) => {
  const options = new SortOptions(args.slice(0, -1));
  const elements = toList(args[args.length - 1]);
  return elements.length === 0 ? "" : (sortNatively(elements, options) ?? sort(interp, elements, options));
});
