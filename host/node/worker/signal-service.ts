/**
 * Catches signals for an interpreter that is busy or blocked, which `process.on` cannot: its listeners wait for the main
 * thread's event loop, and a worker gets none.
 */
import { once } from "node:events";
import { constants } from "node:os";
import { Worker } from "node:worker_threads";
import type { ServiceContext } from "./protocol.ts";

interface SignalHandle {
  onsignal: () => void;
  start(signal: number): void;
  stop(): void;
}

const { SIGHUP, SIGINT, SIGTERM } = constants.signals;
/** How long an interpreter that is stuck in a system call has to notice a signal, before it dies of it unflushed. */
const GRACE_MILLISECONDS = 2000;

/** Node's handle for libuv's signals, which work in any thread. Not every version hands it out. */
function signalHandleClass(): (new () => SignalHandle) | undefined {
  try {
    return (process as unknown as { binding(name: string): { Signal: new () => SignalHandle } }).binding("signal_wrap")
      .Signal;
  } catch {
    return undefined;
  }
}

/** Without that handle, SIGINT can still be had: it breaks a script. The outer script keeps the handler in place. */
const INTERRUPT_WATCHER = `
  globalThis.tell = (news) => require("node:worker_threads").parentPort.postMessage(news);
  globalThis.watch = (script) => {
    for (;;) {
      try { require("node:vm").runInThisContext(script, { breakOnSigint: true }); } catch {}
      tell("interrupt");
    }
  };
  watch('tell("ready"); watch("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)")');
`;

export class SignalService {
  private readonly context: ServiceContext<number>;
  private readonly handles: SignalHandle[] = [];
  private readiness: Promise<unknown> | undefined;
  private survivesInterrupts = false;

  constructor(context: ServiceContext<number>) {
    this.context = context;
  }

  watch(): void {
    const Handle = signalHandleClass();
    if (!Handle) {
      const watcher = new Worker(INTERRUPT_WATCHER, { eval: true });
      watcher.on("message", (news) => news === "interrupt" && this.report(SIGINT));
      this.readiness = once(watcher, "message");
      return;
    }
    for (const signal of [SIGHUP, SIGINT, SIGTERM]) {
      const handle = new Handle();
      handle.onsignal = () => this.report(signal);
      handle.start(signal);
      this.handles.push(handle);
    }
  }

  /** Ends once SIGINT is being caught. */
  async surviveInterrupts(): Promise<void> {
    this.survivesInterrupts = true;
    await this.readiness;
  }

  /** Ends the process as the signal would have. */
  dieOf(signal: number, isOverdue: boolean): void {
    for (const handle of this.handles) handle.stop();
    // The watcher for SIGINT cannot be made to let go of it.
    process.kill(process.pid, this.readiness && isOverdue ? "SIGKILL" : signal);
  }

  private report(signal: number): void {
    const isFatal = signal !== SIGINT || !this.survivesInterrupts;
    if (isFatal) setTimeout(() => this.dieOf(signal, true), GRACE_MILLISECONDS);
    this.context.raise(signal);
    this.context.emit(signal);
  }
}
