/**
 * The one way in which widgets draw. Shapes cover the pixels that X11 would, with no smoothing: a pixel is painted if
 * its coordinates lie inside the shape or on its top or left edge. Rectangles and text take whole numbers.
 */
import type { Font, Passage } from "../fonts/font.ts";
import type { Bitmap } from "./bitmap.ts";
import type { Color } from "./color.ts";
import type { Coordinates, Rectangle } from "./geometry.ts";
import type { Picture } from "./picture.ts";

export type Relief = "flat" | "groove" | "raised" | "ridge" | "solid" | "sunken";

/** A colour that is painted only through the set bits of a repeated bitmap, one corner of which lies at x, y. */
export interface Stipple {
  readonly color: Color;
  readonly stipple: Bitmap;
  readonly x?: number;
  readonly y?: number;
}

export type Ink = Color | Stipple;

export interface Stroke {
  /** 1 by default. */
  readonly width?: number;
  readonly cap?: "butt" | "projecting" | "round";
  readonly join?: "bevel" | "miter" | "round";
  /** Lengths in pixels, alternately drawn and skipped. */
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

/** Part of the ellipse inside a rectangle, in degrees anticlockwise from three o'clock. */
export interface Arc extends Rectangle {
  readonly start: number;
  readonly extent: number;
}

export interface Painter {
  /** What can be painted, in the present coordinates. Skip whatever lies outside it. */
  readonly clip: Rectangle;
  /** Remembers the origin and the clip, for `restore`. */
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  /** Narrows the clip. */
  clipTo(x: number, y: number, width: number, height: number): void;

  fillRectangle(ink: Ink, x: number, y: number, width: number, height: number): void;
  /** The outline is centred on the edges, so a thin one covers `width + 1` columns. */
  strokeRectangle(ink: Ink, x: number, y: number, width: number, height: number, stroke?: Stroke): void;
  /** By the even-odd rule. */
  fillPolygon(ink: Ink, points: Coordinates): void;
  /** If the last point is the first, the ends are joined. Without a stroke: a thin line with both its ends. */
  strokeLines(ink: Ink, points: Coordinates, stroke?: Stroke): void;
  fillArc(ink: Ink, arc: Arc, closure?: "pieslice" | "chord"): void;
  strokeArc(ink: Ink, arc: Arc, stroke?: Stroke): void;

  /** A band just inside a rectangle: the focus highlight. */
  drawRing(ink: Ink, x: number, y: number, width: number, height: number, thickness: number): void;
  /** A 3-D border just inside a rectangle, in the shadows of `color`. */
  drawBorder(
    color: Color,
    x: number,
    y: number,
    width: number,
    height: number,
    thickness: number,
    relief: Relief,
  ): void;
  /** The same, with the inside filled. */
  fillBorder(
    color: Color,
    x: number,
    y: number,
    width: number,
    height: number,
    thickness: number,
    relief: Relief,
  ): void;
  /** The left or right side of a border. */
  drawVerticalBevel(color: Color, area: Rectangle, side: "left" | "right", relief: Relief): void;
  /** The top or bottom of a border. An end that is "in" slants inwards going down, as both ends of a top do. */
  drawHorizontalBevel(
    color: Color,
    area: Rectangle,
    side: "top" | "bottom",
    relief: Relief,
    ends: { readonly leftIn: boolean; readonly rightIn: boolean },
  ): void;
  /** A border to the left of a path, or to its right if `thickness` is negative. `relief` is that of the left side. */
  drawPolygonBorder(color: Color, points: Coordinates, thickness: number, relief: Relief): void;
  fillPolygonBorder(color: Color, points: Coordinates, thickness: number, relief: Relief): void;

  /** One run, with the font's underline and overstrike, turned anticlockwise by `angle` degrees about its left end. */
  drawText(ink: Ink, font: Font, text: string | Passage, x: number, baseline: number, angle?: number): void;
  /** Set bits in `foreground` and the others in `background`. Either may be left unpainted. */
  drawBitmap(bitmap: Bitmap, x: number, y: number, foreground: Ink | undefined, background?: Ink): void;
  drawPicture(picture: Picture, x: number, y: number): void;
  /** Moves pixels, for scrolling. Only the destination is clipped. False if a dense screen has no such distance. */
  copyArea(x: number, y: number, width: number, height: number, toX: number, toY: number): boolean;
}
