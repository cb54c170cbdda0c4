import { wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import { type Outcome, Suspension, type TailSteps } from "../steps.ts";
import { listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { Strand } from "./strand.ts";

/** A strand, and the command that resumes it. */
export class Coroutine {
  readonly command: Command;
  /** Whether it is parked in `yieldto`, and so takes any number of arguments. */
  takesList = false;
  isParked = false;
  /** Commands to call in its context when it is next resumed, before it goes on. */
  readonly injected: (readonly Value[])[] = [];
  /** Serves every `yield`. */
  readonly suspension = new Suspension();
  private readonly interp: Interp;
  private readonly strand: Strand;

  constructor(interp: Interp, holder: Namespace, name: string, words: readonly Value[]) {
    this.interp = interp;
    this.strand = new Strand(interp, start(interp, words, interp.frame.namespace), this);
    this.command = interp.commands.create(holder, name, (_interp, args, invokedAs) => this.call(args, invokedAs));
    this.command.coroutine = this;
    this.command.onDelete = () => this.unwind();
  }

  private call(args: readonly Value[], name: Value): Outcome {
    if (!this.isParked) throw new TclError(`coroutine "${str(name)}" is already running`, "TCL COROUTINE BUSY");
    if (args.length > 1 && !this.takesList) throw wrongArgs(name, "?arg?");
    const input = this.takesList ? listOf(args) : args.length > 0 ? args[0] : "";
    if (this.injected.length > 0) this.strand.stack.push(runInjected(this.interp, this.injected.splice(0), input));
    return this.resume(input, false);
  }

  resume(input: unknown, isThrown: boolean): Outcome {
    this.isParked = false;
    let result: Value | Suspension | undefined;
    try {
      result = this.strand.run(input, isThrown);
    } finally {
      this.isParked = result instanceof Suspension;
      if (!this.isParked) this.interp.deleteCommand(this.command);
      else if (this.command.isDeleted) this.unwind();
    }
    return result instanceof Suspension ? (result.handOver?.() ?? result.value) : result;
  }

  /** Ends a parked coroutine's frames, without running any more of its scripts. */
  private unwind(): void {
    if (!this.isParked) return;
    const ending = new TclError("coroutine deleted");
    ending.uncatchable = true;
    try {
      this.resume(ending, true);
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
    }
  }
}

// biome-ignore lint/correctness/useYield: being a generator is what defers it
function* start(interp: Interp, words: readonly Value[], namespace: Namespace): TailSteps {
  return interp.call(words, namespace);
}

function* runInjected(interp: Interp, commands: (readonly Value[])[], input: Value): TailSteps {
  let result = input;
  for (const words of commands.reverse()) result = yield interp.call(words);
  return result;
}
