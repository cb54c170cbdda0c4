/** A site's tswish/browser.js: it starts the worker, and joins that to a viewer. */
import { decodePacket } from "../../display/web/packets.ts";
import type { DisplayMessage } from "../../display/web/protocol.ts";
import type { MountOptions, Program } from "../index.ts";
import type { Errand, Mail, Start, WorkerMessage } from "../messages.ts";
import { Viewer } from "../page/viewer.ts";
import { consolePrinter } from "../platform/console.ts";
import { MANIFEST, type Manifest } from "../site.ts";
import { download, type Result, runErrand } from "./errands.ts";
import { type Outlet, openOutlet, postMail } from "./outlet.ts";

const FOLDER = new URL(".", import.meta.url);

async function fetchFile(name: string, cache: RequestCache): Promise<Response> {
  const response = await fetch(new URL(name, FOLDER), { cache });
  if (!response.ok) throw new Error(`${response.url} could not be fetched (status ${response.status})`);
  return response;
}

async function fetchPack(name: string): Promise<[string, ArrayBuffer]> {
  const { body } = await fetchFile(name, "force-cache");
  return [name, await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer()];
}

class Run {
  readonly exited: Promise<number | undefined>;
  private readonly viewer: Viewer;
  private readonly print: NonNullable<MountOptions["onOutput"]>;
  /** Until the program has ended. */
  private settle: ((status: number | undefined) => void) | undefined;

  constructor(
    element: HTMLElement,
    private readonly worker: Worker,
    private readonly outlet: Outlet,
    private readonly options: MountOptions,
  ) {
    this.exited = new Promise((resolve) => {
      this.settle = resolve;
    });
    this.print = options.onOutput ?? consolePrinter();
    this.viewer = new Viewer(element, (message) => this.post(message));
    this.viewer.start();
    worker.onmessage = ({ data }) => this.settle && this.handle(data);
    worker.onerror = () => this.end(1, `The program cannot start: ${FOLDER}worker.js could not be loaded.`);
  }

  post(mail: Mail, bytes?: Uint8Array): void {
    if (this.settle) postMail(this.outlet, mail, bytes);
  }

  dispose(): void {
    this.end(undefined, "");
    this.viewer.remove();
  }

  private handle(message: WorkerMessage): void {
    if (message.type === "display") this.viewer.receive(decodePacket<DisplayMessage>(message.packet));
    else if (message.type === "output") this.print(message.text, message.channel);
    else if (message.type === "message") this.options.onMessage?.(message.text);
    else if (message.type === "download") download(message.name, message.bytes);
    else if (message.type === "errand") void this.answer(message.serial, message.errand);
    else this.end(message.status, message.reason ?? "The program has ended.");
  }

  private async answer(serial: number, errand: Errand): Promise<void> {
    const { bytes, ...fields } = await runErrand(errand).catch((): Result => ({}));
    this.post({ type: "answer", serial, ...fields }, bytes);
  }

  private end(status: number | undefined, notice: string): void {
    this.worker.terminate();
    this.outlet.close();
    this.viewer.stop(notice);
    this.settle?.(status);
    this.settle = undefined;
  }
}

export async function mount(element: HTMLElement, options: MountOptions = {}): Promise<Program> {
  if (FOLDER.origin !== location.origin) throw new Error("the site must be on the same origin as the page");
  const opening = openOutlet(FOLDER);
  opening.catch(() => {});
  const manifest: Manifest = await (await fetchFile(MANIFEST, "no-cache")).json();
  const { script = manifest.script, args = [], fill = manifest.fill } = options;
  if (script === undefined) throw new Error('no script was bundled, and the option "script" names none');
  const files = Object.entries(options.files ?? {}).map(
    ([path, contents]) => [path, typeof contents === "string" ? new TextEncoder().encode(contents) : contents] as const,
  );
  const fetching = Promise.all(manifest.packs.filter(({ isEager }) => isEager).map(({ name }) => fetchPack(name)));
  fetching.catch(() => {});
  const outlet = await opening;
  const worker = new Worker(new URL(`worker.js?${manifest.revision}`, FOLDER));
  const run = new Run(element, worker, outlet, options);
  try {
    const packs = new Map(await fetching);
    const start: Start = { address: outlet.address, manifest, packs, files, script, args: args.map(String), fill };
    worker.postMessage(start, [...packs.values()]);
  } catch (thrown) {
    run.dispose();
    throw thrown;
  }
  return {
    exited: run.exited,
    send: (message) => run.post({ type: "message", text: String(message) }),
    dispose: () => run.dispose(),
  };
}
