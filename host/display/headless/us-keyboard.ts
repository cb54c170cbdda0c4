import { keysymByName } from "../../../tk/input/keysyms.ts";
import { KeyMap } from "../key-map.ts";

/** Runs of keys from a first keycode on, numbered as on Linux: what they type, plain and with Shift. */
const CHARACTER_KEYS: readonly [number, string, string][] = [
  [10, "1234567890-=", "!@#$%^&*()_+"],
  [24, "qwertyuiop[]", "QWERTYUIOP{}"],
  [38, "asdfghjkl;'`", 'ASDFGHJKL:"~'],
  [51, "\\zxcvbnm,./", "|ZXCVBNM<>?"],
];

/** The same for named keys, with the shifted keysym after a slash. */
const NAMED_KEYS: readonly [number, string][] = [
  [9, "Escape"],
  [22, "BackSpace Tab/ISO_Left_Tab"],
  [36, "Return Control_L"],
  [50, "Shift_L"],
  [62, "Shift_R KP_Multiply Alt_L/Meta_L space Caps_Lock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 Num_Lock Scroll_Lock"],
  [79, "KP_Home/KP_7 KP_Up/KP_8 KP_Prior/KP_9 KP_Subtract KP_Left/KP_4 KP_Begin/KP_5 KP_Right/KP_6 KP_Add"],
  [87, "KP_End/KP_1 KP_Down/KP_2 KP_Next/KP_3 KP_Insert/KP_0 KP_Delete/KP_Decimal"],
  [95, "F11 F12"],
  [104, "KP_Enter Control_R KP_Divide Print/Sys_Req Alt_R/Meta_R Linefeed"],
  [110, "Home Up Prior Left Right End Down Next Insert Delete"],
  [127, "Pause/Break"],
  [133, "Super_L Super_R Menu Cancel Redo SunProps Undo SunFront XF86Copy XF86Open XF86Paste Find XF86Cut Help"],
];

const MODIFIERS = [[50, 62], [66], [37, 105], [64, 108], [77], [], [133, 134], []];

export function usKeyboard(): KeyMap {
  const keys = new Map<number, number[]>();
  for (const [first, plain, shifted] of CHARACTER_KEYS) {
    for (let at = 0; at < plain.length; at++) keys.set(first + at, [plain.charCodeAt(at), shifted.charCodeAt(at)]);
  }
  for (const [first, names] of NAMED_KEYS) {
    for (const [at, pair] of names.split(" ").entries()) {
      const keysyms = pair.split("/").map((name) => keysymByName(name) ?? 0);
      keys.set(first + at, keysyms);
    }
  }
  const keyboard = new KeyMap();
  keyboard.load(keys, MODIFIERS);
  return keyboard;
}
