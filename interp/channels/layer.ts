/** What all transformations share: a device that converts the bytes on their way to and from the one below. */
import { joinBytes, NO_BYTES } from "../encodings/encoding.ts";
import type { Direction, Stream } from "../host.ts";
import type { Device } from "./device.ts";

export abstract class Layer implements Device {
  readonly below: Device;
  /** Input from below that has not been converted. */
  protected unread: Uint8Array;
  /** Converted output that the device below has not taken. */
  private unsent = NO_BYTES;

  constructor(below: Device, unread: Uint8Array) {
    this.below = below;
    this.unread = unread;
  }

  abstract read(size: number, blocking: boolean): Uint8Array | undefined;

  protected abstract convertOutput(bytes: Uint8Array): Uint8Array;

  /** Sends whatever the conversion has held back. */
  protected abstract finish(): void;

  get processIds(): readonly number[] | undefined {
    return this.below.processIds;
  }

  /** The last byte counts as taken only when all its output is, so that the channel goes on flushing until then. */
  write(bytes: Uint8Array, blocking: boolean): number {
    const isRetry = this.unsent.length > 0;
    this.send(isRetry ? NO_BYTES : this.convertOutput(bytes), blocking);
    if (isRetry) return this.unsent.length === 0 ? 1 : 0;
    return this.unsent.length === 0 ? bytes.length : bytes.length - 1;
  }

  isReady(direction: Direction): boolean {
    return (direction === "read" && this.unread.length > 0) || (this.below.isReady?.(direction) ?? true);
  }

  stopReading(): void {
    this.below.stopReading?.();
  }

  watch(directions: readonly Direction[]): void {
    this.below.watch?.(directions);
  }

  setBlocking(blocking: boolean): void {
    this.below.setBlocking?.(blocking);
  }

  streamFor(direction: Direction): Stream | undefined {
    return this.below.streamFor ? this.below.streamFor(direction) : this.below;
  }

  unstack(): Uint8Array {
    this.finish();
    return this.unread;
  }

  close(): void {
    try {
      this.finish();
    } finally {
      this.below.close();
    }
  }

  protected readBelow(size: number, blocking: boolean): Uint8Array | undefined {
    const bytes = this.unread.length > 0 ? this.unread : this.below.read(size, blocking);
    if (bytes) this.unread = bytes.subarray(size);
    return bytes?.slice(0, size);
  }

  protected send(bytes: Uint8Array, blocking = true): void {
    let rest = bytes.length > 0 ? joinBytes([this.unsent, bytes]) : this.unsent;
    this.unsent = NO_BYTES;
    for (let taken = 1; rest.length > 0 && taken > 0; rest = rest.subarray(taken)) {
      taken = this.below.write(rest, blocking);
    }
    this.unsent = rest;
  }
}
