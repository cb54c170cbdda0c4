export interface TclErrorOptions {
  /** The words of Tcl's `errorCode`. */
  readonly errorCode?: readonly string[];
  readonly errorInfo?: string;
  readonly line?: number;
  readonly cause?: unknown;
}

/** An error in a script. A command written in JavaScript can throw one to choose the error code that scripts see. */
export class TclError extends Error {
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
