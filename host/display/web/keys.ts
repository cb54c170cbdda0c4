/** The DOM's keys in X's terms. The browser has already applied the layout, so a key arrives as what it means. */
import { CONTROL_MASK, SHIFT_MASK } from "../../../tk/display.ts";
import { keysymByName, keysymOfCharacter, keysymText } from "../../../tk/input/keysyms.ts";
import type { VirtualInput } from "../headless/input.ts";
import type { PageMessage } from "./protocol.ts";

/** Those whose names differ. */
const NAMES: Readonly<Record<string, string>> = {
  AltGraph: "ISO_Level3_Shift",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  Backspace: "BackSpace",
  CapsLock: "Caps_Lock",
  Compose: "Multi_key",
  ContextMenu: "Menu",
  Copy: "F16",
  Cut: "F20",
  Enter: "Return",
  NumLock: "Num_Lock",
  PageDown: "Next",
  PageUp: "Prior",
  Paste: "F18",
  PrintScreen: "Print",
  ScrollLock: "Scroll_Lock",
};

const PAIRED: Readonly<Record<string, string>> = { Alt: "Alt", Control: "Control", Meta: "Super", Shift: "Shift" };

const KEYPAD: Readonly<Record<string, string>> = {
  "*": "Multiply",
  "+": "Add",
  "-": "Subtract",
  ".": "Decimal",
  "/": "Divide",
  Enter: "Enter",
};

function keysymOf({ key, code, modifiers }: PageMessage<"key">): number | undefined {
  if (code.startsWith("Numpad") && /^\d$/.test(key)) return keysymByName(`KP_${key}`);
  if (code.startsWith("Numpad") && Object.hasOwn(KEYPAD, key)) return keysymByName(`KP_${KEYPAD[key]}`);
  // Control-c copies on a Cyrillic or Greek layout too.
  if (modifiers & CONTROL_MASK && /^Key[A-Z]$/.test(code) && /^[^\0-\u024f]$/.test(key)) {
    return (modifiers & SHIFT_MASK ? code : code.toLowerCase()).charCodeAt(3);
  }
  if (/^.$/su.test(key)) return keysymOfCharacter(key.codePointAt(0) as number);
  if (key === "Tab" && modifiers & SHIFT_MASK) return keysymByName("ISO_Left_Tab");
  if (Object.hasOwn(PAIRED, key)) return keysymByName(`${PAIRED[key]}_${code.endsWith("Right") ? "R" : "L"}`);
  return /^[A-Z][a-zA-Z]+$|^F\d+$/.test(key) ? keysymByName(Object.hasOwn(NAMES, key) ? NAMES[key] : key) : undefined;
}

function send(input: VirtualInput, keysym: number, isDown: boolean, modifiers: number): void {
  const keycode = input.keyboard.find(keysym)?.keycode ?? 0;
  // The DOM reports the modifiers after the event, and X those before it.
  const own = input.keyboard.modifierOf(keycode);
  input.setModifiers(isDown ? modifiers & ~own : modifiers | own);
  input.sendKey({ keycode, keysym, text: keysymText(keysym, (modifiers & CONTROL_MASK) !== 0) }, isDown);
  input.setModifiers(modifiers);
}

export function pressKey(input: VirtualInput, message: PageMessage<"key">): void {
  const keysym = keysymOf(message);
  if (keysym !== undefined) send(input, keysym, message.isDown, message.modifiers);
}

/** What an input method has composed, as a key for each character. */
export function typeText(input: VirtualInput, text: string): void {
  for (const character of text) {
    for (const isDown of [true, false]) send(input, keysymOfCharacter(character.codePointAt(0) as number), isDown, 0);
  }
}
