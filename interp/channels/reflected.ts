/** `chan create` and `chan postevent`: a device whose operations are a Tcl command's. */
import { choose } from "../choice.ts";
import { TclError } from "../errors.ts";
import type { Direction, SeekOrigin } from "../host.ts";
import type { Interp } from "../interp.ts";
import { systemFailure } from "../system/posix.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { listOf, toList } from "../values/list.ts";
import { toInt, toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { Channel } from "./channel.ts";
import type { Device, DeviceOptions } from "./device.ts";
import { ScriptHandler } from "./handler.ts";
import { ChannelTable } from "./table.ts";

const METHODS = [
  "blocking",
  "cget",
  "cgetall",
  "configure",
  "finalize",
  "initialize",
  "read",
  "seek",
  "watch",
  "write",
] as const;
type Handler = ScriptHandler<(typeof METHODS)[number]>;

/** The reflected channels whose handlers run in an interpreter, wherever the channels are now. */
class Reflections {
  readonly byName = new Map<string, ReflectedDevice>();
}

function optionsOf(handler: Handler): DeviceOptions {
  return {
    readable: [],
    writable: [],
    all() {
      const words = handler.has("cgetall") ? toList(handler.call("cgetall")) : [];
      if (words.length % 2 === 0) return words;
      const noun = words.length === 1 ? "element" : "elements";
      throw new TclError(`Expected list with even number of elements, got ${words.length} ${noun} instead`);
    },
    get: (name) => (handler.has("cget") ? handler.call("cget", name) : undefined),
    set: (name, value) => handler.has("configure") && handler.call("configure", name, value) !== undefined,
  };
}

class ReflectedDevice implements Device {
  readonly options: DeviceOptions;
  readonly seek: Device["seek"];
  readonly channel: Channel;
  interest: readonly Direction[] = [];
  private readonly handler: Handler;

  constructor(handler: Handler, directions: readonly Direction[]) {
    this.handler = handler;
    this.options = optionsOf(handler);
    this.seek = handler.has("seek") ? (offset, origin) => this.move(offset, origin) : undefined;
    const access = { read: directions.includes("read"), write: directions.includes("write") };
    this.channel = handler.interp.state(ChannelTable).create(this, access, handler.handle);
  }

  read(): Uint8Array | undefined {
    const size = this.channel.bufferSize;
    const data = this.transfer("read", size);
    const bytes = data === undefined ? undefined : toBytes(data).slice();
    if (bytes && bytes.length > size) throw new TclError("read delivered more than requested");
    return bytes;
  }

  write(bytes: Uint8Array, blocking: boolean): number {
    const chunk = bytes.slice(0, this.channel.bufferSize);
    const answer = this.transfer("write", new Bytes(chunk));
    if (answer === undefined && blocking) throw systemFailure("EAGAIN");
    if (answer === undefined) return 0;
    const written = toInt(answer);
    if (written <= 0) throw new TclError("write wrote nothing");
    if (written > chunk.length) throw new TclError("write wrote more than requested");
    return written;
  }

  streamFor(): undefined {
    return undefined;
  }

  /** The handler says when it is ready, by `chan postevent`. */
  isReady(): boolean {
    return false;
  }

  watch(directions: readonly Direction[]): void {
    if (directions.join() === this.interest.join()) return;
    this.interest = directions;
    try {
      this.handler.call("watch", listOf(directions));
    } catch (thrown) {
      // The manual says that errors of this method are ignored.
      if (!(thrown instanceof TclError)) throw thrown;
    }
  }

  setBlocking(blocking: boolean): void {
    if (this.handler.has("blocking")) this.handler.call("blocking", Number(blocking));
  }

  close(): void {
    const { interp, handle } = this.handler;
    if (interp.isDeleted) return;
    interp.state(Reflections).byName.delete(handle);
    this.handler.call("finalize");
  }

  private move(offset: number, origin: SeekOrigin): number {
    const position = Number(toWide(this.handler.call("seek", offset, origin)));
    if (position < 0) throw new TclError("Tried to seek before origin");
    return position;
  }

  /** Undefined if the handler would block, which it says by the error EAGAIN. */
  private transfer(method: Direction, argument: Value): Value | undefined {
    try {
      return this.handler.call(method, argument);
    } catch (thrown) {
      if (thrown instanceof TclError && thrown.message === "EAGAIN") return undefined;
      throw thrown;
    }
  }
}

function toDirections(value: Value, noun: string): Direction[] {
  const words = toList(value).map((word) => choose(word, ["read", "write"], noun));
  if (words.length === 0) throw new TclError(`bad ${noun} list: is empty`);
  return (["read", "write"] as const).filter((direction) => words.includes(direction));
}

export function createReflected(interp: Interp, mode: Value, prefix: Value): Channel {
  const directions = toDirections(mode, "mode");
  const handler = new ScriptHandler(interp, prefix, interp.state(ChannelTable).newName("rc"), directions, METHODS);
  handler.demand(handler.has("watch"), "does not support all required methods");
  for (const direction of directions) handler.demand(handler.has(direction), `lacks a "${direction}" method`);
  handler.demandPair("cget", "cgetall");
  handler.demandPair("cgetall", "cget");
  const device = new ReflectedDevice(handler, directions);
  interp.state(Reflections).byName.set(handler.handle, device);
  return device.channel;
}

export function postEvents(interp: Interp, name: Value, events: Value): void {
  const device = interp.state(Reflections).byName.get(str(name));
  if (!device) {
    throw new TclError(`can not find reflected channel named "${str(name)}"`, ["TCL", "LOOKUP", "CHANNEL", name]);
  }
  const directions = toDirections(events, "event");
  if (!directions.every((direction) => device.interest.includes(direction))) {
    throw new TclError(`tried to post events channel "${str(name)}" is not interested in`);
  }
  for (const direction of directions) device.channel.notify(direction);
}
