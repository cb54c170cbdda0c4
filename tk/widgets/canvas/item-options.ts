/** The types of the canvas's own options, and the options that several item types share. */
import { alternatives, findChoice } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { doubleOf } from "../../../interp/values/double.ts";
import { listOf, toStrings } from "../../../interp/values/list.ts";
import { parseInteger, toBoolean, toDouble, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { roundPixels, toDistance, toPixels } from "../../distance.ts";
import { type OptionType, option } from "../../options/table.ts";
import { ANCHORS, type Anchor, BITMAP, OPTIONAL_COLOR, optional } from "../../options/types.ts";
import type { Window } from "../../window.ts";
import type { Smoothing } from "./plane/smoothing.ts";

const FRACTIONAL = "TK VALUE FRACTIONAL_PIXELS";

/** One of some words, with the canvas's wording of errors. If `empty` is given, "" stands for it. */
export function keyword<const Name extends string>(
  noun: string,
  errorCode: string,
  names: readonly Name[],
  empty?: Name,
): OptionType<Name> {
  return {
    parse(value) {
      const name = str(value) === "" ? empty : findChoice(str(value), names);
      if (name === undefined)
        throw new TclError(`bad ${noun} "${str(value)}": must be ${alternatives(names)}`, errorCode);
      return name;
    },
    format: (name) => name,
  };
}

export const WHOLE_PIXELS: OptionType<number> = {
  parse: (value, window) => toPixels(value, window.app, FRACTIONAL),
  format: (pixels) => pixels,
};

const LINE_WIDTH: OptionType<number> = {
  parse(value, window) {
    const width = toDistance(value, window.app, FRACTIONAL);
    if (width < 0) throw new TclError(`bad screen distance "${str(value)}"`, "TK VALUE PIXELS");
    return width;
  },
  format: doubleOf,
};

/** Lengths in pixels, or characters such as "-.." whose lengths follow the line's width. */
export type Dash = readonly number[] | string;

function parseDash(value: Value): Dash {
  const text = str(value);
  if (/^[.,_-][ .,_-]*$/.test(text)) return text;
  if (/^[.,_-]/.test(text)) {
    throw new TclError(`bad dash list "${text}": must be a list of integers or a format like "-.."`, "TK VALUE DASH");
  }
  return toStrings(value).map((word) => {
    const length = parseInteger(word) ?? 0;
    if (length >= 1 && length <= 255) return Number(length);
    throw new TclError(`expected integer in the range 1..255 but got "${word}"`, "TK VALUE DASH");
  });
}

const DASH = optional<Dash>({ parse: parseDash, format: (dash) => (typeof dash === "string" ? dash : listOf(dash)) });

export function dashLengths(dash: Dash, width: number): readonly number[] {
  if (typeof dash !== "string") return dash;
  const unit = Math.max(1, roundPixels(width));
  const lengths: number[] = [];
  for (const character of dash) {
    if (character === " ") lengths[lengths.length - 1] += unit + 1;
    else lengths.push(2 * (".,-_".indexOf(character) + 1) * unit, 4 * unit);
  }
  return lengths;
}

/** Where a stipple starts: at a point, at a side of the item, or at the item's coordinate with an index. */
export type Offset =
  { readonly x: number; readonly y: number; readonly isInToplevel: boolean } | Anchor | number | "end";

function parseOffset(text: string, window: Window, allowsIndex: boolean): Offset {
  const word = text === "" ? "center" : text === "end" ? text : findChoice(text, ANCHORS);
  if (word) return word;
  const point = /^(#?)([^,]*),(.*)$/s.exec(text);
  if (point) {
    const [x, y] = point.slice(2).map((part) => WHOLE_PIXELS.parse(part, window));
    return { x, y, isInToplevel: point[1] === "#" };
  }
  const index = allowsIndex ? parseInteger(text) : undefined;
  if (typeof index === "number") return index & ~1;
  const forms = `"x,y", "#x,y", ${allowsIndex ? "<index>, " : ""}${alternatives(ANCHORS)}`;
  throw new TclError(`bad offset "${text}": expected ${forms}`, "TK VALUE OFFSET");
}

function offsetType(allowsIndex: boolean): OptionType<Offset> {
  return {
    parse: (value, window) => parseOffset(str(value), window, allowsIndex),
    format: (offset) =>
      typeof offset === "object" ? `${offset.isInToplevel ? "#" : ""}${offset.x},${offset.y}` : offset,
  };
}

export const OFFSET = offsetType(false);

const SMOOTH: OptionType<Smoothing | undefined> = {
  parse(value) {
    const method = findChoice(str(value), ["bezier", "raw"]);
    if (method) return method === "raw" ? method : "true";
    return str(value) !== "" && toBoolean(value) ? "true" : undefined;
  },
  format: (method) => method ?? 0,
};

const SPLINE_STEPS: OptionType<number> = {
  parse: (value) => Math.max(1, Math.min(100, toInt(value))),
  format: (steps) => steps,
};

export const ITEM_ANCHOR = keyword("anchor position", "TK VALUE ANCHOR", ANCHORS);

const color = option(OPTIONAL_COLOR);
const stipple = option(BITMAP);
const dash = option(DASH);
const otherWidth = option(LINE_WIDTH, "0.0");

export const BLACK_BY_DEFAULT = option(OPTIONAL_COLOR, "#000000");

export const ITEM_OPTIONS = {
  activedash: dash,
  activefill: color,
  activeoutline: color,
  activeoutlinestipple: stipple,
  activestipple: stipple,
  activewidth: otherWidth,
  anchor: option(ITEM_ANCHOR, "center"),
  dash,
  dashoffset: option(WHOLE_PIXELS, "0"),
  disableddash: dash,
  disabledfill: color,
  disabledoutline: color,
  disabledoutlinestipple: stipple,
  disabledstipple: stipple,
  disabledwidth: otherWidth,
  fill: color,
  joinstyle: option(keyword("join style", "TK VALUE JOIN", ["bevel", "miter", "round"]), "round"),
  offset: option(OFFSET, "0,0"),
  outline: BLACK_BY_DEFAULT,
  outlineoffset: option(OFFSET, "0,0"),
  outlinestipple: stipple,
  smooth: option(SMOOTH, "0"),
  splinesteps: option(SPLINE_STEPS, "12"),
  state: option(optional(keyword("state value", "TK VALUE STATE", ["normal", "hidden", "disabled"]))),
  stipple,
  tags: option<readonly string[]>({ parse: toStrings, format: listOf }),
  width: option(LINE_WIDTH, "1.0"),
};

/** For lines and polygons, whose stipples may start at one of their points. */
export const INDEXED_OFFSET = option(offsetType(true), "0,0");

/** Some of the shared options, in the order given, which is that of `itemconfigure`. */
export function shared<Name extends keyof typeof ITEM_OPTIONS>(...names: Name[]): Pick<typeof ITEM_OPTIONS, Name> {
  return Object.fromEntries(names.map((name) => [name, ITEM_OPTIONS[name]])) as Pick<typeof ITEM_OPTIONS, Name>;
}

/** The options with which those of rectangles, ovals, arcs and polygons begin. */
export const STATE_VARIANTS = {
  ...shared("activedash", "activefill", "activeoutline", "activeoutlinestipple", "activestipple", "activewidth"),
  ...shared("dash", "dashoffset"),
  ...shared("disableddash", "disabledfill", "disabledoutline", "disabledoutlinestipple", "disabledstipple"),
  ...shared("disabledwidth"),
};

/** Degrees anticlockwise, brought into the range from 0 up to 360. */
export const DIRECTION: OptionType<number> = {
  parse(value) {
    const degrees = toDouble(value) % 360 || 0;
    return degrees < 0 ? degrees + 360 : degrees;
  },
  format: doubleOf,
};
