/** Tk's events. One class serves every type, so a field that a type does not use stays at its default. */
import type { Value } from "../../interp/values/value.ts";
import type { Window } from "../window.ts";

/** Each type's number, which is X11's where it has one. `%T` shows it. */
export const EVENT_CODES = {
  KeyPress: 2,
  KeyRelease: 3,
  ButtonPress: 4,
  ButtonRelease: 5,
  Motion: 6,
  Enter: 7,
  Leave: 8,
  FocusIn: 9,
  FocusOut: 10,
  Expose: 12,
  Visibility: 15,
  Create: 16,
  Destroy: 17,
  Unmap: 18,
  Map: 19,
  MapRequest: 20,
  Reparent: 21,
  Configure: 22,
  ConfigureRequest: 23,
  Gravity: 24,
  ResizeRequest: 25,
  Circulate: 26,
  CirculateRequest: 27,
  Property: 28,
  Colormap: 32,
  Virtual: 35,
  Activate: 36,
  Deactivate: 37,
  MouseWheel: 38,
} as const;

export type EventType = keyof typeof EVENT_CODES;

const POINTER_TYPES: ReadonlySet<EventType> = new Set<EventType>([
  "KeyPress",
  "KeyRelease",
  "ButtonPress",
  "ButtonRelease",
  "Motion",
  "Enter",
  "Leave",
  "Virtual",
  "MouseWheel",
]);

/** Whether events of a type tell where the pointer is. */
export function hasPointer(type: EventType): boolean {
  return POINTER_TYPES.has(type);
}

/** The other bits of `state` are in display.ts. */
export const ALL_BUTTONS_MASK = 0x1f00;

export function buttonMask(button: number): number {
  return button >= 1 && button <= 5 ? 0x80 << button : 0;
}

export const NOTIFY_DETAILS = [
  "NotifyAncestor",
  "NotifyVirtual",
  "NotifyInferior",
  "NotifyNonlinear",
  "NotifyNonlinearVirtual",
  "NotifyPointer",
  "NotifyPointerRoot",
  "NotifyDetailNone",
] as const;
export const NOTIFY_MODES = ["NotifyNormal", "NotifyGrab", "NotifyUngrab", "NotifyWhileGrabbed"] as const;

export type NotifyDetail = (typeof NOTIFY_DETAILS)[number];
export type NotifyMode = (typeof NOTIFY_MODES)[number];

export class TkEvent {
  type: EventType;
  window: Window;
  serial = 0;
  /** In milliseconds. */
  time = 0;
  /** The pointer within the window; or the window's or the exposed area's corner. */
  x = 0;
  y = 0;
  rootX = -1;
  rootY = -1;
  /** The modifiers and buttons that were down before the event; for Visibility, how far the window is obscured. */
  state = 0;
  button = 0;
  keycode = 0;
  keysym = 0;
  /** What a key press typed. */
  text = "";
  delta = 0;
  width = 0;
  height = 0;
  detail: NotifyDetail = "NotifyAncestor";
  mode: NotifyMode = "NotifyNormal";
  /** A virtual event's name, without the angle brackets. */
  name = "";
  data: Value = "";
  /** The fields that little but `event generate` sets. */
  rare: RareFields | undefined = undefined;
  /** Whether `event generate` made it. */
  isGenerated = false;

  constructor(type: EventType, window: Window) {
    this.type = type;
    this.window = window;
  }

  /** A copy with some fields changed. */
  with(fields: Partial<TkEvent>): TkEvent {
    return Object.assign(new TkEvent(this.type, this.window), this, fields);
  }
}

export interface RareFields {
  above?: number;
  borderWidth?: number;
  count?: number;
  focus?: boolean;
  override?: boolean;
  place?: string;
  root?: number;
  sendEvent?: number;
  subwindow?: number;
}

export type Listener = (event: TkEvent) => void;
