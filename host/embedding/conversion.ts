/** Values and errors on their way between the interpreter and the program that embeds it. */
import { TclError as ScriptError } from "../../interp/errors.ts";
import { errorCodeOf } from "../../interp/eval/completion.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { toStrings } from "../../interp/values/list.ts";
import { integerOf } from "../../interp/values/number.ts";
import { str, textOf, type Value } from "../../interp/values/value.ts";
import { TclError } from "./error.ts";
import type { TclValue } from "./value.ts";

/** Keeps a value's internal form for its way back, and hides that form. */
class Wrapper implements TclValue {
  readonly #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  static unwrap(wrapper: Wrapper): Value {
    return wrapper.#value;
  }

  toString(): string {
    return str(this.#value);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `TclValue ${JSON.stringify(this.toString())}`;
  }
}

export function exportValue(value: Value): TclValue {
  return new Wrapper(value);
}

/** Anything without a defined meaning is refused, so that it can be given one later. */
export function importValue(input: unknown): Value {
  if (input instanceof Wrapper) return Wrapper.unwrap(input);
  if (typeof input === "string") return textOf(input);
  if (typeof input === "number") return Number.isSafeInteger(input) ? input + 0 : doubleOf(input);
  if (typeof input === "bigint") return integerOf(input);
  if (typeof input === "boolean") return Number(input);
  if (input === undefined) return "";
  throw new TypeError("a command can return a string, number, bigint, boolean, TclValue or undefined");
}

export function exportError(error: ScriptError): TclError {
  const { message, errorInfo, line, cause } = error;
  return new TclError(message, { errorCode: toStrings(errorCodeOf(error)), errorInfo, line, cause });
}

/** What a command written in JavaScript threw, for the interpreter, which knows what to do with any other exception. */
export function importError(thrown: unknown): unknown {
  if (!(thrown instanceof TclError)) return thrown;
  const error = new ScriptError(thrown.message, thrown.errorCode);
  if (thrown.errorInfo !== thrown.message) error.info = thrown.errorInfo;
  error.cause = thrown.cause ?? thrown;
  return error;
}
