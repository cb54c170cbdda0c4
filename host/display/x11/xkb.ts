/**
 * The keyboard as the XKB extension describes it. The core protocol's table cannot tell a second layout from AltGr,
 * and has no place for a third. Here a key has a group for each layout, and the group's type picks a level from the
 * modifiers.
 */
import { CONTROL_MASK, LOCK_MASK, SHIFT_MASK } from "../../../tk/display.ts";
import { capital, KeyMap, type Stroke } from "../key-map.ts";

interface KeyType {
  /** The modifiers that matter. */
  readonly mask: number;
  /** By modifiers. Those that are `preserved` have their usual effect as well. */
  readonly levels: ReadonlyMap<number, { readonly level: number; readonly preserved: number }>;
}

interface Key {
  readonly groups: readonly { readonly type: KeyType; readonly keysyms: readonly number[] }[];
  /** Which of them stands in for a layout that the key lacks. */
  readonly rule: number;
}

const GROUP_SHIFT = 13;
const CLAMP = 0x40;
const REDIRECT = 0x80;
/** Keysyms from here on are function keys. */
const FIRST_FUNCTION = 0xfd00;

/** Reads the reply to GetMap, from its ninth byte on, which must hold just the types and the keysyms. */
function parseMap(reply: Uint8Array): Map<number, Key> {
  const view = new DataView(reply.buffer, reply.byteOffset, reply.length);
  let at = 32;
  const types = Array.from({ length: reply[7] }, (): KeyType => {
    const [mask, count, preserves, entries] = [reply[at], reply[at + 5], reply[at + 6], at + 8];
    const levels = new Map<number, { level: number; preserved: number }>();
    for (let index = 0; index < count; index++) {
      const [isActive, modifiers, level] = reply.subarray(entries + 8 * index);
      if (isActive) levels.set(modifiers, { level, preserved: preserves ? reply[entries + 8 * count + 4 * index] : 0 });
    }
    at = entries + count * (preserves ? 12 : 8);
    return { mask, levels };
  });
  const keys = new Map<number, Key>();
  for (let index = 0; index < reply[12]; index++) {
    const [start, rule, width] = [at, reply[at + 4], reply[at + 5]];
    const groups = Array.from({ length: rule & 7 }, (_, group) => ({
      type: types[reply[start + group]],
      keysyms: Array.from({ length: width }, (_, level) =>
        view.getUint32(start + 8 + 4 * (group * width + level), true),
      ),
    }));
    keys.set(reply[9] + index, { groups, rule });
    at += 8 + 4 * view.getUint16(at + 6, true);
  }
  return keys;
}

function keysymOf({ groups, rule }: Key, state: number): number {
  const wanted = (state >> GROUP_SHIFT) & 3;
  const substitute = rule & CLAMP ? groups.length - 1 : rule & REDIRECT ? (rule >> 4) & 3 : wanted % groups.length;
  const group = groups[wanted] ?? groups[substitute] ?? groups[0];
  if (!group) return 0;
  const { level = 0, preserved = 0 } = group.type.levels.get(state & group.type.mask) ?? {};
  const keysym = group.keysyms[level] ?? 0;
  return state & LOCK_MASK & (~group.type.mask | preserved) ? capital(keysym) : keysym;
}

function isLatin(keysym: number): boolean {
  return keysym > 0 && keysym < 0x400;
}

export class XkbKeyMap extends KeyMap {
  /** Null on a server without XKB. */
  private map: ReadonlyMap<number, Key> | null | undefined;
  private readonly strokes = new Map<number, Stroke | undefined>();

  /** `fetch` asks the server, which is put off until a key is used or changed. */
  constructor(private readonly fetch: () => Uint8Array | undefined) {
    super();
  }

  read(): ReadonlyMap<number, Key> | null {
    const reply = this.fetch();
    this.strokes.clear();
    this.map = reply ? parseMap(reply) : null;
    return this.map;
  }

  /** With Control, a key of a non-Latin layout counts as the Latin letter on it, so that Control-c still copies. */
  override keysym(keycode: number, state: number): number {
    const key = this.keyMap()?.get(keycode);
    if (!key) return super.keysym(keycode, state);
    const keysym = keysymOf(key, state);
    const isFunction = keysym >= FIRST_FUNCTION && keysym <= 0xffff;
    if (!(state & CONTROL_MASK) || isLatin(keysym) || isFunction) return keysym;
    const others = key.groups.map((_, group) => keysymOf(key, (state & 0xff) | (group << GROUP_SHIFT)));
    return others.find(isLatin) ?? keysym;
  }

  override find(keysym: number): Stroke | undefined {
    const map = this.keyMap();
    if (!map || keysym === 0) return super.find(keysym);
    if (!this.strokes.has(keysym)) this.strokes.set(keysym, this.search(map, keysym));
    return this.strokes.get(keysym);
  }

  private search(map: ReadonlyMap<number, Key>, keysym: number): Stroke | undefined {
    const { levelMask, numLockMask } = this;
    for (let group = 0; group < 4; group++) {
      for (const modifiers of [0, SHIFT_MASK, levelMask, levelMask | SHIFT_MASK, numLockMask]) {
        const state = modifiers | (group << GROUP_SHIFT);
        for (const [keycode, key] of map) if (keysymOf(key, state) === keysym) return { keycode, state };
      }
    }
    return undefined;
  }

  private keyMap(): ReadonlyMap<number, Key> | null {
    return this.map === undefined ? this.read() : this.map;
  }
}
