/** A surface's hints as the window properties of ICCCM and EWMH. */
import type { SizeHints, SurfaceHints } from "../../../tk/display.ts";
import { type Picture, pixelAt } from "../../../tk/paint/picture.ts";
import { toDevice } from "../../../tk/paint/raster/scaled-painter.ts";
import type { Connection } from "./connection.ts";

const GRAVITIES = { nw: 1, ne: 3, sw: 7, se: 9 };
const SIZE_FLAGS = { minimum: 16, maximum: 32, increment: 64, aspect: 128, base: 256, gravity: 512 };
const MOTIF_HAS_DECORATIONS = 2;
const POSITION_FLAGS = { user: 1, program: 4 };

/** The hints that are states in _NET_WM_STATE. */
export const NET_STATES = {
  topmost: ["_NET_WM_STATE_ABOVE"],
  zoomed: ["_NET_WM_STATE_MAXIMIZED_VERT", "_NET_WM_STATE_MAXIMIZED_HORZ"],
  fullscreen: ["_NET_WM_STATE_FULLSCREEN"],
} as const;
export const NET_STATE_NAMES = Object.keys(NET_STATES) as (keyof typeof NET_STATES)[];

/** In the screen's pixels. Steps that are not whole there are left out, since their error would add up. */
export function scaledHints(hints: SizeHints, scale: number): SizeHints {
  const [minimum, maximum, base, increment] = [hints.minimum, hints.maximum, hints.base, hints.increment].map(
    (size) => size && { width: toDevice(size.width, scale), height: toDevice(size.height, scale) },
  );
  const { width = 0, height = 0 } = hints.increment ?? {};
  const isWhole = Number.isInteger(width * scale) && Number.isInteger(height * scale);
  return { ...hints, minimum, maximum, base, increment: isWhole ? increment : undefined };
}

function sizeWords(hints: SizeHints): number[] {
  const { minimum, maximum, increment, aspect, base, gravity, positionFrom, sizeFrom } = hints;
  let flags = (positionFrom ? POSITION_FLAGS[positionFrom] : 0) | (sizeFrom ? 2 * POSITION_FLAGS[sizeFrom] : 0);
  for (const [name, flag] of Object.entries(SIZE_FLAGS)) if (hints[name as keyof SizeHints]) flags |= flag;
  const sizes = [minimum, maximum, increment, aspect?.minimum, aspect?.maximum, base];
  return [
    flags,
    0,
    0,
    0,
    0,
    ...sizes.flatMap((size) => [size?.width ?? 0, size?.height ?? 0]),
    GRAVITIES[gravity ?? "nw"],
  ];
}

function iconWords(icon: Picture): number[] {
  const pixels = Array.from(
    { length: icon.width * icon.height },
    (_, at) => (icon.data[4 * at + 3] << 24) | pixelAt(icon, at),
  );
  return [icon.width, icon.height].concat(pixels);
}

/** Writes the hints that are given. Those that depend on the window's state are left to the surface. */
export function writeHints(connection: Connection, window: number, hints: Partial<SurfaceHints>): void {
  const set = (name: string, type: string, data: Uint8Array | readonly number[] | undefined) =>
    connection.setProperty(window, name, type, data?.length === 0 ? undefined : data);
  const setText = (name: string, text: string) => {
    connection.setProperty(window, `_NET_${name}`, "UTF8_STRING", Buffer.from(text));
    connection.setProperty(window, name, "STRING", Buffer.from(text.replace(/[^\0-\xff]/gu, "?"), "latin1"));
  };
  const strings = (words: readonly string[]) => Buffer.from(words.map((word) => `${word}\0`).join(""));
  const atoms = (names: readonly string[]) => names.map((name) => connection.atom(name));

  const { title, iconName, icons, windowClass, size, protocols, types, alpha, client, command } = hints;
  if (title !== undefined) setText("WM_NAME", title);
  if (iconName !== undefined) setText("WM_ICON_NAME", iconName);
  if (icons) set("_NET_WM_ICON", "CARDINAL", icons.flatMap(iconWords));
  if (windowClass) set("WM_CLASS", "STRING", strings([windowClass.name, windowClass.className]));
  if (size) set("WM_NORMAL_HINTS", "WM_SIZE_HINTS", sizeWords(size));
  if (protocols) set("WM_PROTOCOLS", "ATOM", atoms(["WM_DELETE_WINDOW", "_NET_WM_PING", ...protocols]));
  if (types)
    set("_NET_WM_WINDOW_TYPE", "ATOM", atoms(types.map((type) => `_NET_WM_WINDOW_TYPE_${type.toUpperCase()}`)));
  if (alpha !== undefined) set("_NET_WM_WINDOW_OPACITY", "CARDINAL", [Math.round(alpha * 0xffffffff)]);
  if (hints.decorations !== undefined) {
    set("_MOTIF_WM_HINTS", "_MOTIF_WM_HINTS", [MOTIF_HAS_DECORATIONS, 0, hints.decorations, 0, 0]);
  }
  if (command) set("WM_COMMAND", "STRING", strings(command));
  if ("transientFor" in hints) set("WM_TRANSIENT_FOR", "WINDOW", hints.transientFor && [hints.transientFor.id]);
  if (client !== undefined) {
    set("WM_CLIENT_MACHINE", "STRING", Buffer.from(client));
    set("_NET_WM_PID", "CARDINAL", client ? [process.pid] : undefined);
  }
  if (hints.overrideRedirect !== undefined) {
    connection.send("ChangeWindowAttributes", window, { overrideRedirect: Number(hints.overrideRedirect) });
  }
}
