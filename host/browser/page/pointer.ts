/** The mouse, pen, wheel and fingers, as X's pointer. One finger is the first button, and two are the wheel. */
import { SHIFT_MASK } from "../../../tk/display.ts";
import type { Point } from "../../../tk/paint/geometry.ts";
import type { Send } from "./elements.ts";
import { modifiersOf } from "./modifiers.ts";

/** X's buttons, in the order of the bits of the DOM's `buttons`. */
const BUTTONS = [1, 3, 2];
const [WHEEL_UP, WHEEL_DOWN] = [4, 5];
/** What a text scrolls for one turn, so that it follows a touchpad or fingers. */
const PIXELS_PER_TURN = 50;
/** What a wheel reports for one notch, roughly. */
const PIXELS_PER_NOTCH = 110;
const MOST_TURNS = 20;
const CLICK_MILLISECONDS = 400;
const SECOND_FINGER_MILLISECONDS = 100;
const OUTSIDE = { x: -1, y: -1 };

export class PointerInput {
  private buttons = 0;
  private releaseTime = -Infinity;
  private readonly fingers = new Map<number, Point>();
  /** A finger's press waits a moment for a second finger. */
  private firstTouch: PointerEvent | undefined;
  /** Where the second finger landed, until the last is lifted. */
  private pan: PointerEvent | undefined;
  private readonly unscrolled = { x: 0, y: 0 };

  constructor(
    private readonly screen: HTMLElement,
    private readonly send: Send,
    signal: AbortSignal,
  ) {
    screen.addEventListener("pointerdown", (event) => this.isOurs(event) && this.press(event));
    screen.addEventListener("pointerleave", () => this.buttons || send({ type: "move", ...OUTSIDE, modifiers: 0 }));
    screen.addEventListener("wheel", (event) => this.turnWheel(event), { passive: false });
    screen.addEventListener("contextmenu", (event) => event.preventDefault());
    // A drag goes on outside the screen.
    addEventListener("pointermove", (event) => this.move(event), { signal });
    for (const type of ["pointerup", "pointercancel"] as const) {
      addEventListener(type, (event) => this.release(event), { signal });
    }
  }

  /** Whether a click came from a pointer, whose buttons were sent already, and not from a screen reader. */
  explains(click: MouseEvent): boolean {
    return click.detail > 0 && click.timeStamp - this.releaseTime < CLICK_MILLISECONDS;
  }

  /** Not so for frames and the screen's own scrollbars. */
  private isOurs(event: MouseEvent): boolean {
    const { screen } = this;
    const [target] = event.composedPath() as Element[];
    if (target === screen) return event.offsetX < screen.clientWidth && event.offsetY < screen.clientHeight;
    return screen.contains(target) && !target.closest(".frame");
  }

  private fields(event: MouseEvent) {
    const { screen } = this;
    const { left, top } = screen.getBoundingClientRect();
    const [x, y] = [event.clientX - left + screen.scrollLeft, event.clientY - top + screen.scrollTop];
    return { x: Math.floor(x), y: Math.floor(y), modifiers: modifiersOf(event) };
  }

  private press(event: PointerEvent): void {
    if (event.pointerType === "touch") this.fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    if (this.fingers.size > 1) this.pan ??= event;
    this.firstTouch = this.fingers.size === 1 && !this.pan ? event : undefined;
    if (this.firstTouch) setTimeout(() => this.pressFinger(), SECOND_FINGER_MILLISECONDS);
    else this.setButtons(event, this.pan ? 0 : event.buttons);
  }

  private pressFinger(): void {
    if (this.firstTouch) this.setButtons(this.firstTouch, 1);
    this.firstTouch = undefined;
  }

  private move(event: PointerEvent): void {
    const last = this.fingers.get(event.pointerId);
    if (last) this.fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    this.pressFinger();
    if (this.pan) {
      const share = 1 / this.fingers.size;
      if (last) this.scroll(this.pan, (last.x - event.clientX) * share, (last.y - event.clientY) * share);
    } else if (this.buttons !== 0 || event.composedPath().includes(this.screen)) {
      this.send({ type: "move", ...this.fields(event) });
      // The DOM reports a second button as a move.
      if (this.buttons !== 0) this.setButtons(event, event.buttons);
    }
  }

  private release(event: PointerEvent): void {
    this.fingers.delete(event.pointerId);
    if (this.fingers.size === 0) this.pan = undefined;
    this.pressFinger();
    this.setButtons(event, 0);
  }

  private setButtons(event: PointerEvent, buttons: number): void {
    BUTTONS.forEach((button, bit) => {
      const isDown = (buttons & (1 << bit)) !== 0;
      if (isDown === ((this.buttons & (1 << bit)) !== 0)) return;
      this.send({ type: "button", ...this.fields(event), button, isDown });
      this.releaseTime = event.timeStamp;
    });
    this.buttons = buttons;
  }

  /** Over the background, and with Control for zooming, the wheel is the browser's. */
  private turnWheel(event: WheelEvent): void {
    if (event.target === this.screen || event.ctrlKey || !this.isOurs(event)) return;
    event.preventDefault();
    const distance = (delta: number): number => {
      if (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL && Math.abs(delta) < PIXELS_PER_TURN) return delta;
      return Math.sign(delta) * Math.max(1, Math.round(Math.abs(delta) / PIXELS_PER_NOTCH)) * PIXELS_PER_TURN;
    };
    this.scroll(event, distance(event.deltaX), distance(event.deltaY));
  }

  /** Tk's bindings take the wheel with Shift to mean sideways. */
  private scroll(event: MouseEvent, dx: number, dy: number): void {
    const axis = Math.abs(dx) > Math.abs(dy) ? "x" : "y";
    const total = this.unscrolled[axis] + (axis === "x" ? dx : dy);
    this.unscrolled[axis] = total % PIXELS_PER_TURN;
    const fields = this.fields(event);
    const turn = { ...fields, modifiers: fields.modifiers | (axis === "x" ? SHIFT_MASK : 0) };
    const button = total < 0 ? WHEEL_UP : WHEEL_DOWN;
    for (let left = Math.min(MOST_TURNS, Math.floor(Math.abs(total) / PIXELS_PER_TURN)); left > 0; left--) {
      for (const isDown of [true, false]) this.send({ type: "button", ...turn, button, isDown });
    }
  }
}
