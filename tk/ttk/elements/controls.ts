/** The default theme's indicators, arrows, troughs and what slides in them. */
import type { Parsed } from "../../options/table.ts";
import type { Color } from "../../paint/color.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { half } from "../../widgets/decoration.ts";
import { type Padding, padded, padding, shrink } from "../box.ts";
import { element, type Look, NULL_ELEMENT } from "../element.ts";
import { BACKGROUND, color, margins, ORIENTATION, pixels, relief } from "./options.ts";
import { arrowSize, arrows, type Direction, fill, fillArrow, fillRelief, line, oriented } from "./shapes.ts";

const SHORTEST_THUMB = 10;
const BORDER_WIDTH = pixels(2);

const INDICATOR_OPTIONS = {
  background: BACKGROUND,
  indicatorcolor: BACKGROUND,
  indicatorrelief: relief("raised"),
  indicatordiameter: pixels(12),
  indicatormargin: margins("0 2 4 2"),
  borderwidth: BORDER_WIDTH,
};

/** Something of a fixed size inside a margin. */
export function marker(width: number, height: number, margin: Padding, draw: NonNullable<Look["draw"]>): Look {
  return { ...padded({ width, height }, margin), draw: (painter, box) => draw(painter, shrink(box, margin)) };
}

const SQUARE = element(INDICATOR_OPTIONS, (values) =>
  marker(values.indicatordiameter, values.indicatordiameter, values.indicatormargin, (painter, box) => {
    fill(painter, values.indicatorcolor, box);
    painter.drawBorder(
      values.background,
      box.x,
      box.y,
      box.width,
      box.height,
      values.borderwidth,
      values.indicatorrelief,
    );
  }),
);

const DIAMOND = element(INDICATOR_OPTIONS, (values) =>
  marker(values.indicatordiameter + 3, values.indicatordiameter + 3, values.indicatormargin, (painter, box) => {
    const { x, y } = box;
    const radius = half(Math.min(box.width, box.height));
    const corners = [x, y + radius, x + radius, y + 2 * radius, x + 2 * radius, y + radius, x + radius, y];
    painter.fillPolygon(values.indicatorcolor, corners);
    painter.drawPolygonBorder(values.background, corners, values.borderwidth, values.indicatorrelief);
  }),
);

const MENU_INDICATOR = element(
  {
    background: BACKGROUND,
    indicatorwidth: pixels("4.0m"),
    indicatorheight: pixels("1.7m"),
    borderwidth: BORDER_WIDTH,
    indicatorrelief: relief("raised"),
    indicatormargin: margins("5 0"),
  },
  (values) =>
    marker(values.indicatorwidth, values.indicatorheight, values.indicatormargin, (painter, box) =>
      fillRelief(painter, values.background, box, values.borderwidth, values.indicatorrelief),
    ),
);

/** A button with an arrow on it, which is `size` pixels broad with its margin. `drawFace` draws the button. */
export function arrowButton(
  direction: Direction,
  { arrowsize, arrowcolor }: { arrowsize: number; arrowcolor: Color },
  margin: Padding,
  drawFace: NonNullable<Look["draw"]>,
): Look {
  return {
    ...padded(arrowSize(half(arrowsize - margin.left - margin.right), direction), margin),
    draw(painter, box) {
      drawFace(painter, box);
      fillArrow(painter, arrowcolor, shrink(box, margin), direction);
    },
  };
}

const ARROW_OPTIONS = {
  background: BACKGROUND,
  relief: relief("raised"),
  borderwidth: pixels(1),
  arrowcolor: color("black"),
  arrowsize: pixels(14),
};

const ARROWS = arrows((direction) =>
  element(ARROW_OPTIONS, (values) =>
    arrowButton(direction, values, padding(3), (painter, box) =>
      fillRelief(painter, values.background, box, values.borderwidth, values.relief),
    ),
  ),
);

const SLIDER_OPTIONS = {
  sliderlength: pixels(30),
  sliderthickness: pixels(15),
  sliderrelief: relief("raised"),
  borderwidth: BORDER_WIDTH,
  background: BACKGROUND,
  orient: ORIENTATION,
};

/** A slider has a groove across its middle. */
function drawSlider(painter: Painter, box: Rectangle, values: Parsed<typeof SLIDER_OPTIONS>): void {
  const { background, borderwidth: edge, sliderrelief, orient } = values;
  const { x, y, width, height } = box;
  fillRelief(painter, background, box, edge, sliderrelief);
  if (sliderrelief === "flat" || (orient === "horizontal" ? width : height) <= 4) return;
  for (const [step, shade] of [background.dark, background.light].entries()) {
    const [across, down] = [x + half(width) - 1 + step, y + half(height) - 1 + step];
    if (orient === "horizontal") line(painter, shade, across, y + edge, across, y + height - edge);
    else line(painter, shade, x + edge, down, x + width - edge, down);
  }
}

function separator(fixed?: "horizontal" | "vertical") {
  return element({ orient: ORIENTATION, background: BACKGROUND }, ({ orient, background }) => ({
    width: 2,
    height: 2,
    draw(painter, { x, y, width, height }) {
      for (const [step, shade] of [background.dark, background.light].entries()) {
        if ((fixed ?? orient) === "horizontal") line(painter, shade, x, y + step, x + width, y + step);
        else line(painter, shade, x + step, y, x + step, y + height);
      }
    },
  }));
}

/** Three ridges across the corner, each two dark lines and a light one. */
const SIZEGRIP = element({ background: BACKGROUND }, ({ background }) => ({
  width: 15,
  height: 15,
  draw(painter, { x, y, width, height }) {
    const [right, bottom] = [x + width - 1, y + height - 1];
    for (const reach of [2, 3, 4, 7, 8, 9, 12, 13, 14]) {
      line(painter, reach % 5 === 4 ? background.light : background.dark, right - reach, bottom, right, bottom - reach);
    }
  },
}));

export const CONTROLS = {
  indicator: NULL_ELEMENT,
  "Checkbutton.indicator": SQUARE,
  "Radiobutton.indicator": DIAMOND,
  "Menubutton.indicator": MENU_INDICATOR,
  ...ARROWS,
  arrow: ARROWS.uparrow,

  trough: element({ borderwidth: BORDER_WIDTH, troughcolor: BACKGROUND, troughrelief: relief("sunken") }, (values) => ({
    padding: padding(values.borderwidth),
    draw: (painter, box) => fillRelief(painter, values.troughcolor, box, values.borderwidth, values.troughrelief),
  })),

  thumb: element(
    {
      orient: ORIENTATION,
      width: pixels(15),
      relief: relief("raised"),
      background: BACKGROUND,
      borderwidth: BORDER_WIDTH,
    },
    (values) => ({
      ...oriented(values.orient, SHORTEST_THUMB, values.width),
      draw: (painter, box) => fillRelief(painter, values.background, box, values.borderwidth, values.relief),
    }),
  ),

  slider: element(SLIDER_OPTIONS, (values) => ({
    ...oriented(values.orient, values.sliderlength, values.sliderthickness),
    draw: (painter, box) => drawSlider(painter, box, values),
  })),

  pbar: element(
    {
      orient: ORIENTATION,
      thickness: pixels(15),
      barsize: pixels(30),
      pbarrelief: relief("raised"),
      borderwidth: BORDER_WIDTH,
      background: BACKGROUND,
    },
    (values) => ({
      ...padded(oriented(values.orient, values.barsize, values.thickness), padding(values.borderwidth)),
      draw: (painter, box) => fillRelief(painter, values.background, box, values.borderwidth, values.pbarrelief),
    }),
  ),

  separator: separator(),
  hseparator: separator("horizontal"),
  vseparator: separator("vertical"),
  sizegrip: SIZEGRIP,
};
