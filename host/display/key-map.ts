import { CONTROL_MASK, type Keyboard, LOCK_MASK, SHIFT_MASK } from "../../tk/display.ts";
import { keysymByName, keysymOfCharacter, keysymText } from "../../tk/input/keysyms.ts";

const SECOND_GROUP = 0x2000;

/** A key, and the modifiers that it is pressed with. */
export interface Stroke {
  readonly keycode: number;
  readonly state: number;
}

function isKeypad(keysym: number): boolean {
  return keysym >= 0xff80 && keysym <= 0xffbd;
}

export function capital(keysym: number): number {
  const text = keysymText(keysym);
  const upper = text.toUpperCase();
  return upper === text || upper.length !== text.length ? keysym : keysymOfCharacter(upper.codePointAt(0) as number);
}

/**
 * A keyboard in X's terms. Each keycode has pairs of keysyms, plain and shifted: for the first layout, for the second,
 * and with AltGr. Each of the eight modifiers has a list of keycodes.
 */
export class KeyMap implements Keyboard {
  altMask = 0;
  metaMask = 0;
  private keys: ReadonlyMap<number, readonly number[]> = new Map();
  private modifiers: readonly (readonly number[])[] = [];
  protected numLockMask = 0;
  private groupMask = 0;
  protected levelMask = 0;

  load(keys: ReadonlyMap<number, readonly number[]>, modifiers: readonly (readonly number[])[]): void {
    this.keys = keys;
    this.modifiers = modifiers;
    this.altMask = this.maskOf("Alt_L", "Alt_R");
    this.metaMask = this.maskOf("Meta_L", "Meta_R");
    this.numLockMask = this.maskOf("Num_Lock");
    this.levelMask = this.maskOf("ISO_Level3_Shift");
    this.groupMask = (this.maskOf("Mode_switch") & ~this.levelMask) | SECOND_GROUP;
  }

  /** The state bit that a key sets while it is down, or 0. */
  modifierOf(keycode: number): number {
    const bit = this.modifiers.findIndex((keycodes) => keycodes.includes(keycode));
    return bit < 0 ? 0 : 1 << bit;
  }

  find(keysym: number): Stroke | undefined {
    const states = [
      0,
      SHIFT_MASK,
      this.groupMask,
      this.groupMask | SHIFT_MASK,
      this.levelMask,
      this.levelMask | SHIFT_MASK,
    ];
    for (let column = 0; keysym !== 0 && column < states.length; column++) {
      for (const [keycode, row] of this.keys) if (row[column] === keysym) return { keycode, state: states[column] };
    }
    return undefined;
  }

  keysym(keycode: number, state: number): number {
    const row = this.keys.get(keycode) ?? [];
    const column = state & this.levelMask && row[4] ? 4 : state & this.groupMask && row[2] ? 2 : 0;
    const plain = row[column] ?? 0;
    const shifted = row[column + 1] || capital(plain);
    const isLocked = isKeypad(shifted) ? state & this.numLockMask : state & LOCK_MASK && capital(plain) !== plain;
    return Boolean(state & SHIFT_MASK) === Boolean(isLocked) ? plain : shifted;
  }

  /** The fields of a key event. */
  translate(keycode: number, state: number): { keycode: number; keysym: number; text: string } {
    const keysym = this.keysym(keycode, state);
    return { keycode, keysym, text: keysymText(keysym, (state & CONTROL_MASK) !== 0) };
  }

  private maskOf(...names: string[]): number {
    const keysyms = names.map(keysymByName);
    const hasKeysym = (keycode: number) => this.keys.get(keycode)?.some((keysym) => keysyms.includes(keysym));
    return this.modifiers.reduce((mask, keycodes, bit) => (keycodes.some(hasKeysym) ? mask | (1 << bit) : mask), 0);
  }
}
