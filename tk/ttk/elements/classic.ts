/** The elements of the theme "classic", after Motif. */
import { option } from "../../options/table.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import { half } from "../../widgets/decoration.ts";
import { padding } from "../box.ts";
import { element } from "../element.ts";
import { BACKGROUND, DEFAULT_ROLE, pixels, relief } from "./options.ts";
import { arrows, type Direction } from "./shapes.ts";

/** The ring that marks the default button: a sunken line with two pixels on either side. */
const DEFAULT_RING = 5;

/** Anticlockwise, so that the border falls inside. */
function triangle({ x, y, width, height }: Rectangle, direction: Direction): number[] {
  const size = Math.min(width, height);
  const [right, bottom, centre, middle] = [x + size, y + size, x + half(size), y + half(size)];
  if (direction === "up") return [right, bottom, centre, y, x, bottom];
  if (direction === "down") return [x, y, centre, bottom, right, y];
  return direction === "left" ? [x, middle, right, bottom, right, y] : [right, middle, x, y, x, bottom];
}

const ARROWS = arrows((direction) =>
  element(
    { arrowsize: pixels(15), background: BACKGROUND, borderwidth: pixels(2), relief: relief("raised") },
    ({ arrowsize, background, borderwidth, relief }) => ({
      width: arrowsize,
      height: arrowsize,
      draw: (painter, box) => painter.fillPolygonBorder(background, triangle(box, direction), borderwidth, relief),
    }),
  ),
);

export const CLASSIC = {
  /** Goes round the whole window, wherever it is placed. */
  highlight: element({ highlightcolor: BACKGROUND, highlightthickness: pixels(0) }, (values, _state, window) => ({
    padding: padding(values.highlightthickness),
    draw: (painter) =>
      painter.drawRing(values.highlightcolor, 0, 0, window.width, window.height, values.highlightthickness),
  })),

  "Button.border": element(
    {
      background: BACKGROUND,
      borderwidth: pixels(2),
      relief: relief("flat"),
      default: option(DEFAULT_ROLE, "disabled"),
    },
    ({ background, borderwidth, relief, default: role }) => {
      const ring = role === "disabled" ? 0 : DEFAULT_RING;
      return {
        padding: padding(ring + borderwidth),
        draw(painter, { x, y, width, height }) {
          const band = (inset: number, thickness: number, shape: typeof relief): void =>
            painter.drawBorder(
              background,
              x + inset,
              y + inset,
              width - 2 * inset,
              height - 2 * inset,
              thickness,
              shape,
            );
          if (role === "active") {
            band(0, DEFAULT_RING, "flat");
            band(2, 1, "sunken");
          }
          band(ring, borderwidth, relief);
        },
      };
    },
  ),

  ...ARROWS,
  arrow: ARROWS.uparrow,
};
