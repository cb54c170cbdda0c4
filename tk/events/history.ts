/** The latest events, against which sequences are matched backwards. */
import type { Keyboard } from "../display.ts";
import { hasPointer, type TkEvent } from "./event.ts";
import { isButtonType, isKeyType, type Pattern, realModifiers } from "./sequence.ts";

const CAPACITY = 256;
/** How many places a flood of events takes, so that it cannot push out the start of a sequence. */
const MOST_OF_FLOOD = 4;
/** How close the events of a double click must be. */
const NEARBY_MILLISECONDS = 500;
const NEARBY_PIXELS = 5;

export function detailOf(event: TkEvent): number {
  return isKeyType(event.type) ? event.keysym : isButtonType(event.type) ? event.button : 0;
}

/** Shift_L to Hyper_R, Mode_switch, Num_Lock, and the ISO level shifts. */
function isModifierKey({ type, keysym }: TkEvent): boolean {
  if (!isKeyType(type)) return false;
  return (
    (keysym >= 0xffe1 && keysym <= 0xffee) ||
    keysym === 0xff7e ||
    keysym === 0xff7f ||
    (keysym >= 0xfe01 && keysym <= 0xfe13)
  );
}

function fits(pattern: Pattern, event: TkEvent, keyboard: Keyboard): boolean {
  if (pattern.type !== event.type || (pattern.detail !== 0 && pattern.detail !== detailOf(event))) return false;
  const wanted = realModifiers(pattern.modifiers, keyboard);
  return (realModifiers(event.state, keyboard) & wanted) === wanted;
}

/** Whether an event that does not fit a pattern ends the match, rather than being passed over. */
function interrupts(pattern: Pattern, event: TkEvent): boolean {
  if (isModifierKey(event)) return false;
  if (pattern.type === event.type) return true;
  return isKeyType(pattern.type) ? isButtonType(event.type) : isButtonType(pattern.type) && isKeyType(event.type);
}

function isNearby(earlier: TkEvent, later: TkEvent): boolean {
  if (Math.abs(later.time - earlier.time) > NEARBY_MILLISECONDS) return false;
  return (
    Math.abs(later.rootX - earlier.rootX) <= NEARBY_PIXELS && Math.abs(later.rootY - earlier.rootY) <= NEARBY_PIXELS
  );
}

/** Whether an event continues a flood: of motions, of a held modifier key, or of events that are not input. */
function continuesFlood(event: TkEvent, last: TkEvent): boolean {
  if (!hasPointer(event.type)) return !hasPointer(last.type);
  if (event.type !== last.type || event.window !== last.window || event.state !== last.state) return false;
  return event.type === "Motion" || (isModifierKey(event) && last.keysym === event.keysym);
}

export class History {
  private readonly ring: TkEvent[] = [];
  private newest = -1;
  private floodLength = 0;

  constructor(private readonly keyboard: Keyboard) {}

  add(event: TkEvent): void {
    const last = this.ring[this.newest];
    this.floodLength = last !== undefined && continuesFlood(event, last) ? this.floodLength + 1 : 1;
    if (this.floodLength <= MOST_OF_FLOOD) this.newest = (this.newest + 1) % CAPACITY;
    this.ring[this.newest] = event;
  }

  /** Whether the sequence ends with the newest event. */
  matches(patterns: readonly Pattern[]): boolean {
    let later = this.ring[this.newest];
    if (!fits(patterns[patterns.length - 1], later, this.keyboard)) return false;
    let age = 0;
    for (let index = patterns.length - 1; index >= 0; index--) {
      const pattern = patterns[index];
      for (let repeat = 0; repeat < pattern.count; repeat++) {
        age = this.seek(pattern, age);
        if (age < 0) return false;
        const event = this.at(age++);
        if (event.window !== later.window || (repeat > 0 && !isNearby(event, later))) return false;
        later = event;
      }
    }
    return true;
  }

  private at(age: number): TkEvent {
    return this.ring[(this.newest - age + CAPACITY) % CAPACITY];
  }

  /** The age of the next event back that fits, or -1. */
  private seek(pattern: Pattern, from: number): number {
    for (let age = from; age < this.ring.length; age++) {
      if (fits(pattern, this.at(age), this.keyboard)) return age;
      if (interrupts(pattern, this.at(age))) break;
    }
    return -1;
  }
}
