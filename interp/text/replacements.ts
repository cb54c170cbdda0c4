/** The tables of `string map`. */
import { TclError } from "../errors.ts";
import { asList, type List } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { foldCase } from "./case.ts";

interface Replacement {
  readonly key: string;
  readonly value: string;
  /** The next one to try whose key may start with the same character. */
  readonly next: Replacement | undefined;
}

const BUCKETS = 32;

class Replacements {
  readonly ignoresCase: boolean;
  /** Chains of replacements, by the low bits of their keys' first character. */
  private readonly buckets = new Array<Replacement | undefined>(BUCKETS);
  private readonly only: Replacement | undefined;

  constructor(pairs: List, ignoresCase: boolean) {
    this.ignoresCase = ignoresCase;
    for (let at = pairs.length - 2; at >= 0; at -= 2) {
      const key = ignoresCase ? foldCase(str(pairs.at(at))) : str(pairs.at(at));
      if (key === "") continue;
      const bucket = key.charCodeAt(0) % BUCKETS;
      this.buckets[bucket] = { key, value: str(pairs.at(at + 1)), next: this.buckets[bucket] };
      if (pairs.length === 2) this.only = this.buckets[bucket];
    }
  }

  apply(text: string): string {
    const searched = this.ignoresCase ? foldCase(text) : text;
    const { buckets, only } = this;
    let result = "";
    let copied = 0;
    for (let at = 0; at < searched.length; ) {
      if (only !== undefined) at = searched.indexOf(only.key, at);
      if (at < 0) break;
      let candidate = buckets[searched.charCodeAt(at) % BUCKETS];
      while (candidate !== undefined && !startsAt(searched, at, candidate.key)) candidate = candidate.next;
      if (candidate === undefined) {
        at++;
      } else {
        result += text.slice(copied, at) + candidate.value;
        at += candidate.key.length;
        copied = at;
      }
    }
    return result + text.slice(copied);
  }
}

/** Keys are short, and for those this is faster than `startsWith`. */
function startsAt(text: string, start: number, key: string): boolean {
  if (start + key.length > text.length) return false;
  for (let at = 0; at < key.length; at++) {
    if (text.charCodeAt(start + at) !== key.charCodeAt(at)) return false;
  }
  return true;
}

/** What `string map` gives. The table is kept with the list that it was made from. */
export function mapText(mapping: Value, text: string, ignoreCase: boolean): string {
  const pairs = asList(mapping);
  if (pairs.cache instanceof Replacements && pairs.cache.ignoresCase === ignoreCase) return pairs.cache.apply(text);
  if (pairs.length % 2 !== 0) throw new TclError("char map list unbalanced", "TCL OPERATION MAP UNBALANCED");
  const replacements = new Replacements(pairs, ignoreCase);
  pairs.cache = replacements;
  return replacements.apply(text);
}
