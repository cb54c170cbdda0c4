/** The grammar of `expr`, with stock's account of each syntax error. */
import { TclError } from "../errors.ts";
import { CallSite } from "../namespaces/call-site.ts";
import { ParseFailure, Parser, wordOf } from "../syntax/parser.ts";
import type { Source } from "../syntax/source.ts";
import { Word } from "../syntax/tree.ts";
import { canonicalInteger } from "../values/number.ts";
import { Text } from "../values/value.ts";
import { readToken, type Token } from "./lexer.ts";
import type { BinaryOperator, UnaryOperator } from "./operators.ts";
import { Expression, type Node } from "./tree.ts";

const LEVELS = ["||", "&&", "|", "^", "&", "== != eq ne in ni", "< > <= >=", "<< >>", "+ -", "* / %", "**"];
const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((operators, level) => operators.split(" ").map((operator) => [operator, level + 1] as const)),
);

/** Messages quote at most this much on each side of a fault. */
const EXCERPT = 25;
const MARK = "_@_";

/** A longer chain, as from `expr [join $numbers +]`, is evaluated in steps, which need no JavaScript stack. */
const LONGEST_DIRECT_CHAIN = 200;

export function parseExpression(source: Source): Expression {
  return new Expression(source, new ExpressionParser(source).whole());
}

function shorten(text: string): string {
  return text.length < EXCERPT ? text : `${text.slice(0, EXCERPT - 3)}...`;
}

function wordNode(word: Word): Node {
  return { kind: "word", word, runsCommands: word.runsCommands };
}

function literalNode(text: string): Node {
  return wordNode(new Word([], canonicalInteger(text) ?? new Text(text)));
}

class ExpressionParser {
  private readonly text: string;
  private readonly words: Parser;
  private token: Token;
  private previous: Token | undefined;

  constructor(source: Source) {
    this.text = source.text;
    this.words = new Parser(source);
    this.token = this.read(0);
  }

  whole(): Node {
    if (this.token.kind === "end") throw this.failure("empty expression", "EMPTY");
    const root = this.choice();
    if (this.token.text === ")") throw this.failure("unbalanced close paren", "UNBALANCED");
    if (this.token.text !== "") throw this.misplaced();
    return root;
  }

  private read(from: number): Token {
    const token = readToken(this.text, from);
    this.token = token;
    if (token.kind === "bareword") throw this.badBareword();
    if (token.kind !== "invalid") return token;
    if (token.text === "=") throw this.failure('incomplete operator "="', "PARTOP");
    throw this.failure(`invalid character "${token.text}"`, "BADCHAR");
  }

  private advance(end = this.token.start + this.token.text.length): void {
    this.previous = this.token;
    this.read(end);
  }

  private accept(operator: string): boolean {
    if (this.token.text !== operator) return false;
    this.advance();
    return true;
  }

  private choice(): Node {
    const condition = this.binary(1);
    if (!this.accept("?")) return condition;
    const whenTrue = this.choice();
    if (!this.accept(":")) throw this.startsOperand() ? this.misplaced() : this.missing('operator ":"');
    const whenFalse = this.choice();
    const runsCommands = condition.runsCommands || whenTrue.runsCommands || whenFalse.runsCommands;
    return { kind: "choice", condition, whenTrue, whenFalse, runsCommands };
  }

  private binary(lowest: number): Node {
    let left = this.unary();
    for (let length = 0; ; length++) {
      const operator = this.token.text;
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < lowest) return left;
      this.advance();
      const right = this.binary(operator === "**" ? precedence : precedence + 1);
      const runsCommands = left.runsCommands || right.runsCommands || length > LONGEST_DIRECT_CHAIN;
      left =
        operator === "&&" || operator === "||"
          ? { kind: "logical", operator, left, right, runsCommands }
          : { kind: "binary", operator: operator as BinaryOperator, left, right, runsCommands };
    }
  }

  private unary(): Node {
    const { kind, text } = this.token;
    if (!this.startsOperand() && text !== "-" && text !== "+") throw this.missingOperand();
    if (kind === "word") return this.word();
    this.advance();
    if (kind === "function") return this.call(text);
    if (kind !== "operator") return literalNode(text);
    if (text === "(") return this.parenthesized();
    const operand = this.unary();
    return { kind: "unary", operator: text as UnaryOperator, operand, runsCommands: operand.runsCommands };
  }

  private startsOperand(): boolean {
    const { kind, text } = this.token;
    return kind === "operator" ? text === "(" || text === "!" || text === "~" : kind !== "end";
  }

  private parenthesized(): Node {
    if (this.token.text === ")") throw this.failure(`empty subexpression at ${MARK}`, "EMPTY", true);
    const inner = this.choice();
    this.close();
    return inner;
  }

  private call(name: string): Node {
    this.advance();
    const args: Node[] = [];
    if (this.token.text === ",") throw this.missing("function argument", "UNBALANCED");
    if (this.token.text !== ")") {
      do args.push(this.choice());
      while (this.accept(","));
    }
    this.close();
    return { kind: "call", name, command: `tcl::mathfunc::${name}`, args, site: new CallSite(), runsCommands: true };
  }

  private close(): void {
    if (this.token.kind === "end") throw this.failure("unbalanced open paren", "UNBALANCED");
    if (!this.accept(")")) throw this.misplaced();
  }

  private word(): Node {
    const { words, token } = this;
    words.at = token.start;
    let node: Node;
    try {
      node = this.readWord(token.text);
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
      this.token = { kind: "word", text: failure.isIncomplete ? this.text[failure.offset] : "", start: failure.offset };
      throw this.failure(failure.message, failure.isIncomplete ? "UNBALANCED" : undefined);
    }
    this.advance(words.at);
    return node;
  }

  private readWord(first: string): Node {
    const { words } = this;
    if (first === "{") return literalNode(words.braced());
    if (first === '"') return wordNode(wordOf(words.quoted()));
    const part = first === "[" ? words.bracketed() : words.variable();
    if (part === undefined) throw this.failure('invalid character "$"', "BADCHAR");
    return wordNode(wordOf([part]));
  }

  private missingOperand(): TclError {
    const after = this.previous?.text;
    const { kind, text } = this.token;
    if (kind === "end" && after === "(") return this.failure("unbalanced open paren", "UNBALANCED");
    if (text === ")" && after === undefined) return this.failure("unbalanced close paren", "UNBALANCED");
    return this.missing(after === "," && (kind === "end" || text === ")") ? "function argument" : "operand");
  }

  /** The error for a token that follows a complete operand and cannot. */
  private misplaced(): TclError {
    if (this.token.text === ",") return this.failure('unexpected "," outside function argument list', "SURPRISE");
    if (!this.accept(":")) return this.missing("operator");
    this.choice();
    return this.failure('unexpected operator ":" without preceding "?"', "SURPRISE");
  }

  private missing(what: string, code = "MISSING"): TclError {
    return this.failure(`missing ${what} at ${MARK}`, code, true);
  }

  private badBareword(): TclError {
    const { text } = this.token;
    const word = shorten(text);
    const radix = /^0b[01]*(?:[2-9]|$)/.test(text)
      ? "binary"
      : /^0(?:o[0-7]*(?:[89]|$)|[0-7]*[89])/.test(text)
        ? "octal"
        : "";
    const advice = `;\nshould be "$${word}" or "{${word}}" or "${word}(...)" or ...`;
    const code = radix === "" ? "BAREWORD" : `BADNUMBER ${radix.toUpperCase()}`;
    return this.failure(
      `invalid bareword "${word}"`,
      code,
      false,
      radix === "" ? advice : `${advice} (invalid ${radix} number?)`,
    );
  }

  private failure(message: string, code: string | undefined, isMarked = false, advice = ""): TclError {
    const { text, token } = this;
    const end = isMarked ? token.start : token.start + token.text.length;
    const before =
      token.start < EXCERPT ? text.slice(0, token.start) : `...${text.slice(token.start - EXCERPT + 3, token.start)}`;
    const excerpt = before + (isMarked ? MARK : shorten(token.text)) + shorten(text.slice(end));
    const error = new TclError(
      `${message}\nin expression "${excerpt}"${advice}`,
      code ? `TCL PARSE EXPR ${code}` : "NONE",
    );
    return error.addInfo(`(parsing expression "${shorten(text)}")`);
  }
}
