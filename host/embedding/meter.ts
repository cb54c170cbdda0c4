/** Holds scripts to the limits that the embedding program has set. */
import { TclError } from "../../interp/errors.ts";
import type { Allowance, Clock } from "../../interp/host.ts";
import { textLength } from "../../interp/values/appended.ts";
import { Bytes } from "../../interp/values/bytes.ts";
import { Dict } from "../../interp/values/dict.ts";
import { List } from "../../interp/values/list.ts";
import type { Value } from "../../interp/values/value.ts";
import type { Limits } from "./options.ts";

/** How many commands and turns of loops pass between two looks at the clock. */
const TIMED_RATION = 50;

/** What is left for one call or event. */
export interface Budget {
  readonly deadline: number;
  commands: number;
  /** Whether the script is run in slices, which compiled code cannot be. */
  readonly isSliced: boolean;
  /** Why the script must stop, once it must. */
  stop?: () => TclError;
}

export function uncatchable(message: string, code: readonly string[], cause?: unknown): TclError {
  return Object.assign(new TclError(message, code), { uncatchable: true, cause });
}

export function outOfTime(): TclError {
  return uncatchable("time limit exceeded", ["TCL", "LIMIT", "TIME"]);
}

function sizeOf(value: Value): number {
  if (value instanceof List) return value.text?.length ?? value.length;
  if (value instanceof Dict) return value.text?.length ?? value.size;
  if (value instanceof Bytes) return value.bytes.length;
  return typeof value === "bigint" ? value.toString(16).length >> 1 : textLength(value);
}

function checked(limits: Limits, name: keyof Limits): number {
  const limit = limits[name] ?? Infinity;
  if (typeof limit === "number" && limit > 0) return limit;
  throw new RangeError(`limits.${name} must be a number above 0`);
}

export class Meter implements Allowance {
  /** Undefined while no script runs, and while an interpreter starts. */
  budget: Budget | undefined;
  private readonly limits: Required<Limits>;

  constructor(
    limits: Limits,
    private readonly clock: Clock,
  ) {
    this.limits = {
      milliseconds: checked(limits, "milliseconds"),
      commands: checked(limits, "commands"),
      valueSize: checked(limits, "valueSize"),
    };
  }

  get needsWalker(): boolean {
    return this.limits.commands < Infinity || this.limits.valueSize < Infinity || this.budget?.isSliced === true;
  }

  get isTimed(): boolean {
    return this.limits.milliseconds < Infinity;
  }

  get timeLeft(): number {
    return Math.max((this.budget?.deadline ?? Infinity) - this.clock.monotonic(), 0);
  }

  newBudget(isSliced = false): Budget {
    const { milliseconds, commands } = this.limits;
    return { deadline: milliseconds < Infinity ? this.clock.monotonic() + milliseconds : Infinity, commands, isSliced };
  }

  renew(): number {
    const { budget, limits } = this;
    if (budget) {
      if (--budget.commands < 0)
        budget.stop ??= () => uncatchable("command count limit exceeded", ["TCL", "LIMIT", "COMMANDS"]);
      this.checkTime();
    }
    if (limits.commands < Infinity || limits.valueSize < Infinity) return 0;
    return limits.milliseconds < Infinity ? TIMED_RATION : Infinity;
  }

  checkTime(): void {
    const { budget } = this;
    if (budget && this.timeLeft === 0) budget.stop ??= outOfTime;
    if (budget?.stop) throw budget.stop();
  }

  checkValue(value: Value): void {
    if (this.limits.valueSize < Infinity) this.checkSize(sizeOf(value));
  }

  checkSize(size: number): void {
    const { budget } = this;
    if (!budget || size <= this.limits.valueSize) return;
    budget.stop ??= () => uncatchable("value size limit exceeded", ["TCL", "LIMIT", "SIZE"]);
    throw budget.stop();
  }
}
