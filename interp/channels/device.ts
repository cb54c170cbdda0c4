import type { Direction, Stream } from "../host.ts";
import type { Value } from "../values/value.ts";

/**
 * What a channel reads and writes: a host's stream, or something built on streams or scripts. Besides the host's
 * failures it may throw a `TclError`, which reaches the script as it is.
 */
export interface Device extends Stream {
  /** The device that this one transforms. */
  readonly below?: Device;
  /** Finishes a transformation and gives the input that it read but did not use. `below` stays open. */
  unstack?(): Uint8Array;
  /** The options beyond those of every channel. */
  readonly options?: DeviceOptions;
  readonly processIds?: readonly number[];
  /** The host's stream that a child process can use in this device's place. */
  streamFor?(direction: Direction): Stream | undefined;
  setBlocking?(blocking: boolean): void;
  /** Says which kinds of readiness somebody waits for. */
  watch?(directions: readonly Direction[]): void;
}

export interface DeviceOptions {
  /** The names that an error lists as readable and as writable. */
  readonly readable: readonly string[];
  readonly writable: readonly string[];
  /** Alternating names and values. */
  all(): readonly Value[];
  /** Undefined for an unknown option. */
  get(name: string): Value | undefined;
  /** False for an unknown option. */
  set?(name: string, value: Value): boolean;
}
