/** Values on their way between the interpreter and the program that embeds it. */
import { Bytes, toBytes } from "../../interp/values/bytes.ts";
import { Dict, toDict } from "../../interp/values/dict.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { listOf, toList } from "../../interp/values/list.ts";
import { integerOf, numericToDouble, toBoolean, toInteger, toNumber } from "../../interp/values/number.ts";
import { str, textOf, type Value } from "../../interp/values/value.ts";
import { inward } from "./error.ts";

/** What can be given to Tcl as a value. An array becomes a list, and a map or a plain object a dictionary. */
export type TclInput =
  | TclValue
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Uint8Array
  | readonly TclInput[]
  | ReadonlyMap<TclInput, TclInput>
  | { readonly [key: string]: TclInput };

/** A value from Tcl. It never changes, and there is nothing to free. A conversion that fails throws a `TclError`. */
export class TclValue {
  readonly #value: Value;

  private constructor(value: Value) {
    this.#value = value;
  }

  /** @internal */
  static wrap(value: Value): TclValue {
    return new TclValue(value);
  }

  /** @internal */
  static unwrap(wrapper: TclValue): Value {
    return wrapper.#value;
  }

  toString(): string {
    return inward(() => str(this.#value));
  }

  /** The nearest number to an integer or a double. */
  toNumber(): number {
    return inward(() => numericToDouble(toNumber(this.#value)));
  }

  toBigInt(): bigint {
    return inward(() => BigInt(toInteger(this.#value)));
  }

  toBoolean(): boolean {
    return inward(() => toBoolean(this.#value));
  }

  /** The elements of a list. */
  toArray(): TclValue[] {
    return inward(() => toList(this.#value).map(TclValue.wrap));
  }

  /** The entries of a dictionary, in its order. */
  toMap(): Map<string, TclValue> {
    const pairs = inward(() => toDict(this.#value).pairs());
    const map = new Map<string, TclValue>();
    for (let at = 0; at < pairs.length; at += 2) map.set(str(pairs[at]), TclValue.wrap(pairs[at + 1]));
    return map;
  }

  /** The entries of a dictionary, in an object without a prototype. */
  toObject(): Record<string, TclValue> {
    return Object.setPrototypeOf(Object.fromEntries(this.toMap()), null);
  }

  /** A copy of binary data: the low byte of each character. */
  toBytes(): Uint8Array {
    return inward(() => new Uint8Array(toBytes(this.#value)));
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `TclValue ${JSON.stringify(this.toString())}`;
  }
}

function isPlainObject(input: object): boolean {
  const prototype = Object.getPrototypeOf(input);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function importCollection(input: object, outer: readonly object[]): Value {
  if (outer.includes(input)) throw new TypeError("a value that contains itself cannot be given to Tcl");
  const within = [...outer, input];
  const importPart = (part: unknown): Value => importValue(part, within);
  if (Array.isArray(input)) return listOf(Array.from(input, importPart));
  if (input instanceof Map) return Dict.of([...input].flat().map(importPart));
  if (isPlainObject(input)) return Dict.of(Object.entries(input).flat().map(importPart));
  throw new TypeError(`an object of the class ${input.constructor?.name} cannot be given to Tcl`);
}

/** @internal Anything without a defined meaning is refused, so that it can be given one later. */
export function importValue(input: unknown, outer: readonly object[] = []): Value {
  if (typeof input === "string") return textOf(input);
  if (typeof input === "number") return Number.isSafeInteger(input) ? input + 0 : doubleOf(input);
  if (typeof input === "bigint") return integerOf(input);
  if (typeof input === "boolean") return Number(input);
  if (input === undefined || input === null) return "";
  if (typeof input !== "object") throw new TypeError(`a ${typeof input} cannot be given to Tcl`);
  if (input instanceof TclValue) return TclValue.unwrap(input);
  return input instanceof Uint8Array ? new Bytes(new Uint8Array(input)) : importCollection(input, outer);
}
