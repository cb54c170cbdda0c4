/** Painting the rows that the screen has recorded. */
import { isSimple } from "../../../fonts/clusters.ts";
import type { Color } from "../../../paint/color.ts";
import { intersection, isEmpty, type Rectangle } from "../../../paint/geometry.ts";
import type { Ink, Painter } from "../../../paint/painter.ts";
import { paintEdge } from "../../decoration.ts";
import type { TextWidget } from "../widget.ts";
import { paintBackgrounds } from "./backgrounds.ts";
import type { Chunk } from "./row.ts";
import type { PlacedRow } from "./viewport.ts";

/** A longer chunk is first cut down to the part that can be seen. */
const LONG_CHUNK = 256;

export function paintText(text: TextWidget, painter: Painter, area: Rectangle): void {
  const inner = intersection(area, text.viewport.area);
  painter.fillRectangle(text.options.background, area.x, area.y, area.width, area.height);
  if (!isEmpty(inner)) paintRows(text, painter, inner);
  if (inner.width === area.width && inner.height === area.height) return;
  text.debug.notePainted("borders", -Infinity);
  paintEdge(painter, text, text.options.background);
}

function paintRows(text: TextWidget, painter: Painter, area: Rectangle): void {
  const { rows } = text.screen;
  const bottom = area.y + area.height;
  let end = area.y;
  for (let index = 0; index < rows.length && rows[index].y < bottom; index++) {
    const { row, y } = rows[index];
    if (y + row.height <= area.y || row.height === 0) continue;
    end = y + row.height;
    text.debug.notePainted(row, y);
    painter.save();
    painter.clipTo(area.x, Math.max(y, area.y), area.width, Math.min(end, bottom) - Math.max(y, area.y));
    paintRow(text, painter, index);
    painter.restore();
  }
  if (end < bottom) text.debug.notePainted("eof", Infinity);
}

function paintRow(text: TextWidget, painter: Painter, index: number): void {
  const { area } = text.viewport;
  const { rows, left } = text.screen;
  const placed = rows[index];
  const { row, y } = placed;
  const { lmargincolor, rmargincolor, rmargin = 0 } = row.style ?? {};
  const origin = area.x - left;
  painter.translate(origin, 0);
  paintBackgrounds(text, painter, index);
  if (lmargincolor) painter.fillRectangle(lmargincolor, 0, y, row.leftMargin, row.height);
  if (rmargincolor) painter.fillRectangle(rmargincolor, left + area.width - rmargin, y, rmargin, row.height);
  painter.translate(-origin, 0);
  text.caret.paint(painter, y, y + row.height);
  painter.translate(origin, 0);
  const { clip } = painter;
  for (const chunk of row.chunks) {
    // Slanted glyphs overhang their chunk.
    const overhang = chunk.style.font.linespace;
    if (chunk.right + overhang <= clip.x || chunk.x - overhang >= clip.x + clip.width) continue;
    if (chunk.attachment) {
      const box = chunk.attachment.boxIn(row, chunk);
      chunk.attachment.paint(painter, box.x, y + box.y);
    } else if (chunk.text !== "") paintCharacters(painter, chunk, placed);
  }
}

function paintCharacters(painter: Painter, chunk: Chunk, { row, y }: PlacedRow): void {
  const { font, foreground, fgstipple: stipple, offset, underline, overstrike } = chunk.style;
  const ink = (color: Color): Ink => (stipple ? { color, stipple, y } : color);
  const baseline = y + row.baseline - offset;
  let { text, x } = chunk;
  const { context, offset: start, level } = chunk;
  const passage = level === 0 && isSimple(text) ? undefined : { text: context, start, end: start + text.length, level };
  if (level & 1) x = chunk.right - font.measure(context, start, start + text.length);
  if (!passage && text.length > LONG_CHUNK) {
    const { clip } = painter;
    const skipped = font.fit(text, Math.max(clip.x - x - font.linespace, 0));
    const { end } = font.fit(text, clip.width + 3 * font.linespace, { partial: true }, skipped.end);
    text = text.slice(skipped.end, end);
    x += skipped.width;
  }
  painter.drawText(ink(foreground), font, passage ?? text, x, baseline);
  if (!underline && !overstrike) return;
  const width = passage ? font.measure(context, start, passage.end) : font.measure(text);
  const lineY = baseline + font.underlinePosition;
  if (underline) painter.fillRectangle(ink(underline), x, lineY, width, font.underlineThickness);
  if (overstrike) {
    const rise = font.descent + Math.trunc((3 * font.ascent) / 10);
    painter.fillRectangle(ink(overstrike), x, lineY - rise, width, font.underlineThickness);
  }
}
