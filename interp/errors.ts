/**
 * The ways a command can end other than with a result. Both are thrown: `TclError` for code 1, and `Jump` for
 * `return`, `break`, `continue` and custom codes. Neither captures a JavaScript stack, which would triple the cost.
 */
import type { Value } from "./values/value.ts";

export const OK = 0;
export const ERROR = 1;
export const RETURN = 2;
export const BREAK = 3;
export const CONTINUE = 4;

export class TclError {
  message: string;
  /** A list: as a value, or as an array of its words. */
  code: Value | readonly Value[];
  /** The stack trace so far; undefined until something is added to the message. */
  info: string | undefined;
  /** The line of the failing command, counted from the start of the script that the error last left; 0 until known. */
  line: number;
  /** Whether the trace already covers the command that the error is now leaving. */
  logged: boolean;
  /** The message as the value that a script gave, with its cached forms. */
  value: Value | undefined;
  /** Further return options, as alternating keys and values. */
  options: readonly Value[] | undefined;
  /** What `info errorstack` shows. */
  calls: Value[] | undefined;
  /** Whether `catch` must let it pass: an exceeded limit, or a cancellation that unwinds. */
  uncatchable: boolean;
  /** The JavaScript exception that this error stands for. */
  cause: unknown;

  constructor(message: string, code: Value | readonly Value[] = "NONE") {
    this.message = message;
    this.code = code;
    this.info = undefined;
    this.line = 1;
    this.logged = false;
    this.value = undefined;
    this.options = undefined;
    this.calls = undefined;
    this.uncatchable = false;
    this.cause = undefined;
  }

  get errorInfo(): string {
    return this.info ?? this.message;
  }

  /** Adds a line to the stack trace, such as `(command bound to event)`. */
  addInfo(line: string, indent = "    "): this {
    this.info = `${this.errorInfo}\n${indent}${line}`;
    return this;
  }
}

export class Jump {
  /** The code to end with, once `level` procedures have been left. */
  readonly target: number;
  readonly level: number;
  readonly value: Value;
  readonly options: readonly Value[] | undefined;

  constructor(target: number, level = 0, value: Value = "", options?: readonly Value[]) {
    this.target = target;
    this.level = level;
    this.value = value;
    this.options = options;
  }

  /** The code that `catch` reports. */
  get code(): number {
    return this.level > 0 ? RETURN : this.target;
  }
}

/** Thrown through everything by `exit` when the host does not end the process. No Tcl command catches it. */
export class Exit {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}

export function tooManyNestedEvaluations(): TclError {
  return new TclError("too many nested evaluations (infinite loop?)", "TCL LIMIT STACK");
}

/**
 * What a `catch` clause caught, in Tcl's terms. A JavaScript exception becomes a Tcl error, so that none reaches a
 * user; an `Exit` is thrown on.
 */
export function asCompletion(thrown: unknown): TclError | Jump {
  if (thrown instanceof TclError || thrown instanceof Jump) return thrown;
  if (thrown instanceof Exit) throw thrown;
  const error = translate(thrown instanceof Error ? thrown.message : String(thrown), thrown);
  error.cause = thrown;
  return error;
}

function translate(message: string, thrown: unknown): TclError {
  // The stack may be all but full here, and V8 aborts if it runs out while compiling a regular expression.
  if (message.includes("call stack size") || message.includes("too much recursion")) return tooManyNestedEvaluations();
  if (thrown instanceof RangeError && /length|too big|allocation|maximum size/i.test(message)) {
    return new TclError("max size for a Tcl value exceeded", "TCL MEMORY");
  }
  return new TclError(message, ["JAVASCRIPT", thrown instanceof Error ? thrown.name : "Error"]);
}

/** Adds a line to the stack trace if `thrown` is an error, and returns it for throwing on. */
export function withInfo(thrown: unknown, line: string): TclError | Jump {
  const completion = asCompletion(thrown);
  return completion instanceof TclError ? completion.addInfo(line) : completion;
}

/** Cuts a text for a message, marking the cut. */
export function abbreviate(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/** The result of parsing something, or undefined if that raises a Tcl error. */
export function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof TclError) return undefined;
    throw thrown;
  }
}
