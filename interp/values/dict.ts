import { TclError } from "../errors.ts";
import { findKey, indexKeys, indexLastKey, isMostlyGaps, type Key, type KeyIndex } from "./key-index.ts";
import { List, type Listable } from "./list.ts";
import { formatList, parseList } from "./list-syntax.ts";
import { canonicalInteger } from "./number.ts";
import { ALONE, type Journal, type Owner, Sequence } from "./sequence.ts";
import { str, type Value } from "./value.ts";

/** Keys and values alternate. A removed key leaves `undefined` in its place. */
type Slot = Value | undefined;

const MAX_NUMERIC_KEY = 1e14;

/** Integers are kept as numbers however they come, which saves spelling them out. */
function keyOf(value: Value): Key {
  const integer = typeof value === "number" ? value : canonicalInteger(str(value));
  return integer !== undefined && Math.abs(integer) < MAX_NUMERIC_KEY ? integer : str(value);
}

export class Dict extends Sequence<Slot> implements Listable {
  size: number;
  /** Like the items, it belongs to the newest version. */
  private index: KeyIndex;

  private constructor(items: Slot[], journal: Journal<Slot> | undefined, index: KeyIndex, size: number) {
    super(items, journal);
    this.index = index;
    this.size = size;
  }

  /** A dict of alternating keys and values. Of equal keys, the first gives the place and the last the value. */
  static of(pairs: readonly Slot[]): Dict {
    const items: Slot[] = [];
    let index: KeyIndex;
    for (let at = 0; at < pairs.length; at += 2) {
      const given = pairs[at];
      if (given === undefined) continue;
      const key = keyOf(given);
      const place = findKey(index, items, key);
      if (place >= 0) {
        items[place + 1] = pairs[at + 1];
      } else {
        items.push(key, pairs[at + 1]);
        index = indexLastKey(index, items);
      }
    }
    return new Dict(items, ALONE, index, items.length / 2);
  }

  get(key: Value): Value | undefined {
    const place = this.placeOf(key);
    return place < 0 ? undefined : this.valueAt(place);
  }

  /** Where a key stands, or -1: for `valueAt` and `withValueAt`, to read and then replace with one search. */
  placeOf(key: Value): number {
    this.catchUp();
    return findKey(this.index, this.items, keyOf(key));
  }

  valueAt(place: number): Value {
    this.catchUp();
    return this.items[place + 1] as Value;
  }

  /** This dict with a key set, in constant time. */
  with(key: Value, value: Value, owner?: Owner): Dict {
    return this.withValueAt(this.placeOf(key), key, value, owner);
  }

  withValueAt(place: number, key: Value, value: Value, owner?: Owner): Dict {
    this.catchUp();
    const dict = this.editable(owner);
    if (place >= 0) dict.put(place + 1, value);
    else dict.add(keyOf(key), value);
    return dict;
  }

  /** This dict without a key, in constant time. */
  without(key: Value, owner?: Owner): Dict {
    const place = this.placeOf(key);
    if (place < 0) return this;
    const dict = this.editable(owner);
    dict.put(place, undefined);
    dict.put(place + 1, undefined);
    return isMostlyGaps(dict.items, --dict.size) ? Dict.of(dict.items) : dict;
  }

  /** A new array of the keys and values, alternating. */
  pairs(): Value[] {
    this.catchUp();
    const { items } = this;
    return (items.length === 2 * this.size ? items.slice() : items.filter((item) => item !== undefined)) as Value[];
  }

  toElements(): Value[] {
    return this.pairs();
  }

  protected render(): string {
    return formatList(this.pairs());
  }

  protected successor(items: Slot[], journal: Journal<Slot>): this {
    return new Dict(items, journal, this.index, this.size) as this;
  }

  private add(key: Key, value: Value): void {
    this.push(key);
    this.push(value);
    this.index = indexLastKey(this.index, this.items);
    this.size++;
  }

  private catchUp(): void {
    if (this.isNewest()) return;
    this.detach();
    this.index = indexKeys(this.items);
  }
}

export function toDict(value: Value): Dict {
  if (value instanceof Dict) return value;
  if (typeof value === "object" && value.cache instanceof Dict) return value.cache;
  const list = typeof value === "object" && value.cache instanceof List ? value.cache : value;
  const pairs = list instanceof List ? list.elements() : parseList(str(value), "dict");
  if (pairs.length % 2 !== 0) throw new TclError("missing value to go with key", "TCL VALUE DICTIONARY");
  const dict = Dict.of(pairs);
  if (typeof value === "object") value.cache = dict;
  return dict;
}
