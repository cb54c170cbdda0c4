/** The worker's service for pipes, terminals, sockets and child processes. Each is known by a number. */
import { spawn } from "node:child_process";
import { lookup, lookupService } from "node:dns/promises";
import { once } from "node:events";
import { type AddressInfo, createServer, type Server, Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Address, ChildProcess } from "../../../interp/host.ts";
import { Endpoint, type StreamEvent } from "./endpoint.ts";
import { type PipeEnd, PipeMaker } from "./pipes.ts";
import type { ServiceContext } from "./protocol.ts";

export type Notice =
  | StreamEvent
  | { readonly kind: "accepted"; readonly socket: number }
  | { readonly kind: "exited"; readonly ending: ReturnType<ChildProcess["wait"]> };

export interface AddressedNotice {
  readonly id: number;
  readonly notice: Notice;
}

/** A child's standard stream: a descriptor, one of this service's streams, or nothing. */
export type ChildStream = number | { readonly id: number } | "ignore";

/** How long one of a host's addresses is tried before the next. */
const ATTEMPT_MILLISECONDS = 2000;

/** Lets the system's news arrive, so that what a call caused is reported before its result. */
async function settle(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

function connectedNotice(socket: Socket): Notice {
  const local = { address: socket.localAddress ?? "", port: socket.localPort ?? 0 };
  return { kind: "connected", local, peer: { address: socket.remoteAddress ?? "", port: socket.remotePort ?? 0 } };
}

async function resolve(host: string): Promise<string[]> {
  const found = await lookup(host, { all: true }).catch(() => {
    throw Object.assign(new Error(`unknown host ${host}`), { code: "ENOTFOUND" });
  });
  return [...new Set(found.toSorted((first, second) => first.family - second.family).map(({ address }) => address))];
}

export class StreamService {
  private readonly context: ServiceContext<AddressedNotice>;
  private readonly endpoints = new Map<number, Endpoint>();
  private readonly servers = new Map<number, Server[]>();
  private readonly pipes = new PipeMaker();
  /** The other thread numbers what it asks for upwards, so accepted sockets count down. */
  private lastAccepted = 0;

  constructor(context: ServiceContext<AddressedNotice>) {
    this.context = context;
  }

  /** Takes a stream over; closing it here closes the descriptor. */
  adopt(id: number, source: PipeEnd): void {
    this.endpoints.set(id, new Endpoint(source, (event) => this.notify(id, event)));
  }

  /** Gives the descriptors, where the ends have any. */
  async pipe(readerId: number, writerId: number): Promise<(number | undefined)[]> {
    const ends = await this.pipes.make();
    this.adopt(readerId, ends[0]);
    this.adopt(writerId, ends[1]);
    return ends.map((end) => (typeof end === "number" ? end : undefined));
  }

  /** Asks for one chunk, which has arrived by the time of the result if it was there to be had. */
  async read(id: number): Promise<void> {
    try {
      this.endpoints.get(id)?.resume();
    } catch {
      this.notify(id, { kind: "failed", code: "EINVAL" });
    }
    await settle();
  }

  pause(id: number): void {
    this.endpoints.get(id)?.pause();
  }

  async write(id: number, bytes: Uint8Array): Promise<boolean> {
    const isDone = this.endpoints.get(id)?.write(bytes) ?? true;
    await settle();
    return isDone;
  }

  async endOutput(id: number): Promise<void> {
    this.endpoints.get(id)?.endOutput();
    await settle();
  }

  async close(id: number): Promise<void> {
    this.endpoints.get(id)?.close();
    this.endpoints.delete(id);
    for (const server of this.servers.get(id) ?? []) server.close();
    this.servers.delete(id);
    await settle();
  }

  async spawn(
    id: number,
    words: readonly string[],
    streams: readonly ChildStream[],
    env: NodeJS.ProcessEnv,
  ): Promise<number> {
    const stdio = streams.map((stream) =>
      typeof stream === "object" ? this.endpoints.get(stream.id)?.forChild : stream,
    );
    const child = spawn(words[0], words.slice(1), { stdio, env, windowsHide: true });
    child.on("exit", (status, signal) => {
      this.notify(id, { kind: "exited", ending: signal ? { signal } : { status: status ?? 0 } });
    });
    await once(child, "spawn");
    return child.pid as number;
  }

  async connect(id: number, host: string, port: number, local: Partial<Address>): Promise<void> {
    await resolve(host);
    const [localAddress] = local.address === undefined ? [] : await resolve(local.address);
    const socket = new Socket({ allowHalfOpen: true });
    const attempts = { autoSelectFamily: true, autoSelectFamilyAttemptTimeout: ATTEMPT_MILLISECONDS };
    socket.connect({ host, port, localAddress, localPort: local.port, ...attempts });
    socket.on("connect", () => this.notify(id, connectedNotice(socket)));
    this.adopt(id, socket);
    await settle();
  }

  /** Listens on each of the host's addresses. Only the first has to work. */
  async listen(id: number, host: string, port: number): Promise<Address[]> {
    const servers: Server[] = [];
    const bound: Address[] = [];
    for (const address of await resolve(host)) {
      const server = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (socket) => this.accept(id, socket));
      try {
        await once(server.listen({ host: address, port: bound[0]?.port ?? port, ipv6Only: true }), "listening");
        servers.push(server.on("error", () => undefined));
        bound.push({ address, port: (server.address() as AddressInfo).port });
      } catch (thrown) {
        if (bound.length === 0) throw thrown;
      }
    }
    this.servers.set(id, servers);
    return bound;
  }

  async nameOf(address: string): Promise<string> {
    if (address === "0.0.0.0" || address === "::") return address;
    return (await lookupService(address, 0).catch(() => undefined))?.hostname ?? address;
  }

  private accept(server: number, socket: Socket): void {
    const id = --this.lastAccepted;
    this.adopt(id, socket);
    this.notify(server, { kind: "accepted", socket: id });
    this.notify(id, connectedNotice(socket));
  }

  private notify(id: number, notice: Notice): void {
    this.context.emit({ id, notice }, notice.kind === "data" ? [notice.bytes.buffer as ArrayBuffer] : undefined);
  }
}
