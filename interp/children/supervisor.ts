import { asCompletion, TclError } from "../errors.ts";
import { interruption } from "../events/loop.ts";
import type { Allowance } from "../host.ts";
import type { Interp } from "../interp.ts";
import type { Value } from "../values/value.ts";

/** How many commands and turns of loops pass between two checks, at most, when nothing is limited. */
const RATION = 10_000;
const TIME_LIMITED_RATION = 200;
/** Slow commands get a smaller ration, so that checks are about this far apart. */
const PACE_MILLISECONDS = 5;
const SMALLEST_RATION = 8;
/** A value of this size takes long enough to make that a check first costs nothing. */
const LARGE_SIZE = 50_000;

export class Limit {
  /** A number of commands, or a time in milliseconds since 1970. */
  bound: number | undefined = undefined;
  granularity: number;
  /** The script that each other interpreter wants run when the limit is reached. It may raise the limit. */
  readonly callbacks = new Map<Interp, Value>();

  constructor(granularity: number) {
    this.granularity = granularity;
  }
}

/** Decides, whenever an interpreter runs out of fuel, whether it may go on. */
export class Supervisor {
  readonly commandLimit = new Limit(1);
  readonly timeLimit = new Limit(10);
  readonly allowance: Allowance | undefined;
  private readonly interp: Interp;
  /** All the fuel given out so far. */
  private granted = 0;
  private pacedRation = SMALLEST_RATION;
  private lastCheckTime = 0;
  private cancellation: { readonly message: string; readonly unwinds: boolean } | undefined = undefined;

  constructor(interp: Interp) {
    this.interp = interp;
    this.allowance = interp.host.allowance;
  }

  /** `info cmdcount`. Compiled code counts only its calls and turns of loops. */
  get commandCount(): number {
    return this.granted - this.interp.fuel;
  }

  /** A child may not be used to get round its parent's limits. */
  inheritLimits({ commandLimit, timeLimit, commandCount }: Supervisor): void {
    if (commandLimit.bound !== undefined)
      this.commandLimit.bound = this.commandCount + commandLimit.bound - commandCount;
    this.timeLimit.bound = timeLimit.bound;
    this.checkSoon();
  }

  checkSoon(): void {
    this.refuel(0);
  }

  cancel(message: string | undefined, unwinds: boolean): void {
    this.cancellation = { message: message ?? (unwinds ? "eval unwound" : "eval canceled"), unwinds };
    this.checkSoon();
  }

  check(): void {
    const { interp, commandLimit, timeLimit } = this;
    if (interp.isDeleted) {
      const message = "attempt to call eval in deleted interpreter";
      throw new TclError(message, ["TCL", "IDELETE", message]);
    }
    this.checkCancellation();
    enforce(commandLimit, () => this.commandCount, "command count limit exceeded", "COMMANDS");
    enforce(timeLimit, () => interp.host.clock.now(), "time limit exceeded", "TIME");
    const ration = Math.min(this.pace(), timeLimit.bound === undefined ? RATION : TIME_LIMITED_RATION);
    const allowed = this.allowance?.renew() ?? Infinity;
    this.refuel(Math.min(ration, allowed, (commandLimit.bound ?? Infinity) - this.commandCount));
    if (interp.host.takeInterrupt()) throw interruption();
    if (interp.host.isOutOfMemory?.()) throw new TclError("out of memory", "TCL MEMORY");
  }

  /** Called before a value of this size is made from a small one. */
  expectSize(size: number): void {
    this.allowance?.checkSize(size);
    if (size >= LARGE_SIZE) this.checkSoon();
  }

  private pace(): number {
    const now = this.interp.host.clock.monotonic();
    const factor = Math.min(2, PACE_MILLISECONDS / Math.max(now - this.lastCheckTime, 1));
    this.lastCheckTime = now;
    this.pacedRation = Math.max(SMALLEST_RATION, Math.min(RATION, Math.floor(this.pacedRation * factor)));
    return this.pacedRation;
  }

  private refuel(fuel: number): void {
    this.granted += fuel - this.interp.fuel;
    this.interp.fuel = fuel;
  }

  private checkCancellation(): void {
    if (this.cancellation === undefined) return;
    const { message, unwinds } = this.cancellation;
    this.cancellation = undefined;
    const error = new TclError(message, ["TCL", "CANCEL", unwinds ? "IUNWIND" : "ICANCEL", message]);
    error.uncatchable = unwinds;
    throw error;
  }
}

/**
 * The engine does not inline through a proxy. It would otherwise copy the whole check into hot loops, and compile them
 * again whenever a check took a new path.
 */
export const checkOutOfLine = new Proxy((supervisor: Supervisor): void => supervisor.check(), {});

function enforce(limit: Limit, used: () => number, message: string, kind: string): void {
  const isExceeded = (): boolean => limit.bound !== undefined && used() > limit.bound;
  if (!isExceeded()) return;
  for (const [owner, script] of limit.callbacks) {
    try {
      if (!owner.isDeleted) owner.evalGlobal(script);
    } catch (thrown) {
      owner.backgroundError(asCompletion(thrown));
    }
  }
  if (!isExceeded()) return;
  const error = new TclError(message, ["TCL", "LIMIT", kind]);
  error.uncatchable = true;
  throw error;
}
