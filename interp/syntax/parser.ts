/** The rules of `man Tcl`: text to commands, words and substitutions. */
import { attempt } from "../errors.ts";
import { canonicalInteger } from "../values/number.ts";
import { isSpace, nameIn, SHORT_TEXT, textOf, type Value } from "../values/value.ts";
import { readBackslash } from "./backslash.ts";
import { hasInlineBodies, placedElements } from "./inline.ts";
import { Source } from "./source.ts";
import { Literal, type Part, Script, Statement, VariableReference, Word } from "./tree.ts";

const NEWLINE = 10;
const QUOTE = 34;
const HASH = 35;
const DOLLAR = 36;
const OPEN_PARENTHESIS = 40;
const CLOSE_PARENTHESIS = 41;
const COLON = 58;
const SEMICOLON = 59;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

/** What ends a run of substitutions, besides a given character. */
const END_OF_WORD = -1;
const END_OF_TEXT = -2;

const NO_PARTS: readonly Part[] = [];

export class ParseFailure {
  readonly message: string;
  readonly offset: number;

  constructor(message: string, offset: number) {
    this.message = message;
    this.offset = offset;
  }

  get isIncomplete(): boolean {
    return this.message.startsWith("missing");
  }
}

export interface Substitutions {
  readonly backslashes: boolean;
  readonly variables: boolean;
  readonly commands: boolean;
}

const ALL_SUBSTITUTIONS: Substitutions = { backslashes: true, variables: true, commands: true };

export function isNameCharacter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 48 && code <= 57) || code === 95;
}

/** Whether a character can neither end a word nor start a substitution. */
export function isOrdinary(code: number): boolean {
  return code > CLOSE_BRACKET || (code > DOLLAR && code < OPEN_BRACKET && code !== SEMICOLON);
}

/** Short words of these kinds are worth a cached form too. */
const NUMBER_OR_FORMAT = /^[-+.]?\d|%/;

export class Parser {
  readonly source: Source;
  readonly text: string;
  at = 0;
  /** Whether the text ended in a backslash-newline, so that its last line goes on. */
  endsInContinuation = false;
  private inBrackets = false;
  /** The commands read so far within the outermost open bracket. */
  private completeSoFar: readonly Statement[] = [];
  private current: Statement | undefined;

  constructor(source: Source) {
    this.source = source;
    this.text = source.text;
  }

  script(): Script {
    const statements: Statement[] = [];
    while (this.skipToCommand()) {
      const statement = new Statement(this.source, this.at);
      try {
        this.readWords(statement);
      } catch (failure) {
        if (!(failure instanceof ParseFailure)) throw failure;
        statement.end = failure.offset + 1;
        const { message, isIncomplete } = failure;
        return new Script(this.source, statements, { message, statement, isIncomplete });
      }
      statements.push(statement);
    }
    return new Script(this.source, statements);
  }

  /** Reads `[…]`. */
  bracketed(): Script {
    const open = this.at++;
    const { inBrackets, current } = this;
    const statements: Statement[] = [];
    this.inBrackets = true;
    if (!inBrackets) this.completeSoFar = statements;
    while (this.skipToCommand() && this.code() !== CLOSE_BRACKET) {
      const statement = new Statement(this.source, this.at);
      this.readWords(statement);
      if (this.at < this.text.length) statements.push(statement);
    }
    if (this.at++ >= this.text.length) throw new ParseFailure("missing close-bracket", open);
    this.inBrackets = inBrackets;
    this.current = current;
    return new Script(this.source, statements);
  }

  /** Reads `"…"`. */
  quoted(): Part[] {
    const open = this.at++;
    const parts = this.readParts(QUOTE, []);
    if (this.at++ >= this.text.length) throw new ParseFailure('missing "', open);
    return parts;
  }

  /** Reads `{…}`. `joins` receives the places of backslash-newlines, as `Origin` describes. */
  braced(joins: number[] = []): string {
    const { text } = this;
    const open = this.at;
    let content = "";
    let done = open + 1;
    for (let at = open, depth = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === OPEN_BRACE) {
        depth++;
      } else if (code === CLOSE_BRACE && --depth === 0) {
        this.at = at + 1;
        return content + text.slice(done, at);
      } else if (code === BACKSLASH && text.charCodeAt(++at) === NEWLINE) {
        content += `${text.slice(done, at - 1)} `;
        done = readBackslash(text, at - 1).end;
        joins.push(content.length - 1, done - at);
        at = done - 1;
      }
    }
    const hint = /\s#[^\n]*\{/.test(text.slice(open)) ? ": possible unbalanced brace in comment" : "";
    throw new ParseFailure(`missing close-brace${hint}`, open);
  }

  /** Reads `$…`. Gives undefined, having read just the `$`, when no name follows. */
  variable(): VariableReference | undefined {
    const start = ++this.at;
    if (this.code() === OPEN_BRACE) return this.bracedVariable();
    for (;;) {
      if (isNameCharacter(this.code())) this.at++;
      else if (this.text.startsWith("::", this.at)) while (this.code() === COLON) this.at++;
      else break;
    }
    const name = nameIn(this.text, start, this.at);
    if (this.code() !== OPEN_PARENTHESIS) return name === "" ? undefined : new VariableReference(name, undefined);
    const open = this.at++;
    const parts = this.readParts(CLOSE_PARENTHESIS, []);
    if (this.at++ >= this.text.length) throw new ParseFailure("missing )", open);
    return new VariableReference(name, wordOf(parts));
  }

  /** Reads the whole text as `subst` does. What precedes a syntax error is left in `parts`. */
  template(parts: Part[], substitutions: Substitutions): void {
    try {
      this.readParts(END_OF_TEXT, parts, substitutions);
    } catch (failure) {
      if (this.inBrackets) parts.push(new Script(this.source, this.completeSoFar));
      throw failure;
    }
  }

  private code(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : END_OF_TEXT;
  }

  private bracedVariable(): VariableReference {
    const close = this.text.indexOf("}", this.at);
    if (close < 0) throw new ParseFailure("missing close-brace for variable name", this.at);
    const name = this.text.slice(this.at + 1, close);
    this.at = close + 1;
    const open = name.endsWith(")") ? name.indexOf("(") : -1;
    if (open < 0) return new VariableReference(name, undefined);
    return new VariableReference(name.slice(0, open), wordOf([name.slice(open + 1, -1)]));
  }

  private atContinuation(): boolean {
    return this.code() === BACKSLASH && this.text.charCodeAt(this.at + 1) === NEWLINE;
  }

  private skipContinuation(): void {
    this.at += 2;
    this.endsInContinuation = this.at === this.text.length;
  }

  private skipBlanks(): void {
    for (;;) {
      const code = this.code();
      if (code !== NEWLINE && isSpace(code)) this.at++;
      else if (this.atContinuation()) this.skipContinuation();
      else return;
    }
  }

  /** Skips separators and comments, and tells whether anything is left. */
  private skipToCommand(): boolean {
    for (this.skipBlanks(); this.at < this.text.length; this.skipBlanks()) {
      const code = this.code();
      if (code === HASH) this.skipComment();
      else if (code === NEWLINE || code === SEMICOLON) this.at++;
      else return true;
    }
    return false;
  }

  private skipComment(): void {
    while (this.at < this.text.length && this.code() !== NEWLINE) {
      if (this.atContinuation()) this.skipContinuation();
      else this.at += this.code() === BACKSLASH ? 2 : 1;
    }
  }

  private atEndOfCommand(): boolean {
    const code = this.code();
    return (
      code === END_OF_TEXT || code === NEWLINE || code === SEMICOLON || (code === CLOSE_BRACKET && this.inBrackets)
    );
  }

  private atEndOfWord(): boolean {
    return isSpace(this.code()) || this.atEndOfCommand() || this.atContinuation();
  }

  private readWords(statement: Statement): void {
    this.current = statement;
    for (; !this.atEndOfCommand(); this.skipBlanks()) {
      const word = this.readWord();
      if (word.expands) for (const each of expandAtOnce(word) ?? [word]) statement.words.push(each);
      else statement.words.push(word);
    }
    statement.end = this.at;
  }

  private readWord(): Word {
    const expands = this.readExpansionPrefix();
    const start = this.at;
    if (this.code() === OPEN_BRACE) {
      const joins: number[] = [];
      const content = this.braced(joins);
      if (!this.atEndOfWord()) throw new ParseFailure("extra characters after close-brace", this.at);
      return new Word(NO_PARTS, this.literal(content, start + 1, true, joins.length ? joins : undefined), expands);
    }
    const isQuoted = this.code() === QUOTE;
    const plain = isQuoted ? undefined : this.readPlainWord();
    if (plain !== undefined) return new Word(NO_PARTS, this.literal(plain, start, false), expands);
    const parts = isQuoted ? this.quoted() : this.readParts(END_OF_WORD, []);
    if (!this.atEndOfWord()) throw new ParseFailure("extra characters after close-quote", this.at);
    const content = plainText(parts);
    if (content === undefined) return new Word(parts, undefined, expands);
    return new Word(NO_PARTS, this.literal(content, isQuoted ? start + 1 : start, isQuoted), expands);
  }

  /** Reads a bare word, if it has nothing to substitute. */
  private readPlainWord(): string | undefined {
    const { text, at: start } = this;
    let end = start;
    while (end < text.length && isOrdinary(text.charCodeAt(end))) end++;
    this.at = end;
    if (this.atEndOfWord()) return nameIn(text, start, end);
    this.at = start;
    return undefined;
  }

  private readExpansionPrefix(): boolean {
    if (this.code() !== OPEN_BRACE || !this.text.startsWith("{*}", this.at)) return false;
    this.at += 3;
    if (!this.atEndOfWord()) return true;
    this.at -= 3;
    return false;
  }

  /** Names and keywords stay plain strings. What may be parsed again gets a cache and a place. */
  private literal(content: string, offset: number, isDelimited: boolean, joins?: number[]): Value {
    const integer = canonicalInteger(content);
    if (integer !== undefined) return integer;
    const statement = this.current as Statement;
    const isName = !isDelimited && content.length <= SHORT_TEXT && !NUMBER_OR_FORMAT.test(content);
    if (content === "" || (isName && !hasInlineBodies(statement))) return content;
    return new Literal(content, statement, { source: this.source, offset, joins });
  }

  private readParts(end: number, parts: Part[], substitutions = ALL_SUBSTITUTIONS): Part[] {
    let done = this.at;
    for (let code = this.code(); code !== END_OF_TEXT && code !== end; code = this.code()) {
      if (end === END_OF_WORD && code <= CLOSE_BRACKET && this.atEndOfWord()) break;
      const substitutes =
        (code === DOLLAR && substitutions.variables) ||
        (code === OPEN_BRACKET && substitutions.commands) ||
        (code === BACKSLASH && substitutions.backslashes);
      if (substitutes) {
        addPart(parts, nameIn(this.text, done, this.at));
        addPart(parts, this.readSubstitution(code));
        done = this.at;
      } else {
        this.at++;
      }
    }
    addPart(parts, nameIn(this.text, done, this.at));
    return parts;
  }

  private readSubstitution(code: number): Part {
    if (code === DOLLAR) return this.variable() ?? "$";
    if (code === OPEN_BRACKET) return this.bracketed();
    const { text, end } = readBackslash(this.text, this.at);
    this.at = end;
    return text;
  }
}

/** The words that `{*}{…}` stands for, if they are plain to see. A command keeps at least one word. */
function expandAtOnce({ literal }: Word): Word[] | undefined {
  if (!(literal instanceof Literal) || literal.text.includes("\\") || literal.text.trim() === "") return undefined;
  return attempt(() => placedElements(literal).map((element) => new Word(NO_PARTS, element)));
}

function addPart(parts: Part[], part: Part): void {
  if (part === "") return;
  const last = parts.length > 0 ? parts[parts.length - 1] : undefined;
  if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
  else parts.push(part);
}

function plainText(parts: readonly Part[]): string | undefined {
  if (parts.length === 0) return "";
  return parts.length === 1 && typeof parts[0] === "string" ? parts[0] : undefined;
}

export function wordOf(parts: readonly Part[]): Word {
  const text = plainText(parts);
  return text === undefined ? new Word(parts, undefined) : new Word(NO_PARTS, textOf(text));
}

/** Whether a script has no unclosed brace, bracket, quote or line: what `info complete` tells. */
export function isComplete(text: string): boolean {
  const parser = new Parser(new Source(text, "script"));
  const { fault } = parser.script();
  return fault ? !fault.isIncomplete : !parser.endsInContinuation;
}
