/** The consistency checks that `debug` turns on. They read the whole text. */
import { type Line, Toggle } from "./line.ts";
import type { Tag } from "./tag.ts";
import type { LineTree, Node } from "./tree.ts";

function insist(holds: boolean, what: string): void {
  if (!holds) throw new Error(`text is inconsistent: ${what}`);
}

function checkLine(line: Line, open: Set<Tag>, counts: Map<Tag, number>): void {
  insist(line.text.indexOf("\n") === line.text.length - 1, "a line does not end at its newline");
  insist(!line.next || line.next.previous === line, "neighbouring lines disagree");
  let offset = 0;
  for (const anchor of line.anchors) {
    insist(anchor.line === line && anchor.offset >= offset && anchor.offset < line.text.length, "an anchor is astray");
    offset = anchor.offset;
    if (!(anchor instanceof Toggle)) continue;
    insist(anchor.isOn !== open.delete(anchor.tag), "a tag's toggles do not alternate");
    if (anchor.isOn) open.add(anchor.tag);
    counts.set(anchor.tag, (counts.get(anchor.tag) ?? 0) + 1);
  }
}

/** Returns the node's height above the leaves. `open` holds the tags in force so far. */
function checkNode(node: Node, open: Set<Tag>): number {
  const counts = new Map<Tag, number>();
  let lineCount = node.lines.length;
  let size = 0;
  let height = 0;
  for (const line of node.lines) {
    insist(line.leaf === node, "a line is in the wrong leaf");
    checkLine(line, open, counts);
    size += line.text.length;
  }
  for (const child of node.children) {
    const below = checkNode(child, open);
    insist(child.parent === node && (height === 0 || height === below + 1), "the tree is out of balance");
    height = below + 1;
    lineCount += child.lineCount;
    size += child.size;
    for (const [tag, count] of child.toggleCounts) counts.set(tag, (counts.get(tag) ?? 0) + count);
  }
  insist(lineCount === node.lineCount && size === node.size, "a node's totals are wrong");
  insist(counts.size === node.toggleCounts.size, "a node sums up the wrong tags");
  for (const [tag, count] of counts) {
    insist(node.toggleCounts.get(tag) === count && node.flipped.includes(tag) === (count % 2 === 1), "a tag's sum");
  }
  return height;
}

export function checkTree(tree: LineTree): void {
  const open = new Set<Tag>();
  checkNode(tree.root, open);
  insist(open.size === 0, "a tag's range has no end");
}
