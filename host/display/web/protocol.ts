/**
 * What passes between a web display and the page that shows it, over a WebSocket or to and from a Worker.
 *
 * The display holds all the state, and the page is only a view of it. After "hello" the page gets everything, and from
 * then on what has changed. Lengths are Tk's pixels, which are CSS pixels, except in patches and `resolution`.
 */
import type { Facts } from "../../../tk/accessibility/description.ts";
import type { Point, Rectangle, Size } from "../../../tk/paint/geometry.ts";

/** The frame that the page draws around a window. */
export const FRAME = { left: 1, top: 28, right: 1, bottom: 1 } as const;

/** The most characters in a message, such as one that pastes. */
export const MAX_TEXT = 2 ** 21;

/** The code with which a socket closes when another page has taken its place. */
export const REPLACED = 4000;

export interface WindowState {
  readonly id: number;
  readonly title: string;
  /** A data URL. */
  readonly icon?: string;
  readonly bounds: Rectangle;
  readonly resolution: Size;
  /** A "popup" has no frame and takes no focus. A "page" has no frame and fills the screen. */
  readonly kind: "framed" | "popup" | "page";
  readonly isIconic: boolean;
  readonly isActive: boolean;
  readonly isResizable: boolean;
  readonly isDialog: boolean;
  readonly alpha: number;
  /** A name from X's cursor font, or a data URL with its hot spot. */
  readonly cursor?: string | ({ readonly image: string } & Point);
}

/** All that is small enough to send whole when any of it changes. */
export interface Scene {
  /** Lowest first. */
  readonly windows: readonly WindowState[];
  readonly scale: number;
  /** Under a global grab, even clicks on frames are the program's. */
  readonly isGrabbed: boolean;
  /** On the screen. */
  readonly caret?: Rectangle;
}

export interface Patch extends Rectangle {
  readonly id: number;
}

/** An element of the accessibility tree. One without facts is the root for the window with its id. */
export interface NodeState {
  readonly facts?: Facts;
  /** Relative to its parent. */
  readonly area?: Rectangle;
  readonly children: readonly string[];
}

export interface TreeChanges {
  readonly changed: readonly (readonly [id: string, state: NodeState])[];
  readonly removed: readonly string[];
  readonly focus?: string;
}

/** The patches' pixels follow it in its packet. */
export interface Update {
  readonly type: "update";
  readonly serial: number;
  /** Whether it answers "hello". */
  readonly isFirst: boolean;
  readonly scene?: Scene;
  readonly patches: readonly Patch[];
  readonly tree?: TreeChanges;
  /** Text for the system's clipboard. */
  readonly copied?: string;
  readonly rings?: boolean;
}

export type DisplayMessage = Update | { readonly type: "readClipboard" };

const VIEWPORT = { width: "number", height: "number", scale: "number" } as const;
const POINTER = { x: "number", y: "number", modifiers: "number" } as const;

/** The fields of each message from the page. Modifiers are X's mask; `key` and `code` are the DOM's. */
const SHAPES = {
  hello: VIEWPORT,
  viewport: VIEWPORT,
  shown: { serial: "number" },
  presence: { hasFocus: "boolean" },
  move: POINTER,
  button: { ...POINTER, button: "number", isDown: "boolean" },
  key: { key: "string", code: "string", modifiers: "number", isDown: "boolean" },
  text: { text: "string" },
  clipboard: { text: "string", isKnown: "boolean" },
  drag: { id: "number", x: "number", y: "number", width: "number", height: "number", edges: "string" },
  window: { id: "number", action: "string" },
  activate: { node: "string" },
  focus: { node: "string" },
  select: { node: "string", start: "number", end: "number" },
  gone: {},
} as const;

interface Types {
  number: number;
  string: string;
  boolean: boolean;
}

type Shapes = typeof SHAPES;

export type PageMessage<Type extends keyof Shapes = keyof Shapes> = {
  [Each in Type]: { readonly type: Each } & {
    readonly [Field in keyof Shapes[Each]]: Types[Shapes[Each][Field] & keyof Types];
  };
}[Type];

export type WindowAction = "raise" | "close" | "iconify" | "zoom";

function fits(value: unknown, type: string, field: string): boolean {
  if (typeof value === "string") return type === "string" && value.length <= MAX_TEXT;
  if (typeof value !== "number") return type === "boolean" && typeof value === "boolean";
  return type === "number" && (field === "scale" ? value > 0 : Number.isSafeInteger(value));
}

/** Undefined unless the text is a well-formed message. */
export function parsePageMessage(text: string): PageMessage | undefined {
  try {
    const message = JSON.parse(text);
    if (typeof message.type !== "string" || !Object.hasOwn(SHAPES, message.type)) return undefined;
    const fields = Object.entries<string>(SHAPES[message.type as keyof Shapes]);
    return fields.every(([field, type]) => fits(message[field], type, field)) ? message : undefined;
  } catch {
    return undefined;
  }
}

/** The display's end of the connection. */
export interface PageLink {
  /** The listener is called in the midst of anything, so it must only take note. */
  listen(listener: (message: PageMessage) => void): void;
  /** Hands the listener what has arrived, and leaves it as news for the event loop's next wait. */
  receive(): void;
  send(packet: Uint8Array<ArrayBuffer>): void;
  close(): void;
}
