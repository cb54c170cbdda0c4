/** The interpreter's side of the worker, which starts on first need. It is also Node's `Scheduler`. See protocol.ts. */
import { createRequire } from "node:module";
import type * as Threads from "node:worker_threads";
import type { Scheduler } from "../../../interp/host.ts";
import { CELL_COUNT, NEWS, type Request, type Response, SIGNAL, type WorkerSetup } from "./protocol.ts";

type Arguments<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
type Result<Method> = Method extends (...args: never[]) => infer Value ? Awaited<Value> : never;

/** A connection to one instance of a service. Import the service's class as a type only. */
export interface Link<Service> {
  /** Calls a method without waiting. It should report its failures as events. */
  post<Name extends keyof Service & string>(
    method: Name,
    args: Arguments<Service[Name]>,
    transfer?: ArrayBuffer[],
  ): void;
  /** Calls a method and blocks for its result. Events that were emitted before it are delivered first. */
  call<Name extends keyof Service & string>(method: Name, args: Arguments<Service[Name]>): Result<Service[Name]>;
  close(): void;
}

interface Connection {
  readonly threads: typeof Threads;
  readonly worker: Threads.Worker;
  readonly port: Threads.MessagePort;
}

/** The longest delay that `setTimeout` takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

export class Bridge implements Scheduler {
  private readonly workerPath: string;
  private readonly cells = new Int32Array(new SharedArrayBuffer(4 * CELL_COUNT));
  private readonly listeners = new Map<number, (event: never) => void>();
  private readonly sleepers = new Set<() => void>();
  private connection: Connection | undefined;
  private serial = 0;
  private awaited = 0;
  private answer: Response | undefined;
  /** Whether an event was delivered that the event loop has not yet looked for. */
  private hasNews = false;

  constructor(workerPath: string) {
    this.workerPath = workerPath;
  }

  get isStarted(): boolean {
    return this.connection !== undefined;
  }

  /** Makes a service of services.ts. The listener is called in the midst of anything, so it must only take note. */
  open<Service, Event = never>(service: string, listener: (event: Event) => void): Link<Service> {
    const link = ++this.serial;
    this.listeners.set(link, listener);
    this.send({ kind: "open", link, service });
    return {
      post: (method, args, transfer) => {
        if (this.listeners.has(link)) this.send({ kind: "post", link, method, args }, transfer);
      },
      call: (method, args) => this.call(link, method, args) as never,
      close: () => {
        if (this.listeners.delete(link)) this.send({ kind: "close", link });
      },
    };
  }

  poll(): void {
    this.receive();
    this.hasNews = false;
  }

  wait(milliseconds: number): void {
    if (!this.hasNews) Atomics.wait(this.cells, NEWS, 0, milliseconds);
    this.poll();
  }

  defer(milliseconds: number, callback: () => void): () => void {
    if (milliseconds === 0 || this.hasNews) {
      const immediate = setImmediate(callback);
      return () => clearImmediate(immediate);
    }
    const cancel = (): void => {
      clearTimeout(timeout);
      this.sleepers.delete(awaken);
    };
    const awaken = (): void => {
      cancel();
      callback();
    };
    const timeout = setTimeout(awaken, Math.min(Math.ceil(milliseconds), MAX_TIMEOUT));
    this.sleepers.add(awaken);
    return cancel;
  }

  /** The number of the signal that the worker caught since the last call, or 0. */
  takeSignal(): number {
    return this.cells[SIGNAL] === 0 ? 0 : Atomics.exchange(this.cells, SIGNAL, 0);
  }

  /** Stops the worker, and with it all that it has open. */
  dispose(): void {
    this.connection?.port.close();
    void this.connection?.worker.terminate();
    this.connection = undefined;
    this.listeners.clear();
  }

  private send(request: Request, transfer?: ArrayBuffer[]): void {
    this.connection ??= this.connect();
    this.connection.port.postMessage(request, transfer);
  }

  private connect(): Connection {
    const threads: typeof Threads = createRequire(this.workerPath)("node:worker_threads");
    const { port1: port, port2 } = new threads.MessageChannel();
    const workerData: WorkerSetup = { port: port2, cells: this.cells };
    const options = { workerData, transferList: [port2], trackUnmanagedFds: false, execArgv: [] };
    // Piping the worker's output would have Node open the process's own, and make them non-blocking.
    const worker = new threads.Worker(this.workerPath, { ...options, stdout: true, stderr: true });
    port.on("message", (response: Response) => this.deliver(response));
    port.unref();
    worker.unref();
    return { threads, worker, port };
  }

  private call(link: number, method: string, args: readonly unknown[]): unknown {
    this.awaited = ++this.serial;
    this.send({ kind: "call", link, method, args, call: this.awaited });
    while (this.answer === undefined) {
      Atomics.wait(this.cells, NEWS, 0);
      this.receive();
    }
    const { answer } = this;
    this.answer = undefined;
    this.awaited = 0;
    if (answer.kind === "failure") throw Object.assign(new Error(), answer.failure);
    return answer.kind === "result" ? answer.value : undefined;
  }

  /** Like `poll`, but the next `wait` still returns at once if there was news. */
  receive(): void {
    if (Atomics.exchange(this.cells, NEWS, 0) === 0) return;
    while (this.connection) {
      const received = this.connection.threads.receiveMessageOnPort(this.connection.port);
      if (received === undefined) return;
      this.deliver(received.message);
    }
  }

  private deliver(response: Response): void {
    if (response.kind !== "event") {
      if (this.awaited !== 0 && (response.call ?? this.awaited) === this.awaited) this.answer = response;
      return;
    }
    this.listeners.get(response.link)?.(response.event as never);
    if (!this.hasNews && this.sleepers.size > 0) setImmediate(() => this.awakenSleepers());
    this.hasNews = true;
  }

  private awakenSleepers(): void {
    for (const awaken of [...this.sleepers]) if (this.sleepers.has(awaken)) awaken();
  }
}
