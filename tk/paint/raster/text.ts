import { isSimple } from "../../fonts/clusters.ts";
import type { Font, Passage } from "../../fonts/font.ts";
import { direction, turnedRectangle } from "../../fonts/layout.ts";
import { partOfGlyph, placeShapes } from "../../fonts/placement.ts";
import type { Brush } from "./brush.ts";
import { fillPolygon } from "./spans.ts";

/** No glyph reaches further than this many times the font's size from its pen, so those beyond need not be rasterised. */
const REACH = 3;

/** Returns the width, or at least as much of it as can be seen. */
function drawUpright(brush: Brush, font: Font, text: string, x: number, baseline: number, scale: number): number {
  const reach = REACH * font.pixelSize * scale;
  const penY = Math.round(baseline);
  if (penY + reach < brush.top || penY - reach > brush.bottom) return 0;
  let across = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const penX = Math.round(x + across * scale);
    if (penX - reach > brush.right) break;
    across += font.advance(code);
    if (penX + reach >= brush.left) brush.dot(font.dots(code, scale), penX | 0, penY | 0);
  }
  return across;
}

function drawTurned(
  brush: Brush,
  font: Font,
  text: string,
  x: number,
  baseline: number,
  angle: number,
  scale: number,
): number {
  const [cosine, sine] = direction(angle);
  const reach = REACH * font.pixelSize * scale;
  let across = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const penX = Math.round(x + across * scale * cosine);
    const penY = Math.round(baseline - across * scale * sine);
    across += font.advance(code);
    if (Math.max(brush.left - penX, penX - brush.right, brush.top - penY, penY - brush.bottom) > reach) continue;
    const glyph = font.glyph(code, angle, scale);
    brush.stencil(glyph, penX + glyph.left, penY + glyph.top);
  }
  return across;
}

function drawShapes(
  brush: Brush,
  font: Font,
  run: string | Passage,
  x: number,
  baseline: number,
  angle: number,
  scale: number,
): number {
  const [cosine, sine] = direction(angle);
  const { shapes, width } = placeShapes(font, run);
  for (const { text, x: across, part } of shapes) {
    const penX = Math.round(x + across * scale * cosine);
    const penY = Math.round(baseline - across * scale * sine);
    const distance = Math.max(brush.left - penX, penX - brush.right, brush.top - penY, penY - brush.bottom);
    if (distance > (2 + text.length) * font.pixelSize * scale) continue;
    const whole = font.glyph(text, angle, scale);
    const glyph = part ? partOfGlyph(whole, part[0] * scale, part[1] * scale, cosine, sine) : whole;
    if (glyph.colors) brush.composite({ ...glyph, data: glyph.colors }, penX + glyph.left, penY + glyph.top);
    else brush.stencil(glyph, penX + glyph.left, penY + glyph.top);
  }
  return width;
}

/** Draws one run from a point in the brush's pixels, of which `scale` make one of the font's. */
export function drawRun(
  brush: Brush,
  font: Font,
  text: string | Passage,
  x: number,
  baseline: number,
  angle: number,
  scale: number,
): void {
  let across: number;
  if (typeof text !== "string" || !isSimple(text)) across = drawShapes(brush, font, text, x, baseline, angle, scale);
  else if (angle === 0) across = drawUpright(brush, font, text, x, baseline, scale);
  else across = drawTurned(brush, font, text, x, baseline, angle, scale);
  if (!font.attributes.underline && !font.attributes.overstrike) return;
  const rule = (y: number): void => {
    const height = Math.max(1, Math.floor(font.underlineThickness * scale));
    const area = { x: 0, y: Math.round(y * scale), width: Math.round(across * scale), height };
    fillPolygon(brush, turnedRectangle(area, Math.round(x), Math.round(baseline), angle));
  };
  if (font.attributes.underline) rule(font.underlinePosition);
  if (font.attributes.overstrike) rule(-font.descent - Math.floor(font.ascent / 10));
}
