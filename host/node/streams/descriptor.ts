/** A terminal, pipe or socket that this process has a descriptor for, such as its standard input. */
import { closeSync, fstatSync, readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Direction, OpenMode } from "../../../interp/host.ts";
import { failureName } from "../../../interp/system/posix.ts";
import type { Exchange } from "./exchange.ts";
import { FileStream } from "./file.ts";
import { type Inheritable, RemoteStream } from "./remote.ts";

const RETRY_MILLISECONDS = 1;

/** It reads directly while that may block the whole thread, and through the worker from the first time it may not. */
class DescriptorStream implements Inheritable {
  readonly descriptor: number;
  readonly isTerminal: boolean;
  private readonly exchange: Exchange;
  private remote: RemoteStream | undefined;

  constructor(descriptor: number, isTerminal: boolean, exchange: Exchange) {
    this.descriptor = descriptor;
    this.isTerminal = isTerminal;
    this.exchange = exchange;
  }

  read(size: number, blocking: boolean): Uint8Array | undefined {
    if (blocking && !this.exchange.isWarm) {
      const buffer = new Uint8Array(size);
      const length = unlessBusy(() => readSync(this.descriptor, buffer));
      if (length !== undefined) return buffer.subarray(0, length);
    }
    return this.throughWorker().read(size, blocking);
  }

  write(bytes: Uint8Array): number {
    for (;;) {
      const length = unlessBusy(() => writeSync(this.descriptor, bytes));
      if (length !== undefined) return length;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }

  isReady(direction: Direction): boolean {
    return direction === "write" || this.throughWorker().isReady(direction);
  }

  stopReading(): void {
    this.remote?.stopReading();
  }

  forChild(): number {
    return this.descriptor;
  }

  close(): void {
    this.remote?.close();
    // Node reads a terminal through a descriptor of its own.
    if (!this.remote || this.isTerminal) closeSync(this.descriptor);
  }

  private throughWorker(): RemoteStream {
    if (!this.remote) {
      this.remote = new RemoteStream(this.exchange);
      this.exchange.service.post("adopt", [this.remote.id, this.descriptor]);
    }
    return this.remote;
  }
}

/** Undefined if the descriptor is not ready, for anyone who shares it may have made it non-blocking. */
function unlessBusy(transfer: () => number): number | undefined {
  try {
    return transfer();
  } catch (thrown) {
    const name = failureName(thrown);
    if (name === "EOF") return 0;
    if (name === "EAGAIN" || name === "EINTR") return undefined;
    throw thrown;
  }
}

export function streamOf(descriptor: number, mode: OpenMode, exchange: Exchange, path?: string): Inheritable {
  const status = fstatSync(descriptor);
  const isTerminal = status.isCharacterDevice() && isatty(descriptor);
  if (isTerminal || status.isFIFO() || status.isSocket()) return new DescriptorStream(descriptor, isTerminal, exchange);
  return new FileStream(descriptor, mode, status.isCharacterDevice() ? undefined : path);
}
