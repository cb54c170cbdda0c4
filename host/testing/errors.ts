import { TclError } from "../../interp/errors.ts";

export function testingError(message: string, kind: string): TclError {
  return new TclError(message, ["TESTING", kind]);
}

/** What an attempt gives when it is worth trying again: why it failed. */
export class NotYet {
  constructor(readonly reason: string) {}
}
