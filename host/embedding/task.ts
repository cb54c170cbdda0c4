/** An asynchronous evaluation: a strand that is parked whenever the script waits, and resumed from the event loop. */
import type { TclError } from "../../interp/errors.ts";
import { atTopLevel } from "../../interp/eval/completion.ts";
import { Strand } from "../../interp/eval/strand.ts";
import type { Cancel } from "../../interp/events/loop.ts";
import { Parking } from "../../interp/events/waiting.ts";
import type { Interp } from "../../interp/interp.ts";
import { isValue, type Outcome, Suspension, type TailSteps } from "../../interp/steps.ts";
import type { Value } from "../../interp/values/value.ts";
import { type Budget, outOfTime, uncatchable } from "./meter.ts";

const SLICE_MILLISECONDS = 10;
const STEPS_BETWEEN_LOOKS = 64;
/** The end of a slice. */
const PAUSE = new Suspension(() => "");

export class Task {
  /** Whether the script is between two slices. To the script no time passes then, so no event may run. */
  isPaused = false;
  private readonly strand: Strand;
  private readonly releases: Cancel[] = [];
  /** Set while it is parked or paused. */
  private cancelResumption: Cancel | undefined;
  private settle!: { resolve(result: Value): void; reject(error: unknown): void };
  private sliceEnd = 0;
  private steps = 0;

  constructor(
    private readonly interp: Interp,
    script: Value,
    private readonly budget: Budget,
    /** Runs some of the script within the budget, and throws the public kind of error. */
    private readonly enter: (action: () => Value | Suspension) => Value | Suspension,
  ) {
    const steps = evaluate(interp, script);
    this.strand = new Strand(interp, budget.isSliced ? this.sliced(steps) : steps);
  }

  start(signal: AbortSignal | undefined): Promise<Value> {
    const { interp, budget, releases } = this;
    if (signal) {
      const message = "the evaluation was aborted";
      const abort = (): void =>
        this.stop(() => uncatchable(message, ["TCL", "CANCEL", "IUNWIND", message], signal.reason));
      signal.addEventListener("abort", abort);
      releases.push(() => signal.removeEventListener("abort", abort));
      if (signal.aborted) abort();
    }
    const timeLeft = budget.deadline - interp.host.clock.monotonic();
    if (timeLeft < Infinity) releases.push(interp.loop.after(timeLeft, () => this.stop(outOfTime)));
    return new Promise((resolve, reject) => {
      this.settle = { resolve, reject };
      this.resume();
    });
  }

  /** Unwinds the script: now if it is parked, and otherwise at its next command. */
  stop(reason: () => TclError): void {
    this.budget.stop ??= reason;
    this.interp.supervisor.checkSoon();
    if (this.cancelResumption) this.resume();
  }

  private resume(): void {
    const { budget } = this;
    this.cancelResumption?.();
    this.cancelResumption = undefined;
    this.isPaused = false;
    this.sliceEnd = Date.now() + SLICE_MILLISECONDS;
    try {
      const result = this.enter(() => this.strand.run(budget.stop?.() ?? "", budget.stop !== undefined));
      if (result instanceof Suspension) {
        this.suspend(result);
        return;
      }
      this.settle.resolve(result);
    } catch (thrown) {
      this.settle.reject(thrown);
    }
    for (const release of this.releases) release();
  }

  private suspend(suspension: Suspension): void {
    if (suspension instanceof Parking) {
      suspension.resume = () => this.resume();
      this.cancelResumption = () => {
        suspension.resume = undefined;
      };
    } else {
      this.isPaused = true;
      this.cancelResumption = this.interp.host.scheduler.defer(0, () => this.resume());
    }
    if (this.budget.stop) this.resume();
  }

  /** The same steps, and all those that they start, with pauses between them. */
  private *sliced(steps: TailSteps): TailSteps {
    for (let step = steps.next(); ; ) {
      const outcome: Outcome =
        isValue(step.value) || step.value instanceof Suspension ? step.value : this.sliced(step.value);
      if (step.done) return outcome;
      let result: Value;
      try {
        result = yield outcome;
        if (++this.steps % STEPS_BETWEEN_LOOKS === 0 && Date.now() >= this.sliceEnd) yield PAUSE;
      } catch (thrown) {
        step = steps.throw(thrown);
        continue;
      }
      step = steps.next(result);
    }
  }
}

function* evaluate(interp: Interp, script: Value): TailSteps {
  try {
    return yield interp.evaluate(script);
  } catch (thrown) {
    return atTopLevel(interp, thrown);
  }
}
