/** The worker's use of the XKB extension. The `x11` package lacks GetMap, so that request is put together here. */

export interface XkbExtension {
  readonly majorOpcode: number;
  SelectEvents(device: number, which: number, clear: 0, all: number, mapParts: number, map: number): void;
}

/** What the package's own extensions use to send a request. */
export interface Wire {
  seq_num: number;
  readonly pack_stream: { put(request: Buffer): void; submit(hasReply: boolean): void };
  readonly replies: Record<number, [parse: (reply: Buffer) => unknown, done: unknown]>;
}

const CORE_KEYBOARD = 0x100;
const NEW_KEYBOARD_AND_MAP_EVENTS = 3;
const TYPES_AND_KEYSYMS = 3;
const MODIFIER_MAP = 4;
const GET_MAP = 8;

/** A client of XKB hears of a new layout only if it asks to. */
export function watchLayout(xkb: XkbExtension): void {
  const [events, parts] = [NEW_KEYBOARD_AND_MAP_EVENTS, TYPES_AND_KEYSYMS | MODIFIER_MAP];
  xkb.SelectEvents(CORE_KEYBOARD, events, 0, events, parts, parts);
}

export function requestMap(
  wire: Wire,
  xkb: XkbExtension,
  done: (error: Error | null, reply: Uint8Array) => void,
): void {
  const request = Buffer.alloc(28);
  request.set([xkb.majorOpcode, GET_MAP]);
  request.writeUInt16LE(request.length / 4, 2);
  request.writeUInt16LE(CORE_KEYBOARD, 4);
  request.writeUInt16LE(TYPES_AND_KEYSYMS, 6);
  wire.seq_num++;
  wire.pack_stream.put(request);
  wire.replies[wire.seq_num] = [(reply) => new Uint8Array(reply), done];
  wire.pack_stream.submit(true);
}
