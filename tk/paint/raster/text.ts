import type { Font } from "../../fonts/font.ts";
import { direction, turnedRectangle } from "../../fonts/layout.ts";
import type { Brush } from "./brush.ts";
import { fillPolygon } from "./spans.ts";

/** Draws one run from a point in the brush's pixels, of which `scale` make one of the font's. */
export function drawRun(
  brush: Brush,
  font: Font,
  text: string,
  x: number,
  baseline: number,
  angle: number,
  scale: number,
): void {
  const [cosine, sine] = direction(angle);
  // No glyph reaches further than this from its pen, so those beyond it need not be rasterised.
  const reach = 3 * font.pixelSize * scale;
  let across = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    const penX = Math.round(x + across * scale * cosine);
    const penY = Math.round(baseline - across * scale * sine);
    across += font.advance(codePoint);
    if (penX + reach < brush.left || penY + reach < brush.top || penY - reach > brush.bottom) continue;
    if (penX - reach > brush.right) {
      if (angle === 0) break;
      continue;
    }
    const glyph = font.glyph(codePoint, angle, scale);
    brush.stencil(glyph, penX + glyph.left, penY + glyph.top);
  }
  const rule = (y: number): void => {
    const height = Math.max(1, Math.floor(font.underlineThickness * scale));
    const area = { x: 0, y: Math.round(y * scale), width: Math.round(across * scale), height };
    fillPolygon(brush, turnedRectangle(area, Math.round(x), Math.round(baseline), angle));
  };
  if (font.attributes.underline) rule(font.underlinePosition);
  if (font.attributes.overstrike) rule(-font.descent - Math.floor(font.ascent / 10));
}
