/**
 * The keyboard focus. The window manager gives it to a toplevel, and Tk passes it on to the window that last had it
 * there. An application may move the focus only while it has it, unless it uses force.
 */
import type { Desktop } from "../desktop.ts";
import type { Window } from "../window.ts";
import type { Toplevel } from "../wm/toplevel.ts";
import { crossings } from "./crossing.ts";
import { TkEvent } from "./event.ts";

export class Focus {
  /** Undefined while another program has the focus. */
  window: Window | undefined;
  /** The toplevel that has the focus as far as the display knows. A menu takes ours without telling the display. */
  private holder: Toplevel | undefined;
  private readonly latest = new WeakMap<Window, Window>();
  private cancelWait: (() => void) | undefined;
  /** While positive, the display's notices are about changes that we have already acted on. */
  private ownChanges = 0;

  constructor(private readonly desktop: Desktop) {}

  /** The window that gets the focus when the toplevel of `window` does. */
  latestFor(window: Window): Window {
    const { toplevel } = window;
    const latest = this.latest.get(toplevel);
    return latest?.toplevel === toplevel ? latest : toplevel;
  }

  /** What `focus` does. A window that is not viewable gets the focus once it is. */
  set(window: Window, isForced = false): void {
    if (window.isDestroyed || window.toplevel.isDestroyed || (window === this.window && !isForced)) return;
    this.cancelWait?.();
    if (!window.isViewable) {
      this.cancelWait = window.on("Visibility", () => {
        this.cancelWait?.();
        this.set(window, isForced);
      });
      return;
    }
    this.latest.set(window.toplevel, window);
    const toplevel = (window.toplevel.wm as Toplevel).outermost;
    const owner = this.window?.app;
    if (!isForced && owner !== window.app && owner !== toplevel.window.app) return;
    if (!toplevel.hints.overrideRedirect && (toplevel !== this.holder || isForced)) this.claim(toplevel);
    this.move(window);
  }

  /** The window manager has moved the focus. */
  receive(type: "focusIn" | "focusOut", toplevel: Toplevel): void {
    if (this.ownChanges > 0) return;
    if (type === "focusIn") this.accept(toplevel);
    else if (toplevel === this.holder) {
      this.holder = undefined;
      this.move(undefined);
    }
  }

  /** A key that arrives shows that we have the focus, even if no window manager said so. */
  keyArrived(toplevel: Toplevel): void {
    if (this.window === undefined) this.accept(toplevel);
  }

  /** A key event goes to the focus window, or nowhere if its application has none. */
  route(event: TkEvent): TkEvent | undefined {
    const { window } = this;
    if (window?.app !== event.window.app) return undefined;
    event.window = window;
    event.x = event.rootX - window.rootX;
    event.y = event.rootY - window.rootY;
    return event;
  }

  /** The focus falls back to the toplevel. */
  windowDying(window: Window): void {
    const { toplevel } = window;
    if (window.wm && window.wm === this.holder) this.holder = undefined;
    if (this.latest.get(toplevel) === window) this.latest.delete(toplevel);
    if (toplevel === window && this.window?.toplevel === window) this.window = undefined;
    else if (this.window === window) this.move(toplevel);
  }

  private accept(toplevel: Toplevel): void {
    if (this.desktop.grab.excludes(toplevel.window)) return;
    this.holder = toplevel;
    const latest = this.latestFor(toplevel.window);
    this.move(latest.embedded ? this.latestFor(latest.embedded) : latest);
  }

  private claim(toplevel: Toplevel): void {
    this.holder = toplevel;
    this.ownChanges++;
    toplevel.surface.focus();
    this.desktop.display.sync();
    this.desktop.loop.queue(() => this.ownChanges--);
  }

  private move(to: Window | undefined): void {
    const from = this.window;
    this.window = to;
    for (const { window, isEntering, detail } of crossings(from, to)) {
      const event = new TkEvent(isEntering ? "FocusIn" : "FocusOut", window);
      event.detail = detail;
      window.app.queue(event, "mark");
    }
  }
}
