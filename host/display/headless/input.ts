import type { Clock } from "../../../interp/host.ts";
import { BUTTON1_MASK, type KeyInput, LOCK_MASK, type PointerState, type Surface } from "../../../tk/display.ts";
import { keysymOfCharacter, keysymText } from "../../../tk/input/keysyms.ts";
import type { Point } from "../../../tk/paint/geometry.ts";
import { usKeyboard } from "./us-keyboard.ts";
import type { WindowManager } from "./window-manager.ts";

const ALL_BUTTONS = 31 * BUTTON1_MASK;
const ALL_MODIFIERS = BUTTON1_MASK - 1;

/** A mouse and a keyboard that code operates. Their events go where an X server would send them. */
export class VirtualInput {
  readonly keyboard = usKeyboard();
  /** The surface with a global grab. */
  grabber: Surface | undefined;
  lastUse: number;
  private position: Point;
  private state = 0;
  /** How far the times of events are ahead of the clock. */
  private lead = 0;
  private hovered: Surface | undefined;
  /** Where the first button went down, which gets the pointer's events until the last comes up. */
  private pressed: Surface | undefined;

  constructor(
    private readonly manager: WindowManager,
    private readonly clock: Clock,
  ) {
    this.position = { x: manager.screen.width >> 1, y: manager.screen.height >> 1 };
    this.lastUse = clock.monotonic();
  }

  get pointer(): PointerState {
    return { rootX: this.position.x, rootY: this.position.y, state: this.state };
  }

  /** Makes the next event seem so much later, without waiting. */
  pause(milliseconds: number): void {
    this.lead += milliseconds;
  }

  moveTo(point: Point): void {
    this.position = this.manager.confine(point);
    this.trackHover();
    const target = this.pointerTarget();
    if (target) this.manager.listeners.emit({ type: "motion", ...this.fields(target) });
  }

  setButton(button: number, isDown: boolean): void {
    const clicked = this.manager.surfaceAt(this.position);
    if (isDown && !this.pressed && !this.grabber && clicked && !clicked.hints.overrideRedirect) clicked.focus();
    const target = this.pointerTarget();
    if (target)
      this.manager.listeners.emit({ type: isDown ? "buttonPress" : "buttonRelease", button, ...this.fields(target) });
    this.changeState(button <= 5 ? BUTTON1_MASK << (button - 1) : 0, isDown);
    this.pressed = this.state & ALL_BUTTONS ? target : undefined;
    this.trackHover();
  }

  /** Presses or releases the key for a keysym, which need not be on the keyboard. It gets the modifiers it needs. */
  setKey(keysym: number, isDown: boolean): void {
    const key = this.keyboard.find(keysym);
    const state = this.state | (key?.state ?? 0);
    const meaning = key
      ? this.keyboard.translate(key.keycode, state)
      : { keycode: 0, keysym, text: keysymText(keysym) };
    this.sendKey(meaning, isDown, state);
    const modifier = this.keyboard.modifierOf(meaning.keycode);
    if (modifier !== LOCK_MASK) this.changeState(modifier, isDown);
    else if (isDown) this.state ^= LOCK_MASK;
  }

  /** Reports a key whose meaning is already known. */
  sendKey(key: Pick<KeyInput, "keycode" | "keysym" | "text">, isDown: boolean, state = this.state): void {
    const target = this.manager.focused ?? this.grabber;
    const type = isDown ? "keyPress" : "keyRelease";
    if (target) this.manager.listeners.emit({ type, ...this.fields(target), ...key, state });
  }

  setModifiers(mask: number): void {
    this.changeState(ALL_MODIFIERS, false);
    this.changeState(mask & ALL_MODIFIERS, true);
  }

  /** Lets go of every button and modifier. */
  releaseAll(): void {
    this.setModifiers(0);
    for (let button = 1; button <= 5; button++) {
      if (this.state & (BUTTON1_MASK << (button - 1))) this.setButton(button, false);
    }
  }

  type(text: string): void {
    for (const character of text) {
      for (const isDown of [true, false]) this.setKey(keysymOfCharacter(character.codePointAt(0) as number), isDown);
    }
  }

  /** Reports the pointer's crossing, if it has come to lie over another surface. */
  trackHover(): void {
    if (this.pressed?.state !== "normal") this.pressed = undefined;
    if (this.grabber?.state !== "normal") this.grabber = undefined;
    const under = this.manager.surfaceAt(this.position);
    const hovered = this.grabber || !this.pressed || under === this.pressed ? under : undefined;
    if (hovered === this.hovered) return;
    if (this.hovered) this.manager.listeners.emit({ type: "leave", ...this.fields(this.hovered) });
    this.hovered = hovered;
    if (hovered) this.manager.listeners.emit({ type: "enter", ...this.fields(hovered) });
  }

  private pointerTarget(): Surface | undefined {
    return this.grabber ? (this.hovered ?? this.grabber) : (this.pressed ?? this.hovered);
  }

  private changeState(bits: number, isSet: boolean): void {
    this.state = isSet ? this.state | bits : this.state & ~bits;
    this.lastUse = this.clock.monotonic();
  }

  private fields(surface: Surface) {
    const [x, y] = [this.position.x - surface.bounds.x, this.position.y - surface.bounds.y];
    return { surface, x, y, time: Math.floor(this.clock.monotonic() + this.lead), ...this.pointer };
  }
}
