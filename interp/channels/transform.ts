/** `chan push`: a transformation whose conversions are a Tcl command's. */
import { NO_BYTES } from "../encodings/encoding.ts";
import type { Direction, SeekOrigin } from "../host.ts";
import type { Interp } from "../interp.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { toInt } from "../values/number.ts";
import type { Value } from "../values/value.ts";
import type { Channel } from "./channel.ts";
import type { Device } from "./device.ts";
import { ScriptHandler } from "./handler.ts";
import { Layer } from "./layer.ts";
import { ChannelTable } from "./table.ts";

const METHODS = ["clear", "drain", "finalize", "flush", "initialize", "limit?", "read", "write"] as const;
type Method = (typeof METHODS)[number];

class ScriptLayer extends Layer {
  readonly seek: Device["seek"];
  private readonly handler: ScriptHandler<Method>;
  private readonly channel: Channel;
  private isDrained = false;

  constructor(below: Device, unread: Uint8Array, handler: ScriptHandler<Method>, channel: Channel) {
    super(below, unread);
    this.handler = handler;
    this.channel = channel;
    this.seek = below.seek && ((offset, origin) => this.move(offset, origin));
  }

  read(_size: number, blocking: boolean): Uint8Array | undefined {
    for (;;) {
      const limit = this.handler.has("limit?") ? toInt(this.handler.call("limit?")) : -1;
      if (limit === 0) return NO_BYTES;
      const { bufferSize } = this.channel;
      const bytes = this.readBelow(limit > 0 ? Math.min(limit, bufferSize) : bufferSize, blocking);
      if (bytes === undefined) return undefined;
      if (bytes.length === 0) return this.drain();
      this.isDrained = false;
      const converted = this.convert("read", bytes);
      if (converted.length > 0) return converted;
    }
  }

  protected convertOutput(bytes: Uint8Array): Uint8Array {
    this.clear();
    return this.convert("write", bytes.slice());
  }

  protected finish(): void {
    if (this.handler.interp.isDeleted) return;
    try {
      if (this.channel.canRead) this.drain();
      if (this.channel.canWrite) this.send(this.convert("flush"));
    } finally {
      this.handler.call("finalize");
    }
  }

  private drain(): Uint8Array {
    if (this.isDrained) return NO_BYTES;
    this.isDrained = true;
    return this.convert("drain");
  }

  private clear(): void {
    if (!this.handler.has("clear")) return;
    this.handler.call("clear");
    this.isDrained = false;
  }

  private move(offset: number, origin: SeekOrigin): number {
    const distance = origin === "current" ? offset - this.unread.length : offset;
    if (offset !== 0 || origin !== "current") {
      this.clear();
      if (this.channel.canWrite) this.send(this.convert("flush"));
    }
    const position = this.below.seek?.(distance, origin) ?? -1;
    this.unread = NO_BYTES;
    return position;
  }

  private convert(method: Method, bytes?: Uint8Array): Uint8Array {
    if (!this.handler.has(method)) return bytes ?? NO_BYTES;
    return toBytes(bytes ? this.handler.call(method, new Bytes(bytes)) : this.handler.call(method)).slice();
  }
}

export function pushTransform(interp: Interp, channel: Channel, prefix: Value): string {
  const directions = (["read", "write"] as const).filter((side) => channel.allows(side));
  const handler = new ScriptHandler(interp, prefix, interp.state(ChannelTable).newName("rt"), directions, METHODS);
  const isKept = (direction: Direction): boolean => channel.allows(direction) && handler.has(direction);
  handler.demand(directions.some(isKept), "makes the channel inaccessible");
  handler.demandPair("drain", "read");
  handler.demandPair("flush", "write");
  channel.push((below, unread) => new ScriptLayer(below, unread, handler, channel));
  return channel.name;
}
