import { CONTROL_MASK, LOCK_MASK, MOD1_MASK, SHIFT_MASK } from "../../../tk/display.ts";

const SUPER_MASK = MOD1_MASK << 3;

function isApple(): boolean {
  return /^(Mac|iP)/.test(navigator.platform);
}

/** Whether Alt and Control only select a character, as AltGr and a Mac's Option do. */
function isChoosingCharacter(event: KeyboardEvent | MouseEvent): boolean {
  if (!("key" in event) || !/^.$/u.test(event.key)) return false;
  return event.getModifierState("AltGraph") || (isApple() && event.altKey && !event.ctrlKey && !event.metaKey);
}

/** As X's mask. A Mac's Command counts as Control, so that its usual shortcuts work. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const level = (event.shiftKey ? SHIFT_MASK : 0) | (event.getModifierState("CapsLock") ? LOCK_MASK : 0);
  if (isChoosingCharacter(event)) return level;
  const meta = event.metaKey ? (isApple() ? CONTROL_MASK : SUPER_MASK) : 0;
  return level | meta | (event.ctrlKey ? CONTROL_MASK : 0) | (event.altKey ? MOD1_MASK : 0);
}
