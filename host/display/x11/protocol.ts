/** The part of the X protocol that we use, in the shapes that the `x11` package gives it. */

export interface Rgb {
  readonly R: number;
  readonly G: number;
  readonly B: number;
}

export interface Property {
  readonly type: number;
  readonly format: number;
  readonly data: Uint8Array;
}

type Values = Readonly<Record<string, number>>;

/** Requests with no reply. */
export interface Commands {
  Bell: [percent: number];
  ChangeProperty: [mode: number, window: number, name: number, type: number, format: number, data: Uint8Array];
  ChangeWindowAttributes: [window: number, values: Values];
  ConfigureWindow: [window: number, values: Values];
  ConvertSelection: [requestor: number, selection: number, target: number, property: number, time: number];
  CreateCursor: [id: number, source: number, mask: number, foreground: Rgb, background: Rgb, x: number, y: number];
  CreateGC: [id: number, drawable: number, values: Values];
  CreateGlyphCursor: [
    id: number,
    font: number,
    maskFont: number,
    glyph: number,
    maskGlyph: number,
    fore: Rgb,
    back: Rgb,
  ];
  CreatePixmap: [id: number, drawable: number, depth: number, width: number, height: number];
  CreateWindow: [id: number, parent: number, x: number, y: number, width: number, height: number, 0, 0, 0, 0, Values];
  DeleteProperty: [window: number, name: number];
  DestroyWindow: [window: number];
  ForceScreenSaver: [activate: boolean];
  FreeCursor: [cursor: number];
  FreeGC: [context: number];
  FreePixmap: [pixmap: number];
  GrabServer: [];
  MapWindow: [window: number];
  OpenFont: [id: number, name: string];
  PutImage: [format: 2, to: number, context: number, w: number, h: number, 0, 0, 0, depth: number, Uint8Array];
  SendEvent: [to: number, propagate: 0, mask: number, event: { readonly name: string; [field: string]: unknown }];
  SetInputFocus: [window: number, revertTo: number];
  SetSelectionOwner: [owner: number, selection: number, time: number];
  UngrabKeyboard: [time: number];
  UngrabPointer: [time: number];
  UngrabServer: [];
  UnmapWindow: [window: number];
  WarpPointer: [from: 0, to: number, 0, 0, 0, 0, x: number, y: number];
}

/** Requests with a reply. */
export interface Queries {
  GetAtomName(atom: number): string;
  GetGeometry(window: number): { xPos: number; yPos: number; width: number; height: number; borderWidth: number };
  GetInputFocus(): { focus: number };
  GetKeyboardMapping(first: number, count: number): number[][];
  GetModifierMapping(): number[][];
  GetProperty(remove: 0 | 1, window: number, name: number, type: 0, offset: 0, length: number): Property;
  GetSelectionOwner(selection: number): number;
  GetWindowAttributes(window: number): { allEventMasks: number };
  GrabKeyboard(window: number, ownerEvents: 0 | 1, time: 0, pointerMode: 1, keyboardMode: 1): number;
  GrabPointer(
    window: number,
    ownerEvents: 1,
    mask: number,
    pointerMode: 1,
    keyboardMode: 1,
    confineTo: 0,
    cursor: 0,
    time: 0,
  ): number;
  InternAtom(onlyIfExists: boolean, name: string): number;
  ListHosts(): { mode: number; hosts: { family: number; address: Uint8Array }[] };
  QueryPointer(window: number): { rootX: number; rootY: number; keyMask: number };
  QueryTree(window: number): { parent: number; children: number[] };
  TranslateCoordinates(from: number, to: number, x: number, y: number): { destX: number; destY: number };
}

export type Request = readonly [name: string, ...args: unknown[]];

/** Each kind of event has only some of these fields. */
export interface XEvent {
  readonly name: string;
  readonly wid: number;
  readonly time: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rootx: number;
  readonly rooty: number;
  /** The modifiers too. */
  readonly buttons: number;
  /** Or the button. */
  readonly keycode: number;
  readonly detail: number;
  readonly mode: number;
  readonly sameScreenFocus: number;
  readonly parent: number;
  readonly atom: number;
  readonly state: number;
  readonly message_type: number;
  readonly data: readonly number[];
  readonly requestor: number;
  readonly selection: number;
  readonly target: number;
  readonly property: number;
}

/** The name of the event with which the worker reports that the server has gone. */
export const CONNECTION_LOST = "ConnectionLost";

export function changesKeyboard({ name }: XEvent): boolean {
  return name === "MappingNotify" || name === "XkbEvent";
}

export interface Setup {
  readonly root: number;
  readonly width: number;
  readonly height: number;
  readonly widthInMillimeters: number;
  readonly heightInMillimeters: number;
  readonly depth: number;
  readonly server: string;
  /** Identifiers are `idBase` plus multiples of the lowest bit of `idMask`, up to that mask. */
  readonly idBase: number;
  readonly idMask: number;
  readonly firstKeycode: number;
  readonly lastKeycode: number;
}

export interface DrawingSetup extends Pick<Setup, "idBase" | "idMask"> {
  /** Of its socket, which blocks. Windows gives none. */
  readonly descriptor: number | undefined;
  /** Whether it goes over TCP, as one that ssh forwards does. */
  readonly isDistant: boolean;
}

export const EVENT_MASK = {
  keys: 0x3,
  buttons: 0xc,
  crossing: 0x30,
  motion: 0x40,
  structure: 0x20000,
  substructure: 0x80000,
  redirect: 0x100000,
  focus: 0x200000,
  property: 0x400000,
} as const;

/** The `state` of a PropertyNotify. */
export const PROPERTY_CHANGED = 0;
export const PROPERTY_DELETED = 1;
