/**
 * Searching. The text is read in blocks of lines that grow as the search goes on, so a near match is found cheaply
 * and a far one without much overhead. A match starts inside its block, but may need lines beyond it.
 */
import type { Line, Position, Span } from "./model/line.ts";
import { PLACEHOLDER, positionIn } from "./model/line.ts";
import { compare, earlier, later } from "./model/tree.ts";
import { isElided, type Piece, paragraphStart, visitPieces } from "./view/elision.ts";
import type { TextWidget } from "./widget.ts";

const LARGEST_BLOCK = 256;
const GLANCED_LINES = 16;

export interface Matcher {
  /** Whether a match can hold a newline. */
  readonly spansLines: boolean;
  /** The form in which text is compared. It must keep its length. */
  fold(text: string): string;
  /** The first match that starts at or after an offset, as its start and end. */
  find(text: string, start: number): readonly [number, number] | undefined;
  /** Whether more text could change a match that starts between two offsets. */
  mayOverrun(text: string, start: number, end: number): boolean;
}

export interface SearchRules {
  readonly isBackward: boolean;
  readonly findsAll: boolean;
  readonly allowsOverlap: boolean;
  /** Whether a match must end within the limits too. */
  readonly isStrict: boolean;
  readonly skipsElided: boolean;
}

/** The searchable characters of some lines as one string, and the way back from it to positions. */
class Excerpt {
  content = "";
  /** The line after the last one that has been read. */
  next: Line;
  private readonly pieces: Piece[] = [];
  private readonly starts: number[] = [];

  constructor(
    private readonly search: Search,
    first: Line,
  ) {
    this.next = first;
  }

  readUpTo(end: Line): void {
    const { text, rules, matcher } = this.search;
    const filter = { skipsElided: rules.skipsElided, skipsEmbedded: true };
    const parts: string[] = [];
    let { length } = this.content;
    visitPieces(text, { from: this.next.start, to: end.start }, filter, 1, (piece) => {
      this.pieces.push(piece);
      this.starts.push(length);
      parts.push(piece.line.text.slice(piece.start, piece.end));
      length += piece.end - piece.start;
      return false;
    });
    this.content += matcher.fold(parts.join(""));
    this.next = end;
  }

  /** How many of the characters lie before a position. */
  offsetOf(position: Position): number {
    const { pieces } = this;
    const index = this.lastIndexWhere(
      (at) => compare({ line: pieces[at].line, offset: pieces[at].start }, position) < 0,
    );
    if (index < 0) return 0;
    const { line, start, end } = pieces[index];
    return this.starts[index] + (line === position.line ? Math.min(position.offset, end) : end) - start;
  }

  spanOf(start: number, end: number): Span {
    const from = this.positionOf(start, 0);
    return { from, to: end === start ? from : this.positionOf(end - 1, 1) };
  }

  private positionOf(offset: number, extra: number): Position {
    const index = this.lastIndexWhere((at) => this.starts[at] <= offset);
    const { line, start } = this.pieces[index];
    return positionIn(line, start + offset - this.starts[index] + extra);
  }

  private lastIndexWhere(holds: (index: number) => boolean): number {
    let low = 0;
    let high = this.pieces.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(middle)) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}

export class Search {
  constructor(
    readonly text: TextWidget,
    readonly matcher: Matcher,
    readonly rules: SearchRules,
  ) {}

  /** The matches from `origin` to `stop`, or without one, all the way round and back to `origin`. */
  run(origin: Position, stop: Position | undefined): Span[] {
    const { text, rules } = this;
    const before = { from: (rules.isBackward ? stop : undefined) ?? text.start, to: origin };
    const after = { from: origin, to: (rules.isBackward ? undefined : stop) ?? text.end };
    const near = rules.isBackward || rules.findsAll ? undefined : this.glance(after);
    if (near) return [near];
    const pass = (span: Span): Span[] => (rules.isBackward ? this.backwards(span) : this.forwards(span));
    const found = pass(rules.isBackward ? before : after);
    const isDone = stop !== undefined || (found.length > 0 && !rules.findsAll);
    return isDone ? found : found.concat(pass(rules.isBackward ? after : before));
  }

  /** A loop that visits each match in turn mostly finds the next one within a few plain lines, which need no excerpt. */
  private glance({ from, to }: Span): Span | undefined {
    const { text, matcher, rules } = this;
    const mayHide = rules.skipsElided && text.document.elidingTags.size > 0;
    if (mayHide || matcher.spansLines || rules.isStrict || compare(from, to) >= 0) return undefined;
    let { line, offset } = from;
    for (let count = 0; count < GLANCED_LINES && line !== to.line && !line.text.includes(PLACEHOLDER); count++) {
      const match = matcher.find(matcher.fold(line.text), offset);
      if (match && match[0] < line.text.length)
        return { from: { line, offset: match[0] }, to: positionIn(line, match[1]) };
      line = line.next as Line;
      offset = 0;
    }
    return undefined;
  }

  private forwards(within: Span): Span[] {
    const { findsAll, allowsOverlap } = this.rules;
    const found: Span[] = [];
    let { from } = within;
    for (let size = 1; compare(from, within.to) < 0; size = Math.min(2 * size, LARGEST_BLOCK)) {
      const end = this.linesOn(from.line, size).start;
      for (const match of this.matchesIn({ from, to: earlier(end, within.to) }, within.to, allowsOverlap)) {
        if (!findsAll) return [match];
        const last = found.at(-1);
        if (!last || compare(match.to, last.to) > 0) found.push(match);
      }
      from = allowsOverlap ? end : later(end, found.at(-1)?.to ?? end);
    }
    return found;
  }

  /** Of two matches the later comes first, unless the earlier one encloses it. */
  private backwards(within: Span): Span[] {
    const { findsAll, allowsOverlap } = this.rules;
    const found: Span[] = [];
    let { to } = within;
    for (let size = 1; compare(within.from, to) < 0; size = Math.min(2 * size, LARGEST_BLOCK)) {
      const from = later(this.linesBack(to, size).start, within.from);
      const best = found[0];
      for (const match of [...this.matchesIn({ from, to }, within.to, true)].reverse()) {
        while (found.length > 0 && compare(match.to, found[found.length - 1].to) >= 0) found.pop();
        const last = found.at(-1);
        if (!last || allowsOverlap || compare(match.to, last.from) <= 0) found.push(match);
      }
      // A match that spans lines may yet be enclosed by one from the block before.
      if (!findsAll && found.length > 0 && (!this.matcher.spansLines || found[0] === best)) break;
      to = from;
    }
    return findsAll ? found : found.slice(0, 1);
  }

  /** The matches that start within a block, in order, leaving out any that the one before encloses. */
  private *matchesIn(block: Span, strictEnd: Position, mayOverlap: boolean): Generator<Span> {
    const { text, matcher } = this;
    const excerpt = new Excerpt(this, block.from.line);
    excerpt.readUpTo(block.to.offset === 0 ? block.to.line : this.linesOn(block.to.line, 1));
    const first = excerpt.offsetOf(block.from);
    const limit = excerpt.offsetOf(block.to);
    for (let size = 1; matcher.spansLines && excerpt.next !== text.endLine; size *= 2) {
      excerpt.readUpTo(this.linesOn(excerpt.next, size));
      if (!matcher.mayOverrun(excerpt.content, first, limit)) break;
    }
    let reached = -1;
    for (let offset = first; offset < limit; ) {
      const [start, end] = matcher.find(excerpt.content, offset) ?? [limit, limit];
      if (start >= limit) return;
      offset = mayOverlap ? start + 1 : Math.max(end, start + 1);
      if (end <= reached) continue;
      const match = excerpt.spanOf(start, end);
      if (this.rules.isStrict && compare(match.to, strictEnd) > 0) continue;
      reached = end;
      yield match;
    }
  }

  /** The line that is at least `count` further on, and is not joined to the one before by a hidden newline. */
  private linesOn(first: Line, count: number): Line {
    const { text, rules } = this;
    let line = first;
    for (let rest = count; rest > 0 && line !== text.endLine; rest--) line = line.next as Line;
    while (rules.skipsElided && line !== text.endLine && isElided(text, (line.previous as Line).end)) {
      line = line.next as Line;
    }
    return line;
  }

  /** The same, going back from the character before a position. */
  private linesBack(position: Position, count: number): Line {
    const { text, rules } = this;
    let { line } = position;
    for (let rest = position.offset > 0 ? count - 1 : count; rest > 0 && line !== text.firstLine; rest--) {
      line = line.previous as Line;
    }
    return rules.skipsElided ? paragraphStart(text, line) : line;
  }
}
