/**
 * A window: a rectangle in Tk's own tree. Only a toplevel has a counterpart on the display.
 *
 * As in stock, Configure, Map, Unmap and Destroy events are delivered before the method that causes them returns.
 * They run scripts, which may destroy any window, so check `isDestroyed` afterwards. On a destroyed window, every
 * method here does nothing.
 */
import type { App } from "./app.ts";
import { type EventType, type Listener, TkEvent } from "./events/event.ts";
import type { GeometryManager, Tether } from "./geometry/manager.ts";
import type { Cursor } from "./input/cursor.ts";
import type { Rectangle } from "./paint/geometry.ts";
import type { Widget } from "./widget.ts";
import type { Toplevel } from "./wm/toplevel.ts";

/** The internal border: the margins that geometry managers keep free. */
export interface Inset {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const NO_INSET: Inset = { left: 0, top: 0, right: 0, bottom: 0 };

interface Subscription {
  readonly types: readonly EventType[];
  readonly listener: Listener;
}

export class Window {
  readonly path: string;
  className = "";
  /** In stacking order, lowest first. Toplevels are among them. */
  readonly children: Window[] = [];
  widget: Widget | undefined = undefined;
  /** A toplevel's dealings with the window manager. */
  wm: Toplevel | undefined = undefined;
  /** The toplevel, perhaps of another application, that fills this container. */
  embedded: Window | undefined = undefined;
  isContainer = false;

  /** Within the parent; a toplevel's are on the screen. Change these four with `moveResize`. */
  x = 0;
  y = 0;
  width = 1;
  height = 1;
  /** Change these with `request`, `setMinimumRequest` and `setInset`. */
  requestedWidth = 1;
  requestedHeight = 1;
  minimumWidth = 0;
  minimumHeight = 0;
  inset = NO_INSET;

  manager: GeometryManager | undefined = undefined;
  /** The window that the manager arranges this one in. Managers set it; `manage` clears it. */
  container: Window | undefined = undefined;
  /** The name of the manager that sets this window's requested size: see `claimContainer`. */
  sizedBy: string | undefined = undefined;
  tether: Tether | undefined = undefined;

  isMapped = false;
  /** True from the moment that destruction starts. */
  isDestroyed = false;
  /** Zero until the window is first mapped or its id is asked for. Until then it gets no events. */
  id = 0;
  /** Undefined for the default ones. */
  bindtags: readonly string[] | undefined = undefined;
  /** Undefined to show the parent's. Change it with `setCursor`. */
  cursor: Cursor | undefined = undefined;

  private subscriptions: Set<Subscription> | undefined = undefined;
  private owesConfigure = false;

  /** Use `app.createWindow`. */
  constructor(
    readonly app: App,
    readonly parent: Window | undefined,
    public name: string,
  ) {
    this.path = parent === undefined ? "." : `${parent.parent ? parent.path : ""}.${name}`;
  }

  get isToplevel(): boolean {
    return this.wm !== undefined;
  }

  /** The parent, unless this is a toplevel. */
  get enclosing(): Window | undefined {
    return this.wm ? undefined : this.parent;
  }

  get toplevel(): Window {
    return this.enclosing?.toplevel ?? this;
  }

  /** Whether this window is mapped, and so are all around it. */
  get isViewable(): boolean {
    return this.isMapped && (this.enclosing?.isViewable ?? true);
  }

  get rootX(): number {
    return this.wm ? this.wm.rootX : this.x + (this.parent?.rootX ?? 0);
  }

  get rootY(): number {
    if (this.wm) return this.wm.rootY;
    return (this.parent?.rootY ?? 0) + (this.parent?.wm?.menubar === this ? -this.height : this.y);
  }

  /** Whether `other` is this window or, across toplevels too, a descendant. */
  contains(other: Window | undefined): boolean {
    for (let window = other; window; window = window.parent) if (window === this) return true;
    return false;
  }

  /** Listens until the returned function is called. Listeners run before bindings. */
  on(types: EventType | readonly EventType[], listener: Listener): () => void {
    const subscription = { types: typeof types === "string" ? [types] : types, listener };
    this.subscriptions ??= new Set();
    this.subscriptions.add(subscription);
    return () => void this.subscriptions?.delete(subscription);
  }

  /** Shows an event to the widget and the listeners. `app.dispatch` does that and runs the bindings. */
  notify(event: TkEvent): void {
    this.widget?.handleEvent(event);
    if (this.subscriptions === undefined) return;
    for (const { types, listener } of this.subscriptions) {
      if (types.includes(event.type) && (!this.isDestroyed || event.type === "Destroy")) listener(event);
    }
  }

  /** Asks the geometry manager for a size. */
  request(width: number, height: number): void {
    const requestedWidth = Math.max(width, 1);
    const requestedHeight = Math.max(height, 1);
    if (requestedWidth === this.requestedWidth && requestedHeight === this.requestedHeight) return;
    this.requestedWidth = requestedWidth;
    this.requestedHeight = requestedHeight;
    if (!this.isDestroyed) this.manager?.requestChanged(this);
  }

  /** The least that a manager of this window's content may request for it. */
  setMinimumRequest(width: number, height: number): void {
    if (width === this.minimumWidth && height === this.minimumHeight) return;
    this.minimumWidth = width;
    this.minimumHeight = height;
    this.announceGeometry();
  }

  /** Sets the internal border: one width for all sides, or four. A change causes a Configure event. */
  setInset(left: number, top = left, right = left, bottom = top): void {
    const inset = {
      left: Math.max(left, 0),
      top: Math.max(top, 0),
      right: Math.max(right, 0),
      bottom: Math.max(bottom, 0),
    };
    const old = this.inset;
    if (inset.left === old.left && inset.top === old.top && inset.right === old.right && inset.bottom === old.bottom)
      return;
    this.inset = inset;
    this.announceGeometry();
  }

  /** Hands the window to a manager, telling the previous one; or, with none, only forgets that one. */
  manage(manager: GeometryManager | undefined): void {
    if (manager === this.manager) return;
    if (manager) this.manager?.lost(this);
    else this.container = undefined;
    this.manager = manager;
  }

  /** For geometry managers, most of which want `placeIn` instead. Does nothing if nothing changes. */
  moveResize(x: number, y: number, width: number, height: number): void {
    if (this.isDestroyed || (x === this.x && y === this.y && width === this.width && height === this.height)) return;
    this.uncover();
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    if (this.isMapped) this.app.desktop.exposed(this);
    this.announceGeometry();
  }

  /** Sends a Configure event, or owes it until the window exists. */
  announceGeometry(): void {
    if (this.isDestroyed) return;
    this.owesConfigure = this.id === 0;
    if (this.owesConfigure) return;
    const event = new TkEvent("Configure", this);
    event.x = this.x;
    event.y = this.y;
    event.width = this.width;
    event.height = this.height;
    this.app.dispatch(event);
  }

  /** Gives the window its id, after which it gets events. */
  makeExist(): void {
    if (this.id !== 0) return;
    this.enclosing?.makeExist();
    this.id = this.app.desktop.register(this);
    if (this.owesConfigure) this.announceGeometry();
  }

  map(): void {
    if (this.isMapped || this.isDestroyed) return;
    this.makeExist();
    if (this.wm) this.wm.show();
    else this.setMapped(true);
  }

  unmap(): void {
    if (!this.isMapped || this.isDestroyed) return;
    if (this.wm) this.wm.hide();
    else this.setMapped(false);
  }

  /** Records the map state and sends its event. Only `Toplevel` needs this; others use `map` and `unmap`. */
  setMapped(isMapped: boolean): void {
    if (isMapped === this.isMapped || this.isDestroyed) return;
    this.uncover();
    this.isMapped = isMapped;
    if (isMapped) this.app.desktop.exposed(this, true);
    this.app.dispatch(new TkEvent(isMapped ? "Map" : "Unmap", this));
  }

  /** Moves the window above or below a sibling, or all of them. */
  restack(where: "above" | "below", sibling?: Window): void {
    if (this.isDestroyed || sibling === this) return;
    if (this.wm) {
      this.wm.restack(where, sibling);
      return;
    }
    const siblings = (this.parent as Window).children;
    siblings.splice(siblings.lastIndexOf(this), 1);
    if (sibling) siblings.splice(siblings.indexOf(sibling) + (where === "above" ? 1 : 0), 0, this);
    else siblings.splice(where === "above" ? siblings.length : 0, 0, this);
    this.uncover();
  }

  /** Has an area, in this window's coordinates, painted again at idle time; by default the whole window. */
  damage(area?: Rectangle): void {
    if (this.isMapped) this.app.desktop.redraw.damage(this, area);
  }

  /** Shifts what `area` shows by copying pixels, and damages the part of it that this cannot fill. */
  scroll(area: Rectangle, dx: number, dy: number): void {
    if (this.isMapped) this.app.desktop.redraw.scroll(this, area, dx, dy);
  }

  setCursor(cursor: Cursor | undefined): void {
    if (cursor === this.cursor) return;
    this.cursor = cursor;
    if (this.isMapped) this.app.desktop.pointer.showCursor();
  }

  /** Queues a virtual event, such as "ListboxSelect", as widgets do. */
  sendVirtual(name: string, data: TkEvent["data"] = ""): void {
    const event = new TkEvent("Virtual", this);
    event.name = name;
    event.data = data;
    if (this.id !== 0) this.app.queue(event);
  }

  /** Destroys the children, then sends Destroy, then forgets the window. */
  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.app.desktop.focus.windowDying(this);
    this.uncover();
    for (const child of [...this.children]) child.destroy();
    this.children.length = 0;
    this.embedded?.destroy();
    this.widget?.dispose();
    this.app.dispatch(new TkEvent("Destroy", this));
    this.isMapped = false;
    this.subscriptions = undefined;
    this.wm?.dispose();
    const siblings = this.parent?.isDestroyed === false ? this.parent.children : [];
    if (siblings.length > 0) siblings.splice(siblings.indexOf(this), 1);
    this.app.forget(this);
  }

  /** What lies here is about to change, or just has. */
  private uncover(): void {
    if (!this.isMapped) return;
    if (!this.wm || this.wm.container) this.damage();
    this.app.desktop.pointer.sceneChanged();
  }
}
