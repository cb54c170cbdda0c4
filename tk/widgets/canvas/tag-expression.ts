/**
 * Tag expressions such as `a&&!(b||c)`. As in stock, operators have no precedence: terms are read from the left, and
 * the first `&&` after a false result, or `||` after a true one, decides its whole group.
 */
import { TclError } from "../../../interp/errors.ts";

type Operator = "&&" | "||" | "^";

interface Term {
  /** What joins the term to those before it. The first term's is `||`. */
  readonly operator: Operator;
  readonly isNegated: boolean;
  readonly operand: string | TagExpression;
}

export type TagExpression = readonly Term[];

/** Whether a search is an expression and not a plain tag: it has an operator outside quotes. */
export function isTagExpression(text: string): boolean {
  return /[&|^!]/.test(text) && /&&|\|\||[!^]/.test(text.replace(/"(?:\\.|[^"\\])*(?:"|\\?$)/gs, " "));
}

export function parseTagExpression(text: string): TagExpression {
  return new Parser(text).group();
}

export function matchesTags(expression: TagExpression, tags: readonly string[]): boolean {
  let result = false;
  for (const { operator, isNegated, operand } of expression) {
    if (operator === (result ? "||" : "&&")) return result;
    const holds = (typeof operand === "string" ? tags.includes(operand) : matchesTags(operand, tags)) !== isNegated;
    result = operator === "^" ? result !== holds : holds;
  }
  return result;
}

/** Every tag that an expression names. */
export function tagsOf(expression: TagExpression): string[] {
  return expression.flatMap(({ operand }) => (typeof operand === "string" ? operand : tagsOf(operand)));
}

function syntaxError(problem: string, code: string): TclError {
  return new TclError(`${problem} in tag search expression`, ["TK", "CANVAS", "SEARCH", code]);
}

class Parser {
  private rest: string;

  constructor(text: string) {
    this.rest = text;
  }

  /** Terms up to a closing parenthesis, which may be missing at the end. */
  group(): TagExpression {
    const terms: Term[] = [];
    for (let operator: Operator | undefined = "||"; operator; operator = this.operator()) {
      const isNegated = this.take(/^!/) !== undefined;
      terms.push({ operator, isNegated, operand: this.operand() });
    }
    return terms;
  }

  /** Skips white space, then consumes and returns what `pattern` matches, if it does. */
  private take(pattern: RegExp): string | undefined {
    this.rest = this.rest.replace(/^[ \t\n\r]+/, "");
    const match = pattern.exec(this.rest)?.[0];
    this.rest = this.rest.slice(match?.length ?? 0);
    return match;
  }

  private operand(): string | TagExpression {
    if (this.take(/^!/)) throw syntaxError("too many '!'", "COMPLEXITY");
    if (this.take(/^[&|^)]/)) throw syntaxError("unexpected operator", "UNEXPECTED");
    if (this.take(/^\(/)) return this.group();
    if (this.rest.startsWith('"')) return this.quotedTag();
    const tag = this.take(/^[^!&|^()"]*[^!&|^()" \t\n\r]/);
    if (tag === undefined) throw syntaxError("missing tag", "NO_TAG");
    return tag;
  }

  private quotedTag(): string {
    const quoted = this.take(/^"(?:\\.|[^"\\])*"/s);
    if (quoted === undefined) throw syntaxError("missing endquote", "ENDQUOTE");
    if (quoted === '""') throw syntaxError("null quoted tag string", "EMPTY");
    return quoted.slice(1, -1).replace(/\\(.)/gs, "$1");
  }

  private operator(): Operator | undefined {
    const token = this.take(/^(?:&&|\|\||.)/s);
    if (token === undefined || token === ")") return undefined;
    if (token === "&&" || token === "||" || token === "^") return token;
    if (token === "&" || token === "|") throw syntaxError(`singleton '${token}'`, "INCOMPLETE_OP");
    throw syntaxError("invalid boolean operator", "BAD_OP");
  }
}
