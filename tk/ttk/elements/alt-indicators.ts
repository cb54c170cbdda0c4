/** The check box and radio button of the theme "alt", which are pictures of 13 by 13 pixels. */
import type { Color } from "../../paint/color.ts";
import { element } from "../element.ts";
import { DISABLED, SELECTED } from "../state.ts";
import { marker } from "./controls.ts";
import { BACKGROUND, color, margins } from "./options.ts";

const SIZE = 13;

/** "s"hade, "b"order, "w"hite, "." background, " " the well, and "x" the mark, which is part of the well when off. */
const BOX = [
  "ssssssssssssw",
  "sbbbbbbbbbb.w",
  "sb         .w",
  "sb       x .w",
  "sb      xx .w",
  "sb x   xxx .w",
  "sb xx xxx  .w",
  "sb xxxxx   .w",
  "sb  xxx    .w",
  "sb   x     .w",
  "sb         .w",
  "s...........w",
  "wwwwwwwwwwwww",
];

const CIRCLE = [
  "....ssss.....",
  "..ssbbbbss...",
  ".sbb    bbw..",
  ".sb      .w..",
  "sb   xx   .w.",
  "sb  xxxx  .w.",
  "sb  xxxx  .w.",
  "sb   xx   .w.",
  ".sb      .w..",
  ".s..    ..w..",
  "..ww....ww...",
  "....wwww.....",
  ".............",
];

const OPTIONS = {
  background: BACKGROUND,
  foreground: color("black"),
  indicatorcolor: color("#ffffff"),
  lightcolor: color("#dddddd"),
  shadecolor: color("#888888"),
  bordercolor: color("black"),
  indicatormargin: margins("0 2 4 2"),
};

function indicator(rows: readonly string[]) {
  return element(OPTIONS, (values, state) => {
    const well = state & DISABLED ? values.background : values.indicatorcolor;
    const inks: Record<string, Color> = {
      s: values.shadecolor,
      b: values.bordercolor,
      w: values.indicatorcolor,
      ".": values.background,
      " ": well,
      x: state & SELECTED ? values.foreground : well,
    };
    return marker(SIZE, SIZE, values.indicatormargin, (painter, { x, y }) => {
      for (const [down, row] of rows.entries()) {
        for (let across = 0; across < SIZE; across++)
          painter.fillRectangle(inks[row[across]], x + across, y + down, 1, 1);
      }
    });
  });
}

export const ALT_INDICATORS = { "Checkbutton.indicator": indicator(BOX), "Radiobutton.indicator": indicator(CIRCLE) };
