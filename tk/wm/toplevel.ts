/**
 * What makes a window a toplevel: its surface on the display, or the container that it is embedded in, and all that
 * `wm` remembers about it. A menubar shares the surface, above the window, though its `y` is 0.
 */
import { withInfo } from "../../interp/errors.ts";
import type { Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Surface, SurfaceHints, SurfaceState } from "../display.ts";
import type { GeometryManager } from "../geometry/manager.ts";
import type { Picture } from "../paint/picture.ts";
import type { Window } from "../window.ts";
import { ToplevelGeometry } from "./geometry.ts";

/** What `wm iconphoto -default` gave. */
export class DefaultIcons {
  icons: readonly Picture[] = [];
}

type Subscription = "master" | "menubar" | "container" | "mapping";

export class Toplevel {
  readonly geometry: ToplevelGeometry;
  /** The state that scripts or the user have asked for. */
  state: SurfaceState = "normal";
  hints: Partial<SurfaceHints> = {};
  readonly protocols = new Map<string, Value>();
  /** The values of `wm` subcommands that are only kept to be asked for. */
  readonly remembered = new Map<string, Value>();
  menubar: Window | undefined;
  menubarHeight = 0;
  container: Window | undefined;
  /** The toplevel that this one is a transient of. */
  master: Toplevel | undefined;
  iconWindow: Toplevel | undefined;
  iconFor: Toplevel | undefined;
  /** Whether a script withdrew it, so that it does not come back with its master. */
  private isWithdrawnByScript = false;
  private ownSurface: Surface | undefined;
  private readonly releases = new Map<Subscription, () => void>();
  private readonly app: App;

  constructor(readonly window: Window) {
    this.app = window.app;
    this.geometry = new ToplevelGeometry(this);
  }

  /** Made on first use. An embedded toplevel has none of its own: see `outermost`. */
  get surface(): Surface {
    if (this.ownSurface) return this.ownSurface;
    const { window, app } = this;
    const surface = app.display.createSurface();
    this.ownSurface = surface;
    app.desktop.toplevels.set(surface, this);
    const windowClass = { name: window.name, className: window.className };
    surface.setHints({ title: window.name, windowClass, icons: app.state(DefaultIcons).icons, ...this.hints });
    return surface;
  }

  /** The toplevel whose surface this one is drawn on. */
  get outermost(): Toplevel {
    return this.container?.toplevel.wm?.outermost ?? this;
  }

  get rootX(): number {
    return this.container?.rootX ?? this.window.x;
  }

  get rootY(): number {
    return this.container?.rootY ?? this.window.y;
  }

  setHints(hints: Partial<SurfaceHints>): void {
    this.hints = { ...this.hints, ...hints };
    this.ownSurface?.setHints(hints);
  }

  setOverrideRedirect(overrideRedirect: boolean): void {
    this.setHints({ overrideRedirect });
  }

  setTypes(types: readonly string[]): void {
    this.setHints({ types });
  }

  /** Puts the window at a point of the screen, at once. */
  moveTo(x: number, y: number): void {
    this.geometry.moveTo(x, y);
  }

  /** For `-setgrid`: the requested size stands for so many cells of such a size. The first widget to ask wins. */
  setGrid(owner: Window, columns: number, rows: number, cellWidth: number, cellHeight: number): void {
    const cell = { width: Math.max(cellWidth, 1), height: Math.max(cellHeight, 1) };
    this.geometry.setGrid({ owner, base: { width: columns, height: rows }, cell });
  }

  unsetGrid(owner: Window): void {
    if (this.geometry.grid?.owner === owner) this.geometry.unsetGrid();
  }

  /** Maps the window at idle time, once the geometry managers have settled its size. */
  mapWhenIdle(): void {
    const { window, app } = this;
    const cancel = app.whenIdle(() => {
      while (!window.isDestroyed && app.interp.loop.runIdle());
      if (window.wm === this) window.map();
    });
    this.keep("mapping", cancel);
  }

  /** `Window.map`. */
  show(): void {
    const { geometry, window } = this;
    if (!geometry.isLive && this.master && !this.master.window.isMapped) this.state = "withdrawn";
    if (this.master) this.setHints({ transientFor: this.master.outermost.surface });
    geometry.isLive = true;
    if (this.state === "withdrawn") return;
    geometry.update();
    if (!window.isDestroyed && window.wm === this) this.apply(this.state);
  }

  /** `Window.unmap`. */
  hide(): void {
    this.apply("withdrawn");
  }

  /** `wm state`. */
  setState(state: SurfaceState): void {
    this.isWithdrawnByScript = state === "withdrawn";
    this.changeState(state);
  }

  /** The user or the window manager has iconified, restored or maximised the surface. */
  followSurface(): void {
    const { state, hints } = this.surface;
    this.hints = { ...this.hints, zoomed: hints.zoomed, fullscreen: hints.fullscreen };
    if (state !== "withdrawn") this.state = state;
    this.window.setMapped(state === "normal");
  }

  restack(where: "above" | "below", sibling?: Window): void {
    if (this.container) return;
    if (!this.geometry.isLive) this.window.map();
    const other = sibling?.toplevel.wm;
    if (other && !other.geometry.isLive) other.window.map();
    if (this.window.isDestroyed || other === this || other?.window.isDestroyed) return;
    this.surface.restack(where, other?.outermost.surface);
  }

  /** A transient is hidden and shown along with its master. */
  setMaster(master: Toplevel | undefined): void {
    this.master = master;
    const release = master?.window.on(["Map", "Unmap", "Destroy"], ({ type }) => {
      if (type === "Destroy") this.setMaster(undefined);
      else if (type === "Unmap") this.changeState("withdrawn");
      else if (!this.isWithdrawnByScript) this.changeState("normal");
    });
    this.keep("master", release);
    if (!this.geometry.isLive) return;
    this.setHints({ transientFor: master?.outermost.surface });
    if (master && !master.window.isMapped) this.changeState("withdrawn");
  }

  /** Shows a child of the window as its menubar. */
  setMenubar(menubar: Window | undefined): void {
    const previous = this.menubar;
    if (menubar === previous) return;
    previous?.unmap();
    previous?.manage(undefined);
    this.menubar = menubar;
    const resize = () => {
      this.menubarHeight = this.menubar?.requestedHeight ?? 0;
      this.geometry.changed();
    };
    this.keep(
      "menubar",
      menubar?.on("Destroy", () => this.setMenubar(undefined)),
    );
    menubar?.manage({ name: "menubar", requestChanged: resize, lost: () => this.setMenubar(undefined) });
    resize();
    this.placeMenubar();
  }

  placeMenubar(): void {
    const { menubar, menubarHeight } = this;
    if (this.container) return;
    menubar?.moveResize(0, 0, this.window.width, menubarHeight);
    menubar?.map();
  }

  /** Makes the window fill a container, in place of having a surface. */
  embedIn(container: Window): void {
    this.container = container;
    container.embedded = this.window;
    this.keep(
      "container",
      container.on("Configure", () => this.fillContainer()),
    );
  }

  fillContainer(): void {
    if (this.container) this.window.moveResize(0, 0, this.container.width, this.container.height);
  }

  /** Answers a request from the window manager. */
  runProtocol(name: string): void {
    const script = this.protocols.get(name);
    try {
      if (script !== undefined) this.app.interp.evalGlobal(script);
      else if (name === "WM_DELETE_WINDOW") this.window.destroy();
    } catch (thrown) {
      throw withInfo(thrown, `(command for "${name}" window manager protocol)`);
    }
  }

  /** Turns the window back into an ordinary, unmanaged child. */
  release(): void {
    const { window } = this;
    window.unmap();
    this.setMenubar(undefined);
    this.dispose();
    window.wm = undefined;
    window.manage(undefined);
  }

  dispose(): void {
    const { ownSurface, container, iconFor, iconWindow } = this;
    this.geometry.dispose();
    for (const release of this.releases.values()) release();
    if (iconFor) iconFor.iconWindow = undefined;
    if (iconWindow) iconWindow.iconFor = undefined;
    if (ownSurface) this.app.desktop.toplevels.delete(ownSurface);
    ownSurface?.destroy();
    if (container === undefined) return;
    container.embedded = undefined;
    // As in stock, a container does not outlive what was embedded in it.
    if (this.window.isDestroyed) container.app.queueAction(() => container.destroy());
  }

  private changeState(state: SurfaceState): void {
    this.state = state;
    if (!this.geometry.isLive) return;
    if (state === "normal") this.window.map();
    else this.apply(state);
  }

  private apply(state: SurfaceState): void {
    if (this.container === undefined) this.surface.setState(state);
    if (this.container === undefined && state === "normal") this.geometry.followSurface();
    this.window.setMapped(state === "normal");
    this.menubar?.damage();
  }

  private keep(slot: Subscription, release: (() => void) | undefined): void {
    this.releases.get(slot)?.();
    if (release) this.releases.set(slot, release);
    else this.releases.delete(slot);
  }
}

const WINDOW_MANAGER: GeometryManager = {
  name: "wm",
  requestChanged: (window) => window.wm?.geometry.changed(),
  lost: () => {},
};

/** Makes a window a toplevel. It stays unmapped until `window.map()` or `wm.mapWhenIdle()`. */
export function makeToplevel(window: Window): Toplevel {
  window.unmap();
  window.manage(WINDOW_MANAGER);
  window.wm = new Toplevel(window);
  return window.wm;
}
