import { checkListLength } from "../limits.ts";
import { formatList, parseList } from "./list-syntax.ts";
import { type Journal, type Owner, Sequence } from "./sequence.ts";
import { isSpace, type Obj, str, textOf, type Value } from "./value.ts";

export class List extends Sequence<Value> {
  get length(): number {
    return this.count;
  }

  /** The element at an index, which must be in range. */
  at(index: number): Value {
    if (this.isOverwritten()) this.detach();
    return this.items[index];
  }

  /** A new array of the elements from `start` up to but not including `end`, both at least 0. */
  slice(start: number, end: number): Value[] {
    if (this.isOverwritten()) this.detach();
    return this.items.slice(start, Math.min(end, this.count));
  }

  /** All elements. The next edit then has to copy them, so use `at` and `length` to read just a few. */
  elements(): readonly Value[] {
    return this.lend();
  }

  /** This list and one more element, in constant time. */
  appended(element: Value, owner?: Owner): List {
    const list = this.editable(owner);
    list.push(element);
    return list;
  }

  /** This list with another element at an index, which must be in range, in constant time. */
  replaced(index: number, element: Value, owner?: Owner): List {
    const list = this.editable(owner);
    list.put(index, element);
    return list;
  }

  protected successor(items: Value[], journal: Journal<Value>): this {
    return new List(items, journal) as this;
  }

  protected render(): string {
    if (!this.isNewest()) this.detach();
    return formatList(this.items);
  }
}

/** A value that can give its elements without going through its string. */
export interface Listable extends Obj {
  toElements(): Value[] | undefined;
}

/** A list of these elements. It keeps the array, which the caller must not change afterwards. */
export function listOf(elements: readonly Value[]): List {
  return new List(elements as Value[], undefined);
}

export function asList(value: Value): List {
  if (value instanceof List) return value;
  if (typeof value !== "object") return listOf(typeof value === "string" ? parseList(value) : [value]);
  if (value.cache instanceof List) return value.cache;
  const list = listOf((value as Partial<Listable>).toElements?.() ?? parseList(str(value)));
  value.cache = list;
  return list;
}

/** A value's elements. The array never changes, so it is safe to keep. */
export function toList(value: Value): readonly Value[] {
  return asList(value).elements();
}

export function toStrings(value: Value): string[] {
  return toList(value).map(str);
}

/** The words of `first` and then of `second`, each from an index on. For a few, this beats spreading and `concat`. */
export function joinTails(first: readonly Value[], start: number, second: readonly Value[], from: number): Value[] {
  const joined = new Array<Value>(first.length - start + second.length - from);
  let length = 0;
  for (let at = start; at < first.length; at++) joined[length++] = first[at];
  for (let at = from; at < second.length; at++) joined[length++] = second[at];
  return joined;
}

/** Up to this many lists may be arguments of one call, which is much faster than `flatMap`. */
const FEW_LISTS = 1000;

/** A leading `#` is quoted in its own list, and stays so in the middle of another. */
function joinsByElements(value: Value, position: number): boolean {
  if (!(value instanceof List)) return value === "";
  if (position === 0 || value.length === 0) return true;
  const first = value.at(0);
  return (typeof first === "object" ? first.text : str(first))?.[0] !== "#";
}

/** What `concat` does: trims the values and joins them with spaces. */
export function concat(values: readonly Value[]): Value {
  if (values.every(joinsByElements)) {
    let length = 0;
    for (const value of values) if (value instanceof List) length += value.length;
    checkListLength(length);
    const elements: Value[] = [];
    return listOf(values.length <= FEW_LISTS ? elements.concat(...values.map(toList)) : values.flatMap(toList));
  }
  return textOf(
    values
      .map((value) => trimForConcat(str(value)))
      .filter((text) => text !== "")
      .join(" "),
  );
}

function trimForConcat(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  const spaceWasEscaped = end < text.length && text[end - 1] === "\\";
  return text.slice(start, spaceWasEscaped ? end + 1 : end);
}
