/** A notebook's tabs, and the border around its page. A selected tab reaches down over that border. */
import type { Rectangle } from "../../paint/geometry.ts";
import { padding } from "../box.ts";
import { element } from "../element.ts";
import { SELECTED, USER2 } from "../state.ts";
import { CLAM_SHADES, drawSmoothBorder } from "./clam.ts";
import { BACKGROUND, color, pixels } from "./options.ts";
import { fill, fillRelief, line } from "./shapes.ts";

/** The state of the last tab in a row. */
const LAST = USER2;
/** How much of a tab's upper corners is cut off. */
const CUT = 2;

/** From the lower left corner over the top to the lower right one, `inset` pixels inside the box. */
function tabOutline({ x, y, width, height }: Rectangle, inset: number): number[] {
  const [right, bottom] = [x + width - 1, y + height - 1];
  // biome-ignore format: a point a pair
  return [
    x + inset, bottom,  x + inset, y + CUT,  x + CUT + inset, y + inset,
    right - CUT, y + inset,  right - inset, y + CUT,  right - inset, bottom,
  ];
}

const RAISED = { borderwidth: pixels(1), background: BACKGROUND };

export const TABS = {
  tab: element(RAISED, ({ borderwidth, background }, state) => ({
    padding: padding(borderwidth, borderwidth, borderwidth, 0),
    draw(painter, parcel) {
      const box = { ...parcel, height: parcel.height + (state & SELECTED ? borderwidth : 0) };
      painter.fillPolygon(background, tabOutline(box, 0).with(-1, box.y + box.height));
      for (let inset = 0; inset < Math.min(borderwidth, box.width); inset++) {
        const points = tabOutline(box, inset);
        line(painter, background.light, ...points.slice(0, 8));
        line(painter, background.dark, ...points.slice(6));
      }
    },
  })),

  client: element(RAISED, ({ borderwidth, background }) => ({
    padding: padding(borderwidth),
    draw: (painter, box) => fillRelief(painter, background, box, borderwidth, "raised"),
  })),
};

const SMOOTH = { background: color("#dcdad5"), ...CLAM_SHADES };

export const CLAM_TABS = {
  tab: element(SMOOTH, ({ background, bordercolor, lightcolor }, state) => ({
    padding: padding(2, 2, 2, 0),
    draw(painter, { x, y, width, height }) {
      const [right, bottom] = [x + width - (state & LAST ? 1 : 0), y + height - 1];
      const reach = state & SELECTED ? 2 : 0;
      fill(painter, background, { x: x + 2, y: y + 2, width: right - x - 1, height: height - 2 + reach });
      line(painter, bordercolor, x, y + 1, x, bottom + 1);
      line(painter, bordercolor, right, y + 1, right, bottom + 1);
      line(painter, bordercolor, x + 1, y, right - 1, y);
      line(painter, lightcolor, x + 1, bottom + reach, x + 1, y + 1, right - 1, y + 1);
    },
  })),

  client: element(SMOOTH, (values) => ({
    padding: padding(2),
    draw(painter, box) {
      fill(painter, values.background, box);
      drawSmoothBorder(painter, box, values.bordercolor, values.lightcolor, values.darkcolor);
    },
  })),
};
