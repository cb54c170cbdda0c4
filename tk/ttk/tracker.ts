import type { TkEvent } from "../events/event.ts";
import type { Window } from "../window.ts";
import type { LayoutNode } from "./layout.ts";
import { ACTIVE, PRESSED } from "./state.ts";

/** Gives single elements the states "active" and "pressed". While one is pressed, no other becomes active. */
export class Tracker {
  private hovered: LayoutNode | undefined;
  private pressed: LayoutNode | undefined;

  constructor(
    private readonly window: Window,
    private readonly identify: (x: number, y: number) => LayoutNode | undefined,
  ) {}

  /** The widget has new elements. */
  reset(): void {
    this.hovered = this.pressed = undefined;
  }

  handle({ type, x, y, mode }: TkEvent): void {
    if (type === "Motion" || type === "Enter") this.show(this.identify(x, y), this.pressed);
    else if (type === "Leave") this.show(undefined, mode === "NotifyGrab" ? undefined : this.pressed);
    else if (type === "ButtonPress") this.show(this.hovered, this.identify(x, y) ?? this.pressed);
    else if (type === "ButtonRelease") this.show(this.hovered, undefined);
  }

  private show(hovered: LayoutNode | undefined, pressed: LayoutNode | undefined): void {
    const [before, after] = [this.pressed ?? this.hovered, pressed ?? hovered];
    if (before !== after || pressed !== this.pressed) this.window.damage();
    if (before) before.state = 0;
    if (after) after.state = pressed ? ACTIVE | PRESSED : ACTIVE;
    this.hovered = hovered;
    this.pressed = pressed;
  }
}
