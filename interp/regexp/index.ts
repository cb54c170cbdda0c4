/**
 * Tcl's regular expressions.
 *
 * A pattern is parsed into a tree. Where backtracking.ts can prove that a JavaScript RegExp gives the same answer in
 * little time, that does the work. Otherwise automata find the match, and submatches.ts divides it among the groups.
 */

import type { Interp } from "../interp.ts";
import { str, type Value } from "../values/value.ts";
import { describe } from "./about.ts";
import { Automata, type Subject } from "./automaton.ts";
import { judge, type Verdict } from "./backtracking.ts";
import { CharacterClasses, contains, NEWLINE } from "./characters.ts";
import { Effort } from "./effort.ts";
import { type Match, SpannedMatch } from "./match.ts";
import { NativeMatcher } from "./native.ts";
import { type Pattern, parsePattern } from "./parser.ts";
import { type Divider, DividerBuilder } from "./submatches.ts";
import { PREFERS_SHORTER, REFERS_BACK, visit } from "./tree.ts";

export type { Match } from "./match.ts";
export { EXPANDED, LINE_ANCHOR, LINE_STOP, NO_CASE } from "./scanner.ts";

export class Regexp {
  readonly flags: number;
  /** The number of capturing groups. */
  readonly groupCount: number;
  /** The one that may use it, and whose limits it heeds. */
  readonly interp: Interp;
  private readonly effort: Effort;
  private readonly pattern: Pattern;
  private readonly verdict: Verdict;
  private readonly native: NativeMatcher;
  private builtAutomata: Automata | undefined;
  private divider: Divider | undefined;

  constructor(interp: Interp, source: string, flags: number, classes: CharacterClasses) {
    this.interp = interp;
    this.effort = new Effort(() => interp.checkpoint());
    this.flags = flags;
    this.pattern = parsePattern(source, flags, classes);
    this.groupCount = this.pattern.groupCount;
    this.verdict = judge(this.pattern.root);
    this.native = new NativeMatcher(this.pattern);
    this.builtAutomata = undefined;
    this.divider = undefined;
  }

  test(text: string): boolean {
    if (text.length <= this.verdict.searchLimit) return this.native.test(text);
    if (this.pattern.root.traits & REFERS_BACK) return this.exec(text) !== undefined;
    this.effort.begin(text.length);
    return this.automata.search.locate({ text, start: 0, startsLine: true }, 0) !== undefined;
  }

  /**
   * The first match at or after `start`. As in stock, constraints cannot see the text before `start`, and `^` matches
   * there only if `startsLine`: by default, at the very beginning and after a newline.
   */
  exec(text: string, start = 0, startsLine = start === 0 || text.charCodeAt(start - 1) === NEWLINE): Match | undefined {
    const subject = { text, start, startsLine };
    const { findsSameMatch, searchLimit } = this.verdict;
    if (findsSameMatch && text.length - start <= searchLimit) return this.native.search(subject);
    this.effort.begin(text.length);
    for (let position = start; position <= text.length; ) {
      const window = this.automata.search.locate(subject, position);
      if (window === undefined) break;
      for (position = window[0]; position <= window[1]; position++) {
        const match = this.matchAt(subject, position);
        if (match) return match;
      }
    }
    return undefined;
  }

  /** Whether any part of the pattern can match a newline. */
  get readsNewlines(): boolean {
    let found = false;
    visit(this.pattern.root, (node) => {
      found ||= node.kind === "set" && contains(node.set, NEWLINE);
    });
    return found;
  }

  /** Whether more text after this could change a match that begins from `start` up to `end`. */
  mayOverrun(text: string, start: number, end: number): boolean {
    const subject = { text, start, startsLine: start === 0 || text.charCodeAt(start - 1) === NEWLINE };
    this.effort.begin(text.length);
    return this.automata.search.outlasts(subject, start, end, this.automata.forward(this.pattern.root));
  }

  /** The properties that `regexp -about` lists. */
  properties(): string[] {
    return describe(this.pattern);
  }

  private get automata(): Automata {
    this.builtAutomata ??= new Automata(this.pattern, this.effort);
    return this.builtAutomata;
  }

  private matchAt(subject: Subject, start: number): Match | undefined {
    const { root } = this.pattern;
    const { text } = subject;
    const { findsSameMatch, matchLimit } = this.verdict;
    if (findsSameMatch && text.length - start <= matchLimit) return this.native.matchAt(subject, start);
    const automaton = this.automata.forward(root);
    const wantsShortest = (root.traits & PREFERS_SHORTER) !== 0;
    if (!(root.traits & REFERS_BACK)) {
      const end = automaton.end(subject, start, wantsShortest);
      return end < 0 ? undefined : this.matchBetween(subject, start, end);
    }
    const ends = automaton.reach(subject, start, text.length);
    for (const end of wantsShortest ? ends : ends.reverse()) {
      const spans = this.divide(subject, start, end);
      if (spans) return new SpannedMatch(text, start, end, () => spans);
    }
    return undefined;
  }

  /** Cut off just after a known match, a text may be short enough for backtracking to find the groups. */
  private matchBetween(subject: Subject, start: number, end: number): Match {
    const { text, startsLine } = subject;
    const { findsSameMatch, matchLimit } = this.verdict;
    if (findsSameMatch && this.groupCount > 0 && end - start < matchLimit && !this.pattern.notes.has("LOOKAHEAD")) {
      const match = this.native.matchAt({ text: text.slice(0, end + 1), start: subject.start, startsLine }, start);
      if (match?.end === end) return match;
    }
    return new SpannedMatch(text, start, end, () => this.divide(subject, start, end) ?? []);
  }

  private divide(subject: Subject, start: number, end: number): number[] | undefined {
    this.divider ??= new DividerBuilder(this.automata, this.pattern.ignoresCase).build(this.pattern.root);
    const spans = new Array<number>(2 * this.groupCount + 2).fill(-1);
    return this.divider({ subject, spans }, start, end) ? spans : undefined;
  }
}

const MAX_CACHED = 250;

class RegexpCache {
  private readonly interp: Interp;
  private readonly classes = new CharacterClasses();
  /** For each combination of flags, the patterns in the order that they were compiled. */
  private readonly byFlags: Map<string, Regexp>[] = [];

  constructor(interp: Interp) {
    this.interp = interp;
  }

  get(source: string, flags: number): Regexp {
    this.byFlags[flags] ??= new Map();
    const known = this.byFlags[flags];
    let regexp = known.get(source);
    if (regexp === undefined) {
      regexp = new Regexp(this.interp, source, flags, this.classes);
      if (known.size >= MAX_CACHED) known.delete(known.keys().next().value as string);
      known.set(source, regexp);
    }
    return regexp;
  }
}

/** `flags` combines `NO_CASE`, `EXPANDED`, `LINE_STOP` and `LINE_ANCHOR`. Raises stock's error for a bad pattern. */
export function compileRegexp(interp: Interp, pattern: Value, flags = 0): Regexp {
  if (typeof pattern !== "object") return interp.state(RegexpCache).get(str(pattern), flags);
  const { cache } = pattern;
  if (cache instanceof Regexp && cache.flags === flags && cache.interp === interp) return cache;
  const regexp = interp.state(RegexpCache).get(str(pattern), flags);
  pattern.cache = regexp;
  return regexp;
}
