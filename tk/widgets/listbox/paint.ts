import type { Color } from "../../paint/color.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Ink, Painter } from "../../paint/painter.ts";
import { halftone, paintBorder, paintFocusRing } from "../decoration.ts";
import type { Listbox } from "./listbox.ts";

export function paintListbox(listbox: Listbox, painter: Painter, area: Rectangle): void {
  const { background, highlightthickness, borderwidth, relief } = listbox.options;
  painter.fillRectangle(background, area.x, area.y, area.width, area.height);
  const last = listbox.nearest(area.y + area.height);
  for (let index = Math.max(listbox.nearest(area.y), 0); index <= last; index++) paintRow(listbox, painter, index);
  paintBorder(painter, listbox.window, highlightthickness, background, borderwidth, relief);
  paintFocusRing(painter, listbox);
}

function paintRow(listbox: Listbox, painter: Painter, index: number): void {
  const { items, options, inset } = listbox;
  const style = items.styles.get(index);
  const row = { x: inset, y: listbox.rowY(index), width: listbox.window.width - 2 * inset, height: listbox.rowHeight };
  let ink: Ink = style?.foreground ?? options.foreground;
  if (!listbox.isEnabled) {
    ink = options.disabledforeground ?? halftone(listbox.app, options.foreground);
  } else if (items.selected.has(index)) {
    ink = style?.selectforeground ?? options.selectforeground ?? options.foreground;
    paintSelection(listbox, painter, index, row, style?.selectbackground ?? options.selectbackground);
  } else if (style?.background) {
    painter.fillRectangle(style.background, row.x, row.y, row.width, row.height);
  }
  const { font, activestyle } = options;
  const text = listbox.textArea(index);
  const baseline = text.y + font.ascent;
  painter.drawText(ink, font, items.textAt(index), text.x, baseline);
  if (index !== listbox.active || !listbox.hasFocus) return;
  if (activestyle === "dotbox")
    painter.strokeRectangle(ink, row.x, row.y, row.width - 1, row.height - 1, { dashes: [1, 1] });
  if (activestyle === "underline")
    painter.fillRectangle(ink, text.x, baseline + font.underlinePosition, text.width, font.underlineThickness);
}

/** Selected neighbours form one raised block, which stays open on a side where the text runs out of view. */
function paintSelection(listbox: Listbox, painter: Painter, index: number, row: Rectangle, color: Color): void {
  const { bevel, offset } = listbox;
  const { selected } = listbox.items;
  painter.fillRectangle(color, row.x, row.y, row.width, row.height);
  if (bevel === 0) return;
  const left = offset > 0 ? bevel + 1 : 0;
  const right = listbox.contentWidth - offset > listbox.textRoom ? bevel + 1 : 0;
  const side = { ...row, width: bevel };
  const edge = { x: row.x - left, y: row.y, width: row.width + left + right, height: bevel };
  if (left === 0) painter.drawVerticalBevel(color, side, "left", "raised");
  if (right === 0) painter.drawVerticalBevel(color, { ...side, x: row.x + row.width - bevel }, "right", "raised");
  if (index === listbox.top || !selected.has(index - 1)) {
    painter.drawHorizontalBevel(color, edge, "top", "raised", { leftIn: true, rightIn: true });
  }
  if (!selected.has(index + 1)) {
    const bottom = { ...edge, y: row.y + row.height - bevel };
    painter.drawHorizontalBevel(color, bottom, "bottom", "raised", { leftIn: false, rightIn: false });
  }
}
