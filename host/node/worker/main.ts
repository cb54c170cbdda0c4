/** The worker's entry point: passes each request to its service. See protocol.ts. */
import { workerData } from "node:worker_threads";
import { type Failure, NEWS, type Request, type Response, type Service, SIGNAL, type WorkerSetup } from "./protocol.ts";
import { SERVICES } from "./services.ts";

const { port, cells } = workerData as WorkerSetup;
const services = new Map<number, Service>();
/** Requests that came while a service was being loaded. */
const backlog: Request[] = [];

function announce(): void {
  Atomics.store(cells, NEWS, 1);
  Atomics.notify(cells, NEWS);
}

function send(response: Response, transfer?: readonly ArrayBuffer[]): void {
  port.postMessage(response, transfer);
  announce();
}

function failureOf(thrown: unknown): Failure {
  const { message = String(thrown), code } = (thrown ?? {}) as Partial<Failure>;
  return { message, code };
}

async function open(link: number, name: string): Promise<void> {
  const service = await SERVICES[name]({
    emit: (event, transfer) => send({ kind: "event", link, event }, transfer),
    raise(signal) {
      Atomics.store(cells, SIGNAL, signal);
      announce();
    },
  });
  services.set(link, service);
}

async function serve(request: Request): Promise<void> {
  const call = request.kind === "call" ? request.call : undefined;
  try {
    if (request.kind === "open") return await open(request.link, request.service);
    if (request.kind === "close") return void services.delete(request.link);
    const service = services.get(request.link) as Record<string, (...args: unknown[]) => unknown>;
    const value = await service[request.method](...request.args);
    if (call !== undefined) send({ kind: "result", call, value });
  } catch (thrown) {
    send({ kind: "failure", call, failure: failureOf(thrown) });
  }
}

async function serveBacklog(): Promise<void> {
  for (const request of backlog) {
    const serving = serve(request);
    if (request.kind === "open") await serving;
  }
  backlog.length = 0;
}

port.on("message", (request: Request) => {
  if (backlog.length === 0 && request.kind !== "open") void serve(request);
  else if (backlog.push(request) === 1) void serveBacklog();
});

// If the worker died, the thread that waits for it would never wake.
process.on("uncaughtException", (thrown) => send({ kind: "failure", failure: failureOf(thrown) }));
