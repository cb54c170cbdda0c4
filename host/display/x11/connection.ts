/**
 * The interpreter's end of an X connection. Commands are batched; a query sends the batch and blocks for its reply.
 * Events wait in an inbox until `dispatch`, so that no handler runs in the midst of a query.
 */
import { Exit, TclError } from "../../../interp/errors.ts";
import type { Host } from "../../../interp/host.ts";
import { latin1Text, toBytes } from "../../../interp/values/bytes.ts";
import type { NodeHost } from "../../node/host.ts";
import type { Link } from "../../node/worker/bridge.ts";
import { DrawingConnection } from "./drawing.ts";
import {
  CONNECTION_LOST,
  type Commands,
  type DrawingSetup,
  type Property,
  type Queries,
  type Request,
  type Setup,
  type XEvent,
} from "./protocol.ts";
import type { X11Service } from "./service.ts";

/** Interned together at the start, to save a round trip for each. */
const COMMON_ATOMS = `ATOM CARDINAL STRING WINDOW UTF8_STRING RESOURCE_MANAGER WM_CLASS WM_NAME WM_HINTS WM_ICON_NAME
  WM_NORMAL_HINTS WM_SIZE_HINTS WM_PROTOCOLS WM_DELETE_WINDOW WM_STATE _NET_WM_NAME _NET_WM_PING _NET_WM_STATE
  InterpRegistry TK_APPLICATION Comm`;

const MAX_PROPERTY_WORDS = 0x7ffffff;

export function wordsOf(property: Property | undefined): number[] {
  return property?.format === 32 ? [...new Uint32Array(property.data.slice().buffer)] : [];
}

export class Connection {
  readonly setup: Setup;
  readonly drawing: DrawingConnection;
  /** Whether something was sent that may cause events which have not arrived yet. */
  isUnsettled = false;
  private readonly link: Link<X11Service>;
  private readonly inbox: XEvent[] = [];
  private readonly atoms = new Map<string, number>();
  private commands: Request[] = [];
  private lastId = 0;
  private readonly freeIds: number[] = [];

  /** `meanwhile` is work to do while the worker starts. */
  constructor(
    private readonly host: NodeHost & Pick<Host, "exit">,
    private readonly name: string,
    private readonly handle: (event: XEvent) => void,
    meanwhile: () => void,
  ) {
    this.link = host.bridge.open<X11Service, XEvent>("x11", (event) => this.inbox.push(event));
    meanwhile();
    const [setup, drawingSetup] = this.connect();
    this.setup = setup;
    this.drawing = new DrawingConnection(drawingSetup, setup.root, (bytes) => this.link.call("draw", [bytes]));
    this.link.post("useXkb", []);
    const names = COMMON_ATOMS.split(/\s+/);
    const atoms = this.roundTrip(names.map((atom) => ["InternAtom", false, atom]));
    for (const [index, atom] of names.entries()) this.atoms.set(atom, atoms[index] as number);
  }

  private connect(): [Setup, DrawingSetup] {
    try {
      const [setup, drawingSetup] = this.link.call("connect", [this.name]);
      if (setup.depth === 24) return [setup, drawingSetup];
      this.link.post("disconnect", []);
      throw new Error(`its depth is ${setup.depth} bits, not 24`);
    } catch (thrown) {
      this.link.close();
      const { code, message } = thrown as NodeJS.ErrnoException;
      const reason = code ? "no X server answers there" : message.trim().split("\n")[0];
      const advice = "check DISPLAY, or run with --headless";
      throw new TclError(`couldn't connect to display "${this.name}" (${reason}): ${advice}`, "TK DISPLAY CONNECT");
    }
  }

  newId(): number {
    const { idBase, idMask } = this.setup;
    const step = idMask & -idMask;
    // An identifier is reused as late as possible, since events about its last owner may still be on their way.
    if (this.lastId + step > idMask) return this.freeIds.shift() ?? 0;
    this.lastId += step;
    return idBase + this.lastId;
  }

  releaseId(id: number): void {
    this.freeIds.push(id);
  }

  send<Name extends keyof Commands>(name: Name, ...args: Commands[Name]): void {
    this.commands.push([name, ...args]);
    this.isUnsettled = true;
  }

  flush(): void {
    if (this.commands.length === 0) return;
    this.link.post("send", [this.commands]);
    this.commands = [];
  }

  /** Undefined if the request fails, as when a window has gone. */
  ask<Name extends keyof Queries>(
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): ReturnType<Queries[Name]> | undefined {
    return this.roundTrip([[name, ...args]])[0] as ReturnType<Queries[Name]> | undefined;
  }

  private roundTrip(queries: readonly Request[]): unknown[] {
    const { commands } = this;
    this.commands = [];
    return this.link.call("ask", [commands, queries]);
  }

  /** Waits until the server has done all that was sent, and handles the events that came of it. */
  settle(): void {
    this.isUnsettled = false;
    this.ask("GetInputFocus");
    this.dispatch();
  }

  keyboardMap(): Uint8Array | undefined {
    return this.link.call("keyboardMap", []);
  }

  idleTime(): number {
    this.flush();
    return this.link.call("idleTime", [this.setup.root]);
  }

  dispatch(): void {
    for (let event = this.inbox.shift(); event; event = this.inbox.shift()) {
      if (event.name === CONNECTION_LOST) this.giveUp();
      this.handle(event);
    }
  }

  /** Handles events, without running the event loop, until a condition holds. False if the time runs out. */
  waitUntil(isDone: () => boolean, milliseconds: number): boolean {
    const { clock, bridge } = this.host;
    const end = clock.monotonic() + milliseconds;
    for (;;) {
      this.dispatch();
      if (isDone()) return true;
      if (clock.monotonic() >= end) return false;
      this.flush();
      if (this.inbox.length === 0) bridge.wait(end - clock.monotonic());
    }
  }

  atom(name: string): number {
    const atom =
      this.atoms.get(name) ?? this.ask("InternAtom", false, latin1Text(Buffer.from(name)).slice(0, 0xffff)) ?? 0;
    this.atoms.set(name, atom);
    return atom;
  }

  atomName(atom: number): string | undefined {
    const name = atom > 0 ? this.ask("GetAtomName", atom) : undefined;
    return name && Buffer.from(toBytes(name)).toString();
  }

  /** Bytes, or 32-bit numbers. Without data, the property is deleted. */
  setProperty(window: number, name: string | number, type: string, data?: Uint8Array | readonly number[]): void {
    const atom = typeof name === "string" ? this.atom(name) : name;
    if (data === undefined) this.send("DeleteProperty", window, atom);
    else if (data instanceof Uint8Array)
      this.send("ChangeProperty", 0, window, atom, this.atom(type), 8, new Uint8Array(data));
    else
      this.send("ChangeProperty", 0, window, atom, this.atom(type), 32, new Uint8Array(Uint32Array.from(data).buffer));
  }

  property(window: number, name: string, remove: 0 | 1 = 0): Property | undefined {
    return this.ask("GetProperty", remove, window, this.atom(name), 0, 0, MAX_PROPERTY_WORDS);
  }

  close(): void {
    this.drawing.close();
    this.flush();
    this.link.post("disconnect", []);
    this.link.close();
  }

  /** As in stock, a program does not outlive its display. */
  private giveUp(): never {
    const line = `X connection to ${this.name} broken (explicit kill or server shutdown).\n`;
    this.host.standardStreams?.stderr?.write(Buffer.from(line), true);
    this.host.finishOutput?.();
    this.host.exit?.(1);
    throw new Exit(1);
  }
}
