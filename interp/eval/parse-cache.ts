import { sourceOf } from "../syntax/inline.ts";
import type { Source } from "../syntax/source.ts";
import { Literal } from "../syntax/tree.ts";
import { hashKey } from "../values/key-index.ts";
import { str, type Value } from "../values/value.ts";

const SLOT_BITS = 12;
const MAX_TEXT = 2000;

/**
 * Parsed forms of scripts or expressions. A value keeps its own, and texts that are built again and again, such as
 * bindings after %-substitution, are found by their content.
 */
export class ParseCache<Parsed extends { readonly source: Source }> {
  private readonly kind: abstract new (
    ...args: never[]
  ) => Parsed;
  private readonly parse: (source: Source) => Parsed;
  private readonly entries = new Map<number, Parsed>();
  /** The hash of the last text that was parsed for each slot. */
  private seen: Int32Array | undefined = undefined;

  constructor(kind: abstract new (...args: never[]) => Parsed, parse: (source: Source) => Parsed) {
    this.kind = kind;
    this.parse = parse;
  }

  get(value: Value): Parsed {
    if (typeof value !== "object") return this.forText(str(value));
    if (value.cache instanceof this.kind) return value.cache;
    const parsed = value instanceof Literal ? this.parse(sourceOf(value)) : this.forText(str(value));
    value.cache = parsed;
    return parsed;
  }

  /** A text is kept only when it comes a second time, since keeping one that never returns costs more than parsing it. */
  private forText(text: string): Parsed {
    if (text.length > MAX_TEXT) return this.parse(sourceOf(text));
    const hash = hashKey(text);
    const slot = hash >>> (32 - SLOT_BITS);
    const known = this.entries.get(slot);
    if (known?.source.text === text) return known;
    const parsed = this.parse(sourceOf(text));
    this.seen ??= new Int32Array(2 ** SLOT_BITS);
    if (this.seen[slot] === hash) this.entries.set(slot, parsed);
    this.seen[slot] = hash;
    return parsed;
  }
}
