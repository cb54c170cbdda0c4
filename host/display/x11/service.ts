/** The worker's end of an X connection. It relays requests and events, and keeps the windows' pixels up to date. */
import type { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { setTimeout as pause } from "node:timers/promises";
import type { ServiceContext } from "../../node/worker/protocol.ts";
import { type Frame, markUnsent, takeUnsent } from "./frame.ts";
import { CONNECTION_LOST, type Request, type Setup, type XEvent } from "./protocol.ts";

type Callback<Result> = (error: Error | null | undefined, result: Result) => void;

interface Client extends EventEmitter {
  readonly screenNum: string | number;
  flush(done: () => void): void;
  terminate(): void;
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
/** The least time between two frames. No screen shows them faster. */
const FRAME_INTERVAL = 4;
const Z_PIXMAP = 2;

export class X11Service {
  private readonly library: Library = createRequire(import.meta.url)("x11");
  private client!: Client;
  private isLost = false;
  private readonly frames = new Map<number, { readonly frame: Frame; readonly context: number }>();
  /** Its one cell is 1 while `present` runs or is on its way here, so that nobody needs to ask for it. */
  private isPresenting!: Int32Array;
  /** Those who wait for a reply, and must be released if none can come. */
  private readonly waiting = new Set<(reply: undefined) => void>();

  constructor(private readonly context: ServiceContext<XEvent>) {}

  connect(display: string, isPresenting: Int32Array): Promise<Setup> {
    this.isPresenting = isPresenting;
    return new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error("no answer")), CONNECT_TIMEOUT).unref();
      const options = { display, shm: false, bufferRequests: true };
      this.client = this.library.createClient(options, (error, greeting) => {
        const screen = greeting?.screen[Number(this.client.screenNum)];
        if (error || !screen) reject(error ?? new Error("no such screen"));
        else resolve(setupOf(greeting, screen));
      });
      this.client.on("event", (event: XEvent) => this.receive(event));
      this.client.on("end", () => this.lose());
      this.client.on("error", (error: Error) => {
        // A request can fail at any time because another program's window has gone, and that does no harm.
        if ("majorOpcode" in error) return;
        reject(error);
        this.lose();
      });
    });
  }

  send(commands: readonly Request[]): void {
    for (const command of commands) this.issue(command);
    if (!this.isLost) this.client.flush(() => {});
  }

  /** Says where a window's pixels are, or that it has gone. */
  attach(window: number, context: number, frame: Frame | undefined): void {
    if (frame) this.frames.set(window, { frame, context });
    else this.frames.delete(window);
  }

  /** Sends pixels, at the pace of the server, until none are left. */
  async present(): Promise<void> {
    for (;;) {
      while (this.sendPixels()) await Promise.all([this.ask([], [["GetInputFocus"]]), pause(FRAME_INTERVAL)]);
      Atomics.store(this.isPresenting, 0, 0);
      // Whoever marked pixels just before that has not asked for them.
      const hasMore = [...this.frames.values()].some(({ frame }) => frame.marks.some((mark) => mark !== 0));
      if (!hasMore || Atomics.exchange(this.isPresenting, 0, 1) === 1) return;
    }
  }

  private sendPixels(): boolean {
    let hasSent = false;
    for (const [window, { frame, context }] of this.frames) {
      for (const [{ x, y, width, height }, bytes] of takeUnsent(frame)) {
        this.issue(["PutImage", Z_PIXMAP, window, context, width, height, x, y, 0, 24, bytes]);
        hasSent = true;
      }
    }
    return hasSent;
  }

  private receive(event: XEvent): void {
    if (event.name !== "Expose") {
      this.context.emit({ ...event, rawData: undefined } as XEvent);
      return;
    }
    const frame = this.frames.get(event.wid)?.frame;
    if (frame) markUnsent(frame, event);
    if (Atomics.exchange(this.isPresenting, 0, 1) === 0) void this.present();
  }

  /** Sends the commands, the pixels and then the queries. The reply to one that fails is undefined. */
  ask(commands: readonly Request[], queries: readonly Request[]): Promise<unknown[]> {
    for (const command of commands) this.issue(command);
    this.sendPixels();
    const replies = queries.map((query) => this.expect((done) => this.issue([...query, done])));
    this.send([]);
    return Promise.all(replies);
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
    this.isLost = true;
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
