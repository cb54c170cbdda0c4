/** The worker's end of an X connection. It relays requests and events, and opens the connection for drawing. */
import type { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import type { Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { ServiceContext } from "../../node/worker/protocol.ts";
import {
  CONNECTION_LOST,
  changesKeyboard,
  type DrawingSetup,
  type Request,
  type Setup,
  type XEvent,
} from "./protocol.ts";
import { requestMap, type Wire, watchLayout, type XkbExtension } from "./xkb-requests.ts";

type Callback<Result> = (error: Error | null | undefined, result: Result) => void;

/** What Node keeps inside a socket. It has no public way to share one with another thread. */
interface Handle {
  readonly fd: number;
  readStop(): void;
  setBlocking(isBlocking: boolean): void;
}

interface Client extends EventEmitter, Wire {
  readonly stream: Socket & { readonly _handle: Handle };
  readonly screenNum: string | number;
  flush(done: () => void): void;
  terminate(): void;
  require(name: "xkb", done: Callback<XkbExtension>): void;
  require(
    name: "screen-saver",
    done: Callback<{ QueryInfo(root: number, done: Callback<{ idle: number }>): void }>,
  ): void;
}

type ScreenField = "root" | "pixel_width" | "pixel_height" | "mm_width" | "mm_height" | "root_depth";
type GreetingField = "major" | "minor" | "release" | "resource_base" | "resource_mask" | "min_keycode" | "max_keycode";

interface Greeting extends Record<GreetingField, number> {
  readonly vendor: string;
  readonly screen: readonly Record<ScreenField, number>[];
}

interface Library {
  createClient(options: object, done: Callback<Greeting>): Client;
}

const CONNECT_TIMEOUT = 10_000;

export class X11Service {
  private readonly library: Library = createRequire(import.meta.url)("x11");
  private client!: Client;
  private isLost = false;
  private xkb: Promise<XkbExtension | undefined> | undefined;
  /** The keyboard as it was at each change that the other thread has yet to ask about. */
  private readonly changedMaps: Promise<Uint8Array | undefined>[] = [];
  private drawingSocket: Socket | undefined;
  /** Those who wait for a reply, and must be released if none can come. */
  private readonly waiting = new Set<(reply: undefined) => void>();

  constructor(private readonly context: ServiceContext<XEvent>) {}

  async connect(display: string): Promise<[Setup, DrawingSetup]> {
    const [client, greeting] = await this.open(display);
    this.client = client;
    client.on("event", (event: XEvent) => this.forward(event));
    client.on("end", () => this.lose());
    // A request can fail at any time because another program's window has gone, and that does no harm.
    client.on("error", (error: Error) => "majorOpcode" in error || this.lose());
    const screen = greeting.screen[Number(client.screenNum)];
    if (!screen) throw new Error("no such screen");
    return [setupOf(greeting, screen), await this.openForDrawing(display)];
  }

  private open(display: string): Promise<[Client, Greeting]> {
    return new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error("no answer")), CONNECT_TIMEOUT).unref();
      const options = { display, shm: false, bufferRequests: true };
      const client = this.library.createClient(options, (error, greeting) =>
        error ? reject(error) : resolve([client, greeting]),
      );
      client.on("error", reject);
    });
  }

  private async openForDrawing(display: string): Promise<DrawingSetup> {
    const [{ stream }, { resource_base: idBase, resource_mask: idMask }] = await this.open(display);
    const { _handle: handle } = stream;
    this.drawingSocket = stream;
    // Reading would close the socket if the server went, and its descriptor could then become some file's.
    stream.removeAllListeners("data").pause();
    await nextTurn();
    handle.readStop();
    handle.setBlocking(true);
    return {
      idBase,
      idMask,
      descriptor: handle.fd < 0 ? undefined : handle.fd,
      isDistant: stream.remoteAddress !== undefined,
    };
  }

  draw(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => this.drawingSocket?.write(bytes, () => resolve()));
  }

  send(commands: readonly Request[]): void {
    for (const command of commands) this.issue(command);
    if (!this.isLost) this.client.flush(() => {});
  }

  /** Sends the commands and then the queries. The reply to one that fails is undefined. */
  ask(commands: readonly Request[], queries: readonly Request[]): Promise<unknown[]> {
    for (const command of commands) this.issue(command);
    const replies = queries.map((query) => this.expect((done) => this.issue([...query, done])));
    this.send([]);
    return Promise.all(replies);
  }

  /** From now on, key events tell the layout apart from the modifiers. */
  async useXkb(): Promise<void> {
    this.xkb = this.expect<XkbExtension>((done) => this.client.require("xkb", done));
    const xkb = await this.xkb;
    if (xkb) watchLayout(xkb);
    this.send([]);
  }

  keyboardMap(): Promise<Uint8Array | undefined> {
    return this.changedMaps.shift() ?? this.fetchMap();
  }

  async idleTime(root: number): Promise<number> {
    const information = await this.expect<{ idle: number }>((done) =>
      this.client.require("screen-saver", (error, saver) =>
        error ? done(error, undefined) : saver.QueryInfo(root, done),
      ),
    );
    return information?.idle ?? -1;
  }

  disconnect(): void {
    if (!this.isLost) this.client.terminate();
    this.drawingSocket?.destroy();
    this.isLost = true;
  }

  /** A program that types for the user changes a key only while it presses it, too briefly to wait for a busy script. */
  private forward(event: XEvent): void {
    if (changesKeyboard(event)) this.changedMaps.push(this.fetchMap());
    this.context.emit({ ...event, rawData: undefined } as XEvent);
  }

  private async fetchMap(): Promise<Uint8Array | undefined> {
    const xkb = await this.xkb;
    return xkb && this.expect<Uint8Array>((done) => requestMap(this.client, xkb, done));
  }

  private issue([name, ...args]: Request): void {
    if (this.isLost) return;
    const words = args.map((arg) =>
      arg instanceof Uint8Array ? Buffer.from(arg.buffer, arg.byteOffset, arg.length) : arg,
    );
    Reflect.apply(Reflect.get(this.client, name), this.client, words);
  }

  private expect<Reply>(start: (done: Callback<Reply | undefined>) => void): Promise<Reply | undefined> {
    if (this.isLost) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.waiting.add(resolve);
      start((error, reply) => {
        this.waiting.delete(resolve);
        resolve(error ? undefined : reply);
      });
    });
  }

  private lose(): void {
    if (this.isLost) return;
    this.isLost = true;
    this.context.emit({ name: CONNECTION_LOST } as XEvent);
    for (const release of this.waiting) release(undefined);
  }
}

function setupOf(greeting: Greeting, screen: Record<ScreenField, number>): Setup {
  return {
    root: screen.root,
    width: screen.pixel_width,
    height: screen.pixel_height,
    widthInMillimeters: screen.mm_width,
    heightInMillimeters: screen.mm_height,
    depth: screen.root_depth,
    server: `X${greeting.major}R${greeting.minor} ${greeting.vendor} ${greeting.release}`,
    idBase: greeting.resource_base,
    idMask: greeting.resource_mask,
    firstKeycode: greeting.min_keycode,
    lastKeycode: greeting.max_keycode,
  };
}
