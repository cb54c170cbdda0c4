/**
 * Deterministic automata, built only as far as the text leads them, so a scan takes time linear in the text.
 *
 * A state is the set of vertices reached, and the kind of character last read. Constraints need the next character
 * too, so they are settled on the way out of a state, and a state tells whether a match ended just before the
 * character that led to it. A move that consulted a lookahead depends on more than that, and is not remembered.
 */

import { type CharacterSet, contains, NEWLINE } from "./characters.ts";
import type { Effort } from "./effort.ts";
import { CUT, EDGE, GOAL, Graph, holds, LINE_BREAK, OTHER, WORD } from "./graph.ts";
import type { Pattern } from "./parser.ts";
import { type Node, visit } from "./tree.ts";

/** The text to match. Nothing before `start` is visible, and `^` matches there only if `startsLine`. */
export interface Subject {
  readonly text: string;
  readonly start: number;
  readonly startsLine: boolean;
}

/** The colours of the text's two ends. Characters have the colours after them. */
const EDGE_COLOUR = 0;
const CUT_COLOUR = 1;

/** Gives one colour to all characters that a pattern cannot tell apart. */
class Alphabet {
  /** For each colour, one of its characters and its kind. */
  readonly samples = [-1, -1];
  readonly kinds = [EDGE, CUT];
  private readonly sets: readonly CharacterSet[];
  private readonly wordCharacters: CharacterSet;
  private readonly bySignature = new Map<string, number>();
  private readonly latin = new Int32Array(256);
  private readonly others = new Map<number, number>();

  constructor({ root, classes }: Pattern) {
    const sets = new Set<CharacterSet>();
    let needsWords = false;
    visit(root, (node) => {
      if (node.kind === "set") sets.add(node.set);
      else if (node.kind === "constraint") needsWords ||= /word/i.test(node.constraint);
    });
    this.sets = [...sets];
    this.wordCharacters = needsWords ? classes.get("word") : [];
  }

  colourOf(code: number): number {
    return (code < 256 ? this.latin[code] : this.others.get(code)) || this.classify(code);
  }

  before({ text, start, startsLine }: Subject, position: number): number {
    if (position > start) return this.colourOf(text.charCodeAt(position - 1));
    return startsLine ? EDGE_COLOUR : CUT_COLOUR;
  }

  after({ text }: Subject, position: number): number {
    return position < text.length ? this.colourOf(text.charCodeAt(position)) : EDGE_COLOUR;
  }

  private classify(code: number): number {
    const kind = code === NEWLINE ? LINE_BREAK : contains(this.wordCharacters, code) ? WORD : OTHER;
    const signature = `${kind} ${this.sets.flatMap((set, index) => (contains(set, code) ? index : []))}`;
    let colour = this.bySignature.get(signature);
    if (colour === undefined) {
      colour = this.samples.push(code) - 1;
      this.kinds.push(kind);
      this.bySignature.set(signature, colour);
    }
    if (code < 256) this.latin[code] = colour;
    else this.others.set(code, colour);
    return colour;
  }
}

interface State {
  readonly vertices: readonly number[];
  readonly lastKind: number;
  readonly followsMatch: boolean;
  readonly moves: (State | undefined)[];
}

/** Beyond this many vertices in all, an automaton forgets its states and starts afresh. */
const MAX_REMEMBERED = 200_000;

/** The effort of starting a scan, and of following one vertex to make a new move. */
const SCAN_STEPS = 10;
const VERTEX_STEPS = 15;

/** A searching automaton reads forwards, and lets a match begin anywhere. */
type Mode = "forward" | "backward" | "search";

export class Automaton {
  private readonly family: Automata;
  private readonly alphabet: Alphabet;
  private readonly graph: Graph;
  private readonly mode: Mode;
  private readonly states = new Map<string, State>();
  private initialStates: (State | undefined)[] = [];
  private remembered = 0;

  constructor(family: Automata, root: Node, mode: Mode) {
    this.family = family;
    this.alphabet = family.alphabet;
    this.graph = new Graph(root, mode === "backward");
    this.mode = mode;
  }

  /** Where the longest, or else the shortest, match from `start` ends; -1 if there is none. */
  end(subject: Subject, start: number, wantsShortest: boolean): number {
    let found = -1;
    let state = this.initial(this.alphabet.before(subject, start));
    let position = start;
    for (; state.vertices.length > 0; position++) {
      const colour = this.alphabet.after(subject, position);
      state = state.moves[colour] ?? this.move(state, colour, subject, position);
      if (state.followsMatch) {
        found = position;
        if (wantsShortest) break;
      }
    }
    this.family.effort.spend(SCAN_STEPS + position - start);
    return found;
  }

  /** The far ends of all matches that run from `origin` towards `limit`, nearest first. */
  reach(subject: Subject, origin: number, limit: number): number[] {
    const { alphabet } = this;
    const isBackward = this.mode === "backward";
    const found: number[] = [];
    let state = this.initial(isBackward ? alphabet.after(subject, origin) : alphabet.before(subject, origin));
    let position = origin;
    for (; state.vertices.length > 0; position += isBackward ? -1 : 1) {
      const colour = isBackward ? alphabet.before(subject, position) : alphabet.after(subject, position);
      state = state.moves[colour] ?? this.move(state, colour, subject, position);
      if (state.followsMatch) found.push(position);
      if (position === limit) break;
    }
    this.family.effort.spend(SCAN_STEPS + Math.abs(position - origin) + found.length);
    return found;
  }

  /** Two positions between which the first match from `start` begins, if there is one. For a searching automaton. */
  locate(subject: Subject, start: number): readonly [earliest: number, latest: number] | undefined {
    let earliest = start;
    let state = this.initial(this.alphabet.before(subject, start));
    for (let position = start; position <= subject.text.length; position++) {
      if (state.vertices.length === 0) earliest = position;
      const colour = this.alphabet.after(subject, position);
      state = state.moves[colour] ?? this.move(state, colour, subject, position);
      if (state.followsMatch) return [earliest, position];
    }
    return undefined;
  }

  /** Whether a match that begins from `start` up to `end` is still possible at the text's end. For a searching one. */
  outlasts(subject: Subject, start: number, end: number, forward: Automaton): boolean {
    let automaton: Automaton = this;
    let state = this.initial(this.alphabet.before(subject, start));
    for (let position = start; position < subject.text.length; position++) {
      if (position === end) {
        automaton = forward;
        state = forward.stateOf(state.vertices, state.lastKind, false);
      }
      if (position >= end && state.vertices.length === 0) break;
      const colour = this.alphabet.after(subject, position);
      state = state.moves[colour] ?? automaton.move(state, colour, subject, position);
    }
    return state.vertices.length > 0;
  }

  private initial(colour: number): State {
    const kind = this.alphabet.kinds[colour];
    const state =
      this.initialStates[kind] ?? this.stateOf(this.mode === "search" ? [] : [this.graph.start], kind, false);
    this.initialStates[kind] = state;
    return state;
  }

  private move(state: State, colour: number, subject: Subject, position: number): State {
    const kind = this.alphabet.kinds[colour];
    const [left, right] = this.mode === "backward" ? [kind, state.lastKind] : [state.lastKind, kind];
    const open = new Set(state.vertices);
    if (this.mode === "search") open.add(this.graph.start);
    const reached = new Set<number>();
    let lookedAhead = false;
    for (const vertex of open) {
      const { condition, successors } = this.graph.vertices[vertex];
      if (condition?.kind === "set") {
        if (contains(condition.set, this.alphabet.samples[colour])) reached.add(successors[0]);
        continue;
      }
      if (condition?.kind === "constraint" && !holds(condition.constraint, left, right)) continue;
      if (condition?.kind === "lookahead") {
        lookedAhead = true;
        if (this.family.forward(condition.body).end(subject, position, true) >= 0 === condition.isNegated) continue;
      }
      for (const successor of successors) open.add(successor);
    }
    this.family.effort.spend(VERTEX_STEPS * open.size);
    const next = this.stateOf(
      [...reached].sort((one, other) => one - other),
      kind,
      open.has(GOAL),
    );
    if (!lookedAhead) state.moves[colour] = next;
    return next;
  }

  private stateOf(vertices: readonly number[], lastKind: number, followsMatch: boolean): State {
    const key = `${lastKind}${followsMatch ? "+" : "-"}${vertices}`;
    let state = this.states.get(key);
    if (state === undefined) {
      if (this.remembered > MAX_REMEMBERED) this.forget();
      state = { vertices, lastKind, followsMatch, moves: [] };
      this.states.set(key, state);
      this.remembered += vertices.length + 16;
    }
    return state;
  }

  private forget(): void {
    this.states.clear();
    this.initialStates = [];
    this.remembered = 0;
  }
}

/** The automata for a pattern and for its parts, each made on first use. */
export class Automata {
  readonly alphabet: Alphabet;
  readonly effort: Effort;
  readonly search: Automaton;
  private readonly forwards = new Map<Node, Automaton>();
  private readonly backwards = new Map<Node, Automaton>();

  constructor(pattern: Pattern, effort: Effort) {
    this.effort = effort;
    this.alphabet = new Alphabet(pattern);
    this.search = new Automaton(this, pattern.root, "search");
  }

  forward(node: Node): Automaton {
    return this.forwards.get(node) ?? this.make(this.forwards, node, "forward");
  }

  backward(node: Node): Automaton {
    return this.backwards.get(node) ?? this.make(this.backwards, node, "backward");
  }

  private make(known: Map<Node, Automaton>, node: Node, mode: Mode): Automaton {
    const automaton = new Automaton(this, node, mode);
    known.set(node, automaton);
    return automaton;
  }
}
