/** `zlib push`: transformations that compress what is written, or expand what is read. */
import type { Device, DeviceOptions } from "../channels/device.ts";
import { Layer } from "../channels/layer.ts";
import { findChoice } from "../choice.ts";
import { joinBytes, NO_BYTES } from "../encodings/encoding.ts";
import { TclError } from "../errors.ts";
import type { Direction } from "../host.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import type { Compressor, Decompressor, Mode } from "./codec.ts";
import { describeHeader, toBufferSize } from "./settings.ts";

const DEFAULT_READ_AHEAD = 4096;

type Getters = Record<string, () => Value>;
type Setters = Record<string, (value: Value) => void>;

/** The given options, with the checksum and, where the format has one, the dictionary. */
function optionsOf(
  codec: Compressor | Decompressor,
  mode: Mode,
  ownGetters: Getters,
  ownSetters: Setters,
): DeviceOptions {
  const getters = new Map(Object.entries({ "-checksum": (): Value => codec.checksum, ...ownGetters }));
  const setters = new Map(Object.entries(ownSetters));
  if (mode !== "gzip" && mode !== "gunzip") {
    getters.set("-dictionary", () => new Bytes(codec.dictionary ?? NO_BYTES));
    setters.set("-dictionary", (value) => codec.setDictionary(toBytes(value)));
  }
  return {
    readable: [...getters.keys()],
    writable: [...setters.keys()].sort(),
    all: () => [...getters].flatMap(([name, get]) => [name, get()]),
    get: (name) => getters.get(name)?.(),
    set(name, value) {
      setters.get(name)?.(value);
      return setters.has(name);
    },
  };
}

export class CompressingLayer extends Layer {
  readonly options: DeviceOptions;
  private readonly codec: Compressor;

  constructor(below: Device, unread: Uint8Array, mode: Mode, codec: Compressor) {
    super(below, unread);
    this.codec = codec;
    this.options = optionsOf(codec, mode, {}, { "-flush": (kind) => this.flush(str(kind)) });
  }

  read(size: number, blocking: boolean): Uint8Array | undefined {
    return this.readBelow(size, blocking);
  }

  protected convertOutput(bytes: Uint8Array): Uint8Array {
    return this.codec.compress(bytes, "none");
  }

  protected finish(): void {
    this.send(this.codec.compress(NO_BYTES, "finish"));
  }

  private flush(kind: string): void {
    const flush = findChoice(kind, ["full", "sync"]);
    if (!flush) throw new TclError(`unknown -flush type "${kind}": must be full or sync`, "TCL VALUE FLUSH");
    this.send(this.codec.compress(NO_BYTES, flush));
  }
}

export function toReadAhead(value: Value): number {
  return toBufferSize(value, 1, "read ahead limit");
}

export class ExpandingLayer extends Layer {
  readonly options: DeviceOptions;
  private readonly codec: Decompressor;
  private readAhead: number;
  /** Whether the last read was cut short by its size, so that more is to be had without any input. */
  private hasMore = false;

  constructor(below: Device, unread: Uint8Array, mode: Mode, codec: Decompressor, readAhead = DEFAULT_READ_AHEAD) {
    super(below, unread);
    this.codec = codec;
    this.readAhead = readAhead;
    const setReadAhead = (value: Value): void => {
      this.readAhead = toReadAhead(value);
    };
    const getters: Getters = mode === "gunzip" ? { "-header": () => listOf(describeHeader(codec.header)) } : {};
    this.options = optionsOf(codec, mode, getters, { "-limit": setReadAhead });
  }

  read(size: number, blocking: boolean): Uint8Array | undefined {
    for (;;) {
      const bytes = this.expand(size);
      this.hasMore = bytes.length === size;
      if (bytes.length > 0 || this.codec.isFinished) return bytes;
      const input = this.readBelow(this.readAhead, blocking);
      if (!input?.length) return input;
      this.codec.add(input);
    }
  }

  override isReady(direction: Direction): boolean {
    return (direction === "read" && (this.hasMore || this.codec.isFinished)) || super.isReady(direction);
  }

  protected convertOutput(bytes: Uint8Array): Uint8Array {
    return bytes;
  }

  protected finish(): void {
    this.unread = joinBytes([this.codec.rest, this.unread]);
  }

  private expand(size: number): Uint8Array {
    try {
      return this.codec.take(size);
    } catch (thrown) {
      throw thrown instanceof TclError && this.codec.complaint ? new TclError(this.codec.complaint) : thrown;
    }
  }
}
