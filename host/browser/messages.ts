/**
 * What passes between a page and the worker in which its program runs.
 *
 * The worker blocks, as Tcl does in `vwait`, and so never sees a message event after `Start`. It is sent mail instead:
 * a stream of bytes, in which each packet follows its length. Where the page is cross-origin isolated the stream is a
 * ring in shared memory. Elsewhere it goes through the relay, a service worker that answers a synchronous request.
 */
import type { Size } from "../../tk/paint/geometry.ts";
import type { PageMessage } from "../display/web/protocol.ts";
import type { OutputChannel } from "./platform/host.ts";
import type { Manifest } from "./site.ts";

/** A ring, or the name of a box at the relay. */
export type Address = SharedArrayBuffer | string;

/** A ring starts with two counts of bytes, which wrap around. */
export const RING = { written: 0, read: 1, start: 8, size: 2 ** 20 } as const;

/** The path at which the relay hands mail over, and a header by which its answers are known. */
export const RELAY = { path: "mail", header: "X-Tswish-Relay" } as const;

export interface Letter {
  readonly box: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Start {
  readonly address: Address;
  readonly manifest: Manifest;
  /** The eager packs, unzipped. */
  readonly packs: ReadonlyMap<string, ArrayBuffer>;
  readonly files: readonly (readonly [path: string, bytes: Uint8Array])[];
  readonly script: string;
  readonly args: readonly string[];
  readonly fill: boolean;
}

/** What only a page can do, and the worker waits for. */
export type Errand =
  | { readonly type: "decode"; readonly bytes: Uint8Array; readonly mediaType: string }
  | ({ readonly type: "encodeJpeg"; readonly data: Uint8Array; readonly quality: number } & Size)
  | { readonly type: "upload"; readonly isMultiple: boolean };

/** With the bytes of its packet. It has no fields if the errand failed. */
export interface Answer extends Partial<Size> {
  readonly type: "answer";
  readonly serial: number;
  /** The bytes are these, end to end. */
  readonly files?: readonly { readonly name: string; readonly size: number }[];
}

export type Mail = PageMessage | Answer | { readonly type: "message"; readonly text: string };

export type WorkerMessage =
  | { readonly type: "display"; readonly packet: Uint8Array<ArrayBuffer> }
  | { readonly type: "output"; readonly text: string; readonly channel: OutputChannel }
  | { readonly type: "message"; readonly text: string }
  | { readonly type: "errand"; readonly serial: number; readonly errand: Errand }
  | { readonly type: "download"; readonly name: string; readonly bytes: Uint8Array }
  | { readonly type: "exit"; readonly status: number; readonly reason?: string };
