/** The lines that join an HList's entries to their parents, and the indicators that sit on them. */
import { anchorDown } from "../../tk/geometry/spacing.ts";
import type { Point, Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { half } from "../../tk/widgets/decoration.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";

/** Where the window shows the top of an entry's first item, with the offsets that stock's lines have. */
function topOf({ rows, originY, options }: HList, { item, row }: Entry): number {
  const slack = rows.heightOf(row) - item.measure().height;
  return originY + rows.tops[row] + Math.trunc(slack * anchorDown(item.looks.anchor)) + options.selectborderwidth - 1;
}

/** Where the line down to an entry's children starts. */
function forkOf(hlist: HList, entry: Entry): Point {
  const { item } = entry;
  const { indent, selectborderwidth } = hlist.options;
  const picture = item.type === "imagetext" ? item.picture : undefined;
  const middle = Math.max(half(picture?.width ?? indent) + item.looks.padx - 1, 0) + selectborderwidth;
  return {
    x: hlist.originX + entry.indent + Math.min(middle, indent),
    y: topOf(hlist, entry) + (picture ? half(item.height + picture.height) : item.height),
  };
}

/** Where the line from an entry's parent ends. */
function tipOf(hlist: HList, entry: Entry): Point {
  const { item } = entry;
  const edge = hlist.options.selectborderwidth;
  return {
    x: hlist.originX + entry.indent + Math.max(item.looks.padx - 1, 0) + 2 * edge,
    y: topOf(hlist, entry) + half(item.height) + edge,
  };
}

export function indicatorArea(hlist: HList, entry: Entry): Rectangle | undefined {
  if (!entry.indicator || !hlist.options.indicator) return undefined;
  const parent = entry.parent as Entry;
  const { width, height } = entry.indicator.measure();
  const x = parent.parent ? forkOf(hlist, parent).x : hlist.originX + half(hlist.options.indent);
  return { x: x - half(width), y: tipOf(hlist, entry).y - half(height), width, height };
}

/** Draws the stub to each entry in view, and the upright of each parent whose children are in view or lie below. */
export function paintBranches(hlist: HList, painter: Painter, shown: readonly Entry[], area: Rectangle): void {
  const { foreground } = hlist.options;
  const parents = new Set(shown.filter(({ first }) => first));
  for (const entry of shown) {
    if (!entry.parent?.parent) continue;
    const [{ x }, tip] = [forkOf(hlist, entry.parent), tipOf(hlist, entry)];
    painter.fillRectangle(foreground, x, tip.y, tip.x - x + 1, 1);
  }
  for (let ancestor = shown[0]?.parent; ancestor?.parent; ancestor = ancestor.parent) parents.add(ancestor);
  for (const parent of parents) {
    let last = parent.last;
    while (last?.isHidden) last = last.previous;
    if (!last) continue;
    const fork = forkOf(hlist, parent);
    const [top, bottom] = [Math.max(fork.y, area.y), Math.min(tipOf(hlist, last).y + 1, area.y + area.height)];
    painter.fillRectangle(foreground, fork.x, top, 1, bottom - top);
  }
}
