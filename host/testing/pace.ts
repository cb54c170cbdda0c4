/**
 * How a test and the program under test take turns on one thread.
 *
 * The test runs on a strand of its own. After each step it is parked until the event loop comes to rest, and whichever
 * loop that is resumes it: the outermost, or the one in which a dialog waits. So a click that opens a dialog returns,
 * and the test can go on to answer it. Patience is counted in real time, as the program's clock may be frozen.
 */
import { command } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { Strand } from "../../interp/eval/strand.ts";
import type { Cancel } from "../../interp/events/loop.ts";
import { isAsynchronous, Parking, park } from "../../interp/events/waiting.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Outcome, Steps } from "../../interp/steps.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { NotYet, testingError } from "./errors.ts";

const RETRY_MILLISECONDS = 10;
/** A program that never comes to rest, such as an animation, is taken as settled after both this time and these turns. */
const PATIENCE = { milliseconds: 2000, turns: 200 };
/** Likewise, once it has shown itself to be such a program. */
const PATIENCE_WHEN_RESTLESS = { milliseconds: 50, turns: 20 };
const UNWINDING = "TESTING UNWIND";

/** Runs steps that nothing waits for. They must catch their own errors. */
export function runAside(interp: Interp, steps: Steps): void {
  const strand = new Strand(interp, steps);
  const resume = (): void => {
    const outcome = strand.run("", false);
    if (outcome instanceof Parking) outcome.resume = resume;
  };
  resume();
}

export class Pace {
  /** How long to wait for something, in milliseconds. */
  timeout = 5000;
  private patience = PATIENCE;
  private readonly failures: TclError[] = [];

  constructor(private readonly interp: Interp) {}

  /** Makes an error in a binding or timer fail the next step, unless the program handles such errors itself. */
  catchBackgroundErrors(): void {
    const { interp } = this;
    if (interp.findCommand("::bgerror")) return;
    interp.define(
      command("bgerror", "message", ({ globals }, [message]) => {
        const [code, info] = [globals.find("errorCode") ?? "NONE", str(globals.find("errorInfo") ?? message)];
        if (str(code) === UNWINDING) return;
        this.failures.push(Object.assign(new TclError(`background error: ${str(message)}`, str(code)), { info }));
        interp.invokeGlobal(["::tcl::chan::puts", "stderr", info]);
      }),
    );
  }

  /** Lets the program do all that it can without waiting. */
  *settle(): Steps {
    yield park(this.interp, (wake) => this.whenSettled(wake));
    const [failure] = this.failures.splice(0);
    if (failure) throw failure;
    return "";
  }

  *retry<Result>(attempt: () => Result | NotYet): Steps<Result> {
    const end = Date.now() + this.timeout;
    for (;;) {
      yield this.settle();
      const result = attempt();
      if (!(result instanceof NotYet)) return result;
      if (Date.now() >= end) throw testingError(`${result.reason} (waited ${this.timeout} ms)`, "TIMEOUT");
      this.doze();
    }
  }

  /** Runs some of a test: on the test's strand if it has one, and otherwise on a new one while the caller waits. */
  perform(steps: Steps): Outcome {
    if (isAsynchronous(this.interp)) return steps;
    let conclude: (() => Value) | undefined;
    let stopUnwinding: Cancel | undefined;
    const finish = (conclusion: () => Value): void => {
      conclude = conclusion;
      stopUnwinding = this.unwindWaits(() => {
        conclude = () => {
          conclusion();
          throw testingError('the program still waits, as for a dialog: answer that within "testing run"', "WAITING");
        };
      });
    };
    runAside(this.interp, concluding(steps, finish));
    this.interp.loop.waitUntil(() => conclude !== undefined);
    stopUnwinding?.();
    return (conclude as () => Value)();
  }

  private whenSettled(wake: () => void): Cancel {
    const { loop } = this.interp;
    const end = Date.now() + this.patience.milliseconds;
    let { turns } = this.patience;
    const conclude = (patience: typeof PATIENCE): void => {
      this.patience = patience;
      wake();
    };
    const poll = (): void => {
      if (--turns <= 0 && Date.now() >= end) conclude(PATIENCE_WHEN_RESTLESS);
    };
    const cancels = [loop.whenAtRest(() => conclude(PATIENCE)), loop.addSource({ poll })];
    return () => {
      for (const cancel of cancels) cancel();
    };
  }

  /** The caller of a test cannot go on while the program waits further up the stack. After the timeout, this ends such waits. */
  private unwindWaits(onUnwind: () => void): Cancel {
    const { loop } = this.interp;
    const end = Date.now() + this.timeout;
    const look = (): void => {
      cancel = loop.whenAtRest(look);
      if (Date.now() >= end) {
        onUnwind();
        throw Object.assign(new TclError("the test has ended", UNWINDING), { uncatchable: true });
      }
      this.doze();
    };
    let cancel = loop.whenAtRest(look);
    return () => cancel();
  }

  private doze(): void {
    const { host, loop } = this.interp;
    host.scheduler.wait?.(Math.min(RETRY_MILLISECONDS, loop.timeToNextTimer()));
  }
}

/** Hands over a function that returns what the steps returned, or throws what they threw. */
export function* concluding(steps: Steps, finish: (conclusion: () => Value) => void): Steps {
  let conclusion: () => Value;
  try {
    const result = yield steps;
    conclusion = () => result;
  } catch (thrown) {
    conclusion = () => {
      throw thrown;
    };
  }
  finish(conclusion);
  return "";
}
