import { asCompletion, TclError as ScriptError } from "../../interp/errors.ts";
import { errorCodeOf, strayJump } from "../../interp/eval/completion.ts";
import { toStrings } from "../../interp/values/list.ts";

export interface TclErrorOptions {
  /** The words of Tcl's `errorCode`. */
  readonly errorCode?: readonly string[];
  readonly errorInfo?: string;
  readonly line?: number;
  readonly cause?: unknown;
}

/** An error in a script. A command written in JavaScript can throw one to choose the error code that scripts see. */
export class TclError extends Error {
  static {
    // Bundling renames the class, as the interpreter has one of the same name, and Node prints that name.
    Object.defineProperty(TclError, "name", { value: "TclError" });
  }

  override readonly name = "TclError";
  /** The words of Tcl's `errorCode`, such as `["POSIX", "ENOENT", "no such file or directory"]`. */
  readonly errorCode: readonly string[];
  /** Tcl's stack trace. */
  readonly errorInfo: string;
  /** The line of the failing command in the script that was given, counted from 1. */
  readonly line: number;

  constructor(message: string, options: TclErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.errorCode = options.errorCode ?? ["NONE"];
    this.errorInfo = options.errorInfo ?? message;
    this.line = options.line ?? 1;
  }
}

/** @internal Whatever the interpreter threw, for the program that embeds it. */
export function exportError(thrown: unknown): TclError {
  const completion = asCompletion(thrown);
  const error = completion instanceof ScriptError ? completion : strayJump(completion);
  const { message, errorInfo, line, cause } = error;
  return new TclError(message, { errorCode: toStrings(errorCodeOf(error)), errorInfo, line, cause });
}

/** @internal What the program threw, for the interpreter, which knows what to do with any other exception. */
export function importError(thrown: unknown): unknown {
  if (!(thrown instanceof TclError)) return thrown;
  const error = new ScriptError(thrown.message, thrown.errorCode);
  if (thrown.errorInfo !== thrown.message) error.info = thrown.errorInfo;
  error.cause = thrown.cause ?? thrown;
  return error;
}

function translating(translate: (thrown: unknown) => unknown): <Result>(action: () => Result) => Result {
  return (action) => {
    try {
      return action();
    } catch (thrown) {
      throw translate(thrown);
    }
  };
}

/** @internal Runs the interpreter's code on behalf of the program. */
export const inward = translating(exportError);

/** @internal Runs the program's code on behalf of the interpreter. */
export const outward = translating(importError);
