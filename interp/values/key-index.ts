/**
 * Finds keys in an array of alternating keys and values, as dicts and arrays keep them.
 *
 * A `Map` would do, but it is slow to make and slow with keys that were just put together, as most in Tcl are: it calls
 * out of compiled code to hash them, and visits each rival key to compare. This table keeps the hashes at hand, and a
 * few keys need none at all. A key is removed by clearing it in the array, which the table need not be told.
 */

export type Key = string | number;

/** Up to this many items, a search goes through them all. */
const MAX_UNINDEXED = 12;

export function hashKey(key: Key): number {
  let hash = typeof key === "number" ? key | 0 : 0x1c9dc5;
  if (typeof key === "string") {
    for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  }
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
}

/** Pairs of a hash and one more than its key's place, at most half of them in use. Undefined while there are few keys. */
export type KeyIndex = Int32Array | undefined;

function firstProbe(index: Int32Array, hash: number): number {
  return (hash >>> (Math.clz32(index.length) + 1)) & ~1;
}

/** Where a key stands among the items, or -1. */
export function findKey(index: KeyIndex, items: readonly unknown[], key: Key): number {
  if (index === undefined) {
    for (let place = 0; place < items.length; place += 2) if (items[place] === key) return place;
    return -1;
  }
  const hash = hashKey(key);
  for (let probe = firstProbe(index, hash); ; probe = (probe + 2) & (index.length - 1)) {
    const place = index[probe + 1] - 1;
    if (place < 0 || (index[probe] === hash && items[place] === key)) return place;
  }
}

function insert(index: Int32Array, hash: number, place: number): void {
  let probe = firstProbe(index, hash);
  while (index[probe + 1] !== 0) probe = (probe + 2) & (index.length - 1);
  index[probe] = hash;
  index[probe + 1] = place + 1;
}

function emptyIndexFor(items: readonly unknown[]): Int32Array {
  return new Int32Array(2 ** (33 - Math.clz32(items.length)));
}

export function indexKeys(items: readonly unknown[]): KeyIndex {
  if (items.length <= MAX_UNINDEXED) return undefined;
  const index = emptyIndexFor(items);
  for (let place = 0; place < items.length; place += 2) {
    if (items[place] !== undefined) insert(index, hashKey(items[place] as Key), place);
  }
  return index;
}

/** The index once one more key and value have been pushed onto the items. */
export function indexLastKey(index: KeyIndex, items: readonly unknown[]): KeyIndex {
  if (index === undefined) return indexKeys(items);
  let grown = index;
  if (2 * items.length > index.length) {
    grown = emptyIndexFor(items);
    for (let probe = 0; probe < index.length; probe += 2) {
      if (index[probe + 1] !== 0) insert(grown, index[probe], index[probe + 1] - 1);
    }
  }
  insert(grown, hashKey(items[items.length - 2] as Key), items.length - 2);
  return grown;
}

/** Whether so many keys have been removed that the items are worth packing. */
export function isMostlyGaps(items: readonly unknown[], size: number): boolean {
  return items.length > 4 * size + 16;
}
