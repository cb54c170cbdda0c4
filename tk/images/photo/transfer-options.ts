/** The options of `copy`, `data`, `put`, `read` and `write`, which may come before or after the one plain argument. */
import { choose, findChoice } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { type Color, parseColor } from "../../paint/color.ts";
import type { Point, Rectangle, Size } from "../../paint/geometry.ts";
import type { CompositingRule } from "./pixels.ts";

const NAMES = [
  "-background",
  "-compositingrule",
  "-format",
  "-from",
  "-grayscale",
  "-shrink",
  "-subsample",
  "-to",
  "-zoom",
] as const;
export type TransferOption = (typeof NAMES)[number];

/** A corner, with a size if the opposite corner was given too. */
type Region = Point & Partial<Size>;

export interface Transfer {
  subject?: Value;
  /** Whether there were further plain arguments. */
  hasSurplus?: boolean;
  background?: Color;
  rule: CompositingRule;
  format: string;
  from: Region;
  to: Region;
  isGray?: boolean;
  shrinks?: boolean;
  subsample: Point;
  zoom: Point;
}

const ORIGIN = { x: 0, y: 0 };
const UNIT = { x: 1, y: 1 };

export function parseTransfer(args: readonly Value[], allowed: readonly TransferOption[]): Transfer {
  const transfer: Transfer = {
    rule: "overlay",
    format: "",
    from: ORIGIN,
    to: ORIGIN,
    subsample: UNIT,
    zoom: UNIT,
  };
  const words = args.toReversed();
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    // Rendering a list of colours only to see its first character would cost more than putting it.
    const text = typeof word === "object" && word.text === undefined ? "" : str(word);
    // The first word may be the name of a file that starts with a dash.
    const isFirst = words.length === args.length - 1;
    if (text.startsWith("-") && (!isFirst || findChoice(text, NAMES))) {
      takeOption(transfer, optionName(text, allowed), words);
    } else {
      transfer.hasSurplus ||= transfer.subject !== undefined;
      transfer.subject ??= word;
    }
  }
  return transfer;
}

function optionName(text: string, allowed: readonly TransferOption[]): TransferOption {
  const name = findChoice(text, NAMES);
  if (name && allowed.includes(name)) return name;
  const choices = `${allowed.slice(0, -1).join(", ")}, or ${allowed.at(-1)}`;
  throw new TclError(`unrecognized option "${text}": must be ${choices}`, "TK IMAGE PHOTO BAD_OPTION");
}

/** `words` are those that follow, last first. */
function takeOption(transfer: Transfer, name: TransferOption, words: Value[]): void {
  const value = (): Value => words.pop() ?? missing(name, "a value");
  if (name === "-grayscale") transfer.isGray = true;
  else if (name === "-shrink") transfer.shrinks = true;
  else if (name === "-background") transfer.background = parseColor(str(value()));
  else if (name === "-compositingrule") transfer.rule = choose(value(), ["overlay", "set"], "compositing rule");
  else if (name === "-format") transfer.format = str(value());
  else if (name === "-from") transfer.from = takeRegion(name, words);
  else if (name === "-to") transfer.to = takeRegion(name, words);
  else {
    const [x, y = x] = takeIntegers(name, words, 2);
    if (name === "-zoom" && Math.min(x, y) <= 0) throw badValue(name, "positive");
    transfer[name === "-zoom" ? "zoom" : "subsample"] = { x, y };
  }
}

function takeRegion(name: string, words: Value[]): Region {
  const numbers = takeIntegers(name, words, 4);
  if (numbers.some((number) => number < 0)) throw badValue(name, "non-negative");
  const [x, y = x, x2, y2 = x2] = numbers;
  if (x2 === undefined) return { x, y };
  return { x: Math.min(x, x2), y: Math.min(y, y2), width: Math.abs(x2 - x), height: Math.abs(y2 - y) };
}

function takeIntegers(name: string, words: Value[], most: 2 | 4): number[] {
  const isNumeric = (word: Value = ""): boolean => typeof word === "number" || /^-?\d/.test(str(word));
  const numbers: number[] = [];
  while (numbers.length < most && isNumeric(words.at(-1))) numbers.push(toInt(words.pop() as Value));
  return numbers.length > 0 ? numbers : missing(name, `one ${most === 2 ? "or two" : "to four"} integer values`);
}

function missing(name: string, what: string): never {
  throw new TclError(`the "${name}" option requires ${what}`, "TK IMAGE PHOTO MISSING_VALUE");
}

function badValue(name: string, what: string): TclError {
  return new TclError(`value(s) for the ${name} option must be ${what}`, "TK IMAGE PHOTO BAD_VALUE");
}

/** The area that `-from` picks in a picture, which errors call `noun`. */
export function sourceArea({ from }: Transfer, size: Size, noun: string): Rectangle {
  const { x, y, width = size.width - x, height = size.height - y } = from;
  if (width < 0 || height < 0 || x + width > size.width || y + height > size.height) {
    throw new TclError(`coordinates for -from option extend outside ${noun}`, "TK IMAGE PHOTO BAD_FROM");
  }
  return { x, y, width, height };
}

/** The area that `-to` picks for a picture. */
export function targetArea({ to }: Transfer, size: Size): Rectangle {
  return { x: to.x, y: to.y, width: to.width ?? size.width, height: to.height ?? size.height };
}
