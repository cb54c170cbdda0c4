/**
 * Running call chains. A call is a plain function call wherever the method can run at once, and becomes steps only
 * when the method gave steps and something is left to do after them.
 */
import { TclError } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import { continueIn } from "../eval/scripts.ts";
import type { Interp } from "../interp.ts";
import { isValue, type Outcome, type Steps } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { type Chain, chainOf, FROM_FILTER, type Link, unknownChain } from "./chains.ts";
import type { TclObject } from "./model.ts";

/** One link of a chain as it runs. */
export class MethodCall {
  readonly object: TclObject;
  readonly chain: Chain;
  readonly index: number;
  readonly link: Link;
  /** Whether it came through the object's command rather than `my`. */
  readonly isPublic: boolean;
  private following: MethodCall | undefined;

  constructor(object: TclObject, chain: Chain, index: number, isPublic: boolean) {
    this.object = object;
    this.chain = chain;
    this.index = index;
    this.link = chain.links[index];
    this.isPublic = isPublic;
    this.following = undefined;
  }

  /** The call of another link of the chain. */
  at(index: number): MethodCall {
    if (this.following?.index !== index) this.following = new MethodCall(this.object, this.chain, index, this.isPublic);
    return this.following;
  }

  /** `name` and `args` are the words of a command, whose first `skipped` arguments only chose the method. */
  run(interp: Interp, args: readonly Value[], name: Value, skipped: number): Outcome {
    const { implementation, filterOwner } = this.link;
    const isFiltering = filterOwner !== undefined || this.chain.skipsFilters;
    if (isFiltering !== this.object.isFiltering) return this.runSwitched(interp, args, name, skipped);
    return implementation.invoke(interp, this, args, name, skipped);
  }

  /** What `next` does: runs it as called by the caller of the running method. */
  runForCaller(interp: Interp, args: readonly Value[], name: Value, skipped: number): Outcome {
    const { frame } = interp;
    const caller = frame.caller as Frame;
    let outcome: Outcome;
    interp.frame = caller;
    try {
      outcome = this.run(interp, args, name, skipped);
    } finally {
      interp.frame = frame;
    }
    return isValue(outcome) ? outcome : continueIn(interp, caller, outcome);
  }

  private *runSwitched(interp: Interp, args: readonly Value[], name: Value, skipped: number): Steps {
    const { object, link } = this;
    const wasFiltering = object.isFiltering;
    object.isFiltering = link.filterOwner !== undefined || this.chain.skipsFilters;
    try {
      return yield link.implementation.invoke(interp, this, args, name, skipped);
    } finally {
      object.isFiltering = wasFiltering;
    }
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
  if (chain.recent?.object !== object) {
    if (chain.links.length === 0) throw noSuchMethod(str(args[0] ?? ""));
    chain.recent = new MethodCall(object, chain, 0, manner !== 0);
  }
  return chain.recent.run(interp, args, name, chain.isUnknown ? 0 : 1);
}

function noSuchMethod(name: string): TclError {
  const message = `impossible to invoke method "${name}": no defined method or unknown method`;
  return new TclError(message, ["TCL", "LOOKUP", "METHOD", name]);
}
