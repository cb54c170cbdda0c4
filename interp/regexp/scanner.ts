/** The reading position in a pattern, with the modes in force and the backslash escapes. */
import { TclError } from "../errors.ts";
import {
  type CharacterClasses,
  type CharacterSet,
  complement,
  NEWLINE,
  range,
  rangeInAnyCase,
  union,
} from "./characters.ts";

export const NO_CASE = 1;
export const EXPANDED = 2;
/** `.` and `[^…]` do not match a newline. */
export const LINE_STOP = 4;
/** `^` and `$` match at newlines. */
export const LINE_ANCHOR = 8;

const PROBLEMS = {
  BADBR: "invalid repetition count(s)",
  BADOPT: "invalid embedded option",
  BADPAT: "invalid regexp (reg version 0.8)",
  BADRPT: "quantifier operand invalid",
  EBRACE: "braces {} not balanced",
  EBRACK: "brackets [] not balanced",
  ECOLLATE: "invalid collating element",
  ECTYPE: "invalid character class",
  EESCAPE: "invalid escape \\ sequence",
  EPAREN: "parentheses () not balanced",
  ERANGE: "invalid character range",
  ESUBREG: "invalid backreference number",
  ETOOBIG: "regular expression is too complex",
} as const;

export function badPattern(problem: keyof typeof PROBLEMS): TclError {
  const reason = PROBLEMS[problem];
  return new TclError(`couldn't compile regular expression pattern: ${reason}`, ["REGEXP", `REG_${problem}`, reason]);
}

/** What `regexp -about` can say of a pattern, in its order. */
export const NOTES = [
  "BACKREF",
  "LOOKAHEAD",
  "BOUNDS",
  "BRACES",
  "BSALNUM",
  "PBOTCH",
  "BBS",
  "NONPOSIX",
  "UNSPEC",
  "UNPORT",
  "LOCALE",
  "EMPTYMATCH",
  "IMPOSSIBLE",
  "SHORTEST",
] as const;
export type Note = (typeof NOTES)[number];

const PLAIN_ESCAPES = "abBefnrtv";
const ESCAPED_CHARACTERS = "\x07\b\\\x1b\f\n\r\t\v";
const REPLACEMENT_CHARACTER = 0xfffd;

export function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

export function isAlphanumeric(character: string): boolean {
  return /[\p{L}\p{Nd}]/u.test(character);
}

export class Scanner {
  readonly pattern: string;
  readonly classes: CharacterClasses;
  readonly notes = new Set<Note>();
  flags: number;
  flavour: "advanced" | "extended" | "basic" | "literal" = "advanced";
  at = 0;

  constructor(pattern: string, flags: number, classes: CharacterClasses) {
    this.pattern = pattern;
    this.flags = flags;
    this.classes = classes;
  }

  /** The next character, or "" at the end. */
  peek(): string {
    return this.pattern.charAt(this.at);
  }

  next(): string {
    return this.at < this.pattern.length ? this.pattern[this.at++] : "";
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.at);
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  /** Passes over the white space and comments of the expanded syntax. */
  skipSpace(): void {
    if (!(this.flags & EXPANDED)) return;
    const start = this.at;
    for (;;) {
      if (this.sees("#")) this.skipPast("\n");
      else if (/[\s\x85\u180e\u200b\u2060]/.test(this.peek())) this.at++;
      else break;
    }
    if (this.at > start) this.notes.add("NONPOSIX");
  }

  skipPast(terminator: string): void {
    this.at = this.pattern.indexOf(terminator, this.at) + 1 || this.pattern.length;
  }

  characters(first: number, last = first): CharacterSet {
    return this.flags & NO_CASE ? rangeInAnyCase(first, last) : range(first, last);
  }

  allBut(set: CharacterSet): CharacterSet {
    return complement(this.flags & LINE_STOP ? union([set, range(NEWLINE)]) : set);
  }

  /** The class for the letter of `\d`, `\s` or `\w`. */
  shorthand(letter: string): CharacterSet {
    this.notes.add("LOCALE");
    return this.classes.get(letter === "d" ? "digit" : letter === "s" ? "space" : "word");
  }

  /** Reads the rest of an escape that stands for one character, given the letter or digit after its backslash. */
  characterEscape(letter: string): number {
    if ("ae".includes(letter)) this.notes.add("LOCALE");
    if ("cex".includes(letter) || isDigit(letter)) this.notes.add("UNPORT");
    if (PLAIN_ESCAPES.includes(letter)) return ESCAPED_CHARACTERS.charCodeAt(PLAIN_ESCAPES.indexOf(letter));
    if (letter === "c" && this.peek() !== "") return this.next().charCodeAt(0) & 31;
    if (letter === "x") return this.digits(16, 2, 0xff);
    if (letter === "u") return this.digits(16, 4, 0xffff);
    if (letter === "U") {
      const code = this.digits(16, 8, 0x10ffff);
      return code > 0xffff ? REPLACEMENT_CHARACTER : code;
    }
    if (!isDigit(letter)) throw badPattern("EESCAPE");
    this.at--;
    return this.digits(8, 3, 0xff);
  }

  private digits(radix: number, maxCount: number, maxValue: number): number {
    const start = this.at;
    let value = 0;
    while (this.at < start + maxCount) {
      const longer = value * radix + Number.parseInt(this.peek(), radix);
      if (!(longer <= maxValue)) break;
      value = longer;
      this.at++;
    }
    if (this.at === start) throw badPattern("EESCAPE");
    return value;
  }
}
