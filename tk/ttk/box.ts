/** The arithmetic of layouts: padding, carving parcels out of a cavity, and sticking a size within a parcel. */
import { TclError } from "../../interp/errors.ts";
import { toList } from "../../interp/values/list.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { toPixels } from "../distance.ts";
import type { OptionType } from "../options/table.ts";
import type { Anchor } from "../options/types.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Relief } from "../paint/painter.ts";
import { half } from "../widgets/decoration.ts";
import type { Inset } from "../window.ts";

export type Padding = Inset;
export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];
/** Some of the letters "nswe", in that order. */
export type Sticky = string;

/** As in stock, each side has 16 bits. That keeps boxes to sizes that can be drawn. */
export function padding(left: number, top = left, right = left, bottom = top): Padding {
  const short = (pixels: number): number => (pixels << 16) >> 16;
  return { left: short(left), top: short(top), right: short(right), bottom: short(bottom) };
}

export const NO_PADDING = padding(0);
export const NO_BOX: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

export function addPadding(a: Padding, b: Padding): Padding {
  return padding(a.left + b.left, a.top + b.top, a.right + b.right, a.bottom + b.bottom);
}

/** A size with padding around it. */
export function padded({ width, height }: Size, { left, top, right, bottom }: Padding): Size {
  return { width: width + left + right, height: height + top + bottom };
}

/** Room for content to move by `shift` pixels as it is pressed. */
export function reliefPadding(relief: Relief, shift: number): Padding {
  const before = relief === "raised" ? 0 : relief === "sunken" ? shift : half(shift);
  return padding(before, before, shift - before, shift - before);
}

function parseSides(value: Value, parse: (word: Value) => number, errorCode: string): Padding {
  const words = toList(value);
  if (words.length > 4) throw new TclError("Wrong #elements in padding spec", errorCode);
  const [left = 0, top, right, bottom] = words.map(parse);
  return padding(left, top, right, bottom);
}

/** Up to four distances: left, top, right and bottom. */
export const PADDING: OptionType<Padding> = {
  parse: (value, window) => parseSides(value, (word) => toPixels(word, window.app), "TTK VALUE PADDING"),
};

/** The same in plain integers, as images take. */
export function parseBorder(value: Value): Padding {
  return parseSides(value, toInt, "TTK VALUE BORDER");
}

export function parseSticky(value: Value): Sticky {
  const text = str(value);
  if (/[^nswe]/i.test(text)) throw new TclError(`Bad -sticky specification ${text}`, "TTK VALUE STICKY");
  return [..."nswe"].filter((letter) => text.toLowerCase().includes(letter)).join("");
}

/** What is left inside the padding, which is never quite empty. */
export function shrink(box: Rectangle, { left, top, right, bottom }: Padding): Rectangle {
  const width = Math.max(1, box.width - left - right);
  return { x: box.x + left, y: box.y + top, width, height: Math.max(1, box.height - top - bottom) };
}

export function expand(box: Rectangle, margins: Padding): Rectangle {
  return { x: box.x - margins.left, y: box.y - margins.top, ...padded(box, margins) };
}

/** Places a size, cut down to fit, within a parcel. It stretches between opposite sides that it sticks to. */
export function stick(parcel: Rectangle, size: Size, sticky: Sticky): Rectangle {
  const [west, east] = [sticky.includes("w"), sticky.includes("e")];
  const [north, south] = [sticky.includes("n"), sticky.includes("s")];
  const width = west && east ? parcel.width : Math.min(size.width, parcel.width);
  const height = north && south ? parcel.height : Math.min(size.height, parcel.height);
  const x = parcel.x + offset(parcel.width - width, west, east);
  return { x, y: parcel.y + offset(parcel.height - height, north, south), width, height };
}

function offset(slack: number, isAtStart: boolean, isAtEnd: boolean): number {
  return isAtStart ? 0 : isAtEnd ? slack : half(slack);
}

export function anchored(parcel: Rectangle, size: Size, anchor: Anchor): Rectangle {
  return stick(parcel, size, anchor === "center" ? "" : anchor);
}

/** Cuts a strip that holds `size` off one side of a cavity. */
export function carve(cavity: Rectangle, size: Size, side: Side): [strip: Rectangle, rest: Rectangle] {
  const { x, y, width, height } = cavity;
  if (side === "left" || side === "right") {
    const taken = Math.min(size.width, width);
    return [
      { x: side === "left" ? x : x + width - taken, y, width: taken, height },
      { x: side === "left" ? x + taken : x, y, width: width - taken, height },
    ];
  }
  const taken = Math.min(size.height, height);
  return [
    { x, y: side === "top" ? y : y + height - taken, width, height: taken },
    { x, y: side === "top" ? y + taken : y, width, height: height - taken },
  ];
}
