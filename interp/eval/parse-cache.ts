import { sourceOf } from "../syntax/inline.ts";
import type { Source } from "../syntax/source.ts";
import { Literal } from "../syntax/tree.ts";
import { str, type Value } from "../values/value.ts";

const MAX_ENTRIES = 2000;
const MAX_TEXT = 2000;

/**
 * Parsed forms of scripts or expressions. A value keeps its own, and texts that are built again and again, such as
 * bindings after %-substitution, are found by their content.
 */
export class ParseCache<Parsed extends object> {
  private readonly kind: abstract new (
    ...args: never[]
  ) => Parsed;
  private readonly parse: (source: Source) => Parsed;
  private readonly byText = new Map<string, Parsed>();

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

  private forText(text: string): Parsed {
    if (text.length > MAX_TEXT) return this.parse(sourceOf(text));
    let parsed = this.byText.get(text);
    if (parsed === undefined) {
      parsed = this.parse(sourceOf(text));
      if (this.byText.size >= MAX_ENTRIES) this.byText.clear();
      this.byText.set(text, parsed);
    }
    return parsed;
  }
}
