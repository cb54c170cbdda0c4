/**
 * A channel: a device with buffers, conversions and event handlers.
 *
 * Its methods raise stock's errors. Handlers are found by polling: while a channel has any, or has output that its
 * device has not taken, it is an event source, and asks the device on each turn of the loop.
 */
import { BINARY, type Encoding, NO_BYTES } from "../encodings/encoding.ts";
import { TclError } from "../errors.ts";
import type { Cancel, EventLoop } from "../events/loop.ts";
import type { Direction, SeekOrigin } from "../host.ts";
import { attempt, explained, posixError, systemFailure, unlessFailing } from "../system/posix.ts";
import { Bytes } from "../values/bytes.ts";
import { str, type Value } from "../values/value.ts";
import type { Device } from "./device.ts";
import { DEFAULT_BUFFER_SIZE, Input, type Translation } from "./input.ts";
import { type Buffering, Output } from "./output.ts";

export interface Access {
  readonly read: boolean;
  readonly write: boolean;
}

interface Handler {
  readonly direction: Direction;
  readonly run: () => void;
}

const DIRECTIONS: readonly Direction[] = ["read", "write"];

export class Channel {
  readonly name: string;
  readonly input = new Input(this);
  readonly output = new Output(this);
  device: Device;
  canRead: boolean;
  canWrite: boolean;
  blocking = true;
  buffering: Buffering = "full";
  bufferSize = DEFAULT_BUFFER_SIZE;
  encoding: Encoding = BINARY;
  /** What `-translation auto` means for output. */
  nativeTranslation: Translation = "lf";
  /** The directions that a background `fcopy` is using. */
  readonly busy = { read: false, write: false };
  /** How many interpreters have this channel. */
  references = 0;
  isClosed = false;
  /** Called as the channel closes. */
  readonly closeActions = new Set<() => void>();
  private readonly loop: EventLoop;
  private readonly handlers = new Set<Handler>();
  private detachSource: Cancel | undefined;
  private isEventQueued = false;
  /** What went wrong while flushing in the background; the next operation reports it. */
  private lateFailure: unknown;

  constructor(name: string, device: Device, access: Access, loop: EventLoop) {
    this.name = name;
    this.device = device;
    this.canRead = access.read;
    this.canWrite = access.write;
    this.loop = loop;
  }

  setEncoding(encoding: Encoding): void {
    this.encoding = encoding;
    this.input.setEncoding(encoding);
    this.output.setEncoding(encoding);
  }

  setBinary(): void {
    this.setEncoding(BINARY);
    this.output.setTranslation("lf");
    this.input.translation = "lf";
    this.input.endCharacter = this.output.endCharacter = "";
  }

  setBlocking(blocking: boolean): void {
    this.device.setBlocking?.(blocking);
    this.blocking = blocking;
  }

  allows(direction: Direction): boolean {
    return direction === "read" ? this.canRead : this.canWrite;
  }

  /** Raises stock's error unless the channel is open in that direction. */
  require(direction: Direction): this {
    if (this.allows(direction)) return this;
    throw new TclError(`channel "${this.name}" wasn't opened for ${direction === "read" ? "reading" : "writing"}`);
  }

  readLine(): string | undefined {
    try {
      this.prepareToRead();
      return this.input.readLine();
    } catch (thrown) {
      throw explained(`error reading "${this.name}"`, thrown);
    }
  }

  /** Up to `count` characters, which are `Bytes` if the channel is binary. */
  read(count = Infinity): Value {
    try {
      this.prepareToRead();
      return this.input.read(count);
    } catch (thrown) {
      throw explained(`error reading "${this.name}"`, thrown);
    }
  }

  /** Up to `count` bytes, whatever the channel's encoding and translation. */
  readBytes(count = Infinity): Uint8Array {
    return attempt(`error reading "${this.name}"`, () => {
      this.prepareToRead();
      return this.input.readBytes(count);
    });
  }

  write(value: Value, ending: "" | "\n" = ""): void {
    const { output } = this;
    try {
      this.prepareToWrite();
      if (value instanceof Bytes && output.isRaw) output.addBytes(value.bytes);
      else output.add(str(value));
      if (ending !== "") output.add(ending);
      const endsLine = this.buffering === "line" && (ending !== "" || str(value).includes("\n"));
      if (endsLine || this.buffering === "none" || output.isFull()) this.send(true);
    } catch (thrown) {
      throw explained(`error writing "${this.name}"`, thrown);
    }
  }

  flush(): void {
    attempt(`error flushing "${this.name}"`, () => {
      this.check("write");
      this.send();
    });
  }

  /** Sends buffered output. Unlike `flush` it works for `fcopy`, and throws the device's failure as it is. */
  send(moreMayFollow = false): void {
    this.output.flush(moreMayFollow);
    if (this.output.hasBacklog) this.updateSource();
  }

  seek(offset: number, origin: SeekOrigin): void {
    attempt(`error during seek on "${this.name}"`, () => {
      const { device } = this;
      if (this.busy.read || this.busy.write) throw systemFailure("EBUSY");
      if (!device.seek) throw systemFailure("EINVAL");
      this.sendAll();
      device.seek(origin === "current" ? offset - this.input.buffered : offset, origin);
      this.input.takeBuffered();
    });
  }

  tell(): number {
    const position = unlessFailing(() => this.device.seek?.(0, "current"));
    return position === undefined ? -1 : position - this.input.buffered + this.output.buffered;
  }

  truncate(length: number): void {
    attempt(`error during truncate on "${this.name}"`, () => {
      if (!this.canWrite || !this.device.truncate) throw systemFailure("EINVAL");
      this.sendAll();
      this.returnUnread();
      this.device.truncate(length);
    });
  }

  /** Puts a transformation on top. It is given the device, and the input that was read from it but not used. */
  push(transform: (below: Device, unread: Uint8Array) => Device): void {
    attempt(`could not flush channel "${this.name}"`, () => this.sendAll());
    this.device = transform(this.device, this.input.takeBuffered());
    this.updateSource();
  }

  /** Takes the top transformation off, and says whether there was one. */
  pop(): boolean {
    const { below } = this.device;
    if (!below) return false;
    const top = this.device;
    try {
      attempt(`could not flush channel "${this.name}"`, () => this.sendAll());
    } finally {
      this.device = below;
      this.input.replaceBuffered(attempt("", () => top.unstack?.()) ?? NO_BYTES);
      this.updateSource();
    }
    return true;
  }

  /** Calls back on each turn of the loop in which the channel is ready. */
  addHandler(direction: Direction, run: () => void): Cancel {
    const handler = { direction, run };
    this.handlers.add(handler);
    this.updateSource();
    return () => {
      if (this.handlers.delete(handler)) this.updateSource();
    };
  }

  /** Closes one direction of a channel that has both. */
  shutDown(direction: Direction): void {
    const { device } = this;
    if (device.below) throw new TclError("half-close not applicable to stack of transformations");
    if (!device.shutDown) throw new TclError("half-close of channels not supported by this kind of channel");
    if (direction === "read") this.canRead = false;
    else this.canWrite = false;
    for (const handler of this.handlers) if (handler.direction === direction) this.handlers.delete(handler);
    this.updateSource();
    attempt("", () => {
      if (direction === "read") this.input.takeBuffered();
      else this.send();
      if (direction === "read" || !this.output.hasBacklog) device.shutDown?.(direction);
    });
  }

  /** Output that a non-blocking device does not take now is sent in the background, and the device closed then. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const action of this.closeActions) action();
    this.handlers.clear();
    attempt("", () => {
      try {
        if (this.canWrite) this.sendLast();
        this.check("write");
      } finally {
        this.updateSource();
        if (!this.output.hasBacklog) this.device.close();
      }
    });
  }

  private sendLast(): void {
    this.output.add(this.output.endCharacter);
    this.output.finishText();
    this.send();
  }

  private sendAll(): void {
    const { blocking } = this;
    this.blocking = true;
    try {
      this.send();
    } finally {
      this.blocking = blocking;
    }
  }

  private check(direction: Direction): void {
    const { lateFailure } = this;
    if (lateFailure !== undefined) {
      this.lateFailure = undefined;
      throw lateFailure;
    }
    if (direction === "read" ? this.busy.read : this.busy.write) {
      throw posixError(`error ${direction === "read" ? "reading" : "writing"} "${this.name}"`, "EBUSY");
    }
  }

  /** A file has one position for reading and writing, so a turn from one to the other empties the buffer. */
  private prepareToRead(): void {
    this.check("read");
    if (this.canWrite && this.device.seek && !this.output.isEmpty) this.send();
  }

  private prepareToWrite(): void {
    this.check("write");
    if (this.canRead && this.input.buffered > 0) this.returnUnread();
  }

  private returnUnread(): void {
    const { buffered } = this.input;
    if (buffered === 0 || unlessFailing(() => this.device.seek?.(-buffered, "current")) === undefined) return;
    this.input.takeBuffered();
  }

  private isWatched(direction: Direction): boolean {
    for (const handler of this.handlers) if (handler.direction === direction) return true;
    return direction === "write" && this.output.hasBacklog;
  }

  private isReady(direction: Direction): boolean {
    if (!this.isWatched(direction)) return false;
    if (direction === "read" && this.input.buffered > 0 && !this.input.needsMore) return true;
    return this.device.isReady?.(direction) ?? true;
  }

  private updateSource(): void {
    const watched = DIRECTIONS.filter((direction) => this.isWatched(direction));
    if (watched.length === 0 && !this.detachSource) return;
    this.detachSource?.();
    this.detachSource = watched.length > 0 ? this.loop.addSource({ poll: () => this.poll() }) : undefined;
    if (!watched.includes("read")) this.device.stopReading?.();
    this.device.watch?.(watched);
  }

  private poll(): void {
    if (this.isEventQueued || !(this.isReady("read") || this.isReady("write"))) return;
    this.isEventQueued = true;
    this.loop.queue(() => {
      this.isEventQueued = false;
      for (const direction of DIRECTIONS) if (this.isReady(direction)) this.notify(direction);
    });
  }

  /** Runs the handlers for a direction in which the device is ready. */
  notify(direction: Direction): void {
    if (direction === "write" && this.output.hasBacklog) {
      this.sendInBackground();
      return;
    }
    for (const handler of [...this.handlers]) {
      if (handler.direction === direction && this.handlers.has(handler)) handler.run();
    }
  }

  private sendInBackground(): void {
    try {
      this.output.sendBacklog();
    } catch (thrown) {
      this.lateFailure = thrown;
    }
    if (this.output.hasBacklog) return;
    this.updateSource();
    try {
      if (this.isClosed) this.device.close();
      else if (!this.canWrite) this.device.shutDown?.("write");
    } catch (thrown) {
      this.lateFailure = thrown;
    }
  }
}
