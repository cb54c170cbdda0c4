/** What `regexp -about` reports. */
import { type CharacterSet, complement, contains, NEWLINE, overlap, range, union } from "./characters.ts";
import { CUT, EDGE, GOAL, Graph, holds, LINE_BREAK, OTHER, WORD } from "./graph.ts";
import type { Pattern } from "./parser.ts";
import { NOTES } from "./scanner.ts";
import { PREFERS_SHORTER } from "./tree.ts";

export function describe(pattern: Pattern): string[] {
  const notes = new Set(pattern.notes);
  const { canMatch, canMatchNothing } = explore(pattern);
  if (!canMatch) notes.add("IMPOSSIBLE");
  if (canMatchNothing) notes.add("EMPTYMATCH");
  if (pattern.root.traits & PREFERS_SHORTER) notes.add("SHORTEST");
  return NOTES.filter((note) => notes.has(note)).map((note) => `REG_U${note}`);
}

/** Walks the graph with every kind of character on either side, taking lookaheads to hold and to read. */
function explore({ root, classes }: Pattern): { canMatch: boolean; canMatchNothing: boolean } {
  const graph = new Graph(root, false);
  const words = classes.get("word");
  const others = complement(union([words, range(NEWLINE)]));
  const hasKind = (set: CharacterSet, kind: number) =>
    kind === LINE_BREAK ? contains(set, NEWLINE) : kind !== EDGE && overlap(set, kind === WORD ? words : others);
  const kinds = [EDGE, LINE_BREAK, WORD, OTHER];
  const situations = new Map<string, { vertex: number; left: number; right: number; hasRead: boolean }>();
  const add = (vertex: number, left: number, right: number, hasRead: boolean) =>
    situations.set(`${vertex} ${left} ${right} ${hasRead}`, { vertex, left, right, hasRead });

  for (const left of [CUT, ...kinds]) for (const right of kinds) add(graph.start, left, right, false);
  for (const { vertex, left, right, hasRead } of situations.values()) {
    const { condition, successors } = graph.vertices[vertex];
    if (condition?.kind === "set") {
      if (hasKind(condition.set, right)) for (const next of kinds) add(successors[0], right, next, true);
    } else if (condition?.kind !== "constraint" || holds(condition.constraint, left, right)) {
      for (const successor of successors) add(successor, left, right, hasRead || condition?.kind === "lookahead");
    }
  }
  const matches = [...situations.values()].filter(({ vertex }) => vertex === GOAL);
  return { canMatch: matches.length > 0, canMatchNothing: matches.some(({ hasRead }) => !hasRead) };
}
