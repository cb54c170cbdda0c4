/**
 * What a geometry manager needs from the core.
 *
 * A manager takes a window with `window.manage(manager)`, reads its `requestedWidth` and `requestedHeight` and the
 * container's `inset`, listens to the container's Configure, Map, Unmap and Destroy events, and positions the window
 * with `placeIn`. Managers are told apart by identity, so a widget that manages windows is a manager of its own.
 */
import { TclError } from "../../interp/errors.ts";
import { IdleTask } from "../idle.ts";
import type { Window } from "../window.ts";

export interface GeometryManager {
  /** What `winfo manager` shows. */
  readonly name: string;
  /** The window has asked for another size. */
  requestChanged(window: Window): void;
  /** Another manager is taking the window. */
  lost(window: Window): void;
}

/** Whether a window may be shown in `container`: its parent, or a descendant of that in the same toplevel. */
export function canContain(container: Window, window: Window): boolean {
  for (let ancestor: Window | undefined = container; ancestor; ancestor = ancestor.parent) {
    if (ancestor === window.parent) return true;
    if (ancestor.isToplevel) return false;
  }
  return false;
}

/** Whether `container` is itself placed, however indirectly, by `window`. Set `window.container` for this to see. */
export function wouldLoop(container: Window, window: Window): boolean {
  for (let outer: Window | undefined = container; outer; outer = outer.container ?? outer.enclosing) {
    if (outer === window) return true;
  }
  return false;
}

/** Records that the manager `name` sets the container's requested size. Two of them would fight for ever. */
export function claimContainer(container: Window, name: string): void {
  const rival = container.sizedBy;
  if (rival !== undefined && rival !== name) {
    const message = `cannot use geometry manager ${name} inside ${container.path} which already has slaves managed by ${rival}`;
    throw new TclError(message, "TK GEOMETRY FIGHT");
  }
  container.sizedBy = name;
}

export function releaseContainer(container: Window, name: string): void {
  if (container.sizedBy === name) container.sizedBy = undefined;
}

/** Keeps a window over a container that is not its parent, while that and the windows between them move or hide. */
export class Tether {
  private x = 0;
  private y = 0;
  private width = 1;
  private height = 1;
  private readonly task: IdleTask;
  private readonly releases: (() => void)[] = [];

  constructor(
    private readonly window: Window,
    readonly container: Window,
  ) {
    this.task = new IdleTask(window.app, () => this.follow());
    for (let between = container; between !== window.parent; between = between.parent as Window) {
      this.releases.push(between.on(["Configure", "Map", "Unmap"], () => this.task.schedule()));
      this.releases.push(between.on("Destroy", () => removeFrom(window, container)));
    }
    this.releases.push(window.on("Destroy", () => this.cut()));
  }

  moveTo(x: number, y: number, width: number, height: number): void {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.follow();
  }

  cut(): void {
    this.task.cancel();
    for (const release of this.releases) release();
    this.window.tether = undefined;
  }

  private follow(): void {
    const { window } = this;
    let { x, y } = this;
    let isShown = true;
    for (let between = this.container; between !== window.parent; between = between.parent as Window) {
      x += between.x;
      y += between.y;
      isShown &&= between.isMapped;
    }
    window.moveResize(x, y, this.width, this.height);
    if (isShown && window.tether === this) window.map();
    else window.unmap();
  }
}

/**
 * Shows a window at a position within `container`, for which `canContain` must hold. A child of the container is
 * mapped only if the container is, so arrange again on its Map event. Bindings run meanwhile, and may destroy either.
 */
export function placeIn(window: Window, container: Window, x: number, y: number, width: number, height: number): void {
  if (window.isDestroyed || container.isDestroyed) return;
  if (window.tether?.container !== container) window.tether?.cut();
  if (container === window.parent) {
    window.moveResize(x, y, width, height);
    if (container.isMapped) window.map();
  } else {
    window.tether ??= new Tether(window, container);
    window.tether.moveTo(x, y, width, height);
  }
}

/** Undoes `placeIn`: unmaps the window, and stops it following the container. */
export function removeFrom(window: Window, container?: Window): void {
  if (container === undefined || window.tether?.container === container) window.tether?.cut();
  window.unmap();
}
