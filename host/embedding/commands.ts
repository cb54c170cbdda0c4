/** Commands that the embedding program writes. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { park } from "../../interp/events/waiting.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Outcome, Steps } from "../../interp/steps.ts";
import type { Value } from "../../interp/values/value.ts";
import { importError, outward } from "./error.ts";
import { importValue, type TclInput, TclValue } from "./value.ts";

/** It is given the words that follow the command's name. */
// biome-ignore lint/suspicious/noConfusingVoidType: a command may be a function that returns nothing
export type CommandFunction = (...args: TclValue[]) => TclInput | void | PromiseLike<TclInput | void>;

/** With a `usage` such as "name ?greeting? ?arg ...?", a wrong number of arguments gets Tcl's usual error. */
export type Command = CommandFunction | { readonly usage: string; readonly run: CommandFunction };

function isPromise(result: unknown): result is PromiseLike<unknown> {
  return typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
}

function* awaiting(interp: Interp, settled: Promise<() => Value>): Steps {
  let conclude = (): Value => "";
  yield park(interp, (wake) => {
    void settled.then((conclusion) => {
      conclude = conclusion;
      wake();
    });
    return () => {};
  });
  return conclude();
}

/** @internal Calls the program's function with a command's arguments. */
export function runCommand(interp: Interp, run: CommandFunction, args: readonly Value[]): Outcome {
  const result = outward(() => run(...args.map(TclValue.wrap)));
  if (!isPromise(result)) return importValue(result);
  const settled = Promise.resolve(result).then(
    (value) => () => importValue(value),
    (reason) => () => {
      throw importError(reason);
    },
  );
  if (interp.canSuspend) return awaiting(interp, settled);
  throw new TclError("cannot wait for a promise here: use evalAsync or a coroutine", "TCL COROUTINE CANT_YIELD");
}

/** @internal */
function partsOf(given: Command): { readonly usage: string; readonly run: CommandFunction } {
  const parts = typeof given === "function" ? { usage: "?arg ...?", run: given } : given;
  if (typeof parts?.run === "function" && typeof parts.usage === "string") return parts;
  throw new TypeError("a command is a function, or an object with a usage and a run function");
}

/** @internal */
export function definitionOf(name: string, given: Command): Definition {
  const { usage, run } = partsOf(given);
  return command(name, usage, (interp, args) => runCommand(interp, run, args));
}
