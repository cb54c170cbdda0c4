import { str } from "../../interp/values/value.ts";
import { captionOf } from "../../tk/accessibility/common.ts";
import type { Description, Part } from "../../tk/accessibility/description.ts";
import { selectsMany } from "../items/host.ts";
import { indicatorArea } from "./branches.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";

/** A CheckList keeps an entry's status as the name of its bitmap. */
const CHECKS: Readonly<Record<string, Part["checked"]>> = { on: true, off: false, def: "mixed" };

function checkOf({ item: { table, options } }: Entry): Part["checked"] {
  const status = options.bitmap && /\bck_(on|off|def)\b/.exec(str(table.get(options, "-bitmap")));
  return status ? CHECKS[status[1]] : undefined;
}

/** The places of consecutive rows among their siblings, of which hidden ones do not count. */
function placesOf(entries: readonly Entry[]): Map<Entry, Pick<Part, "position" | "count">> {
  const places = new Map<Entry, Pick<Part, "position" | "count">>();
  for (const parent of new Set(entries.map((entry) => entry.parent))) {
    const wanted = entries.filter((entry) => entry.parent === parent);
    let [count, before] = [0, 0];
    for (let child = parent?.first; child; child = child.next) {
      if (child === wanted[0]) before = count;
      if (!child.isHidden) count++;
    }
    for (const [at, entry] of wanted.entries()) places.set(entry, { position: before + at + 1, count });
  }
  return places;
}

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
  const [checked, isActive] = [checkOf(entry), entry === hlist.sites.get("anchor")];
  return {
    key: entry.path,
    role: "treeitem",
    name: entry.items.flatMap((item) => (item && captionOf(item.options)) || []).join(", "),
    level: depthOf(entry),
    isExpanded: isExpanded(hlist, entry),
    isSelected: entry.isSelected,
    isDisabled: entry.options.state === "disabled",
    checked,
    isActive,
    handle: isActive && checked === undefined ? indicatorArea(hlist, entry) : undefined,
    area: { x: inset, y: originY + rows.tops[entry.row], width: hlist.room("x"), height: rows.heightOf(entry.row) },
  };
}

export function describeHList(hlist: HList): Description {
  const entries = hlist.shownEntries();
  const places = placesOf(entries);
  const parts = entries.map((entry) => ({ ...describeEntry(hlist, entry), ...places.get(entry) }));
  return { role: "tree", isMultiselectable: selectsMany(hlist.options), parts };
}
