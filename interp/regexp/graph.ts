/** The nondeterministic automaton of a tree, which reads either forwards or backwards. */
import type { Constraint, Node, Repeat } from "./tree.ts";

/** What lies on one side of a position. `CUT` is the place where a search resumed within a line. */
export const EDGE = 0;
export const CUT = 1;
export const LINE_BREAK = 2;
export const WORD = 3;
export const OTHER = 4;

export function holds(constraint: Constraint, left: number, right: number): boolean {
  switch (constraint) {
    case "start":
      return left === EDGE;
    case "textStart":
      return left === EDGE || left === CUT;
    case "textEnd":
      return right === EDGE;
    case "lineStart":
      return left === EDGE || left === LINE_BREAK;
    case "lineEnd":
      return right === EDGE || right === LINE_BREAK;
    case "wordStart":
      return left !== WORD && right === WORD;
    case "wordEnd":
      return left === WORD && right !== WORD;
    case "wordEdge":
      return (left === WORD) !== (right === WORD);
    case "notWordEdge":
      return (left === WORD) === (right === WORD);
  }
}

export interface Vertex {
  /** The character, constraint or lookahead that must be passed on the way to the successors. */
  readonly condition: Node | undefined;
  readonly successors: number[];
}

/** The vertex that stands for a match. */
export const GOAL = 0;

/** A back reference is stood in for by its group without constraints, so the graph may accept too much. */
export class Graph {
  readonly vertices: Vertex[] = [{ condition: undefined, successors: [] }];
  readonly start: number;
  private readonly isBackward: boolean;
  private referenceDepth = 0;

  constructor(root: Node, isBackward: boolean) {
    this.isBackward = isBackward;
    this.start = this.build(root, GOAL);
  }

  private add(condition: Node | undefined, successors: number[]): number {
    return this.vertices.push({ condition, successors }) - 1;
  }

  /** Adds the vertices that lead through a node to `next`, and gives the first. */
  private build(node: Node, next: number): number {
    switch (node.kind) {
      case "set":
        return this.add(node, [next]);
      case "constraint":
      case "lookahead":
        return this.referenceDepth > 0 ? next : this.add(node, [next]);
      case "capture":
        return this.build(node.body, next);
      case "backReference": {
        this.referenceDepth++;
        const first = this.build(node.target, next);
        this.referenceDepth--;
        return first;
      }
      case "sequence":
        return (this.isBackward ? node.items : node.items.toReversed()).reduce(
          (rest, item) => this.build(item, rest),
          next,
        );
      case "alternatives":
        return this.add(
          undefined,
          node.items.map((item) => this.build(item, next)),
        );
      case "repeat":
        return this.buildRepeat(node, next);
    }
  }

  private buildRepeat({ body, min, max }: Repeat, next: number): number {
    let first = next;
    if (max === Infinity) {
      first = this.add(undefined, [next]);
      this.vertices[first].successors.push(this.build(body, first));
    } else {
      for (let count = min; count < max; count++) first = this.add(undefined, [this.build(body, first), next]);
    }
    for (let count = 0; count < min; count++) first = this.build(body, first);
    return first;
  }
}
