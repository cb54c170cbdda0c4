/** The `string` command. Indices count UTF-16 units. */

import { command, type Definition, ensemble, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { MAX_STRING_LENGTH } from "../limits.ts";
import { foldCase, toLower, toTitle, toUpper } from "../text/case.ts";
import { ClassTests, isUnicodeSpace } from "../text/classes.ts";
import { compareText } from "../text/compare.ts";
import { globMatch } from "../text/glob.ts";
import { mapText } from "../text/replacements.ts";
import { characterAt, textLength, textSlice } from "../values/appended.ts";
import { Bytes, textOfCodes } from "../values/bytes.ts";
import { toInt } from "../values/number.ts";
import { toIndex } from "../values/position.ts";
import { str, type Value } from "../values/value.ts";
import { STRING_IS } from "./string-is.ts";

/** Unlike other options, these take at least one letter, and are never called ambiguous. */
function chooseOption(value: Value, names: readonly string[]): string {
  const text = str(value);
  const option = names.find((name) => text.length > 1 && name.startsWith(text));
  if (option !== undefined) return option;
  throw new TclError(`bad option "${text}": must be ${names.join(" or ")}`, ["TCL", "LOOKUP", "INDEX", "option", text]);
}

/** Whether the two arguments of `string map` or `string match` follow a `-nocase`. */
function hasNocase(args: readonly Value[]): boolean {
  return args.length === 3 && chooseOption(args[0], ["-nocase"]) === "-nocase";
}

const COMPARISON = "?-nocase? ?-length int? string1 string2";

function comparison(subcommand: string, compare: (a: string, b: string) => number | boolean): Definition {
  return command(subcommand, COMPARISON, (_interp, args, name) => {
    const optionCount = args.length - 2;
    let ignoreCase = false;
    let length = -1;
    for (let at = 0; at < optionCount; at++) {
      if (chooseOption(args[at], ["-nocase", "-length"]) === "-nocase") ignoreCase = true;
      else if (at + 1 < optionCount) length = toInt(args[++at]);
      else throw wrongArgs(name, COMPARISON);
    }
    const a = length < 0 ? str(args[optionCount]) : textSlice(args[optionCount], 0, length);
    const b = length < 0 ? str(args[optionCount + 1]) : textSlice(args[optionCount + 1], 0, length);
    return ignoreCase ? compare(foldCase(a), foldCase(b)) : compare(a, b);
  });
}

function caseConversion(name: string, convert: (text: string) => string): Definition {
  return command(name, "string ?first? ?last?", (_interp, args) => {
    const text = str(args[0]);
    if (args.length === 1) return convert(text);
    const start = Math.max(toIndex(args[1], text.length - 1), 0);
    const end = (args.length === 2 ? start : toIndex(args[2], text.length - 1)) + 1;
    return end <= start ? text : text.slice(0, start) + convert(text.slice(start, end)) + text.slice(end);
  });
}

/** How many UTF-16 units of a character are to be trimmed: all or none. By default, spaces and nulls are. */
function trimmedWidth(code: number, characters: string | undefined): number {
  if (characters === undefined) return code === 0 || (code <= 0xffff && isUnicodeSpace(code)) ? 1 : 0;
  const character = String.fromCodePoint(code);
  return characters.includes(character) ? character.length : 0;
}

function trimLeft(text: string, characters: string | undefined): string {
  let start = 0;
  for (let width = 1; width > 0 && start < text.length; start += width) {
    width = trimmedWidth(text.codePointAt(start) as number, characters);
  }
  return text.slice(start);
}

function trimRight(text: string, characters: string | undefined): string {
  let end = text.length;
  for (let width = 1; width > 0 && end > 0; end -= width) {
    const pair = end > 1 ? (text.codePointAt(end - 2) as number) : 0;
    width = trimmedWidth(pair > 0xffff ? pair : text.charCodeAt(end - 1), characters);
  }
  return text.slice(0, end);
}

function trimming(name: string, trim: typeof trimLeft): Definition {
  return command(name, "string ?chars?", (_interp, args) =>
    trim(str(args[0]), args.length === 1 ? undefined : str(args[1])),
  );
}

/** The length in the UTF-8 that stock keeps its strings in, where a null takes two bytes and a surrogate three. */
function internalByteLength(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    length += code >= 0x800 ? 3 : code >= 0x80 || code === 0 ? 2 : 1;
  }
  return length;
}

function lengthOf(value: Value): number {
  return value instanceof Bytes ? value.bytes.length : textLength(value);
}

function reverse(text: string): string {
  const codes = new Uint16Array(text.length);
  for (let at = 0; at < codes.length; at++) codes[at] = text.charCodeAt(codes.length - 1 - at);
  return textOfCodes(codes).replace(/([\udc00-\udfff])([\ud800-\udbff])/g, "$2$1");
}

function wordStart(interp: Interp, text: string, index: number): number {
  const classes = interp.state(ClassTests);
  const last = Math.min(index, text.length - 1);
  let at = last;
  while (at >= 0 && classes.firstOutside("wordchar", text[at]) < 0) at--;
  return Math.max(at === last ? at : at + 1, 0);
}

function wordEnd(interp: Interp, text: string, index: number): number {
  const start = Math.max(index, 0);
  const length = interp.state(ClassTests).firstOutside("wordchar", text.slice(start));
  return length < 0 ? text.length : start + Math.max(length, 1);
}

export const STRING: Definition = ensemble("string", [
  command("bytelength", "string", (_interp, [text]) => internalByteLength(str(text))),

  command("cat", "?string ...?", (_interp, args) =>
    args.length === 1 ? args[0] : args.reduce<string>((text, next) => text + str(next), ""),
  ),

  comparison("compare", compareText),
  comparison("equal", (a, b) => a === b),

  command("first", "needleString haystackString ?startIndex?", (_interp, args) => {
    const needle = str(args[0]);
    const haystack = str(args[1]);
    const start = toIndex(args[2] ?? 0, haystack.length - 1);
    return needle === "" ? -1 : haystack.indexOf(needle, start);
  }),

  command("index", "string charIndex", (_interp, args) =>
    characterAt(args[0], toIndex(args[1], textLength(args[0]) - 1)),
  ),

  STRING_IS,

  command("last", "needleString haystackString ?startIndex?", (_interp, args) => {
    const needle = str(args[0]);
    const haystack = str(args[1]);
    const latestStart = toIndex(args[2] ?? haystack.length, haystack.length - 1) + 1 - needle.length;
    return needle === "" || latestStart < 0 ? -1 : haystack.lastIndexOf(needle, latestStart);
  }),

  command("length", "string", (_interp, args) => lengthOf(args[0])),

  command("map", "?-nocase? charMap string", (_interp, args) =>
    mapText(args[args.length - 2], str(args[args.length - 1]), hasNocase(args)),
  ),

  command("match", "?-nocase? pattern string", (_interp, args) =>
    globMatch(str(args[args.length - 2]), str(args[args.length - 1]), hasNocase(args)),
  ),

  command("range", "string first last", (_interp, [text, first, last]) => {
    const lastIndex = lengthOf(text) - 1;
    const start = Math.max(toIndex(first, lastIndex), 0);
    const end = Math.max(toIndex(last, lastIndex) + 1, start);
    const isOnlyBytes = text instanceof Bytes && text.text === undefined;
    return isOnlyBytes ? new Bytes(text.bytes.slice(start, end)) : textSlice(text, start, end);
  }),

  command("repeat", "string count", (interp, args) => {
    const text = str(args[0]);
    const count = Math.max(toInt(args[1]), 0);
    interp.supervisor.expectSize(text.length * count);
    if (text.length * count <= MAX_STRING_LENGTH) return text.repeat(count);
    throw new TclError(`result exceeds max size for a Tcl value (${MAX_STRING_LENGTH} bytes)`, "TCL MEMORY");
  }),

  command("replace", "string first last ?string?", (_interp, [value, first, last, replacement = ""]) => {
    const text = str(value);
    const start = toIndex(first, text.length - 1);
    const end = toIndex(last, text.length - 1) + 1;
    if (end <= 0 || end <= start || start >= text.length) return value;
    return text.slice(0, Math.max(start, 0)) + str(replacement) + text.slice(end);
  }),

  command("reverse", "string", (_interp, [text]) => reverse(str(text))),

  caseConversion("tolower", toLower),
  caseConversion("toupper", toUpper),
  caseConversion("totitle", toTitle),

  trimming("trim", (text, characters) => trimRight(trimLeft(text, characters), characters)),
  trimming("trimleft", trimLeft),
  trimming("trimright", trimRight),

  command("wordend", "string index", (interp, [text, index]) =>
    wordEnd(interp, str(text), toIndex(index, textLength(text) - 1)),
  ),

  command("wordstart", "string index", (interp, [text, index]) =>
    wordStart(interp, str(text), toIndex(index, textLength(text) - 1)),
  ),
]);
