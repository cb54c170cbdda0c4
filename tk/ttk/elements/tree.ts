/** The parts of a treeview. */
import { option } from "../../options/table.ts";
import { INTEGER } from "../../options/types.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import { half } from "../../widgets/decoration.ts";
import { padded, shrink } from "../box.ts";
import { element, NULL_ELEMENT } from "../element.ts";
import { USER1, USER2 } from "../state.ts";
import { BACKGROUND, color, margins, pixels } from "./options.ts";
import { fill, line } from "./shapes.ts";

/** The states of an item that shows its children, and of one that has none. */
export const OPEN = USER1;
export const LEAF = USER2;

export const ROW = element({ background: BACKGROUND, rownumber: option(INTEGER, "0") }, ({ background }) => ({
  draw: (painter, box) => fill(painter, background, box),
}));

/** It points down from the bottom of the box for an open item, and otherwise to the right from that side. */
function triangle({ x, y, width, height }: Rectangle, state: number): number[] {
  const [right, bottom] = [x + width - 1, y + height - 1];
  const [middleX, middleY] = [x + half(width - 1), y + half(height - 1)];
  if (state & OPEN) {
    const reach = Math.min(middleX - x, height - 1);
    return [middleX, bottom, middleX - reach, bottom - reach, middleX + reach, bottom - reach, middleX, bottom];
  }
  const reach = Math.min(middleY - y, width - 1);
  return [right, middleY, right - reach, middleY - reach, right - reach, middleY + reach, right, middleY];
}

export const TREE_PARTS = {
  treearea: NULL_ELEMENT,
  "Treeitem.row": ROW,
  "Treeheading.cell": ROW,

  /** The outline of a triangle. */
  "Treeitem.indicator": element(
    { foreground: color("black"), indicatorsize: pixels(12), indicatormargins: margins("2 2 4 2") },
    ({ foreground, indicatorsize, indicatormargins }, state) => ({
      ...padded({ width: indicatorsize, height: indicatorsize }, indicatormargins),
      draw(painter, parcel) {
        if (!(state & LEAF)) line(painter, foreground, ...triangle(shrink(parcel, indicatormargins), state));
      },
    }),
  ),
};

export const ALT_TREE_PARTS = {
  /** A plus or minus in a square. */
  "Treeitem.indicator": element(
    { foreground: color("black"), diameter: pixels(9), indicatormargins: margins("2 2 4 2") },
    ({ foreground, diameter, indicatormargins }, state) => ({
      ...padded({ width: diameter, height: diameter }, indicatormargins),
      draw(painter, parcel) {
        if (state & LEAF) return;
        const { x, y, width, height } = shrink(parcel, indicatormargins);
        const [middleX, middleY] = [x + half(width - 1), y + half(height - 1)];
        painter.strokeRectangle(foreground, x, y, width - 1, height - 1);
        line(painter, foreground, x + 2, middleY, x + width - 3, middleY);
        if (!(state & OPEN)) line(painter, foreground, middleX, y + 2, middleX, y + height - 3);
      },
    }),
  ),
};
