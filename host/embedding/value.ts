/** A value from Tcl. `String(value)` is its Tcl string. It never changes, and there is nothing to free. */
export interface TclValue {
  toString(): string;
}

/** What can be given to Tcl as a value. `undefined` is the empty string, and a boolean is 0 or 1. */
export type TclInput = TclValue | string | number | bigint | boolean | undefined;
