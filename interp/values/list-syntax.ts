/** The string form of lists: splitting one into elements, and quoting elements into one. */

import { TclError } from "../errors.ts";
import { checkListLength } from "../limits.ts";
import { readBackslash, substituteBackslashes } from "../syntax/backslash.ts";
import { canonicalInteger } from "./number.ts";
import { isSpace, nameIn, str, textOf, type Value } from "./value.ts";

const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const QUOTE = 34;
const BACKSLASH = 92;

type Kind = "list" | "dict";

export class ListSyntaxError extends TclError {
  /** Where the faulty element starts. */
  readonly offset: number;

  constructor(message: string, kind: Kind, fault: string, offset: number) {
    super(message, ["TCL", "VALUE", kind === "list" ? "LIST" : "DICTIONARY", fault]);
    this.offset = offset;
  }
}

/** Splits a string into elements. `starts`, if given, receives the offset of each element's content. */
export function parseList(text: string, kind: Kind = "list", starts?: number[]): Value[] {
  const elements: Value[] = [];
  let at = 0;
  for (;;) {
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    if (at >= text.length) return elements;
    checkListLength(elements.length + 1);
    const first = text.charCodeAt(at);
    if (first !== OPEN_BRACE && first !== QUOTE) {
      const end = bareEnd(text, at);
      starts?.push(at);
      const word = nameIn(text, at, end);
      elements.push(canonicalInteger(word) ?? textOf(substituteBackslashes(word)));
      at = end;
      continue;
    }
    const close = first === OPEN_BRACE ? closingBrace(text, at, kind) : closingQuote(text, at, kind);
    if (close + 1 < text.length && !isSpace(text.charCodeAt(close + 1))) throw junkAfter(text, at, close + 1, kind);
    const content = text.slice(at + 1, close);
    starts?.push(at + 1);
    elements.push(textOf(first === QUOTE ? substituteBackslashes(content) : content));
    at = close + 1;
  }
}

function bareEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) break;
    at = code === BACKSLASH ? readBackslash(text, at).end : at + 1;
  }
  return at;
}

function closingBrace(text: string, start: number, kind: Kind): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth === 0) return at;
  }
  throw new ListSyntaxError(`unmatched open brace in ${kind}`, kind, "BRACE", start);
}

function closingQuote(text: string, start: number, kind: Kind): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) return at;
  }
  throw new ListSyntaxError(`unmatched open quote in ${kind}`, kind, "QUOTE", start);
}

function junkAfter(text: string, start: number, junk: number, kind: Kind): ListSyntaxError {
  let end = junk;
  while (end < text.length && end < junk + 20 && !isSpace(text.charCodeAt(end))) end++;
  const delimiters = text[start] === "{" ? "braces" : "quotes";
  const message = `${kind} element in ${delimiters} followed by "${text.slice(junk, end)}" instead of space`;
  return new ListSyntaxError(message, kind, "JUNK", start);
}

export function formatList(elements: readonly Value[]): string {
  const quoted = new Array<string>(elements.length);
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    quoted[index] = typeof element === "number" ? `${element}` : quoteElement(str(element), index === 0);
  }
  return quoted.join(" ");
}

const SPECIAL = /[\s{}[\]$;"\\]/;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\t": "t", "\r": "r", "\f": "f", "\v": "v" };

/** Quotes one element as stock does. A `#` needs quoting only at the start of a list, where it would be a comment. */
export function quoteElement(text: string, isFirst = true): string {
  if (text === "") return "{}";
  const startsComment = isFirst && text[0] === "#";
  if (!SPECIAL.test(text)) return startsComment ? `{${text}}` : text;
  const quoting = chooseQuoting(text);
  if (quoting === "braces" || (startsComment && quoting !== "backslashes")) return `{${text}}`;
  if (quoting === "none") return text;
  if (quoting === "light") return text.replace(/[\]"]/g, "\\$&");
  const escaped = text.replace(/[ \t-\r{}[\]$;"\\]/g, (character) => `\\${ESCAPES[character] ?? character}`);
  return startsComment ? `\\${escaped}` : escaped;
}

/** "light" is for an element whose only troubles are `]` and `"`: those get backslashes, and its braces do not. */
function chooseQuoting(text: string): "none" | "braces" | "backslashes" | "light" {
  let wantsBraces = text[0] === "{" || text[0] === '"';
  let wantsLight = false;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_BRACE) {
      depth++;
    } else if (code === CLOSE_BRACE) {
      if (--depth < 0) return "backslashes";
    } else if (code === BACKSLASH) {
      if (at + 1 === text.length || text[at + 1] === "\n") return "backslashes";
      wantsBraces = true;
      at++;
    } else if (code === QUOTE || code === 93) {
      wantsLight = true;
    } else if (code === 91 || code === 36 || code === 59 || isSpace(code)) {
      wantsBraces = true;
    }
  }
  if (depth !== 0) return "backslashes";
  if (wantsBraces) return "braces";
  return wantsLight ? "light" : "none";
}
