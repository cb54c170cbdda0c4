/** The check boxes and radio dots of buttons and menu entries. They have one size, whatever the font's. */
import type { Color } from "../paint/color.ts";
import type { Painter } from "../paint/painter.ts";

export type IndicatorKind = "checkbutton" | "radiobutton";

/** "d" and "l" are the dark and light shadows, "." is the inside, and "#" the mark. */
const SHAPES: Readonly<Record<IndicatorKind, readonly string[]>> = {
  checkbutton: [
    "ddddddddddl",
    "d.........l",
    "d.......#.l",
    "d......##.l",
    "d.#...###.l",
    "d.##.###..l",
    "d.#####...l",
    "d..###....l",
    "d...#.....l",
    "d.........l",
    "lllllllllll",
  ],
  radiobutton: [
    "   dddd   ",
    " dd....dd ",
    " d......l ",
    "d...##...l",
    "d..####..l",
    "d..####..l",
    "d...##...l",
    " d......l ",
    " ll....ll ",
    "   llll   ",
  ],
};

const RADIUS = 5;

/** A part with no colour is left out. */
export interface IndicatorColors {
  readonly border?: Color;
  readonly inside?: Color;
  readonly mark?: Color;
}

/** Draws an indicator with its centre at x, y. */
export function paintIndicator(
  painter: Painter,
  kind: IndicatorKind,
  x: number,
  y: number,
  { border, inside, mark }: IndicatorColors,
): void {
  const colors: Record<string, Color | undefined> = {
    d: border?.dark,
    l: border?.light,
    ".": inside,
    "#": mark ?? inside,
  };
  SHAPES[kind].forEach((row, down) => {
    for (let start = 0, end = 1; start < row.length; end++) {
      if (row[end] === row[start]) continue;
      const color = colors[row[start]];
      if (color) painter.fillRectangle(color, x - RADIUS + start, y - RADIUS + down, end - start, 1);
      start = end;
    }
  });
}
