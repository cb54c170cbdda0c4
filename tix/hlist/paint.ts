import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { paintBorder, paintFocusRing } from "../../tk/widgets/decoration.ts";
import { paintAnchor, paintItem } from "../items/paint.ts";
import { indicatorArea, paintBranches } from "./branches.ts";
import type { Entry } from "./entries.ts";
import type { HList } from "./hlist.ts";

export function paintHList(hlist: HList, painter: Painter, area: Rectangle): void {
  const { background, highlightthickness, borderwidth, relief, drawbranch } = hlist.options;
  painter.fillRectangle(background, area.x, area.y, area.width, area.height);
  const shown = hlist.entriesIn(area);
  for (const entry of shown) paintRow(hlist, painter, entry);
  if (drawbranch) paintBranches(hlist, painter, shown, area);
  for (const entry of shown) {
    const cell = indicatorArea(hlist, entry);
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
    const isBare = state === "normal" && item.looks.background.rgb === options.background.rgb;
    const fills = isBare ? "nothing" : isSelected && isNarrow ? "text" : "cell";
    paintItem(painter, item, cell, { state, fills, isAnchor: isAnchor && isNarrow });
  });
  if (isAnchor && wideselection) paintAnchor(painter, options.foreground, row);
  if (sites.get("dropsite") === entry) painter.drawRing(options.foreground, row.x, row.y, width, row.height, 1);
}
