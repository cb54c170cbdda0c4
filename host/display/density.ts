/**
 * Dense screens. Tk goes on counting pixels of the usual size, so that the distances in old scripts stay right, and
 * `scale` of the screen's pixels make one of those.
 */
import type { Screen } from "../../tk/display.ts";
import { toDevice } from "../../tk/paint/raster/scaled-painter.ts";

const USUAL_DOTS_PER_INCH = 96;
const MAX_SCALE = 8;

/** The scale that a resolution for fonts stands for, in quarters. What is left over applies to fonts alone. */
function impliedScale(fontDotsPerInch = USUAL_DOTS_PER_INCH): number {
  return Math.max(1, Math.min(Math.floor((4 * fontDotsPerInch) / USUAL_DOTS_PER_INCH) / 4, MAX_SCALE));
}

/** A screen as Tk is to see it. Servers report any size in millimetres, so a scaled screen's follows from its fonts. */
export function scaledScreen(real: Screen, chosen: number | undefined): { screen: Screen; scale: number } {
  const implied = impliedScale(real.fontDotsPerInch);
  const scale = chosen ?? implied;
  if (scale === 1) return { screen: real, scale };
  const fontDotsPerInch = real.fontDotsPerInch && real.fontDotsPerInch / implied;
  const [width, height] = [Math.floor(real.width / scale), Math.floor(real.height / scale)];
  const [widthInMillimeters, heightInMillimeters] = [width, height].map((pixels) =>
    Math.round((25.4 * pixels) / (fontDotsPerInch ?? USUAL_DOTS_PER_INCH)),
  );
  return { screen: { ...real, width, height, widthInMillimeters, heightInMillimeters, fontDotsPerInch }, scale };
}

/** The pixel of Tk's that includes one of the screen's. */
export function fromDevice(coordinate: number, scale: number): number {
  const near = Math.round(coordinate / scale) | 0;
  return toDevice(near, scale) > coordinate ? near - 1 : near;
}

/** How many of Tk's pixels cover a length of the screen's. */
export function covering(length: number, scale: number): number {
  return fromDevice(length - 1, scale) + 1;
}
