import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { paintBorder, paintFocusRing } from "../../tk/widgets/decoration.ts";
import { paintAnchor, paintItem } from "../items/paint.ts";
import { type Band, insideOf, itemIn } from "./dimension.ts";
import { paintFormat } from "./format.ts";
import type { Grid } from "./grid.ts";

export function paintGrid(grid: Grid, painter: Painter, area: Rectangle): void {
  const { background, highlightthickness, borderwidth, relief } = grid.options;
  const [columns, rows] = [grid.columns.bands(), grid.rows.bands()];
  painter.fillRectangle(background, area.x, area.y, area.width, area.height);
  for (const row of rows) paintSelection(grid, painter, columns, row);
  for (const format of grid.formats) paintFormat(painter, format, columns, rows, grid.selection);
  for (const row of rows) paintItems(grid, painter, columns, row);
  paintSites(grid, painter);
  paintBorder(painter, grid.window, highlightthickness, background, borderwidth, relief);
  paintFocusRing(painter, grid);
}

function paintSelection({ options, selection }: Grid, painter: Painter, columns: Band[], row: Band): void {
  const { selectbackground, selectborderwidth } = options;
  for (const { index, start, length } of columns) {
    if (!selection.includes(index, row.index)) continue;
    painter.fillBorder(selectbackground, start, row.start, length, row.length, selectborderwidth, "raised");
  }
}

/** An item that is too wide for its cell goes on across the empty cells beside it. */
function paintItems(grid: Grid, painter: Painter, columns: Band[], row: Band): void {
  let limit = grid.window.width;
  for (const column of columns.toReversed()) {
    const item = itemIn(column, row);
    if (!item) continue;
    const cell = insideOf(column, row);
    const state = grid.selection.includes(column.index, row.index) ? "selected" : "normal";
    paintItem(painter, item, cell, { state, fills: "nothing", overhang: limit - cell.x - cell.width });
    limit = column.start;
  }
}

/** The anchor's outline takes in a whole row or column, if that is what -selectunit says. */
function paintSites(grid: Grid, painter: Painter): void {
  const { sites, inset, window, options } = grid;
  const [anchor, target] = [sites.get("anchor"), sites.get("dropsite")].map((site) => site && grid.cellArea(site));
  if (target) painter.drawRing(options.foreground, target.x, target.y, target.width, target.height, 1);
  if (!anchor) return;
  paintAnchor(painter, options.foreground, {
    ...anchor,
    ...(options.selectunit === "row" && { x: inset, width: window.width - 2 * inset }),
    ...(options.selectunit === "column" && { y: inset, height: window.height - 2 * inset }),
  });
}
