import { TclError } from "../errors.ts";

/** Steps, of about one character read each, that a search may take: a second or two, and more for a long text. */
const BASE_STEPS = 150_000_000;
const STEPS_PER_CHARACTER = 1000;
const STEPS_BETWEEN_PAUSES = 1_000_000;

/**
 * Counts the work of one search. Back references and lookaheads can take time that is far from linear in the text, so
 * a search has to give way to Ctrl-C and to limits, and to give up in the end.
 */
export class Effort {
  private readonly pause: () => void;
  private stepsToPause = STEPS_BETWEEN_PAUSES;
  private stepsLeft = 0;

  /** `pause` is called now and then, and may throw. */
  constructor(pause: () => void) {
    this.pause = pause;
  }

  begin(textLength: number): void {
    this.stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * textLength;
  }

  spend(steps: number): void {
    this.stepsToPause -= steps;
    if (this.stepsToPause > 0) return;
    this.stepsLeft -= STEPS_BETWEEN_PAUSES - this.stepsToPause;
    this.stepsToPause = STEPS_BETWEEN_PAUSES;
    this.pause();
    if (this.stepsLeft > 0) return;
    const reason = "regular expression is too complex";
    throw new TclError(`error while matching regular expression: ${reason}`, ["REGEXP", "REG_ETOOBIG", reason]);
  }
}
