/** Runs a pattern as a JavaScript RegExp. backtracking.ts says when that is allowed. */
import { isAscii } from "../text/case.ts";
import type { Subject } from "./automaton.ts";
import type { CharacterSet } from "./characters.ts";
import type { Match, Span } from "./match.ts";
import type { Pattern } from "./parser.ts";
import { type Constraint, type Node, PREFERS_SHORTER, visit } from "./tree.ts";

/** The variants of a RegExp, as bits. */
const WITHIN_LINE = 1;
const STICKY = 2;
const WITH_INDICES = 4;
const ASCII_ONLY = 8;

/** Unicode classes are slow to compile, so a pattern's first runs on short ASCII texts do without them. */
const TRIAL_RUNS = 100;
const TRIAL_LENGTH = 1000;

export class NativeMatcher {
  private readonly pattern: Pattern;
  private readonly variants: (RegExp | undefined)[] = [];
  /** Whether the text before the start must be cut off, so that constraints cannot see it. */
  private looksBehind = false;
  private trialsLeft = TRIAL_RUNS;

  constructor(pattern: Pattern) {
    this.pattern = pattern;
    visit(pattern.root, (node) => {
      this.looksBehind ||= node.kind === "constraint" && node.constraint !== "textEnd" && node.constraint !== "lineEnd";
    });
  }

  test(text: string): boolean {
    const regexp = this.variant(0, text);
    regexp.lastIndex = 0;
    return regexp.test(text);
  }

  search(subject: Subject): Match | undefined {
    return this.match(subject, subject.start, 0);
  }

  matchAt(subject: Subject, position: number): Match | undefined {
    return this.match(subject, position, STICKY);
  }

  /** The spans of a known match. Finding them is slow, so it waits until they are asked for. */
  spansAt(subject: Subject, position: number): (Span | undefined)[] {
    const offset = this.hiddenLength(subject);
    const spans = this.run(subject, position, STICKY | WITH_INDICES)?.indices ?? [];
    return spans.map((span) => span && [span[0] + offset, span[1] + offset]);
  }

  private match(subject: Subject, position: number, variant: number): Match | undefined {
    const found = this.run(subject, position, variant);
    return found ? new NativeMatch(this, subject, found, found.index + this.hiddenLength(subject)) : undefined;
  }

  private hiddenLength(subject: Subject): number {
    return this.looksBehind ? subject.start : 0;
  }

  private run(subject: Subject, position: number, variant: number): RegExpExecArray | null {
    const hidden = this.hiddenLength(subject);
    const regexp = this.variant(
      this.looksBehind && !subject.startsLine ? variant | WITHIN_LINE : variant,
      subject.text,
    );
    regexp.lastIndex = position - hidden;
    return regexp.exec(hidden > 0 ? subject.text.slice(hidden) : subject.text);
  }

  private variant(wanted: number, text: string): RegExp {
    const isTrial = this.trialsLeft > 0 && text.length <= TRIAL_LENGTH && isAscii(text);
    if (isTrial) this.trialsLeft--;
    const variant = isTrial ? wanted | ASCII_ONLY : wanted;
    this.variants[variant] ??= new RegExp(
      new Translation(this.pattern, variant).source(),
      (variant & STICKY ? "y" : "g") + (variant & WITH_INDICES ? "d" : ""),
    );
    return this.variants[variant];
  }
}

class NativeMatch implements Match {
  readonly start: number;
  readonly end: number;
  private readonly matcher: NativeMatcher;
  private readonly subject: Subject;
  private readonly found: RegExpExecArray;
  private spans: (Span | undefined)[] | undefined;

  constructor(matcher: NativeMatcher, subject: Subject, found: RegExpExecArray, start: number) {
    this.start = start;
    this.end = start + found[0].length;
    this.matcher = matcher;
    this.subject = subject;
    this.found = found;
    this.spans = undefined;
  }

  group(index: number): string {
    return this.found[index] ?? "";
  }

  span(index: number): Span | undefined {
    if (index === 0) return [this.start, this.end];
    this.spans ??= this.matcher.spansAt(this.subject, this.start);
    return this.spans[index];
  }
}

/** Writes a tree in JavaScript's syntax. Every ASCII character is escaped, so no text of the user's becomes syntax. */
class Translation {
  private readonly pattern: Pattern;
  private readonly startsLine: boolean;
  private readonly unitLimit: number;
  private groupCount = 0;

  constructor(pattern: Pattern, variant: number) {
    this.pattern = pattern;
    this.startsLine = !(variant & WITHIN_LINE);
    this.unitLimit = variant & ASCII_ONLY ? 128 : Infinity;
  }

  source(): string {
    return this.write(this.pattern.root);
  }

  private write(node: Node): string {
    switch (node.kind) {
      case "set":
        return writeSet(node.set, this.unitLimit);
      case "constraint":
        return this.writeConstraint(node.constraint);
      case "lookahead":
        return `(?${node.isNegated ? "!" : "="}${this.write(node.body)})`;
      case "capture": {
        // Groups that `{0}` removed from the tree keep their numbers.
        const removed = "(){0}".repeat(node.index - this.groupCount - 1);
        this.groupCount = node.index;
        return `${removed}(${this.write(node.body)})`;
      }
      case "sequence":
        return node.items.map((item) => this.write(item)).join("");
      case "alternatives":
        return `(?:${node.items.map((item) => this.write(item)).join("|")})`;
      case "repeat": {
        const bounds = `{${node.min},${node.max === Infinity ? "" : node.max}}`;
        return `(?:${this.write(node.body)})${bounds}${node.preference === PREFERS_SHORTER ? "?" : ""}`;
      }
      case "backReference":
        return `(?:\\${node.index})`;
    }
  }

  private writeConstraint(constraint: Constraint): string {
    switch (constraint) {
      case "start":
        return this.startsLine ? "^" : "[]";
      case "textStart":
        return "^";
      case "textEnd":
        return "$";
      case "lineStart":
        return this.startsLine ? "(?<![^\\n])" : "(?<=\\n)";
      case "lineEnd":
        return "(?![^\\n])";
      case "wordStart":
        return this.writeWordContext("!", "=");
      case "wordEnd":
        return this.writeWordContext("=", "!");
      case "wordEdge":
        return `(?:${this.writeWordContext("!", "=")}|${this.writeWordContext("=", "!")})`;
      case "notWordEdge":
        return `(?:${this.writeWordContext("=", "=")}|${this.writeWordContext("!", "!")})`;
    }
  }

  private writeWordContext(behind: "=" | "!", ahead: "=" | "!"): string {
    const word = writeSet(this.pattern.classes.get("word"), this.unitLimit);
    return `(?<${behind}${word})(?${ahead}${word})`;
  }
}

function writeUnit(code: number): string {
  return code < 128 ? `\\x${code.toString(16).padStart(2, "0")}` : String.fromCharCode(code);
}

/** Leaves out the ranges that start at `limit` or above. */
function writeSet(set: CharacterSet, limit: number): string {
  if (set.length === 2 && set[1] === set[0] + 1) return writeUnit(set[0]);
  let ranges = "";
  for (let at = 0; at < set.length && set[at] < limit; at += 2)
    ranges += `${writeUnit(set[at])}-${writeUnit(set[at + 1] - 1)}`;
  return `[${ranges}]`;
}
