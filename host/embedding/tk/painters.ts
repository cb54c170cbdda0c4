/** The public painter, for the screen and for PostScript. It checks what a program gives it, which Tk's own does not. */
import type { Font as TkFont } from "../../../tk/fonts/font.ts";
import { TextLayout } from "../../../tk/fonts/layout.ts";
import { type Color as Ink, parseColor } from "../../../tk/paint/color.ts";
import type { Arc, Painter as TkPainter } from "../../../tk/paint/painter.ts";
import type { Picture } from "../../../tk/paint/picture.ts";
import { boxOf } from "../../../tk/widgets/canvas/plane/box.ts";
import type { PostScript } from "../../../tk/widgets/canvas/postscript/writer.ts";
import type { Color, Font, Painter, Rectangle, Size, Stroke } from "./definitions.ts";

const MAX_COORDINATE = 2 ** 30;

export class FontHandle implements Font {
  constructor(
    readonly font: TkFont,
    readonly name: string,
  ) {}

  get ascent(): number {
    return this.font.ascent;
  }

  get descent(): number {
    return this.font.descent;
  }

  measure(text: string): number {
    return this.font.measure(text);
  }
}

export function whole(length: number): number {
  if (Math.abs(length) <= MAX_COORDINATE) return Math.round(length);
  throw new RangeError(`${length} is not a number of pixels`);
}

export function wholeSize({ width, height }: Size): Size {
  return { width: whole(width), height: whole(height) };
}

/** The edges are rounded, rather than the size, so that neighbours still meet. */
export function wholeRectangle({ x, y, width, height }: Rectangle): Rectangle {
  return { x: whole(x), y: whole(y), width: whole(x + width) - whole(x), height: whole(y + height) - whole(y) };
}

function wholeStroke({ width = 1, cap = "butt", join = "miter", dashes = [] }: Stroke = {}): Stroke {
  return { width: whole(width), cap, join, dashes: dashes.map((length) => Math.max(whole(length), 1)) };
}

function wholeArc({ start = 0, extent = 360, ...area }: Parameters<Painter["fillArc"]>[1]): Arc {
  if (!Number.isFinite(start + extent)) throw new RangeError("an arc's angles must be numbers");
  return { ...wholeRectangle(area), start, extent: Math.max(-360, Math.min(360, extent)) };
}

/** What is drawn on, given checked arguments. */
interface Medium {
  fillRectangle(ink: Ink, x: number, y: number, width: number, height: number): void;
  fillPolygon(ink: Ink, points: readonly number[]): void;
  strokeLines(ink: Ink, points: readonly number[], stroke: Stroke): void;
  fillArc(ink: Ink, arc: Arc): void;
  strokeArc(ink: Ink, arc: Arc, stroke: Stroke): void;
  drawText(ink: Ink, font: TkFont, text: string, x: number, baseline: number, angle: number, fontName: string): void;
  drawPicture(picture: Picture, x: number, y: number): void;
}

function painterOn(medium: Medium): Painter {
  const using = (color: Color, draw: (ink: Ink) => void): void => (color === "" ? undefined : draw(parseColor(color)));
  return {
    fillRectangle(color, area) {
      const { x, y, width, height } = wholeRectangle(area);
      using(color, (ink) => medium.fillRectangle(ink, x, y, width, height));
    },
    fillPolygon: (color, points) => using(color, (ink) => medium.fillPolygon(ink, points.map(whole))),
    strokeLines: (color, points, stroke) =>
      using(color, (ink) => medium.strokeLines(ink, points.map(whole), wholeStroke(stroke))),
    fillArc: (color, arc) => using(color, (ink) => medium.fillArc(ink, wholeArc(arc))),
    strokeArc: (color, arc, stroke) => using(color, (ink) => medium.strokeArc(ink, wholeArc(arc), wholeStroke(stroke))),
    drawText(color, font, text, x, baseline) {
      if (!(font instanceof FontHandle)) throw new TypeError('a font must come from an option of the type "font"');
      using(color, (ink) => medium.drawText(ink, font.font, text, whole(x), whole(baseline), 0, font.name));
    },
    drawPixels(pixels, x, y) {
      const [{ width, height }, { buffer, byteOffset, length }] = [wholeSize(pixels), pixels.data];
      if (width < 0 || length !== width * height * 4) throw new RangeError("there must be four bytes for each pixel");
      medium.drawPicture({ width, height, data: new Uint8Array(buffer, byteOffset, length) }, whole(x), whole(y));
    },
  };
}

export function screenPainter(painter: TkPainter): Painter {
  return painterOn(painter);
}

export function printingPainter(output: PostScript): Painter {
  const curve = ({ x, y, width, height, start, extent }: Arc): string =>
    output.arc(boxOf(x, y, x + width, y + height), start, extent);
  return painterOn({
    fillRectangle: (ink, x, y, width, height) =>
      output.fill(output.polygon([x, y, x + width, y, x + width, y + height, x, y + height]), ink),
    fillPolygon: (ink, points) => output.fill(output.polygon(points), ink),
    strokeLines: (ink, points, stroke) => output.stroke(output.line(points), ink, stroke),
    fillArc: (ink, arc) =>
      output.fill(`${curve(arc)} ${output.point(arc.x + arc.width / 2, arc.y + arc.height / 2)} lineto closepath`, ink),
    strokeArc: (ink, arc, stroke) => output.stroke(curve(arc), ink, stroke),
    drawText(ink, font, text, x, baseline, angle, fontName) {
      const placement = { fontName, x, y: baseline - font.ascent, anchor: "nw", angle, justify: "left" } as const;
      output.text(new TextLayout(font, text, {}), ink, placement);
    },
    drawPicture: (picture, x, y) => output.picture(picture, x, y),
  });
}
