/**
 * What Tk needs from a screen. Tk keeps its own window tree, clipping, focus and event routing, so a display knows only
 * toplevels: it shows their pixels, talks to the window manager, and reports raw input.
 *
 * - Every call is synchronous. Those that only tell the display something are batched until `flush`.
 * - Listeners are called from the event loop, never from inside a call to the display. The exception is a selection's
 *   owner, which may be asked at any wait.
 */
import type { Desktop } from "./desktop.ts";
import type { Typesetter } from "./fonts/typesetter.ts";
import type { Cursor } from "./input/cursor.ts";
import type { Point, Rectangle, Size } from "./paint/geometry.ts";
import type { Painter } from "./paint/painter.ts";
import type { Picture } from "./paint/picture.ts";

/** The bits of an event's `state`, as in X. */
export const SHIFT_MASK = 1;
export const LOCK_MASK = 2;
export const CONTROL_MASK = 4;
/** Mod2 to Mod5 follow. */
export const MOD1_MASK = 8;
/** Buttons 2 to 5 follow. */
export const BUTTON1_MASK = 256;

export interface Screen extends Size {
  readonly widthInMillimeters: number;
  readonly heightInMillimeters: number;
  readonly depth: number;
  /** The resolution for fonts, where the user has chosen one (Xft.dpi). */
  readonly fontDotsPerInch?: number;
}

export interface PointerState {
  readonly rootX: number;
  readonly rootY: number;
  /** The modifiers and buttons that were down just before the event. */
  readonly state: number;
}

interface Input extends PointerState {
  readonly surface: Surface;
  /** Relative to the surface. While a button is down or under a grab, this may lie outside it. */
  readonly x: number;
  readonly y: number;
  /** In milliseconds. */
  readonly time: number;
}

export interface PointerInput extends Input {
  readonly type: "motion" | "enter" | "leave";
}

/** The wheel is buttons 4 and 5, and 6 and 7 sideways. */
export interface ButtonInput extends Input {
  readonly type: "buttonPress" | "buttonRelease";
  readonly button: number;
}

export interface KeyInput extends Input {
  readonly type: "keyPress" | "keyRelease";
  readonly keycode: number;
  readonly keysym: number;
  /** What the key types: `%A`. */
  readonly text: string;
}

/**
 * What the user or the window manager did to a surface, whose fields already show the change. "configure": it was
 * moved or resized, and after a resize must be painted anew. "state": it was iconified, restored or maximised.
 * "expose": its pixels are lost, as when the screen's density changes.
 */
interface SurfaceNotice {
  readonly type: "configure" | "expose" | "state" | "focusIn" | "focusOut";
  readonly surface: Surface;
}

/** A request from the window manager, such as WM_DELETE_WINDOW for the close button. */
interface ProtocolNotice {
  readonly type: "protocol";
  readonly surface: Surface;
  readonly protocol: string;
}

export type DisplayEvent = PointerInput | ButtonInput | KeyInput | SurfaceNotice | ProtocolNotice;

export type SurfaceState = "withdrawn" | "normal" | "iconic";

/** ICCCM's WM_NORMAL_HINTS. */
export interface SizeHints {
  readonly minimum?: Size;
  readonly maximum?: Size;
  readonly base?: Size;
  readonly increment?: Size;
  readonly aspect?: { readonly minimum: Size; readonly maximum: Size };
  readonly positionFrom?: "user" | "program";
  readonly sizeFrom?: "user" | "program";
  /** The corner of the frame that a requested position pins. */
  readonly gravity?: "nw" | "ne" | "sw" | "se";
}

export interface SurfaceHints {
  readonly title: string;
  readonly iconName: string;
  readonly icons: readonly Picture[];
  readonly windowClass: { readonly name: string; readonly className: string };
  readonly size: SizeHints;
  /** No frame, and no say for the window manager: menus and tooltips. */
  readonly overrideRedirect: boolean;
  readonly transientFor: Surface | undefined;
  readonly group: Surface | undefined;
  /** Those besides WM_DELETE_WINDOW. */
  readonly protocols: readonly string[];
  /** As for `wm attributes -type`: "dialog", "popup_menu"… */
  readonly types: readonly string[];
  readonly alpha: number;
  /** The parts of the frame that are wanted, as the bits of _MOTIF_WM_HINTS. */
  readonly decorations: number;
  readonly topmost: boolean;
  readonly zoomed: boolean;
  readonly fullscreen: boolean;
  readonly client: string;
  readonly command: readonly string[];
}

/** A toplevel. It starts withdrawn, and keeps its pixels, so it never needs painting because it was uncovered. */
export interface Surface {
  readonly id: number;
  /** The inside, in screen coordinates. */
  readonly bounds: Rectangle;
  /** The thickness of the window manager's frame. */
  readonly frame: { readonly left: number; readonly top: number; readonly right: number; readonly bottom: number };
  readonly state: SurfaceState;
  readonly hints: Partial<SurfaceHints>;
  /** Draws in the surface's coordinates. Whatever it touches is shown at the next flush. */
  readonly painter: Painter;
  /** Takes effect in `bounds` at once, keeping the pixels that fit. If the window manager differs, "configure" follows. */
  resize(width: number, height: number): void;
  /** Puts the frame's top left corner there. Takes effect as `resize` does. */
  move(x: number, y: number): void;
  /** Waits, for a while, until the window manager has obeyed. */
  setState(state: SurfaceState): void;
  /** Changes the hints given, and keeps the others. */
  setHints(hints: Partial<SurfaceHints>): void;
  restack(where: "above" | "below", sibling?: Surface): void;
  setCursor(cursor: Cursor | undefined): void;
  /** Takes the keyboard focus. "focusIn" follows. */
  focus(): void;
  destroy(): void;
}

/** Text, or for a `type` such as ATOM, TARGETS' or INTEGER, its items: atom names or numbers. */
export interface SelectionData {
  readonly type: string;
  readonly value: string | readonly (string | number)[];
}

export interface SelectionOwner {
  /** The selection in the form that another program asked for, such as UTF8_STRING or TARGETS. */
  convert(target: string): SelectionData | undefined;
  /** Another program, or another owner in this one, took the selection. */
  lost(): void;
}

/** How a script that was sent to another application ended. `code` is Tcl's return code. */
export interface RemoteResult {
  readonly code: number;
  readonly result: string;
  readonly errorInfo?: string;
  readonly errorCode?: string;
}

/** The applications of all the programs on a display, for `send`. */
export interface Peers {
  names(): string[];
  /** Takes a name, unless another application has it. `receive` may be called at any wait. */
  register(name: string, receive: (script: string) => RemoteResult): boolean;
  unregister(name: string): void;
  /** Undefined if there is no such application. */
  send(name: string, script: string, isAsync: boolean): RemoteResult | undefined;
}

export interface Keyboard {
  /** The key that gives a keysym, and the modifiers that it needs for that. */
  find(keysym: number): { readonly keycode: number; readonly state: number } | undefined;
  keysym(keycode: number, state: number): number;
  /** The state bits that stand for Alt and for Meta. */
  readonly altMask: number;
  readonly metaMask: number;
}

export interface Display {
  /** As `winfo screen` gives it. */
  readonly name: string;
  /** As `winfo server` gives it. */
  readonly server: string;
  /** The user's X resources, on a display that has such: "" if none were loaded into the server. */
  readonly resources?: string;
  /** Whether nobody can see it, so that nobody would answer a dialog. */
  readonly isUnattended?: boolean;
  readonly screen: Screen;
  readonly keyboard: Keyboard;
  /** Absent where no other program shares the display. */
  readonly peers?: Peers;
  readonly typesetter: Typesetter;
  readonly codecs: Codecs;
  /** For a display that shows more than pixels, such as an accessibility tree. Called once, before any surface is made. */
  attach?(desktop: Desktop): void;
  createSurface(): Surface;
  /** Listens until the returned function is called. */
  listen(listener: (event: DisplayEvent) => void): () => void;
  /** Sends what is batched, without waiting. The display also does so by itself at idle. */
  flush(): void;
  /** For `update`: waits until the events that earlier calls caused are queued. Free if only pixels changed. */
  sync(): void;
  /** This display's surfaces that are on the screen, lowest first. */
  stackingOrder(): Surface[];
  pointer(): PointerState;
  warpPointer(to: Point): void;
  /** A global grab: input outside our surfaces is reported on this one. Gives stock's reason if it fails. */
  grab(surface: Surface): string | undefined;
  releaseGrab(): void;
  /** Claims a selection such as PRIMARY or CLIPBOARD, or without an owner gives it up. */
  ownSelection(selection: string, owner: SelectionOwner | undefined): void;
  /** For a display that must copy a selection in advance: what its owner would give may have changed. */
  selectionChanged?(selection: string): void;
  /** Asks whoever owns a selection, and waits. */
  readSelection(selection: string, target: string): SelectionData | "refused" | "timeout";
  /** The number of an atom, for `winfo atom`, and back. */
  atom(name: string): number;
  atomName(atom: number): string | undefined;
  /** Milliseconds since the user's last input, or -1 if the display cannot tell. */
  inactiveTime(): number;
  resetInactiveTime(): void;
  bell(): void;
  close(): void;
}

/** Image coding that is left to the platform's libraries. */
export interface Codecs {
  /** Expands a zlib stream. Throws a `RangeError` if it holds more than `size` bytes, and an `Error` if it is bad. */
  inflate(data: Uint8Array, size: number): Uint8Array;
  deflate(data: Uint8Array): Uint8Array;
  /** Undefined if the data is bad, here and in `renderSvg`. */
  decodeJpeg(data: Uint8Array): Picture | undefined;
  encodeJpeg(picture: Picture, quality: number): Uint8Array;
  renderSvg(data: Uint8Array): Picture | undefined;
}
