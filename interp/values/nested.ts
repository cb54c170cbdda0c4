/** Reading and replacing elements of nested lists and dicts, in time that depends on the depth alone. */
import { TclError } from "../errors.ts";
import { Dict, toDict } from "./dict.ts";
import { asList, List, toList } from "./list.ts";
import { ListSyntaxError } from "./list-syntax.ts";
import { parseIndex, toIndex } from "./position.ts";
import type { Owner } from "./sequence.ts";
import { str, type Value } from "./value.ts";

/** A lone argument of `lindex` or `lset` is an index if it can be, and otherwise a list of them. */
function indexPath(indices: readonly Value[]): readonly Value[] {
  if (indices.length !== 1 || typeof indices[0] === "number") return indices;
  if (!(indices[0] instanceof List) && parseIndex(indices[0], 0) !== undefined) return indices;
  try {
    return toList(indices[0]);
  } catch (thrown) {
    if (thrown instanceof ListSyntaxError) return indices;
    throw thrown;
  }
}

/** What `lindex` gives for these index arguments. */
export function listElement(list: Value, indices: readonly Value[]): Value {
  const path = indexPath(indices);
  let element = list;
  for (let depth = 0; depth < path.length; depth++) {
    const parent = asList(element);
    const index = toIndex(path[depth], parent.length - 1);
    if (index < 0 || index >= parent.length) {
      while (++depth < path.length) toIndex(path[depth], -1);
      return "";
    }
    element = parent.at(index);
  }
  return element;
}

/** What `lset` stores for these index arguments. */
export function withListElement(list: Value, indices: readonly Value[], value: Value, owner?: Owner): Value {
  const path = indexPath(indices);
  return path.length === 0 ? value : replaceInList(asList(list), path, 0, value, owner);
}

function replaceInList(
  list: List,
  path: readonly Value[],
  depth: number,
  value: Value,
  owner: Owner | undefined,
): List {
  const { length } = list;
  const index = toIndex(path[depth], length - 1);
  if (index < 0 || index > length) throw new TclError("list index out of range", "TCL OPERATION LSET BADINDEX");
  const isLast = depth === path.length - 1;
  const element = isLast
    ? value
    : replaceInList(asList(index < length ? list.at(index) : ""), path, depth + 1, value, owner);
  return index < length ? list.replaced(index, element, owner) : list.appended(element, owner);
}

function requiredEntry(dict: Dict, key: Value): Value {
  const value = dict.get(key);
  if (value !== undefined) return value;
  throw new TclError(`key "${str(key)}" not known in dictionary`, ["TCL", "LOOKUP", "DICT", key]);
}

/** What `dict get` gives for one or more keys. */
export function dictElement(dict: Value, keys: readonly Value[]): Value {
  let element = dict;
  for (let depth = 0; depth < keys.length; depth++) element = requiredEntry(toDict(element), keys[depth]);
  return element;
}

/** What `dict exists` gives: a value on the way that is no dict holds no key. */
export function hasDictElement(dict: Value, keys: readonly Value[]): boolean {
  let element: Value | undefined = dict;
  try {
    for (let depth = 0; depth < keys.length && element !== undefined; depth++) {
      element = toDict(element).get(keys[depth]);
    }
  } catch (thrown) {
    if (thrown instanceof TclError) return false;
    throw thrown;
  }
  return element !== undefined;
}

/** What `dict set` stores for one or more keys. */
export function withDictElement(dict: Value, keys: readonly Value[], value: Value, owner?: Owner): Value {
  return replaceInDict(toDict(dict), keys, 0, value, owner);
}

function replaceInDict(
  dict: Dict,
  keys: readonly Value[],
  depth: number,
  value: Value,
  owner: Owner | undefined,
): Dict {
  const key = keys[depth];
  if (depth === keys.length - 1) return dict.with(key, value, owner);
  const place = dict.placeOf(key);
  const inner = place < 0 ? Dict.of([]) : toDict(dict.valueAt(place));
  return dict.withValueAt(place, key, replaceInDict(inner, keys, depth + 1, value, owner), owner);
}

/** What `dict unset` stores for one or more keys. */
export function withoutDictElement(dict: Value, keys: readonly Value[], owner?: Owner): Value {
  return removeFromDict(toDict(dict), keys, 0, owner);
}

function removeFromDict(dict: Dict, keys: readonly Value[], depth: number, owner: Owner | undefined): Dict {
  const key = keys[depth];
  if (depth === keys.length - 1) return dict.without(key, owner);
  return dict.with(key, removeFromDict(toDict(requiredEntry(dict, key)), keys, depth + 1, owner), owner);
}
