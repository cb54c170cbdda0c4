/** The parsed form of a regular expression. Case folding and newline sensitivity are already worked into it. */
import type { CharacterSet } from "./characters.ts";

/** Traits, as bits. A node has at most one of the first two, which is its preference. */
export const PREFERS_LONGER = 1;
export const PREFERS_SHORTER = 2;
export const MIXES_PREFERENCES = 4;
export const CAPTURES = 8;
export const REFERS_BACK = 16;
const PREFERENCE = PREFERS_LONGER | PREFERS_SHORTER;

/** `start` is `^`, which fails where a search resumes within a line; `textStart` is `\A`, which holds there. */
export type Constraint =
  "start" | "textStart" | "textEnd" | "lineStart" | "lineEnd" | "wordStart" | "wordEnd" | "wordEdge" | "notWordEdge";

interface Measured {
  readonly traits: number;
  /** About how many states its automaton has. */
  readonly size: number;
}

export interface Repeat extends Measured {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  /** The quantifier's own preference: none for `{m}`. */
  readonly preference: number;
}

export type Node =
  | Repeat
  | (Measured & { readonly kind: "set"; readonly set: CharacterSet })
  | (Measured & { readonly kind: "constraint"; readonly constraint: Constraint })
  | (Measured & { readonly kind: "lookahead"; readonly isNegated: boolean; readonly body: Node })
  | (Measured & { readonly kind: "capture"; readonly index: number; readonly body: Node })
  | (Measured & { readonly kind: "backReference"; readonly index: number; readonly target: Node })
  | (Measured & { readonly kind: "sequence" | "alternatives"; readonly items: readonly Node[] });

/** The traits of two things together. The first that has a preference sets it. */
export function combineTraits(first: number, second: number): number {
  const both = first | second;
  const mixture = (both & PREFERENCE) === PREFERENCE ? MIXES_PREFERENCES : 0;
  return (both & ~PREFERENCE) | mixture | (first & PREFERENCE || second & PREFERENCE);
}

export function oneOf(set: CharacterSet): Node {
  return { kind: "set", set, traits: 0, size: 1 };
}

export function constraint(which: Constraint): Node {
  return { kind: "constraint", constraint: which, traits: 0, size: 1 };
}

export function lookahead(body: Node, isNegated: boolean): Node {
  return { kind: "lookahead", isNegated, body, traits: 0, size: body.size + 1 };
}

export function capture(index: number, body: Node): Node {
  return { kind: "capture", index, body, traits: body.traits | CAPTURES, size: body.size };
}

export function backReference(index: number, target: Node): Node {
  return { kind: "backReference", index, target, traits: REFERS_BACK, size: target.size };
}

export function repeat(body: Node, min: number, max: number, preference: number): Node {
  const size = (body.size + 1) * (max === Infinity ? min + 1 : max);
  return { kind: "repeat", body, min, max, preference, traits: combineTraits(preference, body.traits), size };
}

function collection(kind: "sequence" | "alternatives", items: readonly Node[], ownTraits: number): Node {
  if (items.length === 1) return items[0];
  const traits = items.reduce((sum, item) => combineTraits(sum, item.traits), ownTraits);
  return { kind, items, traits, size: items.reduce((sum, item) => sum + item.size, 1) };
}

export function sequence(items: readonly Node[]): Node {
  return collection("sequence", items, 0);
}

export function alternatives(items: readonly Node[]): Node {
  return collection("alternatives", items, PREFERS_LONGER);
}

/** Calls back for a node and everything within it. */
export function visit(node: Node, callback: (node: Node) => void): void {
  callback(node);
  if ("body" in node) visit(node.body, callback);
  else if ("items" in node) for (const item of node.items) visit(item, callback);
}
