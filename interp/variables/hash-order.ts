/**
 * The order in which stock lists the keys of a hash table. Tcl promises none, but programs that print `array get` or
 * build a menu from `array names` show it all the same.
 */

const FIRST_BUCKETS = 4;
const MAX_LOAD = 3;
const GROWTH = 4;

function hashOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code > 0 && code < 0x80) {
      hash = (hash * 9 + code) | 0;
    } else {
      const lead = code < 0x800 ? 0xc0 | (code >> 6) : (0xe0 | (code >> 12)) * 9 + (0x80 | ((code >> 6) & 0x3f));
      hash = ((Math.imul(hash, code < 0x800 ? 9 : 81) + lead) * 9 + (0x80 | (code & 0x3f))) | 0;
    }
  }
  return hash;
}

/** The keys of each bucket. `keys` are in the order of insertion, and `peak` is the most that the table has held. */
function hashBuckets(keys: readonly string[], peak = 0): string[][] {
  const { heads, next } = buildTable(keys, peak);
  return Array.from(heads, (head) => {
    const bucket: string[] = [];
    for (let entry = head; entry >= 0; entry = next[entry]) bucket.push(keys[entry]);
    return bucket;
  });
}

export function inHashOrder(keys: Iterable<string>, peak = 0): string[] {
  const all = [...keys];
  if (all.length < 2) return all;
  const { heads, next } = buildTable(all, peak);
  const ordered: string[] = [];
  for (const head of heads) for (let entry = head; entry >= 0; entry = next[entry]) ordered.push(all[entry]);
  return ordered;
}

/** A new key goes to the front of its bucket, and so does each key when the table grows. */
function buildTable(keys: readonly string[], peak: number): { heads: number[]; next: number[] } {
  const hashes = keys.map(hashOf);
  const next = hashes.slice();
  let heads = new Array<number>(FIRST_BUCKETS).fill(-1);
  const insert = (entry: number): void => {
    const bucket = hashes[entry] & (heads.length - 1);
    next[entry] = heads[bucket];
    heads[bucket] = entry;
  };
  const grow = (): void => {
    const old = heads;
    heads = new Array<number>(old.length * GROWTH).fill(-1);
    for (let entry of old) {
      while (entry >= 0) {
        const following = next[entry];
        insert(entry);
        entry = following;
      }
    }
  };
  for (let entry = 0; entry < keys.length; entry++) {
    insert(entry);
    if (entry + 1 >= heads.length * MAX_LOAD) grow();
  }
  while (peak >= heads.length * MAX_LOAD) grow();
  return { heads, next };
}

/** Describes the table that stock would have for these keys. */
export function describeHashTable(keys: readonly string[], peak = 0): string {
  const sizes = hashBuckets(keys, peak).map((bucket) => bucket.length);
  const distance = sizes.reduce((sum, count) => sum + (count * (count + 1)) / 2, 0) / Math.max(keys.length, 1);
  const histogram = Array.from({ length: 11 }, (_unused, count) => {
    const buckets = sizes.filter((each) => Math.min(each, 10) === count).length;
    return `number of buckets with ${count === 10 ? "10 or more" : count} entries: ${buckets}`;
  });
  const heading = `${keys.length} entries in table, ${sizes.length} buckets`;
  return [heading, ...histogram, `average search distance for entry: ${distance.toFixed(1)}`].join("\n");
}
