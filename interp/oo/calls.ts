/**
 * Running call chains. A call is a plain function call wherever the method can run at once, and becomes steps only
 * when the method gave steps and something is left to do after them.
 */
import { Invocation } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import type { Interp } from "../interp.ts";
import { isValue, type Outcome, type Steps } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { type Chain, chainOf, FROM_FILTER, type Link, unknownChain } from "./chains.ts";
import type { TclObject } from "./model.ts";

export const NO_WORDS: readonly Value[] = [];

/** One link of a chain as it runs. As an `Invocation`, it also holds the words that led to the arguments. */
export class MethodCall extends Invocation {
  readonly object: TclObject;
  readonly chain: Chain;
  readonly index: number;
  /** Whether it came through the object's command rather than `my`. */
  readonly isPublic: boolean;

  constructor(
    object: TclObject,
    chain: Chain,
    index: number,
    isPublic: boolean,
    name: Value,
    consumed: readonly Value[],
  ) {
    super("", name, consumed);
    this.object = object;
    this.chain = chain;
    this.index = index;
    this.isPublic = isPublic;
  }

  get link(): Link {
    return this.chain.links[this.index];
  }

  run(interp: Interp, args: readonly Value[]): Outcome {
    const { implementation, filterOwner } = this.link;
    const isFiltering = filterOwner !== undefined || this.chain.skipsFilters;
    if (isFiltering === this.object.isFiltering) return implementation.invoke(interp, this, args);
    return this.runSwitched(interp, args, isFiltering);
  }

  private *runSwitched(interp: Interp, args: readonly Value[], isFiltering: boolean): Steps {
    this.object.isFiltering = isFiltering;
    try {
      return yield this.link.implementation.invoke(interp, this, args);
    } finally {
      this.object.isFiltering = !isFiltering;
    }
  }

  /** Passes on to a later link. Like this one, it runs as called by the caller of the method in `frame`. */
  passTo(
    interp: Interp,
    frame: Frame,
    index: number,
    args: readonly Value[],
    name: Value,
    consumed = NO_WORDS,
  ): Outcome {
    const caller = frame.caller as Frame;
    let outcome: Outcome;
    interp.frame = caller;
    try {
      outcome = new MethodCall(this.object, this.chain, index, this.isPublic, name, consumed).run(interp, args);
    } finally {
      interp.frame = frame;
    }
    return isValue(outcome) ? outcome : continueIn(interp, caller, outcome);
  }
}

function* continueIn(interp: Interp, frame: Frame, steps: Outcome): Steps {
  const saved = interp.frame;
  interp.frame = frame;
  try {
    return yield steps;
  } finally {
    interp.frame = saved;
  }
}

/** What an object's command and its `my` do. `args` start with the method's name. */
export function callMethod(
  interp: Interp,
  object: TclObject,
  manner: number,
  args: readonly Value[],
  name: Value,
): Outcome {
  const fullManner = object.isFiltering ? manner | FROM_FILTER : manner;
  const chain = args.length === 0 ? unknownChain(object, fullManner) : chainOf(object, str(args[0]), fullManner);
  if (!chain.isUnknown)
    return new MethodCall(object, chain, 0, manner !== 0, name, [args[0]]).run(interp, args.slice(1));
  if (chain.links.length > 0) return new MethodCall(object, chain, 0, manner !== 0, name, NO_WORDS).run(interp, args);
  const method = str(args[0] ?? "");
  const message = `impossible to invoke method "${method}": no defined method or unknown method`;
  throw new TclError(message, ["TCL", "LOOKUP", "METHOD", method]);
}
