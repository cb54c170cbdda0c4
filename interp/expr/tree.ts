import type { CallSite } from "../namespaces/call-site.ts";
import type { Source } from "../syntax/source.ts";
import type { Word } from "../syntax/tree.ts";
import type { BinaryOperator, UnaryOperator } from "./operators.ts";

/** `runsCommands` is true of a node with a bracketed script, a function call or a very long chain anywhere in it. */
export type Node = { readonly runsCommands: boolean } & (
  | { readonly kind: "word"; readonly word: Word }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Node }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly left: Node; readonly right: Node }
  | { readonly kind: "logical"; readonly operator: "&&" | "||"; readonly left: Node; readonly right: Node }
  | { readonly kind: "choice"; readonly condition: Node; readonly whenTrue: Node; readonly whenFalse: Node }
  | {
      readonly kind: "call";
      readonly name: string;
      readonly command: string;
      readonly args: readonly Node[];
      readonly site: CallSite;
    }
);

export class Expression {
  readonly source: Source;
  readonly root: Node;
  /** Whether a result such as `1.50` stays as it is spelled. */
  readonly keepsSpelling: boolean;

  constructor(source: Source, root: Node) {
    this.source = source;
    this.root = root;
    this.keepsSpelling = root.kind === "choice" && !respells(root, true);
  }
}

/**
 * Stock respells a result unless what it compiled last was an operator. For the first branch of `?:` that may be the
 * condition's, so `$a > 0 ? "1.50" : $a * 2` gives `1.50`, and programs show that.
 */
function respells(node: Node, before: boolean): boolean {
  if (node.kind === "word") return before;
  if (node.kind !== "choice") return node.kind === "call";
  return respells(node.whenTrue, respells(node.condition, true)) || respells(node.whenFalse, true);
}
