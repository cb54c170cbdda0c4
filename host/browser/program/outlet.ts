/** The page's end of the stream of mail. */
import { encodePacket } from "../../display/web/packets.ts";
import { type Address, type Letter, type Mail, RING } from "../messages.ts";

export interface Outlet {
  readonly address: Address;
  write(bytes: Uint8Array<ArrayBuffer>): void;
  close(): void;
}

const FULL_RING_MILLISECONDS = 4;

class RingOutlet implements Outlet {
  readonly address = new SharedArrayBuffer(RING.start + RING.size);
  private readonly counts = new Int32Array(this.address, 0, 2);
  private readonly backlog: Uint8Array[] = [];

  write(bytes: Uint8Array): void {
    if (this.backlog.push(bytes) === 1) this.drain();
  }

  close(): void {
    this.backlog.length = 0;
  }

  private drain(): void {
    const { counts, backlog } = this;
    while (backlog.length > 0) {
      const written = counts[RING.written];
      const start = written & (RING.size - 1);
      const room = RING.size - Math.max(start, (written - Atomics.load(counts, RING.read)) | 0);
      if (room === 0) return void setTimeout(() => this.drain(), FULL_RING_MILLISECONDS);
      const piece = backlog[0].subarray(0, room);
      new Uint8Array(this.address, RING.start).set(piece, start);
      Atomics.add(counts, RING.written, piece.length);
      Atomics.notify(counts, RING.written);
      if (piece.length === backlog[0].length) backlog.shift();
      else backlog[0] = backlog[0].subarray(room);
    }
  }
}

function activation(worker: ServiceWorker | null): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      if (worker?.state === "activated") resolve();
      else if (!worker || worker.state === "redundant") reject(new Error("its service worker could not be installed"));
    };
    worker?.addEventListener("statechange", check);
    check();
  });
}

async function relayOutlet(folder: URL): Promise<Outlet> {
  if (!isSecureContext) throw new Error("the page must be served from localhost, or over HTTPS");
  if (!navigator.serviceWorker) throw new Error("this browser allows no service workers here");
  const registration = await navigator.serviceWorker.register(new URL("relay.js", folder));
  await activation(registration.active ?? registration.installing ?? registration.waiting);
  const box = crypto.randomUUID();
  return {
    address: box,
    write: (bytes) => registration.active?.postMessage({ box, bytes } satisfies Letter, [bytes.buffer]),
    close() {},
  };
}

/** `folder` is the site's tswish/. */
export async function openOutlet(folder: URL): Promise<Outlet> {
  return crossOriginIsolated ? new RingOutlet() : relayOutlet(folder);
}

export function postMail(outlet: Outlet, mail: Mail, bytes?: Uint8Array): void {
  const packet = encodePacket(mail, bytes);
  const framed = new Uint8Array(4 + packet.length);
  new DataView(framed.buffer).setUint32(0, packet.length);
  framed.set(packet, 4);
  outlet.write(framed);
}
