import { constants } from "node:os";
import type { HostPackage } from "../../interp/host.ts";
import { NodeHost } from "../node/host.ts";
import type { Link } from "../node/worker/bridge.ts";
import type { SignalService } from "../node/worker/signal-service.ts";
import { HeapWatch } from "./heap.ts";

/** What the host asks of the shell that it serves. */
export interface Occupant {
  /** Whether dying now would lose output. */
  hasUnsentOutput(): boolean;
  finishOutput(): void;
  /** Called while Tcl runs for long or waits, when Ctrl-C has to be able to raise a signal. */
  noteBusy(): void;
  /** The last things to do, given the status or the signal that ends the process. */
  wrapUp(cause: number | string): void;
}

/** A program does not pay for watching signals until it waits this long at a time, or has been busy this long. */
const LONG_WAIT_MILLISECONDS = 150;
const LONG_RUN_MILLISECONDS = 1000;

/**
 * The host of a shell, which owns its process. A signal kills it at once, as it does stock, until the worker is asked to
 * watch: from then on, output is flushed first.
 */
export class ShellHost extends NodeHost {
  readonly packages: HostPackage[] = [];
  private readonly occupant: Occupant;
  private readonly startTime = this.clock.monotonic();
  private readonly heap = new HeapWatch(() => this.require("node:v8"), this.startTime);
  private signals: Link<SignalService> | undefined;
  private survivesInterrupts = false;
  private isOld = false;

  constructor(root: string, name: string, occupant: Occupant) {
    super(root, name);
    this.occupant = occupant;
  }

  override exit(status: number): never {
    this.occupant.wrapUp(status);
    process.exit(status & 0xff);
  }

  override finishOutput(): void {
    this.occupant.finishOutput();
  }

  /** From now on Ctrl-C stops only the running command. */
  surviveInterrupts(): void {
    this.survivesInterrupts = true;
    this.watchSignals().call("surviveInterrupts", []);
  }

  override takeInterrupt(): boolean {
    this.occupant.noteBusy();
    this.isOld ||= this.clock.monotonic() - this.startTime > LONG_RUN_MILLISECONDS;
    if (this.isOld && !this.signals && this.occupant.hasUnsentOutput()) this.watchSignals();
    return this.handleSignal();
  }

  isOutOfMemory(): boolean {
    return this.heap.isFull(this.clock.monotonic());
  }

  protected override wait(milliseconds: number): void {
    if (milliseconds > LONG_WAIT_MILLISECONDS) this.watchSignals();
    super.wait(milliseconds);
  }

  private watchSignals(): Link<SignalService> {
    if (!this.signals) {
      // The callback is for an idle prompt, where nothing polls.
      this.signals = this.bridge.open("signals", () => setImmediate(() => this.handleSignal()));
      this.signals.post("watch", []);
    }
    return this.signals;
  }

  private handleSignal(): boolean {
    const signal = this.bridge.takeSignal();
    if (signal === 0) return false;
    if (signal === constants.signals.SIGINT && this.survivesInterrupts) return true;
    this.occupant.wrapUp(Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? "a signal");
    this.signals?.call("dieOf", [signal, false]);
    process.exit(128 + signal);
  }
}
