import { captionOf } from "../../tk/accessibility/common.ts";
import type { Description, Part } from "../../tk/accessibility/description.ts";
import { selectsMany } from "../items/host.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";

function depthOf(entry: Entry): number {
  let depth = 0;
  for (let above = entry.parent; above; above = above.parent) depth++;
  return depth;
}

/** An entry with an indicator and no children yet is one that the program fills when it is opened. */
function isExpanded({ rows }: HList, entry: Entry): boolean | undefined {
  return entry.first || entry.indicator ? rows.entries[entry.row + 1]?.parent === entry : undefined;
}

function describeEntry(hlist: HList, entry: Entry): Part {
  const { rows, inset, originY } = hlist;
  return {
    key: entry.path,
    role: "treeitem",
    name: entry.items.flatMap((item) => (item && captionOf(item.options)) || []).join(", "),
    level: depthOf(entry),
    isExpanded: isExpanded(hlist, entry),
    isSelected: entry.isSelected,
    isDisabled: entry.options.state === "disabled",
    isActive: entry === hlist.sites.get("anchor"),
    area: { x: inset, y: originY + rows.tops[entry.row], width: hlist.room("x"), height: rows.heightOf(entry.row) },
  };
}

export function describeHList(hlist: HList): Description {
  const parts = hlist.shownEntries().map((entry) => describeEntry(hlist, entry));
  return { role: "tree", isMultiselectable: selectsMany(hlist.options), parts };
}
