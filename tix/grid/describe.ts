import { captionOf } from "../../tk/accessibility/common.ts";
import type { Description, Part } from "../../tk/accessibility/description.ts";
import { selectsMany } from "../items/host.ts";
import { areaOf, type Band, itemIn } from "./dimension.ts";
import type { Grid } from "./grid.ts";

function describeCell(grid: Grid, column: Band, row: Band): Part {
  const anchor = grid.sites.get("anchor");
  return {
    key: column.index,
    role: row.index < grid.rows.margin ? "columnheader" : "gridcell",
    name: captionOf(itemIn(column, row)?.options ?? {}),
    isSelected: grid.selection.includes(column.index, row.index),
    isActive: anchor?.x === column.index && anchor.y === row.index,
    area: areaOf(column, row),
  };
}

export function describeGrid(grid: Grid): Description {
  const { options, window } = grid.arranged();
  const columns = grid.columns.bands();
  const parts = grid.rows.bands().map(
    (row): Part => ({
      key: row.index,
      role: "row",
      area: areaOf({ start: 0, length: window.width }, row),
      parts: columns.map((column) => describeCell(grid, column, row)),
    }),
  );
  return { role: "grid", isDisabled: options.state === "disabled", isMultiselectable: selectsMany(options), parts };
}
