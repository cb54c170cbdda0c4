/** The backgrounds of tags, and their 3-D borders, which run around a whole range rather than around each row. */
import type { Color } from "../../../paint/color.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { TextWidget } from "../widget.ts";
import type { Row } from "./row.ts";
import type { Style } from "./style.ts";

/** A stretch of a row with one background. */
interface Band {
  readonly style: Style;
  readonly left: number;
  right: number;
}

function looksAlike(one: Style, other: Style): boolean {
  return (
    one.background?.rgb === other.background?.rgb &&
    one.bgstipple === other.bgstipple &&
    one.relief === other.relief &&
    one.borderwidth === other.borderwidth
  );
}

/** The first band starts at the left edge, and the last reaches to `edge`. */
function bandsOf(row: Row | undefined, edge: number): Band[] {
  const bands: Band[] = [];
  const chunks = row?.reordered?.visual.map(({ chunk }) => chunk) ?? row?.chunks ?? [];
  for (const { style, right, isHidden } of chunks) {
    if (isHidden) continue;
    const last = bands.at(-1);
    if (last && looksAlike(last.style, style)) last.right = right;
    else bands.push({ style, left: last?.right ?? 0, right });
  }
  const last = bands.at(-1);
  if (last) last.right = Math.max(last.right, edge);
  return bands;
}

/** Draws a band's top or bottom wherever the neighbouring row does not carry the band on. */
function paintRim(painter: Painter, band: Band, neighbours: readonly Band[], side: "top" | "bottom", y: number): void {
  const { borderwidth: thickness, relief } = band.style;
  const color = band.style.background as Color;
  const isTop = side === "top";
  const joined = neighbours.filter(
    ({ style, left, right }) => looksAlike(style, band.style) && left < band.right && right > band.left,
  );
  for (let index = 0; index <= joined.length; index++) {
    const [before, after] = [joined[index - 1] as Band | undefined, joined[index] as Band | undefined];
    if ((before?.right ?? band.left) >= (after?.left ?? band.right)) continue;
    // Where the border turns into the neighbouring row, it reaches into the corner and is mitred the other way.
    const left = before ? before.right - thickness : band.left;
    const right = after ? after.left + thickness : band.right;
    const corner = { y, width: thickness, height: thickness };
    if (before) painter.drawVerticalBevel(color, { ...corner, x: left }, "right", relief);
    if (after) painter.drawVerticalBevel(color, { ...corner, x: after.left }, "left", relief);
    const ends = { leftIn: isTop !== (before !== undefined), rightIn: isTop !== (after !== undefined) };
    painter.drawHorizontalBevel(color, { x: left, y, width: right - left, height: thickness }, side, relief, ends);
  }
}

/** Paints for one of the rows in the window. The painter's x is that of the text. */
export function paintBackgrounds({ screen, viewport }: TextWidget, painter: Painter, index: number): void {
  const { rows } = screen;
  const edge = screen.left + viewport.area.width;
  const { row, y } = rows[index];
  const { height } = row;
  for (const band of bandsOf(row, edge)) {
    const { background: color, bgstipple: stipple, hasBorder, borderwidth, relief } = band.style;
    const { left, right } = band;
    if (!color) continue;
    painter.fillRectangle(
      stipple ? { color, stipple, x: screen.left - viewport.area.x, y } : color,
      left,
      y,
      right - left,
      height,
    );
    if (!hasBorder) continue;
    const width = Math.min(borderwidth, right - left);
    painter.drawVerticalBevel(color, { x: left, y, width, height }, "left", relief);
    painter.drawVerticalBevel(color, { x: right - width, y, width, height }, "right", relief);
    paintRim(painter, band, bandsOf(rows[index - 1]?.row, edge), "top", y);
    paintRim(painter, band, bandsOf(rows[index + 1]?.row, edge), "bottom", y + height - borderwidth);
  }
}
