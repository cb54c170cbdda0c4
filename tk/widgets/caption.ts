/** A picture, a text, or both side by side: what labels, buttons and menu entries show. */
import type { ImageInstance } from "../images/image.ts";
import type { Bitmap } from "../paint/bitmap.ts";
import type { Color } from "../paint/color.ts";
import type { Point, Size } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import { half } from "./decoration.ts";

export type Compound = "bottom" | "center" | "left" | "none" | "right" | "top";
export type Graphic = ImageInstance | Bitmap;

/** The size of a whole caption, and where its parts lie within it. */
export interface Arrangement extends Size {
  readonly graphic: Point;
  readonly text: Point;
}

const NOTHING: Size = { width: 0, height: 0 };

/** `compound` is the graphic's side of the text. The gaps apply only when there are both. */
export function arrange(
  graphic: Size | undefined,
  text: Size | undefined,
  compound: Compound,
  gapX: number,
  gapY: number,
): Arrangement {
  const side = graphic && text ? compound : "center";
  const [first, second] = [graphic ?? NOTHING, text ?? NOTHING];
  const across = share(first.width, second.width, gapX, side === "left", side === "right");
  const down = share(first.height, second.height, gapY, side === "top", side === "bottom");
  return {
    width: across.length,
    height: down.length,
    graphic: { x: across.graphic, y: down.graphic },
    text: { x: across.text, y: down.text },
  };
}

/** Along one axis the graphic comes before the text, or after it, or both are centred. */
function share(graphic: number, text: number, gap: number, isBefore: boolean, isAfter: boolean) {
  if (isBefore) return { length: graphic + gap + text, graphic: 0, text: graphic + gap };
  if (isAfter) return { length: graphic + gap + text, graphic: text + gap, text: 0 };
  const length = Math.max(graphic, text);
  return { length, graphic: half(length - graphic), text: half(length - text) };
}

/** The colours are for a bitmap. */
export function paintGraphic(
  painter: Painter,
  graphic: Graphic,
  { x, y }: Point,
  foreground: Color,
  background: Color,
): void {
  if ("draw" in graphic) graphic.draw(painter, x, y);
  else painter.drawBitmap(graphic, x, y, foreground, background);
}
