/** The worker's end of the stream of mail. */
import { type Address, RELAY, RING } from "../messages.ts";
import { requestNow } from "./request.ts";

/** Gives what has arrived, after waiting so long for it at most. */
export type Inlet = (milliseconds: number) => Uint8Array;

/** Less than a browser lets a service worker take over an answer. */
const LONGEST_REQUEST_MILLISECONDS = 20_000;
/** Asking the relay without waiting may take one part in this many of a busy program's time. */
const POLL_SHARE = 10;
const LONGEST_POLL_GAP_MILLISECONDS = 50;
/** A request fails when the browser stops the relay in the midst of it, and the next one starts it again. */
const MOST_FAILURES = 5;

function fromRing(buffer: SharedArrayBuffer): Inlet {
  const counts = new Int32Array(buffer, 0, 2);
  const ring = new Uint8Array(buffer, RING.start);
  return (milliseconds) => {
    const read = counts[RING.read];
    if (milliseconds > 0) Atomics.wait(counts, RING.written, read, milliseconds);
    const start = read & (RING.size - 1);
    const bytes = ring.slice(start, start + ((Atomics.load(counts, RING.written) - read) | 0));
    Atomics.store(counts, RING.read, read + bytes.length);
    return bytes;
  };
}

function fromRelay(box: string, fail: (reason: string) => void): Inlet {
  let [nextPoll, gap, failures] = [0, 0, 0];
  return (milliseconds) => {
    const start = performance.now();
    if (milliseconds <= 0 && start < nextPoll) return new Uint8Array(0);
    const wait = Math.min(milliseconds, LONGEST_REQUEST_MILLISECONDS);
    const request = requestNow(`${RELAY.path}?box=${box}&wait=${wait}`);
    failures = request?.getResponseHeader(RELAY.header) ? 0 : failures + 1;
    if (failures === MOST_FAILURES) fail("the browser bypasses this site's service worker. Reload the page.");
    const end = performance.now();
    if (wait <= 0) gap = Math.min(POLL_SHARE * (end - start), LONGEST_POLL_GAP_MILLISECONDS);
    nextPoll = end + gap;
    return new Uint8Array(failures === 0 ? request?.response : 0);
  };
}

/** `fail` is called if no more mail can come. */
export function openInlet(address: Address, fail: (reason: string) => void): Inlet {
  return typeof address === "string" ? fromRelay(address, fail) : fromRing(address);
}
