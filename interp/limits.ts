/**
 * The fixed limits on values, which docs/limits.md states. A JavaScript engine ends the process when an array outgrows
 * it, so whatever makes a long list from something smaller has to check first.
 */
import { TclError } from "./errors.ts";

/** In UTF-16 units, or bytes. Engines allow a little more, and then throw an error that means the same to a script. */
export const MAX_STRING_LENGTH = 500_000_000;
/** V8 grows an array by half, and cannot hold twice this many. */
export const MAX_LIST_LENGTH = 2 ** 26;
/** About ten million digits, which take seconds to print. */
export const MAX_INTEGER_BITS = 2 ** 25;

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new TclError("max size for a Tcl value exceeded", "TCL MEMORY");
}

export function checkListLength(length: number): void {
  if (length > MAX_LIST_LENGTH) throw listTooLong();
}

export function listTooLong(): TclError {
  return new TclError(`max length of a Tcl list (${MAX_LIST_LENGTH} elements) exceeded`, "TCL MEMORY");
}
