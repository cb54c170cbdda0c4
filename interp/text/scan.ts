/** Reading values out of text, as `scan` does. */
import { doubleOf } from "../values/double.ts";
import { type Integer, integerOf } from "../values/number.ts";
import { textOf, type Value } from "../values/value.ts";
import { isUnicodeSpace } from "./classes.ts";
import type { ScanField, ScanFormat } from "./scan-format.ts";

const DECIMAL = /^[+-]?\d+/;
const HEXADECIMAL = /^[+-]?(?:0x)?[\da-f]+/i;
const INTEGER_SYNTAX: Readonly<Record<string, RegExp>> = {
  d: DECIMAL,
  u: DECIMAL,
  x: HEXADECIMAL,
  X: HEXADECIMAL,
  o: /^[+-]?[0-7]+/,
  b: /^[+-]?(?:0b)?[01]+/i,
  i: /^[+-]?(?:0x[\da-f]+|0[0-7]*|\d+)/i,
};
const FLOAT = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?)/i;
const UNFINISHED_INTEGER = /^[+-]?$/;
const UNFINISHED_FLOAT = /^[+-]?(?:\.|in?|na?)?$/i;

export class Scanner {
  /** The values read, by slot. */
  readonly results: (Value | undefined)[] = [];
  /** Whether the text ended before anything was converted. */
  isExhausted = false;
  private readonly text: string;
  private at = 0;
  private ranOut = false;

  constructor(text: string, format: ScanFormat) {
    this.text = text;
    let conversions = 0;
    for (const directive of format.directives) {
      if (typeof directive === "string") {
        if (this.matchLiteral(directive)) continue;
        break;
      }
      const value = this.read(directive);
      if (value === undefined) break;
      if (directive.slot !== undefined) this.results[directive.slot] = value;
      conversions++;
    }
    this.isExhausted = this.ranOut && conversions === 0;
  }

  private skipSpace(): void {
    while (this.at < this.text.length && isUnicodeSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  private isAtEnd(): boolean {
    this.ranOut = this.at >= this.text.length;
    return this.ranOut;
  }

  private matchLiteral(character: string): boolean {
    if (character !== " ") return !this.isAtEnd() && this.text[this.at++] === character;
    this.skipSpace();
    return true;
  }

  private read(field: ScanField): Value | undefined {
    const { conversion } = field;
    if (conversion === "n") return this.at;
    if (conversion !== "c" && conversion !== "[") this.skipSpace();
    if (this.isAtEnd()) return undefined;
    if (conversion === "s") return this.readWhile(field.width, (code) => !isUnicodeSpace(code));
    if (conversion === "[") return this.readWhile(field.width, (code) => isInSet(field.set, code));
    if (conversion !== "c") return this.readNumber(field);
    const code = this.text.codePointAt(this.at) as number;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private readWhile(width: number, accepts: (code: number) => boolean): Value | undefined {
    const start = this.at;
    const end = Math.min(start + width, this.text.length);
    while (this.at < end && accepts(this.text.charCodeAt(this.at))) this.at++;
    return this.at === start ? undefined : textOf(this.text.slice(start, this.at));
  }

  private readNumber(field: ScanField): Value | undefined {
    const rest = this.text.slice(this.at, Math.min(this.at + field.width, this.text.length));
    const integerSyntax: RegExp | undefined = INTEGER_SYNTAX[field.conversion];
    const spelling = (integerSyntax ?? FLOAT).exec(rest)?.[0];
    if (spelling === undefined) {
      const isCutShort = (integerSyntax ? UNFINISHED_INTEGER : UNFINISHED_FLOAT).test(rest);
      this.ranOut = isCutShort && (field.width === Infinity || rest.length === field.width);
      return undefined;
    }
    this.at += spelling.length;
    return integerSyntax ? fitInteger(parseSpelling(spelling, field.conversion), field) : parseFloating(spelling);
  }
}

function parseFloating(spelling: string): Value {
  const double = Number(spelling);
  if (Number.isNaN(double)) return doubleOf(spelling[0] === "-" ? -Infinity : Infinity);
  return doubleOf(double === 0 && /^-0+$/.test(spelling) ? 0 : double);
}

function parseSpelling(spelling: string, conversion: string): Integer {
  const isDecimal = conversion === "d" || conversion === "u";
  if (isDecimal) return spelling.length < 16 ? Number(spelling) || 0 : integerOf(BigInt(spelling));
  const digits = spelling.replace(/^[+-]/, "");
  let literal = digits.replace(/^0(?=\d)/, "0o");
  if (conversion !== "i") {
    const prefix = `0${conversion.toLowerCase()}`;
    literal = digits.toLowerCase().startsWith(prefix) ? digits : prefix + digits;
  }
  return integerOf(spelling[0] === "-" ? -BigInt(literal) : BigInt(literal));
}

const LARGEST_WIDE = 0x7fffffffffffffffn;

/** Without `ll`, an integer that fits 64 bits wraps, and a larger one becomes the nearest signed one that does. */
function fitInteger(integer: Integer, { conversion, isUnbounded }: ScanField): Integer {
  if (isUnbounded || (typeof integer === "number" && (integer >= 0 || conversion !== "u"))) return integer;
  let wide = BigInt(integer);
  if ((wide < 0n ? -wide : wide) >> 64n !== 0n) wide = wide < 0n ? -LARGEST_WIDE - 1n : LARGEST_WIDE;
  return integerOf(conversion === "u" ? BigInt.asUintN(64, wide) : BigInt.asIntN(64, wide));
}

/** A `-` between two characters makes a range, in either order; at either end of the set it is itself. */
function isInSet(set: string, code: number): boolean {
  const isNegated = set[0] === "^";
  for (let at = isNegated ? 1 : 0; at < set.length; at++) {
    const from = set.charCodeAt(at);
    if (set[at + 1] === "-" && at + 2 < set.length) at += 2;
    const to = set.charCodeAt(at);
    if (code >= Math.min(from, to) && code <= Math.max(from, to)) return !isNegated;
  }
  return isNegated;
}
