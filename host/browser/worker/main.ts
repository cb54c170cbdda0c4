/** The worker in which a bundled program runs. */
import { Exit } from "../../../interp/errors.ts";
import type { Start, WorkerMessage } from "../messages.ts";
import { openInlet } from "./inlet.ts";
import { Page } from "./page.ts";
import { Wish } from "./wish.ts";

declare const self: DedicatedWorkerGlobalScope;

const post = (message: WorkerMessage, transfer: Transferable[] = []): void => self.postMessage(message, transfer);
const fail = (reason: string): void => post({ type: "exit", status: 1, reason: `The program cannot go on: ${reason}` });

self.onmessage = ({ data: start }: MessageEvent<Start>) => {
  try {
    new Wish(new Page(openInlet(start.address, fail), post), start).run();
  } catch (thrown) {
    if (!(thrown instanceof Exit)) fail((thrown as Error).message);
  }
};
