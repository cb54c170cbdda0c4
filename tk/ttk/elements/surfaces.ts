/** The default theme's backgrounds, borders and padding. */
import { option } from "../../options/table.ts";
import { INTEGER, PIXELS } from "../../options/types.ts";
import { addPadding, padding, reliefPadding } from "../box.ts";
import { element } from "../element.ts";
import { FOCUS } from "../state.ts";
import { BACKGROUND, color, margins, orElse, pixels, relief } from "./options.ts";
import { dottedOutline, fill, fillRelief } from "./shapes.ts";

export const SURFACES = {
  /** Covers the whole window, wherever it is placed. */
  background: element({ background: BACKGROUND }, ({ background }, _state, window) => ({
    draw: (painter) => painter.fillRectangle(background, 0, 0, window.width, window.height),
  })),

  fill: element({ background: BACKGROUND }, ({ background }) => ({
    draw: (painter, box) => fill(painter, background, box),
  })),

  border: element(
    { background: BACKGROUND, borderwidth: option(orElse(PIXELS, 0), "2"), relief: relief("flat") },
    ({ background, borderwidth, relief }) => ({
      padding: padding(borderwidth),
      draw(painter, { x, y, width, height }) {
        if (relief !== "flat") painter.drawBorder(background, x, y, width, height, borderwidth, relief);
      },
    }),
  ),

  field: element({ fieldbackground: color("white"), borderwidth: pixels(2) }, ({ fieldbackground, borderwidth }) => ({
    padding: padding(borderwidth),
    draw: (painter, box) => fillRelief(painter, fieldbackground, box, borderwidth, "sunken"),
  })),

  padding: element({ padding: margins("0"), relief: relief("flat"), shiftrelief: option(INTEGER, "0") }, (values) => ({
    padding: addPadding(values.padding, reliefPadding(values.relief, values.shiftrelief)),
  })),

  focus: element({ focuscolor: color("black"), focusthickness: pixels(1) }, (values, state) => ({
    padding: padding(values.focusthickness),
    draw: state & FOCUS ? (painter, box) => dottedOutline(painter, values.focuscolor, box) : undefined,
  })),
};
