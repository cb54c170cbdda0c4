/** The web server of `--web`. It lives in the worker, so it answers even while the script is busy. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { hostname } from "node:os";
import type { Duplex } from "node:stream";
import type { WebSocket, WebSocketServer } from "ws";
import type { ServiceContext } from "../../node/worker/protocol.ts";
import { Allowance, Gate, isWildcard } from "./gate.ts";
import { MAX_TEXT, type PageMessage, parsePageMessage, REPLACED } from "./protocol.ts";

const HEADERS = {
  "Cache-Control": "no-store",
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

/** The files in dist/browser/ that are served, by their paths after the token. */
const FILES = new Map([
  ["", { name: "served.html", type: "text/html; charset=utf-8" }],
  ["served.js", { name: "served.js", type: "text/javascript; charset=utf-8" }],
]);

/** Only a client that claims to have shown what it has not read can be this far behind. */
const MAX_UNSENT_BYTES = 2 ** 28;
/** A page that is reloaded is back within this time. */
const RELOAD_MILLISECONDS = 1000;

/** "deserted" says that the page has gone, and no other has come. */
export type WebNews = PageMessage | "deserted";

export class WebService {
  private readonly server = createServer();
  /** The one page that shows the program. A newer one takes its place. */
  private client: WebSocket | undefined;

  constructor(private readonly context: ServiceContext<WebNews>) {}

  /** Gives the URL. */
  async listen(host: string, port: number, folder: string): Promise<string> {
    const { server } = this;
    const gate = new Gate(host);
    const { WebSocketServer } = await import("ws");
    const sockets = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: 4 * MAX_TEXT });
    const files = new Map(
      [...FILES].map(([path, file]) => [path, { ...file, body: readFileSync(folder + file.name) }]),
    );
    server.on("request", (request, response) => this.serve(response, files.get(gate.admit(request, false) ?? "/")));
    server.on("upgrade", (request, socket, head) => this.upgrade(sockets, gate, request, socket, head));
    await once(server.listen(port, host), "listening");
    server.on("error", () => {});
    const name = isWildcard(host) ? hostname() : isIPv6(host) ? `[${host}]` : host;
    return `http://${name}:${(server.address() as AddressInfo).port}/${gate.token}/`;
  }

  send(packet: Uint8Array): void {
    const { client } = this;
    if (client && client.bufferedAmount > MAX_UNSENT_BYTES) this.drop(client);
    else client?.send(packet);
  }

  close(): void {
    this.client?.close();
    this.server.close();
  }

  private serve(response: ServerResponse, file: { type: string; body: Uint8Array } | undefined): void {
    if (file) response.writeHead(200, { ...HEADERS, "Content-Type": file.type }).end(file.body);
    else response.writeHead(403, { ...HEADERS, Connection: "close" }).end();
  }

  private upgrade(sockets: WebSocketServer, gate: Gate, request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on("error", () => socket.destroy());
    if (gate.admit(request, true) !== "socket") socket.end("HTTP/1.1 403 Forbidden\r\n\r\n", () => socket.destroy());
    else sockets.handleUpgrade(request, socket, head, (client) => this.accept(client));
  }

  private accept(client: WebSocket): void {
    const allowance = new Allowance();
    this.client?.close(REPLACED);
    this.client = client;
    this.context.emit({ type: "gone" });
    client.on("message", (data: Buffer, isBinary) => {
      const message = allowance.spend(data.length) && !isBinary ? parsePageMessage(data.toString()) : undefined;
      if (message === undefined) this.drop(client);
      else if (client === this.client) this.context.emit(message);
    });
    client.on("ping", () => allowance.spend(0) || this.drop(client));
    client.on("error", () => this.drop(client)).on("close", () => this.drop(client));
  }

  private drop(client: WebSocket): void {
    client.terminate();
    if (client !== this.client) return;
    this.client = undefined;
    this.context.emit({ type: "gone" });
    setTimeout(() => this.client ?? this.context.emit("deserted"), RELOAD_MILLISECONDS).unref();
  }
}
