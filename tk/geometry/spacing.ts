/** How a window sits in the space that it is given: padding, anchors and stickiness. */
import { TclError } from "../../interp/errors.ts";
import { listOf, toList } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { parseDistance, roundPixels } from "../distance.ts";
import type { Anchor } from "../options/types.ts";

/** The space on the left and right of a window, or above and below it. */
export interface Padding {
  readonly before: number;
  readonly after: number;
}

export const NO_PADDING: Padding = { before: 0, after: 0 };

function toPadAmount(value: Value, app: App, noun: string, errorCode: string): number {
  const distance = parseDistance(value, app);
  if (distance !== undefined && roundPixels(distance) >= 0) return roundPixels(distance);
  throw new TclError(`bad ${noun} value "${str(value)}": must be positive screen distance`, errorCode);
}

export function toPadding(value: Value, app: App): Padding {
  const parts = toList(value);
  if (parts.length < 1 || parts.length > 2) {
    throw new TclError("wrong number of parts to pad specification", "TK VALUE PADDING PARTS");
  }
  const [before, after = before] = parts.map((part, index) =>
    toPadAmount(part, app, index === 0 ? "pad" : "2nd pad", "TK VALUE PADDING DIST"),
  );
  return { before, after };
}

function formatPadding({ before, after }: Padding): Value {
  return before === after ? before : listOf([before, after]);
}

function toInternalPadding(value: Value, app: App, noun: "ipadx" | "ipady"): number {
  return toPadAmount(value, app, noun, "TK VALUE INT_PAD");
}

/** What `pack` and `grid` both keep for a window. */
export interface Spacing {
  ipadx: number;
  ipady: number;
  padx: Padding;
  pady: Padding;
}

export const NO_SPACING: Readonly<Spacing> = { ipadx: 0, ipady: 0, padx: NO_PADDING, pady: NO_PADDING };

export function setSpacing(spacing: Spacing, name: `-${keyof Spacing}`, value: Value, app: App): void {
  if (name === "-ipadx") spacing.ipadx = toInternalPadding(value, app, "ipadx");
  else if (name === "-ipady") spacing.ipady = toInternalPadding(value, app, "ipady");
  else if (name === "-padx") spacing.padx = toPadding(value, app);
  else spacing.pady = toPadding(value, app);
}

export function describeSpacing({ ipadx, ipady, padx, pady }: Spacing): Value[] {
  return ["-ipadx", ipadx, "-ipady", ipady, "-padx", formatPadding(padx), "-pady", formatPadding(pady)];
}

/** Where an anchor lies across a box: 0 on its west side, 1 on its east side, and otherwise a half. */
export function anchorAcross(anchor: Anchor): number {
  return anchor === "center" ? 0.5 : anchor.endsWith("w") ? 0 : anchor.endsWith("e") ? 1 : 0.5;
}

/** The same from north to south. */
export function anchorDown(anchor: Anchor): number {
  return anchor.startsWith("n") ? 0 : anchor.startsWith("s") ? 1 : 0.5;
}

/** The letters of a `-sticky` value in the order "nesw". */
export function toSticky(value: Value, expected = "n, e, s, and/or w"): string {
  const text = str(value).toLowerCase();
  if (/^[nesw, \t\r\n]*$/.test(text)) return [..."nesw"].filter((side) => text.includes(side)).join("");
  const message = `bad stickyness value "${str(value)}": must be a string containing ${expected}`;
  throw new TclError(message, "TK VALUE STICKY");
}

/** The offset and size of a window that wants `wanted` pixels of `room`. `sides` is "we" or "ns". */
export function stick(sticky: string, sides: "we" | "ns", wanted: number, room: number): [number, number] {
  const spare = Math.max(room - wanted, 0);
  const toEnd = sticky.includes(sides[1]);
  if (sticky.includes(sides[0])) return [0, toEnd ? room : room - spare];
  return [toEnd ? spare : spare >> 1, room - spare];
}
