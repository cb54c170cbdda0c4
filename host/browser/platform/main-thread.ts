/** What the build for browsers puts in place of host/embedding/platform.ts. A page's main thread can never block. */
import library from "generated:library";
import type { Scheduler } from "../../../interp/host.ts";
import type { GuestHost } from "../../embedding/guest.ts";
import { LIBRARY } from "../site.ts";
import { consolePrinter } from "./console.ts";
import { BrowserHost } from "./host.ts";
import { MemoryFile } from "./memory-entries.ts";

const MAX_TIMEOUT = 2 ** 31 - 1;

const SCHEDULER: Scheduler = {
  poll() {},
  defer(milliseconds, callback) {
    const timeout = setTimeout(callback, Math.min(Math.ceil(milliseconds), MAX_TIMEOUT));
    return () => clearTimeout(timeout);
  },
};

export function createHost(): GuestHost {
  const host = new BrowserHost(SCHEDULER, consolePrinter());
  // The library is ASCII.
  for (const [path, text] of Object.entries(library)) {
    host.files.add(`${LIBRARY}/${path}`, new MemoryFile(text.length, () => new TextEncoder().encode(text)));
  }
  return Object.assign(host, { dispose() {} });
}
