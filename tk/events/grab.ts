/**
 * Explicit grabs. While a window has the grab, its application's pointer events outside the window's subtree are
 * reported to it. A global grab extends that to the whole screen.
 */
import { TclError } from "../../interp/errors.ts";
import type { Desktop } from "../desktop.ts";
import type { Window } from "../window.ts";
import type { Toplevel } from "../wm/toplevel.ts";
import { ALL_BUTTONS_MASK, buttonMask, type TkEvent } from "./event.ts";
import { isButtonType } from "./sequence.ts";

function grabFailed(reason: string): TclError {
  const code = reason.includes("viewable") ? "UNVIEWABLE" : "GRABBED";
  return new TclError(`grab failed: ${reason.replace("grab failed: ", "")}`, ["TK", "GRAB", code]);
}

export class Grab {
  window: Window | undefined;
  isGlobal = false;
  /** Under a grab, the window in which a button went down. It gets the pointer's events until all are up. */
  private pressed: Window | undefined;

  constructor(private readonly desktop: Desktop) {}

  /** Whether the grab keeps events from a window. */
  excludes(window: Window): boolean {
    if (this.window === undefined || (window.app !== this.window.app && !this.isGlobal)) return false;
    return !this.window.contains(window);
  }

  set(window: Window, isGlobal: boolean): void {
    if (window === this.window && isGlobal === this.isGlobal) return;
    if (this.window && this.window.app !== window.app) throw grabFailed("another application has grab");
    if (this.window) this.release(this.window);
    window.makeExist();
    if (isGlobal) {
      const { outermost } = window.toplevel.wm as Toplevel;
      const reason = window.isViewable ? this.desktop.display.grab(outermost.surface) : "window not viewable";
      if (reason !== undefined) throw grabFailed(reason);
    }
    this.desktop.pointer.grabChanging(window, "NotifyGrab");
    this.window = window;
    this.isGlobal = isGlobal;
    this.desktop.pointer.showCursor();
  }

  release(window: Window): void {
    if (window !== this.window) return;
    if (this.isGlobal) this.desktop.display.releaseGrab();
    this.window = undefined;
    this.pressed = undefined;
    this.isGlobal = false;
    this.desktop.pointer.grabChanging(window, "NotifyUngrab");
    this.desktop.pointer.showCursor();
  }

  forget(window: Window): void {
    this.release(window);
    if (window === this.pressed) this.pressed = undefined;
  }

  /** The event as the grab lets it through, if at all. */
  route(event: TkEvent): TkEvent | undefined {
    const { window, type } = event;
    if (this.window === undefined || (window.app !== this.window.app && !this.isGlobal)) return event;
    if (type === "Enter" || type === "Leave") return this.routeCrossing(event);
    if (type !== "Motion" && !isButtonType(type)) return event;
    const target = this.pressed ?? (this.excludes(window) ? this.window : window);
    const buttons = event.state & ALL_BUTTONS_MASK;
    if (type === "ButtonPress" && buttons === 0) this.pressed = target;
    if (type === "ButtonRelease" && (buttons & ~buttonMask(event.button)) === 0) this.pressed = undefined;
    if (target === window) return event;
    return event.with({ window: target, x: event.rootX - target.rootX, y: event.rootY - target.rootY });
  }

  private routeCrossing(event: TkEvent): TkEvent | undefined {
    const { window, detail, mode } = event;
    if (mode === "NotifyGrab") return event;
    if (this.pressed && window !== this.pressed) return undefined;
    if (!this.excludes(window)) return event;
    // The grab window's ancestors only hear of the pointer passing through.
    if (window.toplevel !== this.window?.toplevel || !window.contains(this.window)) return undefined;
    if (detail === "NotifyInferior") return undefined;
    return event.with({ detail: detail.includes("Nonlinear") ? "NotifyNonlinearVirtual" : "NotifyVirtual" });
  }
}
