import type { Cancel, EventLoop } from "../../../interp/events/loop.ts";
import { latin1Text } from "../../../interp/values/bytes.ts";
import type {
  Codecs,
  Display,
  DisplayEvent,
  Keyboard,
  PointerState,
  Screen,
  SelectionData,
  SelectionOwner,
  Surface,
} from "../../../tk/display.ts";
import type { Typesetter } from "../../../tk/fonts/typesetter.ts";
import type { Point } from "../../../tk/paint/geometry.ts";
import { toDevice } from "../../../tk/paint/raster/scaled-painter.ts";
import type { NodeHost } from "../../node/host.ts";
import { fromDevice, scaledScreen } from "../density.ts";
import { Listeners } from "../listeners.ts";
import { toCoordinate } from "../surface.ts";
import { Connection } from "./connection.ts";
import { Cursors } from "./cursors.ts";
import { InputTranslator } from "./input.ts";
import { X11Peers } from "./peers.ts";
import { changesKeyboard, EVENT_MASK, type XEvent } from "./protocol.ts";
import { Selections } from "./selections.ts";
import { X11Surface } from "./surface.ts";

const ALREADY_GRABBED = 1;
const GRAB_FAILURES = [undefined, "another application has grab", "invalid time", "window not viewable"];

/** Real windows on an X server, with or without a window manager. */
export class X11Display implements Display {
  readonly name: string;
  readonly server: string;
  readonly resources: string;
  readonly screen: Screen;
  /** The screen's pixels to one of Tk's. */
  readonly scale: number;
  readonly keyboard: Keyboard;
  readonly peers: X11Peers;
  readonly connection: Connection;
  readonly listeners: Listeners;
  readonly cursors: Cursors;
  hasWindowManager = false;
  private readonly surfaces = new Map<number, X11Surface>();
  private readonly input: InputTranslator;
  private readonly selections: Selections;
  private readonly detach: Cancel;

  constructor(
    host: NodeHost,
    private readonly loop: EventLoop,
    name: string,
    readonly typesetter: Typesetter,
    readonly codecs: Codecs,
    prepare: () => void,
    scale?: number,
  ) {
    const connection = new Connection(host, name, (event) => this.handle(event), prepare);
    const { root, server, width, height, widthInMillimeters, heightInMillimeters, depth } = connection.setup;
    const resources = latin1Text(connection.property(root, "RESOURCE_MANAGER")?.data ?? new Uint8Array(0));
    this.resources = resources;
    const fontDotsPerInch = Number(/^Xft\.dpi:\s*([\d.]+)/m.exec(resources)?.[1]) || undefined;
    this.name = /\.\d+$/.test(name) ? name : `${name}.0`;
    this.server = server;
    const real = { width, height, widthInMillimeters, heightInMillimeters, depth, fontDotsPerInch };
    ({ screen: this.screen, scale: this.scale } = scaledScreen(real, scale));
    this.connection = connection;
    this.listeners = new Listeners(loop);
    this.cursors = new Cursors(connection);
    this.input = new InputTranslator(connection, this.listeners, this.scale);
    this.keyboard = this.input.keyboard;
    this.selections = new Selections(connection, loop);
    this.peers = new X11Peers(connection, loop, host.platform.user);
    this.detach = loop.addSource({ poll: () => connection.dispatch(), flush: () => this.flush() });
  }

  createSurface(): Surface {
    const surface = new X11Surface(this);
    this.surfaces.set(surface.id, surface);
    return surface;
  }

  forget(surface: X11Surface): void {
    this.surfaces.delete(surface.id);
    this.input.forget(surface);
  }

  lookForWindowManager(): void {
    const attributes = this.connection.ask("GetWindowAttributes", this.connection.setup.root);
    this.hasWindowManager = ((attributes?.allEventMasks ?? 0) & EVENT_MASK.redirect) !== 0;
  }

  listen(listener: (event: DisplayEvent) => void): () => void {
    return this.listeners.add(listener);
  }

  flush(): void {
    this.connection.flush();
    for (const surface of this.surfaces.values()) surface.publish();
    this.connection.drawing.flush();
  }

  sync(): void {
    if (this.connection.isUnsettled) this.connection.settle();
  }

  stackingOrder(): Surface[] {
    const order = this.connection.ask("QueryTree", this.connection.setup.root)?.children ?? [];
    return [...this.surfaces.values()]
      .filter((surface) => surface.state === "normal")
      .sort((a, b) => order.indexOf(a.outermost) - order.indexOf(b.outermost));
  }

  pointer(): PointerState {
    const reply = this.connection.ask("QueryPointer", this.connection.setup.root);
    const [rootX, rootY] = [reply?.rootX ?? -1, reply?.rootY ?? -1].map((at) => fromDevice(at, this.scale));
    return { rootX, rootY, state: reply?.keyMask ?? 0 };
  }

  warpPointer({ x, y }: Point): void {
    this.connection.send("WarpPointer", 0, this.connection.setup.root, 0, 0, 0, 0, this.onScreen(x), this.onScreen(y));
  }

  /** One of Tk's coordinates or lengths as X takes it. */
  onScreen(value: number, least?: number): number {
    return toCoordinate(toDevice(value, this.scale), least);
  }

  grab({ id }: Surface): string | undefined {
    const { connection } = this;
    const mask = EVENT_MASK.buttons | EVENT_MASK.motion | EVENT_MASK.crossing;
    const attempt = () =>
      connection.ask("GrabPointer", id, 1, mask, 1, 1, 0, 0, 0) || connection.ask("GrabKeyboard", id, 1, 0, 1, 1) || 0;
    let status = attempt();
    // A window manager may still hold the pointer for the click that led here.
    for (let tries = 0; status === ALREADY_GRABBED && tries < 10; tries++) {
      this.loop.sleep(100);
      status = attempt();
    }
    if (status === 0) return undefined;
    this.releaseGrab();
    return GRAB_FAILURES[status] ?? "keyboard or pointer frozen";
  }

  releaseGrab(): void {
    this.connection.send("UngrabPointer", 0);
    this.connection.send("UngrabKeyboard", 0);
    this.connection.flush();
  }

  ownSelection(selection: string, owner: SelectionOwner | undefined): void {
    this.selections.own(selection, owner);
  }

  readSelection(selection: string, target: string): SelectionData | "refused" | "timeout" {
    return this.selections.read(selection, target);
  }

  atom(name: string): number {
    return this.connection.atom(name);
  }

  atomName(atom: number): string | undefined {
    return this.connection.atomName(atom);
  }

  inactiveTime(): number {
    return this.connection.idleTime();
  }

  resetInactiveTime(): void {
    this.connection.send("ForceScreenSaver", false);
  }

  bell(): void {
    this.connection.send("Bell", 0);
    this.connection.flush();
  }

  close(): void {
    this.detach();
    this.connection.close();
  }

  private handle(event: XEvent): void {
    const surface = this.surfaces.get(event.wid);
    if (changesKeyboard(event)) this.input.reloadKeyboard();
    else if (event.wid === this.peers.window) this.peers.handle(event);
    else if (!surface) this.selections.handle(event);
    else if (!this.input.handle(event, surface)) surface.handle(event);
  }
}
