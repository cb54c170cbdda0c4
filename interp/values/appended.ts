import { Obj, str, textOf, type Value } from "./value.ts";

/**
 * A long string built by `append`. Engines join strings lazily, but copy the whole when one character is read.
 * Keeping the recent additions apart makes a read between two appends copy only those.
 */
class Appended extends Obj {
  text: string | undefined = undefined;
  cache: unknown = undefined;
  readonly head: string;
  readonly tail: string;

  constructor(head: string, tail: string) {
    super();
    this.head = head;
    this.tail = tail;
  }

  protected render(): string {
    return this.head + this.tail;
  }
}

const CHEAP_TO_COPY = 512;

/** Matching makes the engine join a string's pieces, which are then garbage while that is still cheap. */
function flattened(text: string): string {
  /^/.test(text);
  return text;
}

export function appendText(value: Value, addition: string): Value {
  if (value instanceof Appended && value.text === undefined) {
    const { head, tail } = value;
    const tailIsShort = tail.length * tail.length < head.length * 64;
    return tailIsShort ? new Appended(head, tail + addition) : new Appended(head + flattened(tail), addition);
  }
  const text = str(value);
  return text.length < CHEAP_TO_COPY ? textOf(text + addition) : new Appended(text, addition);
}

export function textLength(value: Value): number {
  return value instanceof Appended ? value.head.length + value.tail.length : str(value).length;
}

/** The character at an index, or "" outside the string. */
export function characterAt(value: Value, index: number): string {
  if (!(value instanceof Appended)) return str(value).charAt(index);
  return index < value.head.length ? value.head.charAt(index) : value.tail.charAt(index - value.head.length);
}

/** The characters from `start` up to but not including `end`; both must be at least 0. */
export function textSlice(value: Value, start: number, end: number): string {
  if (!(value instanceof Appended)) return str(value).slice(start, end);
  const split = value.head.length;
  const front = start < split ? value.head.slice(start, end) : "";
  return end > split ? front + value.tail.slice(Math.max(start - split, 0), end - split) : front;
}
