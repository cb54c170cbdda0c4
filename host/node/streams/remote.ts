/** Streams that live in the worker. What has arrived from there waits here, so asking whether one is ready is cheap. */
import { NO_BYTES } from "../../../interp/encodings/encoding.ts";
import type { Address, Direction, Socket, Stream } from "../../../interp/host.ts";
import { systemFailure } from "../../../interp/system/posix.ts";
import type { ChildStream, Notice } from "../worker/stream-service.ts";
import type { Exchange } from "./exchange.ts";

/** A stream that can be given to a child process. */
export interface Inheritable extends Stream {
  forChild(): ChildStream;
}

const LARGEST_WRITE = 1 << 18;

export class RemoteStream implements Inheritable {
  readonly id: number;
  descriptor: number | undefined;
  protected readonly exchange: Exchange;
  /** An error that has not been reported yet. */
  protected failure: string | undefined;
  protected isBroken = false;
  private readonly chunks: Uint8Array[] = [];
  private hasEnded = false;
  private isReading = false;
  private isWriting = false;
  /** A write can be reported drained before its own result has been taken. */
  private drains = 0;

  constructor(exchange: Exchange, id?: number) {
    this.exchange = exchange;
    this.id = exchange.register((notice) => this.receive(notice), id);
  }

  read(_size: number, blocking: boolean): Uint8Array | undefined {
    if (!this.hasInput()) this.requestInput(!blocking);
    try {
      while (blocking && !this.hasInput()) this.exchange.awaitNews();
    } catch (thrown) {
      this.stopReading();
      throw thrown;
    }
    if (this.chunks.length === 0) this.raiseFailure();
    return this.chunks.shift() ?? (this.hasInput() ? NO_BYTES : undefined);
  }

  write(bytes: Uint8Array, blocking: boolean): number {
    if (blocking) this.awaitDrain();
    this.raiseFailure();
    if (this.isBroken) throw systemFailure("EPIPE");
    if (this.isWriting) return 0;
    const chunk = bytes.slice(0, LARGEST_WRITE);
    const { drains } = this;
    this.isWriting = !this.exchange.service.call("write", [this.id, chunk]) && this.drains === drains && !this.isBroken;
    if (blocking) this.awaitDrain();
    this.raiseFailure();
    return chunk.length;
  }

  isReady(direction: Direction): boolean {
    if (direction === "write") return !this.isWriting;
    if (!this.hasInput() && !this.isReading) this.requestInput(true);
    return this.hasInput();
  }

  stopReading(): void {
    if (this.isReading) this.exchange.service.call("pause", [this.id]);
    this.isReading = false;
  }

  forChild(): ChildStream {
    return { id: this.id };
  }

  close(): void {
    this.exchange.forget(this.id);
    this.exchange.service.call("close", [this.id]);
  }

  protected receive(notice: Notice): void {
    if (notice.kind === "data") {
      this.chunks.push(notice.bytes);
      this.isReading = false;
    } else if (notice.kind === "end") {
      this.hasEnded = true;
    } else if (notice.kind === "drained") {
      this.drains++;
      this.isWriting = false;
    } else if (notice.kind === "failed") {
      this.failure = notice.code;
      this.isBroken = this.hasEnded = true;
      this.isWriting = false;
    }
  }

  private hasInput(): boolean {
    return this.chunks.length > 0 || this.hasEnded;
  }

  private requestInput(isUrgent: boolean): void {
    this.isReading = true;
    this.exchange.service[isUrgent ? "call" : "post"]("read", [this.id]);
  }

  private awaitDrain(): void {
    while (this.isWriting) this.exchange.awaitNews();
  }

  private raiseFailure(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure !== undefined) throw systemFailure(failure);
  }
}

export class RemoteSocket extends RemoteStream implements Socket {
  local: Address | undefined;
  peer: Address | undefined;

  settle(blocking: boolean): boolean {
    const isSettled = (): boolean => this.peer !== undefined || this.isBroken;
    if (!blocking && !isSettled()) this.exchange.service.call("pause", [this.id]);
    while (blocking && !isSettled()) this.exchange.awaitNews();
    return isSettled();
  }

  takeError(): string | undefined {
    const { failure } = this;
    this.failure = undefined;
    return failure;
  }

  override read(size: number, blocking: boolean): Uint8Array | undefined {
    return this.isConnected(blocking) ? super.read(size, blocking) : undefined;
  }

  override write(bytes: Uint8Array, blocking: boolean): number {
    return this.isConnected(blocking) ? super.write(bytes, blocking) : 0;
  }

  override isReady(direction: Direction): boolean {
    return this.peer ? super.isReady(direction) : this.isBroken;
  }

  shutDown(direction: Direction): void {
    if (direction === "write") this.exchange.service.call("endOutput", [this.id]);
  }

  protected override receive(notice: Notice): void {
    if (notice.kind === "connected") ({ local: this.local, peer: this.peer } = notice);
    else super.receive(notice);
  }

  private isConnected(blocking: boolean): boolean {
    if (!this.settle(blocking)) return false;
    if (!this.peer) throw systemFailure("ENOTCONN");
    return true;
  }
}
