/**
 * A toplevel X window. Its fields change as soon as we ask; when the server then reports something else, they are
 * corrected and an event says so. With a window manager, each request waits for its answer, so that an old report is
 * never taken for the user's doing.
 */
import type { Surface, SurfaceHints, SurfaceState } from "../../../tk/display.ts";
import type { Cursor } from "../../../tk/input/cursor.ts";
import { covering, fromDevice } from "../density.ts";
import { NO_FRAME, PixmapSurface } from "../surface.ts";
import { Backdrop } from "./backdrop.ts";
import { type Connection, wordsOf } from "./connection.ts";
import type { X11Display } from "./display.ts";
import { NET_STATE_NAMES, NET_STATES, scaledHints, writeHints } from "./hints.ts";
import { EVENT_MASK, type XEvent } from "./protocol.ts";

const { keys, buttons, crossing, motion, structure, substructure, redirect, focus, property } = EVENT_MASK;
const MAP_TIMEOUT = 2000;
const CONFIGURE_TIMEOUT = 500;
const NORTH_WEST_GRAVITY = 1;
const REVERT_TO_PARENT = 2;
const WM_STATES = { withdrawn: 0, normal: 1, iconic: 3 };

export class X11Surface extends PixmapSurface implements Surface {
  /** The child of the root that holds this window: the window manager's frame, or else the window itself. */
  outermost: number;
  private readonly connection: Connection;
  private readonly backdrop: Backdrop;
  private isMapped = false;
  private isChangingState = false;
  private configureCount = 0;
  private cursor: Cursor | undefined;
  private writtenSizeHints = "";

  constructor(private readonly display: X11Display) {
    super(display.connection.newId());
    this.connection = display.connection;
    this.outermost = this.id;
    this.pixmap.setScale(display.scale);
    this.backdrop = new Backdrop(this.connection.drawing, this.id, this.pixmap);
    const eventMask = keys | buttons | crossing | motion | structure | focus | property;
    const attributes = { eventMask, bitGravity: NORTH_WEST_GRAVITY };
    this.connection.send("CreateWindow", this.id, this.connection.setup.root, 0, 0, 1, 1, 0, 0, 0, 0, attributes);
    this.setHints({ protocols: [] });
  }

  private get isManaged(): boolean {
    return this.state !== "withdrawn" && !this.hints.overrideRedirect && this.display.hasWindowManager;
  }

  resize(width: number, height: number): void {
    if (!this.setBounds({ width, height })) return;
    this.configure({ width: this.display.onScreen(width, 1), height: this.display.onScreen(height, 1) });
  }

  move(x: number, y: number): void {
    const { left, top, right, bottom } = this.frame;
    if (!this.setBounds({ x: x + left, y: y + top }) && this.isMapped) return;
    // The window manager pins the corner that the gravity names, as if the window had no frame.
    const gravity = this.hints.size?.gravity ?? "nw";
    const [dx, dy] = [gravity.endsWith("e") ? left + right : 0, gravity.startsWith("s") ? top + bottom : 0];
    this.configure({ x: this.display.onScreen(x + dx), y: this.display.onScreen(y + dy) });
  }

  private configure(values: Record<string, number>): void {
    const count = this.configureCount;
    this.connection.send("ConfigureWindow", this.id, values);
    if (this.isManaged && this.isMapped)
      this.connection.waitUntil(() => this.configureCount > count, CONFIGURE_TIMEOUT);
  }

  setState(state: SurfaceState): void {
    if (state === this.state) return;
    const { connection, id } = this;
    if (this.state === "withdrawn") {
      this.display.lookForWindowManager();
      this.writeInitialState(state);
    }
    const [wasManaged, wasWithdrawn] = [this.isManaged, this.state === "withdrawn"];
    this.state = state;
    if (state === "normal" || (wasWithdrawn && this.isManaged)) connection.send("MapWindow", id);
    else if (this.isManaged) this.tellManager("WM_CHANGE_STATE", WM_STATES.iconic);
    else connection.send("UnmapWindow", id);
    if (state === "withdrawn" && wasManaged) {
      const { root } = connection.setup;
      connection.send("SendEvent", root, 0, substructure | redirect, { name: "UnmapNotify", event: root, wid: id });
    }
    this.isChangingState = true;
    const isDone = () => this.isMapped === (state === "normal") && !(wasManaged && this.isStillHeld());
    connection.waitUntil(isDone, MAP_TIMEOUT);
    this.isChangingState = false;
  }

  /** A withdrawn window must not be mapped again before the window manager has let go of it. */
  private isStillHeld(): boolean {
    return this.state === "withdrawn" && this.outermost !== this.id;
  }

  private writeInitialState(state: SurfaceState): void {
    const { connection, hints, id } = this;
    const [inputAndState, hasGroup] = [3, 64];
    const words = [
      inputAndState | (hints.group ? hasGroup : 0),
      1,
      WM_STATES[state],
      0,
      0,
      0,
      0,
      0,
      hints.group?.id ?? 0,
    ];
    connection.setProperty(id, "WM_HINTS", "WM_HINTS", words);
    const states = NET_STATE_NAMES.flatMap((name) => (hints[name] ? NET_STATES[name] : []));
    connection.setProperty(
      id,
      "_NET_WM_STATE",
      "ATOM",
      states.map((name) => connection.atom(name)),
    );
  }

  private tellManager(message: string, ...data: number[]): void {
    const { connection } = this;
    const event = { name: "ClientMessage", format: 32, wid: this.id, message_type: connection.atom(message), data };
    connection.send("SendEvent", connection.setup.root, 0, substructure | redirect, event);
  }

  setHints(hints: Partial<SurfaceHints>): void {
    const previous = this.hints;
    this.hints = { ...previous, ...hints };
    const sizeHints = JSON.stringify(this.hints.size);
    const size =
      hints.size && sizeHints !== this.writtenSizeHints ? scaledHints(hints.size, this.display.scale) : undefined;
    writeHints(this.connection, this.id, { ...hints, size });
    this.writtenSizeHints = sizeHints;
    if (!this.isManaged) return;
    if ("group" in hints) this.writeInitialState(this.state);
    for (const name of NET_STATE_NAMES) {
      if (Boolean(this.hints[name]) === Boolean(previous[name])) continue;
      const [first, second = 0] = NET_STATES[name].map((state) => this.connection.atom(state));
      this.tellManager("_NET_WM_STATE", Number(this.hints[name]), first, second, 1);
    }
  }

  restack(where: "above" | "below", sibling?: Surface): void {
    const { connection, id } = this;
    const stackMode = where === "above" ? 0 : 1;
    if (sibling === this) return;
    if (sibling && this.isManaged) this.tellManager("_NET_RESTACK_WINDOW", 2, sibling.id, stackMode);
    else if (sibling instanceof X11Surface)
      connection.send("ConfigureWindow", id, { sibling: sibling.outermost, stackMode });
    else connection.send("ConfigureWindow", id, { stackMode });
  }

  setCursor(cursor: Cursor | undefined): void {
    if (cursor === this.cursor) return;
    this.cursor = cursor;
    this.display.cursors.show(this.id, cursor);
  }

  focus(): void {
    this.connection.send("SetInputFocus", this.id, REVERT_TO_PARENT);
  }

  destroy(): void {
    this.state = "withdrawn";
    this.display.forget(this);
    this.backdrop.dispose();
    this.connection.send("DestroyWindow", this.id);
    this.connection.releaseId(this.id);
  }

  publish(): void {
    if (this.isMapped) this.backdrop.update();
  }

  handle(event: XEvent): void {
    if (event.name === "MapNotify" || event.name === "UnmapNotify") this.noteMapping(event.name === "MapNotify");
    else if (event.name === "ConfigureNotify") this.noteConfiguration(event);
    else if (event.name === "ReparentNotify") this.noteParent();
    else if (event.name === "ClientMessage") this.receive(event);
    else if (event.name === "PropertyNotify" && event.atom === this.connection.atom("_NET_WM_STATE")) this.readStates();
  }

  private noteMapping(isMapped: boolean): void {
    this.isMapped = isMapped;
    if (isMapped && this.isManaged) this.readGeometry();
    const state = isMapped ? "normal" : "iconic";
    if (this.isChangingState || this.state === "withdrawn" || this.state === state) return;
    this.state = state;
    this.display.listeners.emit({ type: "state", surface: this });
  }

  private noteConfiguration(event: XEvent): void {
    this.configureCount++;
    const fields = ["x", "y", "width", "height"] as const;
    if (fields.some((field) => event[field] !== this.display.onScreen(this.bounds[field]))) this.readGeometry();
  }

  private noteParent(): void {
    const { connection } = this;
    this.outermost = this.id;
    for (;;) {
      const parent = connection.ask("QueryTree", this.outermost)?.parent;
      if (!parent || parent === connection.setup.root) break;
      this.outermost = parent;
    }
    if (this.isManaged) this.readGeometry();
  }

  /** Asks the server, since an event may be out of date, and its position relative to a frame. */
  private readGeometry(): void {
    const { connection, id } = this;
    const inner = connection.ask("GetGeometry", id);
    const origin = connection.ask("TranslateCoordinates", id, connection.setup.root, 0, 0);
    const outer = this.outermost === id ? undefined : connection.ask("GetGeometry", this.outermost);
    if (!inner || !origin) return;
    const { scale } = this.display;
    const { width, height } = inner;
    const [x, y] = [fromDevice(origin.destX, scale), fromDevice(origin.destY, scale)];
    const previous = this.frame;
    this.frame = NO_FRAME;
    if (outer) {
      const [left, top, border] = [origin.destX - outer.xPos, origin.destY - outer.yPos, 2 * outer.borderWidth];
      this.frame = {
        left: x - fromDevice(outer.xPos, scale),
        top: y - fromDevice(outer.yPos, scale),
        right: covering(outer.width + border - width - left, scale),
        bottom: covering(outer.height + border - height - top, scale),
      };
    }
    const isChanged = this.setBounds({ x, y, width: covering(width, scale), height: covering(height, scale) });
    if (isChanged || this.frame.top !== previous.top) this.display.listeners.emit({ type: "configure", surface: this });
  }

  private readStates(): void {
    if (!this.isManaged || !this.isMapped) return;
    const present = wordsOf(this.connection.property(this.id, "_NET_WM_STATE"));
    for (const name of NET_STATE_NAMES) {
      const isSet = NET_STATES[name].every((state) => present.includes(this.connection.atom(state)));
      if (isSet === Boolean(this.hints[name])) continue;
      this.hints = { ...this.hints, [name]: isSet };
      this.display.listeners.emit({ type: "state", surface: this });
    }
  }

  private receive({ message_type: type, data }: XEvent): void {
    const { connection } = this;
    if (type !== connection.atom("WM_PROTOCOLS")) return;
    const protocol = connection.atomName(data[0]) ?? "";
    if (protocol !== "_NET_WM_PING") {
      this.display.listeners.emit({ type: "protocol", surface: this, protocol });
      return;
    }
    const { root } = connection.setup;
    const reply = { name: "ClientMessage", format: 32, wid: root, message_type: type, data };
    connection.send("SendEvent", root, 0, substructure | redirect, reply);
  }
}
