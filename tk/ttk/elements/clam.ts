/** The elements of the theme "clam": outlines without their corners, and flat colours that the style names. */
import { option, type Parsed } from "../../options/table.ts";
import { INTEGER } from "../../options/types.ts";
import type { Color } from "../../paint/color.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { half } from "../../widgets/decoration.ts";
import { padded, padding, shrink, stick } from "../box.ts";
import { element } from "../element.ts";
import { SELECTED } from "../state.ts";
import { marker } from "./controls.ts";
import { color, margins, ORIENTATION, pixels, relief } from "./options.ts";
import { arrowSize, arrows, fill, fillArrow, line, oriented, outline } from "./shapes.ts";

const EDGE = padding(2);

export const CLAM_SHADES = { bordercolor: color("#9e9a91"), lightcolor: color("#ffffff"), darkcolor: color("#cfcdc8") };

/** An outline in `outer`, and inside it a line of `upper` at the top and left, and of `lower` on the other sides. */
export function drawSmoothBorder(painter: Painter, box: Rectangle, outer: Color, upper: Color, lower: Color): void {
  const { x: left, y: top } = box;
  const [right, bottom] = [left + box.width - 1, top + box.height - 1];
  for (const y of [top, bottom]) line(painter, outer, left + 1, y, right - 1, y);
  for (const x of [left, right]) line(painter, outer, x, top + 1, x, bottom - 1);
  line(painter, upper, right - 1, top + 1, left + 1, top + 1, left + 1, bottom - 1);
  line(painter, lower, left + 1, bottom - 1, right - 1, bottom - 1, right - 1, top + 1);
}

const BORDER = element({ ...CLAM_SHADES, relief: relief("flat"), borderwidth: pixels(2) }, (values) => {
  const { bordercolor, lightcolor, darkcolor, relief, borderwidth } = values;
  const [upper, lower] =
    relief === "solid"
      ? [bordercolor, bordercolor]
      : relief === "sunken"
        ? [darkcolor, lightcolor]
        : [lightcolor, darkcolor];
  return {
    padding: padding(borderwidth === 1 ? 2 : borderwidth),
    draw(painter, box) {
      if (relief !== "flat" && borderwidth !== 0) drawSmoothBorder(painter, box, bordercolor, upper, lower);
    },
  };
});

const FIELD_OPTIONS = { ...CLAM_SHADES, fieldbackground: color("white") };

function drawField(painter: Painter, box: Rectangle, values: Parsed<typeof FIELD_OPTIONS>): void {
  drawSmoothBorder(painter, box, values.bordercolor, values.lightcolor, values.lightcolor);
  fill(painter, values.fieldbackground, shrink(box, EDGE));
}

const INDICATOR_OPTIONS = {
  indicatorsize: pixels(10),
  indicatormargin: margins("1"),
  indicatorbackground: color("white"),
  indicatorforeground: color("black"),
  upperbordercolor: CLAM_SHADES.bordercolor,
  lowerbordercolor: CLAM_SHADES.darkcolor,
};

function drawCross(painter: Painter, ink: Color, { x: left, y: top, width, height }: Rectangle): void {
  const [right, bottom] = [left + width, top + height];
  for (const [from, to, step] of [
    [top, bottom, 1],
    [bottom, top, -1],
  ]) {
    line(painter, ink, left, from, right, to);
    line(painter, ink, left + 1, from, right, to - step);
    line(painter, ink, left, from + step, right - 1, to);
  }
}

const CHECK = element(INDICATOR_OPTIONS, (values, state) =>
  marker(values.indicatorsize, values.indicatorsize, values.indicatormargin, (painter, box) => {
    const { x, y, width, height } = box;
    fill(painter, values.indicatorbackground, box);
    line(painter, values.lowerbordercolor, x, y + height, x + width, y + height, x + width, y);
    line(painter, values.upperbordercolor, x, y + height, x, y, x + width, y);
    if (state & SELECTED) drawCross(painter, values.indicatorforeground, shrink(box, EDGE));
  }),
);

const RADIO = element(INDICATOR_OPTIONS, (values, state) =>
  marker(values.indicatorsize, values.indicatorsize, values.indicatormargin, (painter, box) => {
    painter.fillArc(values.indicatorbackground, { ...box, start: 0, extent: 360 });
    painter.strokeArc(values.lowerbordercolor, { ...box, start: 225, extent: 180 });
    painter.strokeArc(values.upperbordercolor, { ...box, start: 45, extent: 180 });
    if (!(state & SELECTED)) return;
    const dot = { ...shrink(box, padding(3)), start: 0, extent: 360 };
    painter.fillArc(values.indicatorforeground, dot);
    painter.strokeArc(values.indicatorforeground, dot);
  }),
);

const MENU_INDICATOR = element(
  { arrowsize: pixels(5), arrowcolor: color("black"), arrowpadding: margins("3") },
  ({ arrowsize, arrowcolor, arrowpadding }) => {
    const size = arrowSize(arrowsize, "down");
    return {
      ...padded(size, arrowpadding),
      draw: (painter, box) => fillArrow(painter, arrowcolor, stick(box, size, ""), "down"),
    };
  },
);

/** Those of all the parts of scrollbars, scales and progress bars. */
const BAR_OPTIONS = {
  orient: ORIENTATION,
  background: color("#dcdad5"),
  bordercolor: CLAM_SHADES.bordercolor,
  troughcolor: color("#bab5ab"),
  lightcolor: CLAM_SHADES.lightcolor,
  darkcolor: CLAM_SHADES.darkcolor,
  arrowcolor: color("black"),
  arrowsize: pixels(14),
  gripcount: option(INTEGER, "5"),
  sliderlength: pixels(30),
};
type BarValues = Parsed<typeof BAR_OPTIONS>;

function drawKnob(painter: Painter, box: Rectangle, values: BarValues): void {
  drawSmoothBorder(painter, box, values.bordercolor, values.lightcolor, values.darkcolor);
  painter.fillRectangle(values.background, box.x + 2, box.y + 2, box.width - 4, box.height - 4);
}

function drawGrippedKnob(painter: Painter, box: Rectangle, values: BarValues): void {
  const { x, y, width, height } = box;
  const count = Math.min(values.gripcount, Math.max(width, height));
  drawKnob(painter, box, values);
  for (let step = -count; step < count; step++) {
    const shade = (step + count) % 2 === 0 ? values.bordercolor : values.lightcolor;
    if (values.orient === "horizontal") painter.fillRectangle(shade, x + half(width) + step, y + 2, 1, height - 4);
    else painter.fillRectangle(shade, x + 2, y + half(height) + step, width - 4, 1);
  }
}

const PROGRESS = element(BAR_OPTIONS, (values) => ({
  ...padded(oriented(values.orient, values.sliderlength, values.arrowsize), EDGE),
  padding: EDGE,
  draw(painter, box) {
    const bar = shrink(box, EDGE);
    if (bar.width > 4 && bar.height > 4) drawKnob(painter, bar, values);
  },
}));

export const CLAM = {
  border: BORDER,

  field: element(FIELD_OPTIONS, (values) => ({
    padding: EDGE,
    draw: (painter, box) => drawField(painter, box, values),
  })),

  /** Its right edge is square, and shared with the button there. */
  "Combobox.field": element(FIELD_OPTIONS, (values) => ({
    padding: EDGE,
    draw(painter, box) {
      drawField(painter, { ...box, width: box.width + 1 }, values);
      painter.fillRectangle(values.bordercolor, box.x + box.width, box.y, 1, box.height);
    },
  })),

  trough: element(BAR_OPTIONS, ({ troughcolor, bordercolor }) => ({
    draw(painter, box) {
      fill(painter, troughcolor, box);
      outline(painter, bordercolor, box);
    },
  })),

  thumb: element(BAR_OPTIONS, (values) => ({
    width: values.arrowsize,
    height: values.arrowsize,
    draw: (painter, box) => drawGrippedKnob(painter, box, values),
  })),

  ...arrows((direction) =>
    element(BAR_OPTIONS, (values) => ({
      width: values.arrowsize,
      height: values.arrowsize,
      draw(painter, box) {
        const inside = shrink(box, padding(3));
        const size = arrowSize(half(Math.min(inside.width, inside.height)), direction);
        drawKnob(painter, box, values);
        fillArrow(painter, values.arrowcolor, stick(inside, size, ""), direction);
      },
    })),
  ),

  "Checkbutton.indicator": CHECK,
  "Radiobutton.indicator": RADIO,
  "Menubutton.indicator": MENU_INDICATOR,

  slider: element(BAR_OPTIONS, (values) => ({
    ...oriented(values.orient, values.sliderlength, values.arrowsize),
    draw: (painter, box) => drawGrippedKnob(painter, box, values),
  })),

  bar: PROGRESS,
  pbar: PROGRESS,
};
