import { TclError } from "../errors.ts";
import { List, type Listable } from "./list.ts";
import { formatList, parseList } from "./list-syntax.ts";
import { type Journal, Sequence } from "./sequence.ts";
import { str, type Value } from "./value.ts";

/** Keys and values alternate. A removed key leaves `undefined` in its place. */
type Slot = Value | undefined;

export class Dict extends Sequence<Slot> implements Listable {
  readonly size: number;
  /** Where each key stands in the items. Like them, it belongs to the newest version. */
  private index: Map<string, number>;

  private constructor(items: Slot[], journal: Journal<Slot> | undefined, index: Map<string, number>) {
    super(items, journal);
    this.index = index;
    this.size = index.size;
  }

  /** A dict of alternating keys and values. Of equal keys, the first gives the place and the last the value. */
  static of(pairs: readonly Slot[]): Dict {
    const items: Slot[] = [];
    const index = new Map<string, number>();
    for (let at = 0; at < pairs.length; at += 2) {
      const key = pairs[at];
      if (key === undefined) continue;
      const slot = index.get(str(key));
      if (slot === undefined) index.set(str(key), items.push(key, pairs[at + 1]) - 2);
      else items[slot + 1] = pairs[at + 1];
    }
    return new Dict(items, [], index);
  }

  get(key: Value): Value | undefined {
    this.catchUp();
    const slot = this.index.get(str(key));
    return slot === undefined ? undefined : this.items[slot + 1];
  }

  /** This dict with a key set, in constant time. */
  with(key: Value, value: Value): Dict {
    const journal = this.editWithIndex();
    const name = str(key);
    const slot = this.index.get(name);
    if (slot === undefined) {
      this.index.set(name, this.items.push(key, value) - 2);
    } else {
      journal.push(slot + 1, this.items[slot + 1]);
      this.items[slot + 1] = value;
    }
    return new Dict(this.items, journal, this.index);
  }

  /** This dict without a key, in constant time. */
  without(key: Value): Dict {
    if (this.get(key) === undefined) return this;
    const journal = this.editWithIndex();
    const { items, index } = this;
    const slot = index.get(str(key)) as number;
    journal.push(slot, items[slot], slot + 1, items[slot + 1]);
    items[slot] = items[slot + 1] = undefined;
    index.delete(str(key));
    const mostlyGaps = items.length > 4 * index.size + 16;
    return mostlyGaps ? Dict.of(items) : new Dict(items, journal, index);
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

  private catchUp(): void {
    if (this.isNewest()) return;
    this.detach();
    this.index = new Map();
    for (let slot = 0; slot < this.items.length; slot += 2) {
      const key = this.items[slot];
      if (key !== undefined) this.index.set(str(key), slot);
    }
  }

  private editWithIndex(): Journal<Slot> {
    this.catchUp();
    return this.edit();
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
