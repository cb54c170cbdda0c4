import { asCompletion, TclError } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import type { Interp } from "../interp.ts";
import type { Outcome, Steps } from "../steps.ts";
import type { Value } from "../values/value.ts";

/** Does some work in a new frame. */
export function* within(interp: Interp, frame: Frame, work: () => Outcome): Steps {
  frame.enter(interp);
  try {
    return yield work();
  } finally {
    frame.leave(interp);
  }
}

/** Evaluates a script in a new frame. `describe` names the script in a stack trace. */
export function* evaluateWithin(interp: Interp, frame: Frame, script: Value, describe: () => string): Steps {
  try {
    return yield within(interp, frame, () => interp.evaluate(script));
  } catch (thrown) {
    const completion = asCompletion(thrown);
    throw completion instanceof TclError ? completion.addInfo(`(${describe()} line ${completion.line})`) : completion;
  }
}
