/**
 * Does for Tk's windows what an X server does for its own: finds the window under the pointer, sends Enter and Leave
 * as that changes, keeps a drag's events on the window where it began, and shows the right cursor.
 */
import type { Desktop } from "../desktop.ts";
import type { ButtonInput, PointerInput, PointerState } from "../display.ts";
import type { Cursor } from "../input/cursor.ts";
import { contains, type Point } from "../paint/geometry.ts";
import { isInside } from "../redraw.ts";
import type { Window } from "../window.ts";
import type { Toplevel } from "../wm/toplevel.ts";
import { crossings } from "./crossing.ts";
import { ALL_BUTTONS_MASK, buttonMask, type EventType, type NotifyMode, TkEvent } from "./event.ts";

/** The innermost window at a point of `window`. */
function descend(window: Window, x: number, y: number): Window {
  if (window.embedded?.isMapped) return descend(window.embedded, x, y);
  const child = window.children.findLast((each) => isInside(each) && !each.isDestroyed && contains(each, x, y));
  return child ? descend(child, x - child.x, y - child.y) : window;
}

function windowIn({ window, menubar }: Toplevel, rootX: number, rootY: number): Window | undefined {
  for (const outer of menubar ? [menubar, window] : [window]) {
    const [x, y] = [rootX - outer.rootX, rootY - outer.rootY];
    if (outer.isViewable && x >= 0 && y >= 0 && x < outer.width && y < outer.height) return descend(outer, x, y);
  }
  return undefined;
}

export class Pointer {
  /** The window that the pointer is in. */
  private under: Window | undefined;
  /** The window of the implicit grab, from a button's press until all are released. */
  private dragged: Window | undefined;
  private latest: PointerState = { rootX: 0, rootY: 0, state: 0 };
  private isRecheckQueued = false;
  private pendingWarp: (() => void) | undefined;
  private readonly cursors = new WeakMap<Toplevel, Cursor | undefined>();

  constructor(private readonly desktop: Desktop) {}

  /** The topmost of our windows at a point of the screen. */
  windowAt(rootX: number, rootY: number): Window | undefined {
    const { toplevels, display } = this.desktop;
    const candidates = [...toplevels.values()].filter((each) => windowIn(each, rootX, rootY));
    const top =
      candidates.length > 1
        ? display
            .stackingOrder()
            .map((surface) => toplevels.get(surface))
            .findLast((each) => each && candidates.includes(each))
        : candidates[0];
    return top && windowIn(top, rootX, rootY);
  }

  receive(input: PointerInput | ButtonInput, toplevel: Toplevel): void {
    const { type, rootX, rootY } = input;
    const { grab } = this.desktop;
    this.latest = input;
    // While a button is down or under a global grab, the display reports on one surface wherever the pointer is.
    const isCaptured = (input.state & ALL_BUTTONS_MASK) !== 0 || grab.isGlobal;
    if (!isCaptured && type !== "buttonRelease") this.endDrag();
    if (isCaptured) this.moveInto(this.windowAt(rootX, rootY));
    else if (type !== "leave") this.moveInto(windowIn(toplevel, rootX, rootY));
    else if (this.under?.toplevel.wm?.outermost === toplevel) this.moveInto(undefined);
    const target = this.dragged ?? this.under ?? grab.window;
    if (target === undefined) return;
    if ("button" in input) this.receiveButton(input, target);
    else if (type === "motion") this.desktop.deliver(this.eventFor("Motion", target));
  }

  /** Windows have moved or been mapped, perhaps under a pointer that is still. */
  sceneChanged(): void {
    if (this.under === undefined || this.isRecheckQueued) return;
    this.isRecheckQueued = true;
    this.under.app.queueAction(() => {
      this.isRecheckQueued = false;
      const toplevel = this.under?.toplevel.wm?.outermost;
      if (toplevel) this.moveInto(windowIn(toplevel, this.latest.rootX, this.latest.rootY));
    });
  }

  /** A grab on `window` begins or has ended. That ends a drag, and to windows outside the grab it looks like a move. */
  grabChanging(window: Window, mode: "NotifyGrab" | "NotifyUngrab"): void {
    const { under } = this;
    this.dragged = undefined;
    if (under?.app !== window.app || window.contains(under)) return;
    const isEnding = mode === "NotifyUngrab";
    for (const crossing of isEnding ? crossings(window, under) : crossings(under, window)) {
      if (crossing.isEntering !== isEnding) continue;
      const event = this.eventFor(isEnding ? "Enter" : "Leave", crossing.window);
      window.app.queue(event.with({ detail: crossing.detail, mode }), "mark");
    }
  }

  /** Moves the pointer at idle time, to a point of a window or else of the screen. Only the latest request counts. */
  warp(window: Window | undefined, { x, y }: Point): void {
    this.pendingWarp?.();
    this.pendingWarp = this.desktop.loop.whenIdle(() => {
      if (window === undefined) this.desktop.display.warpPointer({ x, y });
      else if (window.isMapped) this.desktop.display.warpPointer({ x: window.rootX + x, y: window.rootY + y });
    });
  }

  showCursor(): void {
    const { under, dragged } = this;
    const toplevel = (dragged ?? under)?.toplevel.wm?.outermost;
    if (toplevel === undefined || !toplevel.window.isMapped) return;
    let window = dragged ?? under;
    while (window && window.cursor === undefined) window = window.enclosing;
    if (window?.cursor === this.cursors.get(toplevel)) return;
    this.cursors.set(toplevel, window?.cursor);
    toplevel.surface.setCursor(window?.cursor);
  }

  forget(window: Window): void {
    if (window === this.dragged) this.dragged = undefined;
    if (window === this.under) this.under = window.wm ? window.wm.container : window.parent;
  }

  private receiveButton({ type, button, state }: ButtonInput, target: Window): void {
    const event = this.eventFor(type === "buttonPress" ? "ButtonPress" : "ButtonRelease", target);
    event.button = button;
    const isOnlyButton = (state & ALL_BUTTONS_MASK & ~buttonMask(button)) === 0;
    if (type === "buttonPress" && isOnlyButton && this.desktop.grab.window?.app !== target.app) this.dragged = target;
    if (type === "buttonRelease" && isOnlyButton) {
      this.latest = { ...this.latest, state: state & ~ALL_BUTTONS_MASK };
      this.endDrag();
    }
    this.desktop.deliver(event);
  }

  /** The windows that the pointer has crossed meanwhile hear of it now. */
  private endDrag(): void {
    const { dragged, under } = this;
    if (dragged === undefined) return;
    this.dragged = undefined;
    for (const event of this.crossingEvents(dragged, under, "NotifyUngrab").reverse())
      event.window.app.queue(event, "head");
    this.showCursor();
  }

  private moveInto(window: Window | undefined): void {
    const from = this.under;
    if (window === from) return;
    this.under = window;
    this.showCursor();
    const { dragged } = this;
    for (const event of this.crossingEvents(from, window, "NotifyNormal")) {
      if (dragged === undefined || event.window === dragged) this.desktop.deliver(event);
    }
  }

  private crossingEvents(from: Window | undefined, to: Window | undefined, mode: NotifyMode): TkEvent[] {
    return crossings(from, to).map(({ window, isEntering, detail }) =>
      this.eventFor(isEntering ? "Enter" : "Leave", window).with({ detail, mode }),
    );
  }

  private eventFor(type: EventType, window: Window): TkEvent {
    const event = new TkEvent(type, window);
    event.rootX = this.latest.rootX;
    event.rootY = this.latest.rootY;
    event.x = event.rootX - window.rootX;
    event.y = event.rootY - window.rootY;
    event.state = this.latest.state;
    event.time = this.desktop.inputTime;
    return event;
  }
}
