import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { half, paintBorder, paintFocusRing } from "../../tk/widgets/decoration.ts";
import { paintAnchor, paintItem } from "../items/paint.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";
import { branchOf } from "./rows.ts";

export function paintHList(hlist: HList, painter: Painter, area: Rectangle): void {
  const { background, highlightthickness, borderwidth, relief, drawbranch } = hlist.options;
  painter.fillRectangle(background, area.x, area.y, area.width, area.height);
  const shown = hlist.entriesIn(area);
  for (const entry of shown) paintRow(hlist, painter, entry);
  if (drawbranch) paintBranches(hlist, painter, shown, area);
  for (const entry of shown) {
    const cell = hlist.indicatorArea(entry);
    if (cell && entry.indicator) paintItem(painter, entry.indicator, cell, { state: "normal", fills: "cell" });
  }
  paintBorder(painter, hlist.window, highlightthickness, background, borderwidth, relief);
  paintFocusRing(painter, hlist);
}

function paintRow(hlist: HList, painter: Painter, entry: Entry): void {
  const { options, rows, sites } = hlist;
  const { selectbackground, selectborderwidth, wideselection } = options;
  const width = Math.max(hlist.total("x") - 2 * hlist.inset, hlist.room("x"));
  const row = { x: hlist.originX, y: hlist.originY + rows.tops[entry.row], width, height: rows.heightOf(entry.row) };
  const isAnchor = hlist.hasFocus && sites.get("anchor") === entry;
  if (entry.isSelected && wideselection) {
    painter.fillBorder(selectbackground, row.x, row.y, width, row.height, selectborderwidth, "raised");
  }
  hlist.visitCells(entry, (item, cell, column) => {
    const isNarrow = !wideselection && column === 0;
    const isSelected = entry.isSelected && (wideselection || isNarrow);
    const state = isSelected ? "selected" : entry.options.state === "disabled" ? "disabled" : "normal";
    const isPlain = state === "disabled" && item.style === hlist.defaultStyle(item.type);
    const fills = isPlain ? "nothing" : isSelected && isNarrow ? "text" : "cell";
    paintItem(painter, item, cell, { state, fills, isAnchor: isAnchor && isNarrow });
  });
  if (isAnchor && wideselection) paintAnchor(painter, options.foreground, row);
  if (sites.get("dropsite") === entry) painter.drawRing(options.foreground, row.x, row.y, width, row.height, 1);
}

/** Draws the stub to each entry in view, and the upright of each parent whose children are in view or lie below. */
function paintBranches(hlist: HList, painter: Painter, shown: readonly Entry[], area: Rectangle): void {
  const { options, rows, originX, originY } = hlist;
  const stubY = (entry: Entry) => originY + rows.tops[entry.row] + half(rows.heightOf(entry.row)) - 1;
  const parents = new Set<Entry>();
  for (const entry of shown) {
    if (entry.first) parents.add(entry);
    const parent = entry.parent as Entry;
    if (!parent.parent) continue;
    const x = parent.indent + branchOf(parent, options).x;
    const end = entry.indent + entry.item.looks.padx + options.selectborderwidth;
    painter.fillRectangle(options.foreground, originX + x, stubY(entry), end - x, 1);
  }
  for (let ancestor = shown[0]?.parent; ancestor?.parent; ancestor = ancestor.parent) parents.add(ancestor);
  for (const parent of parents) {
    let last = parent.last;
    while (last?.isHidden) last = last.previous;
    if (!last) continue;
    const branch = branchOf(parent, options);
    const slack = half(rows.heightOf(parent.row) - parent.item.height) - options.selectborderwidth;
    const top = Math.max(originY + rows.tops[parent.row] + branch.y + slack, area.y);
    const bottom = Math.min(stubY(last) + 1, area.y + area.height);
    painter.fillRectangle(options.foreground, originX + parent.indent + branch.x, top, 1, bottom - top);
  }
}
