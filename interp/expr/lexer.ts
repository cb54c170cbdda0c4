import { isNameCharacter } from "../syntax/parser.ts";
import { parseBooleanWord } from "../values/number.ts";

type TokenKind = "number" | "boolean" | "function" | "bareword" | "operator" | "word" | "invalid" | "end";

/** A "word" token is only the first character of a substitution, or of a quoted or braced string. */
export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
}

const BLANKS = /(?:[ \t-\r]|\\\n)*/y;
const OPERATOR = /\*\*|<<|>>|<=|>=|==|!=|&&|\|\||(?:eq|ne|in|ni)(?![a-zA-Z])|[-+*/%<>&|^~!?:(),]/y;
const NUMBER =
  /(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+|0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*|inf(?:inity)?|nan(?:\([\s\da-f]+\))?/iy;
const BAREWORD = /[a-zA-Z\d]\w*/y;

function matchAt(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.test(text) ? text.slice(start, pattern.lastIndex) : "";
}

export function readToken(text: string, from: number): Token {
  const start = from + matchAt(BLANKS, text, from).length;
  const token = (kind: TokenKind, content: string): Token => ({ kind, text: content, start });
  if (start >= text.length) return token("end", "");
  if ('$["{'.includes(text[start])) return token("word", text[start]);
  const operator = matchAt(OPERATOR, text, start);
  if (operator !== "") return token("operator", operator);
  const number = matchAt(NUMBER, text, start);
  if (number !== "" && standsAlone(number, text, start + number.length)) return token("number", number);
  const name = matchAt(BAREWORD, text, start);
  if (name === "") return token("invalid", String.fromCodePoint(text.codePointAt(start) as number));
  const after = start + name.length;
  if (text[after + matchAt(BLANKS, text, after).length] === "(") return token("function", name);
  return token(parseBooleanWord(name) === undefined ? "bareword" : "boolean", name);
}

/** Whether a number is not just the start of a name, as in `info` or `3rd`. `1eq1` holds two numbers. */
function standsAlone(number: string, text: string, end: number): boolean {
  return !isNameCharacter(text.charCodeAt(end)) || /\W/.test(number) || matchAt(OPERATOR, text, end) !== "";
}
