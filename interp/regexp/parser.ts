/** Parses the three flavours of `re_syntax` into one kind of tree. */
import { readBrackets } from "./brackets.ts";
import type { CharacterClasses } from "./characters.ts";
import {
  badPattern,
  EXPANDED,
  isAlphanumeric,
  isDigit,
  LINE_ANCHOR,
  LINE_STOP,
  NO_CASE,
  type Note,
  Scanner,
} from "./scanner.ts";
import {
  alternatives,
  backReference,
  type Constraint,
  capture,
  constraint,
  lookahead,
  type Node,
  oneOf,
  PREFERS_LONGER,
  PREFERS_SHORTER,
  repeat,
  sequence,
} from "./tree.ts";

export interface Pattern {
  readonly root: Node;
  readonly groupCount: number;
  readonly ignoresCase: boolean;
  readonly notes: ReadonlySet<Note>;
  readonly classes: CharacterClasses;
}

const MAX_COUNT = 255;
const MAX_SIZE = 1_000_000;
const MAX_DEPTH = 1000;

/** For each embedded option, the flags that it clears and those that it sets. */
const FLAG_OPTIONS: Readonly<Record<string, readonly [number, number]>> = {
  c: [NO_CASE, 0],
  i: [0, NO_CASE],
  m: [0, LINE_STOP | LINE_ANCHOR],
  n: [0, LINE_STOP | LINE_ANCHOR],
  p: [LINE_ANCHOR, LINE_STOP],
  s: [LINE_STOP | LINE_ANCHOR, 0],
  t: [EXPANDED, 0],
  w: [LINE_STOP, LINE_ANCHOR],
  x: [0, EXPANDED],
};
const FLAVOUR_OPTIONS: Readonly<Record<string, Scanner["flavour"]>> = { b: "basic", e: "extended", q: "literal" };
const WORD_ESCAPES: Readonly<Record<string, Constraint>> = {
  m: "wordStart",
  M: "wordEnd",
  y: "wordEdge",
  Y: "notWordEdge",
};

export function parsePattern(source: string, flags: number, classes: CharacterClasses): Pattern {
  return new Parser(source, flags, classes).parse();
}

class Parser extends Scanner {
  /** The body of each group that back references may name. */
  private readonly closedGroups = new Map<number, Node>();
  private groupCount = 0;
  private depth = 0;
  private isInLookahead = false;

  parse(): Pattern {
    this.readPrefixes();
    const root = this.flavour === "literal" ? this.literalText() : this.expression();
    if (root.size > MAX_SIZE) throw badPattern("ETOOBIG");
    const { groupCount, notes, classes } = this;
    return { root, groupCount, ignoresCase: (this.flags & NO_CASE) !== 0, notes, classes };
  }

  private readPrefixes(): void {
    if (this.sees("***?")) throw badPattern("BADPAT");
    if (this.take("***=")) {
      this.flavour = "literal";
    } else {
      this.take("***:");
      if (/^\(\?\p{L}/u.test(this.pattern.slice(this.at, this.at + 3))) this.readOptions();
    }
    if (this.at > 0) this.notes.add("NONPOSIX");
  }

  private readOptions(): void {
    this.take("(?");
    while (!this.take(")")) {
      const letter = this.next();
      if (letter in FLAVOUR_OPTIONS) this.flavour = FLAVOUR_OPTIONS[letter];
      else if (letter in FLAG_OPTIONS) this.flags = (this.flags & ~FLAG_OPTIONS[letter][0]) | FLAG_OPTIONS[letter][1];
      else throw badPattern("BADOPT");
    }
  }

  private literalText(): Node {
    const characters = this.pattern.slice(this.at).split("");
    if (characters.length === 0) this.notes.add("UNSPEC");
    return sequence(characters.map((character) => this.literal(character)));
  }

  private literal(character: string): Node {
    return oneOf(this.characters(character.charCodeAt(0)));
  }

  /** How this flavour spells a parenthesis or a brace. */
  private operator(character: string): string {
    return this.flavour === "basic" ? `\\${character}` : character;
  }

  private skipIgnored(): void {
    for (this.skipSpace(); this.flavour === "advanced" && this.take("(?#"); this.skipSpace()) {
      this.notes.add("NONPOSIX");
      this.skipPast(")");
    }
  }

  private expression(): Node {
    const branches = [this.branch()];
    while (this.take("|")) branches.push(this.branch());
    return alternatives(branches);
  }

  private branch(): Node {
    const items: Node[] = [];
    for (this.skipIgnored(); !this.seesBranchEnd(); this.skipIgnored()) {
      items.push(this.constraint(items) ?? this.quantified(this.atom(items)));
    }
    if (items.length === 0) this.notes.add("UNSPEC");
    return sequence(items);
  }

  private seesBranchEnd(): boolean {
    if (this.peek() === "" || (this.flavour !== "basic" && this.sees("|"))) return true;
    return this.depth > 0 && this.sees(this.operator(")"));
  }

  /** Reads a constraint, if one comes next. None takes a quantifier. */
  private constraint(earlier: readonly Node[]): Node | undefined {
    const anchor = this.flavour === "basic" ? this.basicAnchor(earlier) : this.anchor();
    if (anchor) return constraint(anchor);
    const word = this.wordConstraint();
    if (word) {
      this.notes.add("LOCALE").add("NONPOSIX");
      return constraint(word);
    }
    if (this.flavour !== "advanced") return undefined;
    const other = ["\\A", "\\Z", "(?=", "(?!"].find((text) => this.take(text));
    if (other === undefined) return undefined;
    this.notes.add("NONPOSIX");
    if (other[0] === "\\") return constraint(other === "\\A" ? "textStart" : "textEnd");
    return this.lookahead(other === "(?!");
  }

  private anchor(): Constraint | undefined {
    if (this.take("^")) return this.flags & LINE_ANCHOR ? "lineStart" : "start";
    if (this.take("$")) return this.flags & LINE_ANCHOR ? "lineEnd" : "textEnd";
    return undefined;
  }

  /** In a basic expression, `^` and `$` are anchors only at the ends of a branch. */
  private basicAnchor(earlier: readonly Node[]): Constraint | undefined {
    const start = this.at;
    const anchor = this.anchor();
    if (anchor === undefined) return undefined;
    this.skipSpace();
    if (this.pattern[start] === "^" ? earlier.length === 0 : this.seesBranchEnd()) {
      if (this.depth > 0) this.notes.add("UNSPEC");
      return anchor;
    }
    this.at = start;
    return undefined;
  }

  private wordConstraint(): Constraint | undefined {
    if (this.take("[[:<:]]") || (this.flavour === "basic" && this.take("\\<"))) return "wordStart";
    if (this.take("[[:>:]]") || (this.flavour === "basic" && this.take("\\>"))) return "wordEnd";
    if (this.flavour !== "advanced" || !this.sees("\\")) return undefined;
    const escaped = WORD_ESCAPES[this.pattern.charAt(this.at + 1)];
    if (escaped) this.at += 2;
    return escaped;
  }

  private lookahead(isNegated: boolean): Node {
    this.notes.add("LOOKAHEAD");
    const wasInLookahead = this.isInLookahead;
    this.isInLookahead = true;
    const body = this.parenthesized();
    this.isInLookahead = wasInLookahead;
    return lookahead(body, isNegated);
  }

  private atom(earlier: readonly Node[]): Node {
    if (this.take(this.operator("("))) return this.group();
    if (this.take(this.operator(")"))) return this.strayParenthesis();
    if (this.flavour === "basic" && this.sees("*") && earlier.every(isStartAnchor)) return this.literal(this.next());
    if (this.seesQuantifier()) throw badPattern("BADRPT");
    const character = this.next();
    if (character === ".") return oneOf(this.allBut([]));
    if (character === "[") return oneOf(readBrackets(this));
    if (character === "\\") return this.escape();
    if (character === "{" && this.flavour !== "basic") this.notes.add("BRACES").add("UNSPEC");
    return this.literal(character);
  }

  private strayParenthesis(): Node {
    if (this.flavour !== "extended") throw badPattern("EPAREN");
    this.notes.add("PBOTCH");
    return this.literal(")");
  }

  private group(): Node {
    if (this.flavour === "advanced" && this.take("?:")) {
      this.notes.add("NONPOSIX");
      return this.parenthesized();
    }
    if (this.isInLookahead) return this.parenthesized();
    const index = ++this.groupCount;
    const body = this.parenthesized();
    this.closedGroups.set(index, body);
    return capture(index, body);
  }

  private parenthesized(): Node {
    if (++this.depth > MAX_DEPTH) throw badPattern("ETOOBIG");
    const body = this.expression();
    if (!this.take(this.operator(")"))) throw badPattern("EPAREN");
    this.depth--;
    return body;
  }

  private escape(): Node {
    const letter = this.next();
    if (letter === "") throw badPattern("EESCAPE");
    if (!isAlphanumeric(letter)) return this.literal(letter);
    if (this.flavour === "advanced") return this.advancedEscape(letter);
    if (this.flavour === "basic" && isDigit(letter) && letter !== "0") return this.backReference(Number(letter));
    this.notes.add("BSALNUM").add("UNSPEC");
    return this.literal(letter);
  }

  private advancedEscape(letter: string): Node {
    this.notes.add("NONPOSIX");
    if ("dsw".includes(letter)) return oneOf(this.shorthand(letter));
    if ("DSW".includes(letter)) return oneOf(this.allBut(this.shorthand(letter.toLowerCase())));
    const digits = /^[1-9]\d*/.exec(this.pattern.slice(this.at - 1))?.[0];
    if (digits !== undefined && (digits.length === 1 || Number(digits) <= this.groupCount)) {
      this.at += digits.length - 1;
      return this.backReference(Number(digits));
    }
    return oneOf(this.characters(this.characterEscape(letter)));
  }

  private backReference(index: number): Node {
    const target = this.closedGroups.get(index);
    if (target === undefined || this.isInLookahead) throw badPattern("ESUBREG");
    this.notes.add("BACKREF");
    return backReference(index, target);
  }

  private seesQuantifier(): boolean {
    if (this.flavour === "basic") return this.sees("*") || this.sees("\\{");
    const start = this.at;
    const character = this.next();
    if (character === "{") this.skipSpace();
    const isBound = character === "{" && isDigit(this.peek());
    this.at = start;
    return isBound || character === "*" || character === "+" || character === "?";
  }

  private quantified(atom: Node): Node {
    this.skipIgnored();
    if (!this.seesQuantifier()) return atom;
    if (this.take("*")) return repeat(atom, 0, Infinity, this.preference());
    if (this.take("+")) return repeat(atom, 1, Infinity, this.preference());
    if (this.take("?")) return repeat(atom, 0, 1, this.preference());
    return this.bounded(atom);
  }

  private preference(): number {
    if (this.flavour !== "advanced" || !this.take("?")) return PREFERS_LONGER;
    this.notes.add("NONPOSIX");
    return PREFERS_SHORTER;
  }

  private bounded(atom: Node): Node {
    this.take(this.operator("{"));
    this.notes.add("BOUNDS");
    const min = this.count() ?? 0;
    const isRange = this.take(",");
    const max = isRange ? (this.count() ?? Infinity) : min;
    if (this.peek() === "") throw badPattern("EBRACE");
    if (min > max || !this.take(this.operator("}"))) throw badPattern("BADBR");
    const preference = this.preference();
    if (max > 0) return repeat(atom, min, max, isRange ? preference : 0);
    if (atom.kind === "capture") this.closedGroups.delete(atom.index);
    return sequence([]);
  }

  private count(): number | undefined {
    let count: number | undefined;
    for (this.skipSpace(); isDigit(this.peek()); this.skipSpace()) {
      count = (count ?? 0) * 10 + Number(this.next());
      if (count > MAX_COUNT && this.peek() !== "") throw badPattern("BADBR");
    }
    return count;
  }
}

function isStartAnchor(node: Node): boolean {
  return node.kind === "constraint" && (node.constraint === "start" || node.constraint === "lineStart");
}
