/**
 * What passes between the interpreter's thread and the worker.
 *
 * The interpreter's thread blocks, so it cannot use Node's asynchronous I/O. A worker does that for it, in services.
 * Messages travel in order over one port. After each of its own, the worker raises a flag in shared memory, on which
 * the other thread sleeps.
 */
import type { MessagePort } from "node:worker_threads";

/** Cells of the shared `Int32Array`. */
export const NEWS = 0;
export const SIGNAL = 1;
export const CELL_COUNT = 2;

export interface WorkerSetup {
  readonly port: MessagePort;
  readonly cells: Int32Array;
}

/** An object whose methods the other thread calls. Arguments and results are cloned; a method may be async. */
export type Service = object;

export interface ServiceContext<Event> {
  /** Sends an event to the listener on the interpreter's thread, and wakes that thread. */
  emit(event: Event, transfer?: readonly ArrayBuffer[]): void;
  /** Leaves a signal's number where a busy interpreter sees it without reading its messages. */
  raise(signal: number): void;
}

export type Request =
  | { readonly kind: "open"; readonly link: number; readonly service: string }
  | { readonly kind: "close"; readonly link: number }
  | { readonly kind: "post"; readonly link: number; readonly method: string; readonly args: readonly unknown[] }
  | {
      readonly kind: "call";
      readonly link: number;
      readonly method: string;
      readonly args: readonly unknown[];
      readonly call: number;
    };

export interface Failure {
  readonly message: string;
  readonly code: string | undefined;
}

export type Response =
  | { readonly kind: "event"; readonly link: number; readonly event: unknown }
  | { readonly kind: "result"; readonly call: number; readonly value: unknown }
  /** Without a call, it is the failure of a posted message or of the service's own work. */
  | { readonly kind: "failure"; readonly call?: number; readonly failure: Failure };
