/** The elements of the theme "alt", after Windows 95: borders of two lines, each in its own shade. */
import { option, type Parsed } from "../../options/table.ts";
import type { Color } from "../../paint/color.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter, Relief } from "../../paint/painter.ts";
import { half } from "../../widgets/decoration.ts";
import { NO_PADDING, padding, shrink, stick } from "../box.ts";
import { element } from "../element.ts";
import { ALT_INDICATORS } from "./alt-indicators.ts";
import { arrowButton, marker } from "./controls.ts";
import { BACKGROUND, color, DEFAULT_ROLE, MENU_DIRECTION, ORIENTATION, pixels, relief } from "./options.ts";
import { arrowSize, arrows, fill, fillArrow, fillRelief, line, oriented, outline } from "./shapes.ts";

const SHORTEST_THUMB = 8;
const FACE = { background: BACKGROUND, bordercolor: color("black") };
type Face = Parsed<typeof FACE>;

/** The lines of a border from the top left to the bottom right: "f"lat, "l"ight, "d"ark, or in "b"ordercolor. */
const THIN = { flat: "ff", groove: "dl", raised: "ld", ridge: "ld", solid: "bb", sunken: "dl" };
const THICK = { flat: "ffff", groove: "dldl", raised: "lfdb", ridge: "ldld", solid: "bbbb", sunken: "bdfl" };
const FIELD = "dblf";

function drawLines(painter: Painter, box: Rectangle, { background, bordercolor }: Face, letters: string): void {
  const shades: Record<string, Color> = { f: background, l: background.light, d: background.dark, b: bordercolor };
  for (const [index, letter] of [...letters].entries()) {
    const inset = Math.min(index, letters.length - 1 - index);
    const [left, top] = [box.x + inset, box.y + inset];
    const [right, bottom] = [box.x + box.width - 1 - inset, box.y + box.height - 1 - inset];
    const corner = index === inset ? [left, top] : [right, bottom];
    line(painter, shades[letter], left, bottom, ...corner, right, top);
  }
}

function drawBorder(painter: Painter, box: Rectangle, face: Face, thickness: number, relief: Relief): void {
  if (thickness === 1 || thickness === 2) drawLines(painter, box, face, (thickness === 1 ? THIN : THICK)[relief]);
  else painter.drawBorder(face.background, box.x, box.y, box.width, box.height, thickness, relief);
}

function drawKnob(painter: Painter, box: Rectangle, face: Face, thickness: number, relief: Relief): void {
  fill(painter, face.background, box);
  drawBorder(painter, box, face, thickness, relief);
}

const BORDER = element(
  { ...FACE, default: option(DEFAULT_ROLE, "disabled"), borderwidth: pixels(2), relief: relief("flat") },
  (values) => {
    const ring = values.default === "disabled" ? 0 : 1;
    return {
      padding: padding(values.borderwidth + ring),
      draw(painter, box) {
        if (values.default === "active") outline(painter, values.bordercolor, box);
        drawBorder(painter, shrink(box, padding(ring)), values, values.borderwidth, values.relief);
      },
    };
  },
);

const ARROWS = arrows((direction) =>
  element({ arrowsize: pixels(14), ...FACE, relief: relief("raised"), arrowcolor: color("black") }, (values) =>
    arrowButton(direction, values, padding(3, 3, 4, 4), (painter, box) =>
      drawKnob(painter, box, values, 2, values.relief),
    ),
  ),
);

const POINTING = { above: "up", below: "down", left: "left", right: "right", flush: "down" } as const;

const MENU_INDICATOR = element(
  { direction: option(MENU_DIRECTION, "below"), arrowsize: pixels(5), arrowcolor: color("black") },
  ({ direction, arrowsize, arrowcolor }) =>
    marker(2 * arrowsize + 1, 2 * arrowsize + 1, padding(3, 0), (painter, box) =>
      fillArrow(painter, arrowcolor, stick(box, arrowSize(arrowsize, POINTING[direction]), ""), POINTING[direction]),
    ),
);

/** With a `-groovewidth`, only a strip along the middle is drawn. */
const TROUGH = element(
  {
    orient: ORIENTATION,
    troughborderwidth: pixels(1),
    troughcolor: BACKGROUND,
    troughrelief: relief("sunken"),
    groovewidth: pixels(-1),
  },
  ({ orient, troughborderwidth, troughcolor, troughrelief, groovewidth: groove }) => ({
    padding: groove > 0 ? NO_PADDING : padding(troughborderwidth),
    draw(painter, box) {
      const strip =
        orient === "horizontal"
          ? { ...box, y: box.y + half(box.height) - half(groove), height: groove }
          : { ...box, x: box.x + half(box.width) - half(groove), width: groove };
      const isGrooved = groove !== -1 && groove < Math.min(box.width, box.height);
      fillRelief(painter, troughcolor, isGrooved ? strip : box, troughborderwidth, troughrelief);
    },
  }),
);

export const ALT = {
  border: BORDER,
  ...ALT_INDICATORS,
  "Menubutton.indicator": MENU_INDICATOR,

  field: element({ fieldbackground: color("white"), bordercolor: FACE.bordercolor }, (values) => ({
    padding: padding(2),
    draw(painter, box) {
      fill(painter, values.fieldbackground, box);
      drawLines(painter, box, { background: values.fieldbackground, bordercolor: values.bordercolor }, FIELD);
    },
  })),

  trough: TROUGH,

  thumb: element({ width: pixels(14), ...FACE, relief: relief("raised"), orient: ORIENTATION }, (values) => ({
    ...oriented(values.orient, SHORTEST_THUMB, values.width),
    draw: (painter, box) => drawKnob(painter, box, values, 2, values.relief),
  })),

  slider: element(
    {
      sliderlength: pixels(15),
      sliderthickness: pixels(15),
      sliderrelief: relief("raised"),
      borderwidth: pixels(2),
      ...FACE,
      orient: ORIENTATION,
    },
    // As in stock, the length follows from the thickness.
    (values) => ({
      ...oriented(
        values.orient,
        half(values.sliderthickness) + values.borderwidth,
        values.sliderthickness + 2 * values.borderwidth,
      ),
      draw: (painter, box) => drawKnob(painter, box, values, values.borderwidth, values.sliderrelief),
    }),
  ),

  ...ARROWS,
  arrow: ARROWS.uparrow,
};
