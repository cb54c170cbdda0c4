/** The life of an embedded interpreter, and the ways into it: a call, an asynchronous evaluation and an event. */
import { ChannelTable, STANDARD_NAMES } from "../../interp/channels/table.ts";
import { Exit } from "../../interp/errors.ts";
import { atTopLevel } from "../../interp/eval/completion.ts";
import type { Cancel } from "../../interp/events/loop.ts";
import type { HostPackage } from "../../interp/host.ts";
import { initialize } from "../../interp/initialize.ts";
import { Interp } from "../../interp/interp.ts";
import type { Value } from "../../interp/values/value.ts";
import { exportError, TclError } from "./error.ts";
import { type GuestHost, hostFor } from "./guest.ts";
import { type Budget, Meter, uncatchable } from "./meter.ts";
import type { InterpOptions } from "./options.ts";
import { Task } from "./task.ts";

const DISPOSED = ["the interpreter has been disposed of", ["TCL", "IDELETE"]] as const;

export class Session {
  readonly interp: Interp;
  readonly isSandboxed: boolean;
  /** What child interpreters can `package require`. */
  readonly packages: HostPackage[] = [];
  private readonly meter: Meter;
  private readonly tasks = new Set<Task>();
  private readonly stopEvents: Cancel;
  /** How many entries are under way. The host has to outlive them. */
  private depth = 0;

  constructor(
    readonly host: GuestHost,
    options: InterpOptions,
  ) {
    this.isSandboxed = Boolean(options.sandbox);
    this.meter = new Meter(options.limits ?? {}, host.clock);
    this.interp = new Interp({ ...hostFor(host, options, this.meter), packages: this.packages });
    this.interp.globals.set("tcl_interactive", 0);
    if (this.isSandboxed) this.interp.globals.set("tcl_pkgPath", "");
    initialize(this.interp);
    for (const name of STANDARD_NAMES) {
      if (options[name] === undefined) continue;
      const channel = this.interp.state(ChannelTable).standard(name)?.name ?? name;
      this.interp.invokeGlobal(["fconfigure", channel, "-encoding", "utf-8", "-buffering", "none"]);
      if (name !== "stdin") this.interp.invokeGlobal(["fconfigure", channel, "-translation", "lf"]);
    }
    this.stopEvents = this.interp.loop.runInBackground((turn) => this.takeTurn(turn));
  }

  /** Runs something in the interpreter, within the limits. Throws the public kind of error. */
  enter<Result>(action: (interp: Interp) => Result): Result {
    this.checkAlive();
    return this.spend(() => action(this.interp), this.meter.budget ?? this.meter.newBudget());
  }

  /** Likewise without limits, for work that is ours and no script's. */
  setUp<Result>(action: (interp: Interp) => Result): Result {
    this.checkAlive();
    return this.spend(() => action(this.interp), undefined);
  }

  /** `enter` for a script, which may end in `return`. */
  run(evaluate: (interp: Interp) => Value): Value {
    return this.enter((interp) => {
      try {
        return evaluate(interp);
      } catch (thrown) {
        return atTopLevel(interp, thrown);
      }
    });
  }

  async runAsync(script: Value, signal: AbortSignal | undefined): Promise<Value> {
    this.checkAlive();
    const budget = this.meter.newBudget(signal !== undefined);
    const task = new Task(this.interp, script, budget, (action) => this.spend(action, budget));
    this.tasks.add(task);
    try {
      return await task.start(signal);
    } finally {
      this.tasks.delete(task);
    }
  }

  dispose(): void {
    if (this.interp.isDeleted) return;
    this.stopEvents();
    for (const task of this.tasks) task.stop(() => uncatchable(...DISPOSED));
    this.spend(() => this.interp.delete(), this.meter.newBudget());
  }

  private takeTurn(turn: () => boolean): boolean {
    for (const task of this.tasks) if (task.isPaused) return false;
    try {
      return this.spend(() => this.reportingErrors(turn), this.meter.newBudget());
    } catch {
      // The script has called `exit`.
      return false;
    }
  }

  private reportingErrors(turn: () => boolean): boolean {
    try {
      return turn();
    } catch (thrown) {
      this.interp.backgroundError(thrown);
      return true;
    }
  }

  private spend<Result>(action: () => Result, budget: Budget | undefined): Result {
    const { meter, interp } = this;
    const outer = meter.budget;
    meter.budget = budget;
    this.depth++;
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof Exit)) throw exportError(thrown);
      this.dispose();
      throw new TclError(`the script exited with status ${thrown.status}`, { errorCode: ["EXIT", `${thrown.status}`] });
    } finally {
      meter.budget = outer;
      if (budget?.stop) interp.supervisor.checkSoon();
      if (--this.depth === 0 && interp.isDeleted) this.host.dispose();
    }
  }

  private checkAlive(): void {
    if (this.interp.isDeleted) throw new TclError(DISPOSED[0], { errorCode: DISPOSED[1] });
  }
}
