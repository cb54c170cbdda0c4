import type { Surface } from "../../../tk/display.ts";
import { fromDevice } from "../density.ts";
import type { Listeners } from "../listeners.ts";
import { Composer } from "./compose.ts";
import type { Connection } from "./connection.ts";
import type { XEvent } from "./protocol.ts";
import { XkbKeyMap } from "./xkb.ts";

/** The `mode` of crossing and focus events that a grab causes. */
const GRAB = 1;
const UNGRAB = 2;
/** The `detail` of a focus event that concerns the window only because the pointer is in it. */
const POINTER = 5;
const HAS_FOCUS = 1;

/** Turns X's input and focus events into the display's. */
export class InputTranslator {
  readonly keyboard = new XkbKeyMap(() => this.connection.keyboardMap());
  private readonly composer = new Composer(process.env);
  private focused: Surface | undefined;
  /** Whether the focus is only there because the pointer is, as happens without a window manager. */
  private isFocusImplicit = false;

  constructor(
    private readonly connection: Connection,
    private readonly listeners: Listeners,
    private readonly scale: number,
  ) {
    this.loadKeyboard();
  }

  reloadKeyboard(): void {
    this.keyboard.read();
    this.loadKeyboard();
  }

  /** Says whether the event was one of input or focus. */
  handle(event: XEvent, surface: Surface): boolean {
    const { name, time, keycode, buttons: state } = event;
    const [x, y, rootX, rootY] = [event.x, event.y, event.rootx, event.rooty].map((at) => fromDevice(at, this.scale));
    const input = { surface, x, y, rootX, rootY, state, time };
    if (name === "MotionNotify") {
      this.listeners.emit({ type: "motion", ...input });
    } else if (name === "ButtonPress" || name === "ButtonRelease") {
      this.listeners.emit({
        type: name === "ButtonPress" ? "buttonPress" : "buttonRelease",
        button: keycode,
        ...input,
      });
    } else if (name === "KeyPress" || name === "KeyRelease") {
      const plain = this.keyboard.translate(keycode, state);
      const key = name === "KeyPress" ? this.composer.press(plain) : plain;
      if (key) this.listeners.emit({ type: name === "KeyPress" ? "keyPress" : "keyRelease", ...key, ...input });
    } else if (name === "EnterNotify" || name === "LeaveNotify") {
      if (event.mode === GRAB) return true;
      this.listeners.emit({ type: name === "EnterNotify" ? "enter" : "leave", ...input });
      if (name === "LeaveNotify" && this.isFocusImplicit) this.unfocus(surface);
      if (name === "EnterNotify" && event.sameScreenFocus & HAS_FOCUS && !this.focused) this.focus(surface, true);
    } else if (name === "FocusIn" || name === "FocusOut") {
      if (event.mode === GRAB || event.mode === UNGRAB) return true;
      if (name === "FocusIn") this.focus(surface, event.detail === POINTER);
      else this.unfocus(surface);
    } else {
      return false;
    }
    return true;
  }

  forget(surface: Surface): void {
    if (this.focused === surface) this.focused = undefined;
  }

  private loadKeyboard(): void {
    const { connection } = this;
    const { firstKeycode, lastKeycode } = connection.setup;
    const rows = connection.ask("GetKeyboardMapping", firstKeycode, lastKeycode - firstKeycode + 1) ?? [];
    const keys = new Map(rows.map((row, index) => [firstKeycode + index, row]));
    this.keyboard.load(keys, connection.ask("GetModifierMapping") ?? []);
  }

  private focus(surface: Surface, isImplicit: boolean): void {
    this.isFocusImplicit = isImplicit;
    if (this.focused === surface) return;
    if (this.focused) this.unfocus(this.focused);
    this.focused = surface;
    this.listeners.emit({ type: "focusIn", surface });
  }

  private unfocus(surface: Surface): void {
    if (this.focused !== surface) return;
    this.focused = undefined;
    this.composer.cancel();
    this.listeners.emit({ type: "focusOut", surface });
  }
}
