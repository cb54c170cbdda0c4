import type { Interp } from "../interp.ts";
import { drive, type Suspension, type TailSteps } from "../steps.ts";
import type { Value } from "../values/value.ts";
import type { Coroutine } from "./coroutine.ts";
import { type Activation, Evaluation } from "./frame.ts";

/** A stack of steps that starts at the global level and can be parked, with the frames that belong to it. */
export class Strand {
  readonly stack: TailSteps[];
  private readonly interp: Interp;
  private readonly coroutine: Coroutine | undefined;
  private readonly base: Activation;
  private activation: Activation;
  private depth = 0;

  constructor(interp: Interp, steps: TailSteps, coroutine?: Coroutine) {
    this.interp = interp;
    this.stack = [steps];
    this.coroutine = coroutine;
    this.base = this.activation = new Evaluation(interp.globalFrame, interp.globalFrame);
  }

  /** Runs on top of whatever is running, until it ends or suspends. */
  run(input: unknown, isThrown: boolean): Value | Suspension {
    const { interp } = this;
    const { activation, depth, coroutine, canSuspend } = interp;
    this.base.outer = activation;
    interp.activation = this.activation;
    interp.depth += this.depth;
    interp.coroutine = this.coroutine;
    interp.canSuspend = true;
    try {
      return drive(this.stack, input, isThrown);
    } finally {
      this.activation = interp.activation;
      this.depth = interp.depth - depth;
      this.base.outer = undefined;
      interp.activation = activation;
      interp.depth = depth;
      interp.coroutine = coroutine;
      interp.canSuspend = canSuspend;
    }
  }
}
