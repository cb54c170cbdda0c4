/**
 * Catches signals for an interpreter that is busy or blocked, which `process.on` cannot: its listeners wait for the main
 * thread's event loop, and a worker gets none.
 */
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
  globalThis.watch = (script) => {
    for (;;) {
      try { require("node:vm").runInThisContext(script, { breakOnSigint: true }); } catch {}
      require("node:worker_threads").parentPort.postMessage("interrupt");
    }
  };
  watch('watch("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)")');
`;

export class SignalService {
  private readonly context: ServiceContext<number>;
  private readonly handles: SignalHandle[] = [];
  private survivesInterrupts = false;

  constructor(context: ServiceContext<number>) {
    this.context = context;
  }

  watch(): void {
    const Handle = signalHandleClass();
    if (!Handle) {
      new Worker(INTERRUPT_WATCHER, { eval: true }).on("message", () => this.report(SIGINT));
      return;
    }
    for (const signal of [SIGHUP, SIGINT, SIGTERM]) {
      const handle = new Handle();
      handle.onsignal = () => this.report(signal);
      handle.start(signal);
      this.handles.push(handle);
    }
  }

  surviveInterrupts(): void {
    this.survivesInterrupts = true;
  }

  /** Ends the process as the signal would have. */
  dieOf(signal: number): void {
    for (const handle of this.handles) handle.stop();
    process.kill(process.pid, signal);
  }

  private report(signal: number): void {
    const isFatal = signal !== SIGINT || !this.survivesInterrupts;
    if (isFatal) setTimeout(() => this.dieOf(signal), GRACE_MILLISECONDS);
    this.context.raise(signal);
    this.context.emit(signal);
  }
}
