/** What lies between the panes of a panedwindow. A horizontal sash parts panes that are stacked. */
import { option } from "../../options/table.ts";
import { INTEGER } from "../../options/types.ts";
import type { Color } from "../../paint/color.ts";
import type { Relief } from "../../paint/painter.ts";
import { half } from "../../widgets/decoration.ts";
import { stick } from "../box.ts";
import { type Element, element } from "../element.ts";
import { CLAM_SHADES } from "./clam.ts";
import { BACKGROUND, pixels, relief } from "./options.ts";
import { fill, fillRelief, line } from "./shapes.ts";

function plainSash(across: "width" | "height"): Element {
  return element({ sashthickness: pixels(5) }, ({ sashthickness }) => ({ [across]: sashthickness }));
}

/** The colours of the two lines along a sash. */
function grooveColors(background: Color, relief: Relief): Color[] {
  const { light, dark } = background;
  if (relief === "flat" || relief === "solid") return relief === "flat" ? [background, background] : [dark, dark];
  return relief === "raised" || relief === "ridge" ? [light, dark] : [dark, light];
}

const CLASSIC_OPTIONS = {
  background: BACKGROUND,
  sashrelief: relief("sunken"),
  sashthickness: pixels(6),
  sashpad: pixels(2),
  handlesize: pixels(8),
  handlepad: pixels(8),
};

function classicSash(isHorizontal: boolean): Element {
  return element(CLASSIC_OPTIONS, ({ background, sashrelief, sashthickness, sashpad, handlesize, handlepad }) => ({
    [isHorizontal ? "height" : "width"]: Math.max(sashthickness, handlesize + 2 * sashpad),
    draw(painter, box) {
      const { x, y, width, height } = box;
      grooveColors(background, sashrelief).forEach((ink, index) => {
        const [across, down] = [x + half(width) - 1 + index, y + half(height) - 1 + index];
        if (isHorizontal) line(painter, ink, x, down, x + width, down);
        else line(painter, ink, across, y, across, y + height);
      });
      const handle = stick(box, { width: handlesize, height: handlesize }, isHorizontal ? "w" : "n");
      const moved = isHorizontal ? { x: handle.x + handlepad } : { y: handle.y + handlepad };
      if (handlesize > 0) fillRelief(painter, background, { ...handle, ...moved }, 1, "raised");
    },
  }));
}

const GRIP_OPTIONS = {
  lightcolor: CLAM_SHADES.lightcolor,
  bordercolor: CLAM_SHADES.bordercolor,
  gripcount: option(INTEGER, "5"),
};

/** Pairs of dark and light lines across the middle of a sash. */
function grip(isHorizontal: boolean): Element {
  return element(GRIP_OPTIONS, ({ lightcolor, bordercolor, gripcount }) => ({
    [isHorizontal ? "width" : "height"]: 2 * gripcount,
    draw(painter, { x, y, width, height }) {
      const count = Math.min(gripcount, Math.max(width, height));
      for (let offset = -count; offset < count; offset++) {
        const stroke = isHorizontal
          ? { x: x + half(width) + offset, y: y + 1, width: 1, height: height - 2 }
          : { x: x + 1, y: y + half(height) + offset, width: width - 2, height: 1 };
        fill(painter, (offset + count) % 2 === 0 ? bordercolor : lightcolor, stroke);
      }
    },
  }));
}

export const SASHES = { hsash: plainSash("height"), vsash: plainSash("width") };
export const CLASSIC_SASHES = { hsash: classicSash(true), vsash: classicSash(false) };
export const CLAM_GRIPS = { hgrip: grip(true), vgrip: grip(false) };
