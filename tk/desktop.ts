/**
 * What the applications on one display share, and the way in for its input:
 *
 *     display ─▶ receive ─▶ pointer (which window?) ─▶ deliver ─▶ grab or focus (redirect) ─▶ app.dispatch
 *     `event generate` ──────────────────────────────▶ deliver
 */
import type { Cancel, EventLoop } from "../interp/events/loop.ts";
import type { Clock } from "../interp/host.ts";
import type { App } from "./app.ts";
import type { Display, DisplayEvent, KeyInput, Screen, Surface } from "./display.ts";
import { TkEvent } from "./events/event.ts";
import { Focus } from "./events/focus.ts";
import { Grab } from "./events/grab.ts";
import { Pointer } from "./events/pointer.ts";
import { isKeyType } from "./events/sequence.ts";
import { Redraw } from "./redraw.ts";
import { Clipboard } from "./selection/clipboard.ts";
import { Selections } from "./selection/selections.ts";
import type { Window } from "./window.ts";
import type { Toplevel } from "./wm/toplevel.ts";

/** Ids look like X11's, and stay clear of small numbers that a script might mistake for one. */
const FIRST_WINDOW_ID = 0x10000001;

function expose(window: Window, hasAppeared: boolean): void {
  const event = new TkEvent("Expose", window);
  event.width = window.width;
  event.height = window.height;
  if (hasAppeared) window.app.dispatch(new TkEvent("Visibility", window));
  window.app.dispatch(event);
  if (!hasAppeared || window.children.length === 0) return;
  for (const child of [...window.children]) if (child.isMapped && !child.wm) expose(child, true);
}

export class Desktop {
  readonly apps: App[] = [];
  readonly toplevels = new Map<Surface, Toplevel>();
  readonly redraw: Redraw = new Redraw(this);
  readonly pointer: Pointer = new Pointer(this);
  readonly grab: Grab = new Grab(this);
  readonly focus: Focus = new Focus(this);
  readonly selections: Selections;
  readonly clipboard: Clipboard;
  /** The screen when it was last measured, by the display or by `tk scaling`. A browser's may have been resized since. */
  measured: Screen;
  /** Where the insertion cursor is, for input methods. */
  caret: { window?: Window; x: number; y: number; height: number } = { x: 0, y: 0, height: 0 };
  usesInputMethods = true;
  /** The time of the latest input. */
  inputTime = 0;
  /** Counts events, for `%#`. */
  serial = 0;
  private readonly windows = new Map<number, Window>();
  private nextId = FIRST_WINDOW_ID;
  /** The windows that are owed Expose events, and whether each has appeared, along with all that is in it. */
  private readonly uncovered = new Map<Window, boolean>();
  private lastQueued: { event: TkEvent } | undefined;
  /** The display's time less the host's. */
  private clockOffset = 0;
  private stopListening: Cancel | undefined;

  constructor(
    readonly display: Display,
    readonly loop: EventLoop,
    private readonly clock: Clock,
  ) {
    this.selections = new Selections(display);
    this.clipboard = new Clipboard(this.selections);
    this.measured = display.screen;
  }

  get pixelsPerMm(): number {
    return this.measured.width / this.measured.widthInMillimeters;
  }

  screenMillimeters(side: "width" | "height"): number {
    return Math.round((this.measured[`${side}InMillimeters`] * this.display.screen[side]) / this.measured[side]);
  }

  /** The present, on the scale of events' times. */
  get time(): number {
    return Math.round(this.clock.monotonic() + this.clockOffset);
  }

  add(app: App): void {
    this.apps.push(app);
    this.stopListening ??= this.display.listen((input) => this.receive(input));
  }

  remove(app: App): void {
    this.apps.splice(this.apps.indexOf(app), 1);
    this.display.peers?.unregister(app.root.name);
    if (this.apps.length > 0) return;
    this.stopListening?.();
    this.stopListening = undefined;
  }

  /** Gives a window its id. */
  register(window: Window): number {
    this.windows.set(this.nextId, window);
    return this.nextId++;
  }

  windowWithId(id: number): Window | undefined {
    return this.windows.get(id);
  }

  forget(window: Window): void {
    this.windows.delete(window.id);
    this.grab.forget(window);
    this.pointer.forget(window);
    this.selections.forget(window);
  }

  setCaret(window: Window, x: number, y: number, height: number): void {
    this.caret = { window, x, y, height };
  }

  /** A mapped window has appeared, moved or changed size. */
  exposed(window: Window, hasAppeared = false): void {
    if (!window.isViewable) return;
    window.damage();
    this.pointer.sceneChanged();
    if (this.uncovered.size === 0) this.loop.queue(() => this.sendExposures());
    if (!this.isWithinAppeared(window)) this.uncovered.set(window, hasAppeared);
  }

  /** Dispatches an event, after the focus or a grab has had its say about which window gets it. */
  deliver(event: TkEvent): void {
    const routed = isKeyType(event.type) ? this.focus.route(event) : this.grab.route(event);
    routed?.window.app.dispatch(routed);
  }

  /** Queues an event. A motion that directly follows another in the same window takes its place. */
  queueAtTail(event: TkEvent): void {
    const last = this.lastQueued;
    if (event.type === "Motion" && last?.event.type === "Motion" && last.event.window === event.window) {
      last.event = event;
      return;
    }
    const entry = { event };
    this.lastQueued = entry;
    event.window.app.queueAction(() => {
      if (this.lastQueued === entry) this.lastQueued = undefined;
      this.deliver(entry.event);
    });
  }

  private isWithinAppeared(window: Window | undefined): boolean {
    return window !== undefined && (this.uncovered.get(window) === true || this.isWithinAppeared(window.enclosing));
  }

  private sendExposures(): void {
    // A binding may run the event loop, and what is uncovered meanwhile needs a round of its own.
    const round = [...this.uncovered];
    this.uncovered.clear();
    for (const [window, hasAppeared] of round)
      if (window.isViewable) window.app.guard(() => expose(window, hasAppeared));
  }

  private receive(input: DisplayEvent): void {
    const toplevel = this.toplevels.get(input.surface);
    if ("time" in input) {
      this.inputTime = input.time;
      this.clockOffset = input.time - this.clock.monotonic();
    }
    toplevel?.window.app.guard(() => {
      switch (input.type) {
        case "keyPress":
        case "keyRelease":
          return this.receiveKey(input, toplevel);
        case "focusIn":
        case "focusOut":
          return this.focus.receive(input.type, toplevel);
        case "configure":
          return toplevel.geometry.followSurface();
        case "expose":
          return this.redraw.damageAll(toplevel);
        case "state":
          return toplevel.followSurface();
        case "protocol":
          return toplevel.runProtocol(input.protocol);
        default:
          return this.pointer.receive(input, toplevel);
      }
    });
  }

  private receiveKey(input: KeyInput, toplevel: Toplevel): void {
    this.focus.keyArrived(toplevel);
    const { rootX, rootY, state, time, keycode, keysym, text } = input;
    const event = new TkEvent(
      input.type === "keyPress" ? "KeyPress" : "KeyRelease",
      this.focus.window ?? toplevel.window,
    );
    this.deliver(event.with({ rootX, rootY, state, time, keycode, keysym, text }));
  }
}
