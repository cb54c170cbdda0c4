import { openSync } from "node:fs";
import { devNull } from "node:os";
import type { Direction, SeekOrigin } from "../../../interp/host.ts";
import { systemFailure } from "../../../interp/system/posix.ts";
import type { ChildStream } from "../worker/stream-service.ts";
import { streamOf } from "./descriptor.ts";
import type { Exchange } from "./exchange.ts";
import type { Inheritable } from "./remote.ts";

/** Standard input, output or error. It is examined on first use, and really closed only if the process is ours. */
export class StandardStream implements Inheritable {
  readonly descriptor: number;
  /** Told of each write before it is made. */
  observer: ((bytes: Uint8Array) => void) | undefined;
  private readonly exchange: Exchange;
  private readonly isOurs: boolean;
  private examined: Inheritable | undefined;

  constructor(descriptor: number, exchange: Exchange, isOurs: boolean) {
    this.descriptor = descriptor;
    this.exchange = exchange;
    this.isOurs = isOurs;
  }

  get isTerminal(): boolean {
    return this.stream.isTerminal === true;
  }

  read(size: number, blocking: boolean): Uint8Array | undefined {
    return this.stream.read(size, blocking);
  }

  write(bytes: Uint8Array, blocking: boolean): number {
    this.observer?.(bytes);
    return this.stream.write(bytes, blocking);
  }

  isReady(direction: Direction): boolean {
    return this.stream.isReady?.(direction) ?? true;
  }

  stopReading(): void {
    this.examined?.stopReading?.();
  }

  seek(offset: number, origin: SeekOrigin): number {
    if (!this.stream.seek) throw systemFailure("ESPIPE");
    return this.stream.seek(offset, origin);
  }

  forChild(): ChildStream {
    return this.descriptor;
  }

  close(): void {
    this.stopReading();
    if (!this.isOurs) return;
    this.stream.close();
    // Node takes the first three descriptors to be the standard ones, so this one must not be reused.
    openSync(devNull, "r+");
  }

  private get stream(): Inheritable {
    this.examined ??= streamOf(
      this.descriptor,
      { read: this.descriptor === 0, write: this.descriptor > 0 },
      this.exchange,
    );
    return this.examined;
  }
}
