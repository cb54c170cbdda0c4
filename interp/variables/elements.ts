import { findKey, indexKeys, indexLastKey, isMostlyGaps, type KeyIndex } from "../values/key-index.ts";
import type { Variable } from "./variable.ts";

/** The elements of an array, in the order they were made. Some may be unset, if a link or trace keeps them. */
export class Elements {
  size = 0;
  /** The most there have been, which decides the order that stock lists them in. */
  peak = 0;
  hasTracedElement = false;
  /** Whether the array is a variable of a procedure. */
  isLocal = false;
  /** The keys that each open search has yet to give, last first, by its number. */
  searches: Map<number, string[]> | undefined = undefined;
  private items: (string | Variable | undefined)[] = [];
  private index: KeyIndex = undefined;

  get(key: string): Variable | undefined {
    const place = findKey(this.index, this.items, key);
    return place < 0 ? undefined : (this.items[place + 1] as Variable);
  }

  /** Adds an element under a key that has none. */
  set(key: string, element: Variable): void {
    this.items.push(key, element);
    this.index = indexLastKey(this.index, this.items);
    this.peak = Math.max(this.peak, ++this.size);
  }

  /** Removes the element under a key that has one. */
  delete(key: string): void {
    const place = findKey(this.index, this.items, key);
    this.items[place] = this.items[place + 1] = undefined;
    if (!isMostlyGaps(this.items, --this.size)) return;
    this.items = this.items.filter((item) => item !== undefined);
    this.index = indexKeys(this.items);
  }

  keys(): string[] {
    return this.items.filter((item) => typeof item === "string");
  }

  values(): Variable[] {
    return this.items.filter((item) => typeof item === "object");
  }
}
