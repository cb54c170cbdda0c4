/** What `lsort` and `lsearch` share: picking the key out of an element, and comparing keys. */

import { TclError, withInfo } from "../errors.ts";
import { MAX_LIST_LENGTH } from "../limits.ts";
import { foldCase } from "../text/case.ts";
import { compareDictionary } from "../text/compare.ts";
import { asList, toList } from "../values/list.ts";
import { type Integer, toDouble, toWide } from "../values/number.ts";
import { toIndex } from "../values/position.ts";
import { str, type Value } from "../values/value.ts";

export type Mode = "-ascii" | "-dictionary" | "-integer" | "-real";

/** All the keys of one ordering are strings, or all are numbers. */
type Key = string | Integer;

export interface Ordering {
  keyOf(value: Value): Key;
  compare(a: Key, b: Key): number;
  /** A number that is quicker to compare. Keys of different ranks are in the order of those. */
  rankOf(key: Key): number;
}

function compareNatively(a: Key, b: Key): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Seven digits of seven bits fit a double. */
const RANKED_CHARACTERS = 7;
const LARGEST_DIGIT = 127;

/** The first characters as the digits of a number. Those beyond ASCII all rank alike, and so does what follows one. */
function rankOfText(text: string): number {
  let rank = 0;
  let end = text.length;
  for (let at = 0; at < RANKED_CHARACTERS; at++) {
    const digit = at < end ? Math.min(text.charCodeAt(at), LARGEST_DIGIT) : 0;
    if (digit === LARGEST_DIGIT) end = at;
    rank = rank * (LARGEST_DIGIT + 1) + digit;
  }
  return rank;
}

export function orderingOf(mode: Mode, ignoreCase: boolean): Ordering {
  if (mode === "-integer") return { keyOf: toWide, compare: compareNatively, rankOf: Number };
  if (mode === "-real") return { keyOf: toDouble, compare: compareNatively, rankOf: Number };
  if (mode === "-dictionary") return { keyOf: str, compare: compareDictionary, rankOf: () => 0 };
  return { keyOf: ignoreCase ? (value) => foldCase(str(value)) : str, compare: compareNatively, rankOf: rankOfText };
}

export function missingOptionValue(option: string, what: string): TclError {
  return new TclError(`"${option}" option must be followed by ${what}`, "TCL ARGUMENT MISSING");
}

/** Checks the value of `-index`. */
export function toKeyPath(value: Value): readonly Value[] {
  const path = toList(value);
  path.forEach((index, position) => {
    try {
      const inLongestList = toIndex(index, MAX_LIST_LENGTH);
      const isPastEnd = inLongestList > MAX_LIST_LENGTH && inLongestList !== toIndex(index, 0);
      if (inLongestList < 0 || isPastEnd) {
        throw new TclError(`index "${str(index)}" cannot select an element from any list`, "TCL VALUE INDEXOUTOFRANGE");
      }
    } catch (thrown) {
      throw withInfo(thrown, `(-index option item number ${position})`);
    }
  });
  return path;
}

export function selectKey(element: Value, path: readonly Value[]): Value {
  let selected = element;
  for (let depth = 0; depth < path.length; depth++) {
    const list = asList(selected);
    const index = toIndex(path[depth], list.length - 1);
    if (index < 0 || index >= list.length) {
      throw new TclError(`element ${index} missing from sublist "${str(selected)}"`, "TCL OPERATION LSORT INDEXFAILED");
    }
    selected = list.at(index);
  }
  return selected;
}
