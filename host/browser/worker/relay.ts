/**
 * The service worker that holds a page's mail until its worker asks. Its scope is the site's folder tswish/, so it
 * never sees the page's own requests, and it caches nothing.
 */
import { type Letter, RELAY } from "../messages.ts";

declare const self: ServiceWorkerGlobalScope;

/** A browser stops a service worker that has nothing to do, so each letter keeps it busy until it is collected. */
type Held = Letter & { readonly release: () => void };

const boxes = new Map<string, Held[]>();
const waiters = new Map<string, () => void>();

async function collect(box: string, milliseconds: number): Promise<Response> {
  if (!boxes.has(box) && milliseconds > 0) {
    const timer = setTimeout(() => waiters.get(box)?.(), milliseconds);
    await new Promise<void>((resolve) => waiters.set(box, resolve));
    clearTimeout(timer);
    waiters.delete(box);
  }
  const letters = boxes.get(box) ?? [];
  boxes.delete(box);
  const body = new Uint8Array(letters.reduce((sum, { bytes }) => sum + bytes.length, 0));
  let at = 0;
  for (const { bytes, release } of letters) {
    body.set(bytes, at);
    at += bytes.length;
    release();
  }
  return new Response(at > 0 ? body : null, { headers: { [RELAY.header]: "1" } });
}

self.onmessage = (event) => {
  const letter: Letter = event.data;
  const held = boxes.get(letter.box) ?? [];
  boxes.set(letter.box, held);
  event.waitUntil(new Promise<void>((release) => held.push({ ...letter, release })));
  waiters.get(letter.box)?.();
};

self.onfetch = (event) => {
  const { pathname, searchParams } = new URL(event.request.url);
  if (pathname !== new URL(RELAY.path, self.registration.scope).pathname) return;
  event.respondWith(collect(searchParams.get("box") ?? "", Number(searchParams.get("wait"))));
};
