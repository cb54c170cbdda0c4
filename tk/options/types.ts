/** The types of option values. A type is only `{ parse, format? }`, so declare further ones where they are used. */
import { choose } from "../../interp/choice.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { toBoolean, toDouble, toInt } from "../../interp/values/number.ts";
import { keep, str, type Value } from "../../interp/values/value.ts";
import { toPixels } from "../distance.ts";
import type { Font } from "../fonts/font.ts";
import { Fonts } from "../fonts/registry.ts";
import { Bitmaps } from "../images/bitmaps.ts";
import { type Cursor, parseCursor } from "../input/cursor.ts";
import type { Bitmap } from "../paint/bitmap.ts";
import { type Color, Colors } from "../paint/color.ts";
import type { Window } from "../window.ts";
import type { OptionType } from "./table.ts";

/** The same type, with "" allowed and parsed as undefined. */
export function optional<Parsed>(type: OptionType<Parsed>): OptionType<Parsed | undefined> {
  const { format } = type;
  return {
    parse: (value, window) => (typeof value !== "number" && str(value) === "" ? undefined : type.parse(value, window)),
    format: format && ((parsed) => (parsed === undefined ? "" : format(parsed))),
  };
}

/** The same type, but `cget` shows the value as it was given. */
export function asGiven<Parsed>(type: OptionType<Parsed>): OptionType<Parsed> {
  return { parse: type.parse };
}

/** The same type, with negative numbers taken as 0. */
export function atLeastZero(type: OptionType<number>): OptionType<number> {
  return { parse: (value, window) => Math.max(type.parse(value, window), 0), format: type.format };
}

/** One of some words, which may be abbreviated. `noun` is what errors call it. */
export function oneOf<const Name extends string>(noun: string, names: readonly Name[]): OptionType<Name> {
  return { parse: (value) => choose(value, names, noun), format: (name) => name };
}

export const STRING: OptionType<string> = { parse: str, format: (text) => text };
/** A script or list, which keeps its parsed form. */
export const VALUE: OptionType<Value> = { parse: keep, format: (value) => value };
export const INTEGER: OptionType<number> = { parse: toInt, format: (integer) => integer };
export const DOUBLE: OptionType<number> = { parse: toDouble, format: doubleOf };
export const BOOLEAN: OptionType<boolean> = { parse: toBoolean, format: (truth) => (truth ? 1 : 0) };

/** A screen distance in whole pixels, which `cget` shows as given: "1m". */
export const PIXELS: OptionType<number> = { parse: (value, window) => toPixels(value, window.app) };
/** The same, but `cget` shows the number of pixels. */
export const ROUNDED_PIXELS: OptionType<number> = { parse: PIXELS.parse, format: INTEGER.format };

/** Also serves as a 3-D border. */
export const COLOR: OptionType<Color> = { parse: (value, window) => window.app.state(Colors).get(str(value)) };
export const OPTIONAL_COLOR = optional(COLOR);
export const FONT: OptionType<Font> = { parse: (value, window) => window.app.state(Fonts).get(value) };
export const BITMAP: OptionType<Bitmap | undefined> = optional({
  parse: (value, window) => window.app.state(Bitmaps).get(str(value)),
});
/** A widget's option named `cursor` is shown by itself. */
export const CURSOR: OptionType<Cursor | undefined> = optional({
  parse: (value, window) => parseCursor(window.app, value),
});
export const WINDOW: OptionType<Window | undefined> = optional({
  parse: (value, window) => window.app.window(value),
  format: (window: Window) => window.path,
});

export const ANCHORS = ["n", "ne", "e", "se", "s", "sw", "w", "nw", "center"] as const;
export type Anchor = (typeof ANCHORS)[number];

export const ANCHOR = oneOf("anchor", ANCHORS);
export const RELIEF = oneOf("relief", ["flat", "groove", "raised", "ridge", "solid", "sunken"]);
export const JUSTIFY = oneOf("justification", ["left", "right", "center"]);
export const ORIENT = oneOf("orient", ["horizontal", "vertical"]);
export const COMPOUND = oneOf("compound", ["bottom", "center", "left", "none", "right", "top"]);
