/**
 * Tcl values. Every value is a string, and none ever changes; the forms below only save conversions.
 *
 * - A JavaScript `number` is always a safe integer. A larger integer is a `bigint`, never a smaller one.
 * - A floating-point number is always a `Double`, so `2` and `2.0` differ.
 * - Any JavaScript string is a value. It has nowhere to cache a parsed form, so `textOf` wraps a long one in
 *   a `Text`. Command results and variables do that by themselves.
 * - An `Obj` keeps the form it was made with, its string once asked for, and one other cached form.
 *
 * `String(value)` is the Tcl string of any value; `str(value)` is the same, and faster.
 */
export type Value = string | number | bigint | Obj;

/**
 * Each subclass declares both fields with their first values. A constructor here would see every subclass, and the
 * engine would then look its stores up afresh for each value made.
 */
export abstract class Obj {
  /** The string form, if it has been needed. */
  abstract text: string | undefined;
  /** What the string last parsed as: a list, a number, a script, a text index… Recognise yours by `instanceof`. */
  abstract cache: unknown;

  protected abstract render(): string;

  toString(): string {
    this.text ??= this.render();
    return this.text;
  }
}

/** A string with room for a cached form. */
export class Text extends Obj {
  text: string;
  cache: unknown;

  constructor(text: string) {
    super();
    this.text = text;
    this.cache = undefined;
  }

  protected render(): string {
    return this.text;
  }
}

/** Strings up to this length cost less to parse again than to wrap. */
export const SHORT_TEXT = 24;

export function str(value: Value): string {
  if (typeof value === "string") return value;
  return typeof value === "object" ? (value.text ?? value.toString()) : `${value}`;
}

export function textOf(text: string): Value {
  return text.length > SHORT_TEXT ? new Text(text) : text;
}

/** The lengths at which V8 makes a slice a view of its source, and at which it is likely to be a name. */
const MIN_VIEW = 13;
const MAX_NAME = 80;

/** A slice that is to be used as a name. A view is five times slower to compare or look up; this is not one. */
export function nameIn(text: string, start: number, end = text.length): string {
  const length = end - start;
  return length < MIN_VIEW || length > MAX_NAME ? text.slice(start, end) : text[start] + text.slice(start + 1, end);
}

/** The same value, in a form that is cheap to use many times. */
export function keep(value: Value): Value {
  return typeof value === "string" && value.length > SHORT_TEXT ? new Text(value) : value;
}

/** Tcl's white space between list elements and around numbers: space, and tab to carriage return. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}
