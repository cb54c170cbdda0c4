import { toList } from "../../../../interp/values/list.ts";
import { str } from "../../../../interp/values/value.ts";
import type { Description, Part } from "../../../accessibility/description.ts";
import { intersection, isEmpty, type Rectangle } from "../../../paint/geometry.ts";
import type { Column } from "./columns.ts";
import type { Item } from "./items.ts";
import type { Row } from "./screen.ts";
import type { Treeview } from "./treeview.ts";

function textOf({ options }: Item, { index }: Column): string {
  return str(index < 0 ? options.text : (toList(options.values)[index] ?? ""));
}

function describeCells(self: Treeview, row: Rectangle, item?: Item, handle?: Rectangle): Part[] {
  return self.columnsInView.map(({ offset, column }) => ({
    key: column.index,
    role: item ? "gridcell" : "columnheader",
    name: item ? textOf(item, column) : column.heading.text,
    area: intersection(self.cellBox(row, column, offset), row),
    handle: column === self.columns.tree ? handle : undefined,
  }));
}

/** It is a tree if it has nothing but the tree column, and otherwise a grid. */
export function describeTreeview(self: Treeview): Description {
  const { items, columns, headingArea } = self;
  const isNested = columns.shown[0] === columns.tree;
  const isGrid = columns.shown.length > (isNested ? 1 : 0);
  const describeRow = ({ item, depth }: Row, slot: number): Part => {
    const area = intersection(self.slotBox(slot), self.rowArea);
    const handle = item === items.focus && item.hasChildren ? self.parts.indicatorOf(item) : undefined;
    return {
      key: `item ${item.id}`,
      role: isGrid ? "row" : "treeitem",
      name: columns.shown
        .map((column) => textOf(item, column))
        .join(" ")
        .trim(),
      isSelected: items.selected.has(item),
      isActive: item === items.focus,
      isExpanded: isNested && item.hasChildren ? item.isOpen : undefined,
      ...(isNested && { level: depth, position: item.index + 1, count: item.parent?.childCount }),
      parts: isGrid ? describeCells(self, area, item, handle) : undefined,
      area,
      handle,
    };
  };
  const parts = self.screen.rows.map(describeRow).filter(({ area }) => !isEmpty(area));
  if (isGrid && self.showsHeadings) {
    parts.unshift({ key: "headings", role: "row", area: headingArea, parts: describeCells(self, headingArea) });
  }
  const role = !isGrid ? "tree" : isNested ? "treegrid" : "grid";
  return { role, isDisabled: self.isDisabled, isMultiselectable: self.options.selectmode === "extended", parts };
}
