import { expect } from "chai";
import fc from "fast-check";
import { importSources } from "../../../support/sources.js";

const { OutlineNode } = await importSources("tk/ttk/widgets/treeview/outline.ts");

const NODES = 30;
const node = fc.nat(NODES - 1);
const edit = fc.record({
  kind: fc.constantFrom("move", "move", "move", "detach", "toggle"),
  target: node,
  parent: fc.oneof(fc.nat(3), node),
  index: fc.integer({ min: -1, max: 12 }),
});

describe("a treeview's outline", () => {
  it("agrees with plain arrays after any edits", () => {
    const check = (edits) => {
      const nodes = Array.from({ length: NODES }, () => new OutlineNode());
      const [root] = nodes;
      const children = new Map(nodes.map((each) => [each, []]));
      for (const { kind, target, parent, index } of edits) {
        const [child, adopter] = [nodes[target], nodes[parent]];
        if (kind === "toggle") child.setOpen(!child.isOpen);
        if (kind === "toggle" || child === root || child.contains(adopter)) continue;
        const siblings = children.get(child.parent);
        siblings?.splice(siblings.indexOf(child), 1);
        child.detach();
        if (kind === "detach") continue;
        adopter.insert(child, index);
        children.get(adopter).splice(Math.max(index, 0), 0, child);
      }

      const shownIn = (each) => children.get(each).flatMap((child) => [child, ...(child.isOpen ? shownIn(child) : [])]);
      const numbers = (some) => some.map((each) => nodes.indexOf(each));
      const rows = shownIn(root);
      expect(root.rowsWithin).to.equal(rows.length);
      expect(numbers(rows.map((_, row) => root.atRow(row)))).to.eql(numbers(rows));
      expect(nodes.map((each) => root.rowOf(each) ?? -1)).to.eql(nodes.map((each) => rows.indexOf(each)));
      for (const [parent, list] of children) {
        expect(numbers(parent.children)).to.eql(numbers(list));
        expect(list.map(({ index }) => index)).to.eql([...list.keys()]);
        expect(numbers(list.slice(1).map(({ previous }) => previous))).to.eql(numbers(list.slice(0, -1)));
      }
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 150, size: "max" }), check));
  });
});
