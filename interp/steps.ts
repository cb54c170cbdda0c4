/**
 * Evaluation that can be suspended.
 *
 * A command gives an `Outcome`: its value, or the `Steps` that will compute it. A command that evaluates scripts is
 * a generator that writes `const result = yield interp.evaluate(body)`. A driver keeps such generators on a stack of
 * its own, sends each the value of what it yielded, and throws errors into it. A coroutine is such a stack, parked
 * when a `Suspension` comes up. A command that only passes work on returns the outcome as it is.
 */
import { TclError } from "./errors.ts";
import { Obj, type Value } from "./values/value.ts";

export type Steps<Result = Value> = Generator<Outcome, Result, Value>;
/** Steps that end by handing over to other steps, which take their place on the stack. */
export interface TailSteps extends Generator<Outcome, Outcome, Value> {}
export type Outcome = Value | TailSteps | Suspension;

/** A request to park the running stack. Only give one while `interp.canSuspend` holds. */
export class Suspension {
  /** What the command that resumed the stack gives: this value, or the outcome of `handOver` run in its context. */
  value: Value = "";
  readonly handOver: (() => Outcome) | undefined;

  constructor(handOver?: () => Outcome) {
    this.handOver = handOver;
  }
}

export function cannotYield(): TclError {
  return new TclError("cannot yield: C stack busy", "TCL COROUTINE CANT_YIELD");
}

export function isValue(outcome: Outcome): outcome is Value {
  return typeof outcome !== "object" || outcome instanceof Obj;
}

/** Each generator function has a prototype of its own, so the engine would search for these methods at every step. */
const GENERATOR: TailSteps = Object.getPrototypeOf(function* () {}).prototype;

/** Runs a stack of generators until it is empty or one suspends. The top one is sent `input`, or has it thrown in. */
export function drive(stack: TailSteps[], input: unknown, isThrown = false): Value | Suspension {
  let carried = input;
  let failing = isThrown;
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    let step: IteratorResult<Outcome, Outcome>;
    try {
      step = failing ? GENERATOR.throw.call(top, carried) : GENERATOR.next.call(top, carried as Value);
    } catch (thrown) {
      stack.pop();
      carried = thrown;
      failing = true;
      continue;
    }
    failing = false;
    const outcome = step.value;
    if (step.done) stack.pop();
    if (isValue(outcome)) carried = outcome;
    else if (outcome instanceof Suspension) return outcome;
    else stack.push(outcome);
  }
  if (failing) throw carried;
  return carried as Value;
}
