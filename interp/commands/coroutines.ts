import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import { Coroutine } from "../eval/coroutine.ts";
import type { Interp } from "../interp.ts";
import { tailOf } from "../namespaces/namespace.ts";
import { cannotYield, type Outcome, Suspension } from "../steps.ts";
import { str, type Value } from "../values/value.ts";

function coroutine(interp: Interp, [nameValue, ...words]: readonly Value[]): Outcome {
  const name = str(nameValue);
  const holder = interp.frame.namespace.holderOf(name);
  if (holder === undefined)
    throw new TclError(`can't create procedure "${name}": unknown namespace`, "TCL LOOKUP NAMESPACE");
  return new Coroutine(interp, holder, tailOf(name), words).resume("", false);
}

/** The running coroutine, made ready to be parked. */
function suspending(interp: Interp, takesList: boolean): Coroutine {
  const { coroutine } = interp;
  if (coroutine === undefined) {
    const message = `${takesList ? "yieldto" : "yield"} can only be called in a coroutine`;
    throw new TclError(message, "TCL COROUTINE ILLEGAL_YIELD");
  }
  if (!interp.canSuspend) throw cannotYield();
  coroutine.takesList = takesList;
  return coroutine;
}

export function yieldValue(interp: Interp, value: Value): Suspension {
  const { suspension } = suspending(interp, false);
  suspension.value = value;
  return suspension;
}

function yieldTo(interp: Interp, words: readonly Value[]): Suspension {
  const { namespace } = interp.frame;
  if (interp.coroutine && namespace.isDeleted) {
    throw new TclError("yieldto called in deleted namespace", "TCL COROUTINE YIELDTO_IN_DELETED");
  }
  suspending(interp, true);
  return new Suspension(() => interp.call(words, namespace));
}

function findCoroutine(interp: Interp, name: Value, complaint: string): Coroutine {
  const found = interp.findCommand(name)?.coroutine;
  if (found === undefined) throw new TclError(complaint, ["TCL", "LOOKUP", "COROUTINE", name]);
  return found;
}

export const COROUTINE_COMMANDS: readonly Definition[] = [
  command("coroutine", "name cmd ?arg ...?", coroutine),
  command("yield", "?returnValue?", (interp, args) => yieldValue(interp, args.length > 0 ? args[0] : "")),
  command("yieldto", "command ?arg ...?", yieldTo),
  command("tcl::unsupported::corotype", "coroName", (interp, [name]) => {
    const found = findCoroutine(interp, name, "can only get coroutine type of a coroutine");
    return !found.isParked ? "active" : found.takesList ? "yieldto" : "yield";
  }),
  command("tcl::unsupported::inject", "coroName cmd ?arg1 arg2 ...?", (interp, [name, ...words]) => {
    const found = findCoroutine(interp, name, "can only inject a command into a coroutine");
    if (!found.isParked)
      throw new TclError("can only inject a command into a suspended coroutine", "TCL COROUTINE ACTIVE");
    found.injected.push(words);
  }),
];
