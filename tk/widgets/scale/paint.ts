import type { Painter } from "../../paint/painter.ts";
import { half, paintEdge } from "../decoration.ts";
import { formatNumber } from "../number-format.ts";
import { tickValues } from "./numbers.ts";
import type { Scale } from "./scale.ts";

/** The gap between the parts of a scale. */
export const SPACING = 2;

export function paintScale(scale: Scale, painter: Painter): void {
  const { window, options, bands, inset } = scale;
  const { background, foreground, font, label } = options;
  painter.fillRectangle(background, 0, 0, window.width, window.height);
  const tickSize = scale.isVertical
    ? font.linespace + SPACING
    : font.measure(formatNumber(scale.tickPattern, options.from));
  for (const value of tickValues(options, scale.length / Math.max(tickSize, 1))) {
    paintNumber(scale, painter, value, scale.tickPattern, bands.ticks);
  }
  if (options.showvalue) paintNumber(scale, painter, scale.value, scale.valuePattern, bands.value);
  paintTrough(scale, painter);
  paintSlider(scale, painter);
  if (scale.isVertical) painter.drawText(foreground, font, label, bands.label, inset + half(3 * font.ascent));
  else painter.drawText(foreground, font, label, inset + half(font.ascent), bands.label + font.ascent);
  paintEdge(painter, scale, background);
}

/** Writes a value beside its place on the trough, moved inwards if it would run over an end. */
function paintNumber(scale: Scale, painter: Painter, value: number, pattern: string, band: number): void {
  const { font, foreground } = scale.options;
  const text = formatNumber(pattern, value);
  const width = font.measure(text);
  const [centre, first, last] = [scale.positionOf(value), scale.inset + SPACING, scale.length - scale.inset - SPACING];
  if (scale.isVertical) {
    const baseline = Math.min(Math.max(centre + half(font.ascent), first + font.ascent), last - font.descent);
    painter.drawText(foreground, font, text, band - width, baseline);
  } else {
    const x = Math.max(centre - half(width), first);
    painter.drawText(foreground, font, text, x + width >= last + SPACING ? last - width : x, band + font.ascent);
  }
}

function paintTrough(scale: Scale, painter: Painter): void {
  const { background, troughcolor } = scale.options;
  const [x, y] = scale.turn(scale.inset, scale.bands.trough);
  const [width, height] = scale.turn(scale.length - 2 * scale.inset, scale.troughWidth);
  painter.fillRectangle(troughcolor, x, y, width, height);
  painter.drawBorder(background, x, y, width, height, scale.border, "sunken");
}

/** Two raised halves in a raised frame, so that a groove marks the middle. */
function paintSlider(scale: Scale, painter: Painter): void {
  const { state, activebackground, background, sliderlength, sliderrelief, width: breadth } = scale.options;
  const color = state === "active" ? activebackground : background;
  const shadow = Math.max(half(scale.border), 1);
  const [centre, reach, side] = [scale.positionOf(scale.value), half(sliderlength), scale.bands.trough + scale.border];
  const block = (along: number, across: number, length: number, width: number): void =>
    painter.fillBorder(color, ...scale.turn(along, across), ...scale.turn(length, width), shadow, sliderrelief);
  block(centre - reach, side, 2 * reach, breadth);
  block(centre - reach + shadow, side + shadow, reach - shadow, breadth - 2 * shadow);
  block(centre, side + shadow, reach - shadow, breadth - 2 * shadow);
}
