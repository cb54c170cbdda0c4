/**
 * One Tk application: an interpreter's tree of windows, with its bindings and option database. What all the
 * applications on a display share (pointer, focus, grab, selections, painting) is in `Desktop`.
 *
 * Tk's commands are `command<App>(...)`, listed in registry.ts. They keep their own state in `app.state(Kind)`.
 */
import { TclError } from "../interp/errors.ts";
import type { Cancel, QueuePosition } from "../interp/events/loop.ts";
import type { Interp } from "../interp/interp.ts";
import { str, type Value } from "../interp/values/value.ts";
import type { Desktop } from "./desktop.ts";
import type { Display } from "./display.ts";
import { BindingTable } from "./events/bindings.ts";
import type { Listener, TkEvent } from "./events/event.ts";
import { VirtualEvents } from "./events/virtual.ts";
import { Library } from "./library.ts";
import { OptionDatabase } from "./options/database.ts";
import type { Changes } from "./options/table.ts";
import type { Widget } from "./widget.ts";
import { Window } from "./window.ts";

export class App {
  readonly display: Display;
  readonly root: Window;
  readonly bindings: BindingTable<string> = new BindingTable(this);
  readonly virtualEvents = new VirtualEvents();
  readonly optionDatabase = new OptionDatabase();
  readonly library: Library = new Library(this);
  /** Passive observers of every event that reaches a window. Configure events tell of geometry changes. */
  readonly eventObservers = new Set<Listener>();
  /** Told after each `configure` of a widget, and after its creation. */
  readonly optionObservers = new Set<(widget: Widget, changes: Changes<object>) => void>();
  /** Called when a toplevel's `-menu` changes; "" also when it is destroyed. It answers with `wm.setMenubar`. */
  menubarChanged: ((toplevel: Window, menuName: string, previousName: string) => void) | undefined;
  /** How many `IdleTask`s are waiting. */
  pendingTasks = 0;
  private readonly windows = new Map<string, Window>();
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly interp: Interp,
    readonly desktop: Desktop,
  ) {
    this.display = desktop.display;
    this.root = new Window(this, undefined, "");
    this.windows.set(".", this.root);
  }

  /** Whether the main window is gone, which ends the application. */
  get isFinished(): boolean {
    return this.windows.size === 0;
  }

  get isSafe(): boolean {
    return this.interp.isSafe;
  }

  /** What `tk scaling` sets. */
  get pixelsPerMm(): number {
    return this.desktop.pixelsPerMm;
  }

  /** This application's one instance of a class, made on first use. */
  state<State>(kind: new (app: App) => State): State {
    let state = this.states.get(kind) as State | undefined;
    if (state === undefined) {
      state = new kind(this);
      this.states.set(kind, state);
    }
    return state;
  }

  findWindow(path: Value): Window | undefined {
    return this.windows.get(str(path));
  }

  /** The window with a path name, or stock's error. */
  window(path: Value): Window {
    const window = this.windows.get(str(path));
    if (window) return window;
    throw new TclError(`bad window path name "${str(path)}"`, ["TK", "LOOKUP", "WINDOW", str(path)]);
  }

  allWindows(): Window[] {
    return [...this.windows.values()];
  }

  /** A bare, unmapped window. `WidgetType.build` makes it a widget. */
  createWindow(path: string): Window {
    const dot = path.lastIndexOf(".");
    if (dot < 0) throw new TclError(`bad window path name "${path}"`, "TK VALUE WINDOW_PATH");
    const parent = this.window(dot === 0 ? "." : path.slice(0, dot));
    const name = path.slice(dot + 1);
    checkNewChild(parent, name);
    const window = new Window(this, parent, name);
    if (this.windows.has(window.path)) {
      throw new TclError(`window name "${name}" already exists in parent`, "TK VALUE WINDOW EXISTS");
    }
    this.windows.set(window.path, window);
    parent.children.push(window);
    return window;
  }

  /** The last step of `Window.destroy`. */
  forget(window: Window): void {
    this.windows.delete(window.path);
    this.bindings.forget(window.path);
    this.desktop.forget(window);
    if (window === this.root) this.desktop.remove(this);
  }

  /** Delivers an event to its window now: to the widget, the listeners, and then the bindings. */
  dispatch(event: TkEvent): void {
    const { window } = event;
    if (window.isDestroyed && event.type !== "Destroy") return;
    event.serial ||= ++this.desktop.serial;
    for (const observer of this.eventObservers) observer(event);
    // Widgets and managers would take a made-up Destroy event at its word.
    if (event.type !== "Destroy" || window.isDestroyed) window.notify(event);
    if (!window.isDestroyed || event.type === "Destroy") this.bindings.fire(event, this.bindtagsOf(window));
  }

  /** Delivers an event from the event loop, after those that are already waiting. */
  queue(event: TkEvent, position: QueuePosition = "tail"): void {
    if (position === "tail") this.desktop.queueAtTail(event);
    else this.queueAction(() => this.desktop.deliver(event), position);
  }

  queueAction(action: () => void, position?: QueuePosition): void {
    this.interp.loop.queue(() => this.guard(action), position);
  }

  bindtagsOf(window: Window): readonly string[] {
    if (window.bindtags) return window.bindtags;
    const { path, className, toplevel } = window;
    return toplevel === window ? [path, className, "all"] : [path, className, toplevel.path, "all"];
  }

  /** Most callers want an `IdleTask`. What the action throws becomes a background error, here and in `after`. */
  whenIdle(action: () => void): Cancel {
    return this.interp.loop.whenIdle(() => this.guard(action));
  }

  after(milliseconds: number, action: () => void): Cancel {
    return this.interp.loop.after(milliseconds, () => this.guard(action));
  }

  /** Tells every widget that a named font or the theme has changed. */
  worldChanged(): void {
    for (const window of this.allWindows()) if (!window.isDestroyed) window.widget?.worldChanged();
  }

  /** Runs an action for which no script is waiting. */
  guard(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      this.interp.backgroundError(thrown);
    }
  }
}

/** Much deeper, and the walks over the tree, which recurse, would run out of stack halfway. */
const MAX_WINDOW_DEPTH = 500;

function checkNewChild(parent: Window, name: string): void {
  if (parent.isDestroyed) throw new TclError("can't create window: parent has been destroyed", "TK CREATE DEAD_PARENT");
  if (parent.isContainer) {
    throw new TclError("can't create window: its parent has -container = yes", "TK CREATE CONTAINER");
  }
  if (parent.path.length > MAX_WINDOW_DEPTH && parent.path.split(".").length > MAX_WINDOW_DEPTH) {
    throw new TclError("can't create window: windows are nested too deeply", "TK CREATE DEPTH");
  }
  if (/^\p{Lu}/u.test(name)) {
    throw new TclError(`window name starts with an upper-case letter: "${name}"`, "TK VALUE WINDOW NOTCLASS");
  }
}
