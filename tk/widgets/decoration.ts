/** The parts of the classic look that many widgets share. */
import type { App } from "../app.ts";
import { Bitmaps } from "../images/bitmaps.ts";
import type { Anchor } from "../options/types.ts";
import type { Color } from "../paint/color.ts";
import type { Point, Size } from "../paint/geometry.ts";
import type { Painter, Relief, Stipple } from "../paint/painter.ts";

import type { Window } from "../window.ts";

export interface EdgeOptions {
  readonly borderwidth: number;
  readonly relief: Relief;
  readonly highlightthickness: number;
  readonly highlightcolor: Color;
  readonly highlightbackground: Color;
}

interface EdgedWidget {
  readonly window: Window;
  readonly options: EdgeOptions;
  readonly hasFocus: boolean;
}

/** Half of a whole number, rounded towards zero. Stock's layout rounds so. */
export function half(length: number): number {
  return (length / 2) | 0;
}

/** Limits a number to a range. If the range is empty, `least` wins. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** The width of the focus ring and the border together. */
export function edgeWidth({ borderwidth, highlightthickness }: EdgeOptions): number {
  return Math.max(borderwidth, 0) + Math.max(highlightthickness, 0);
}

/** Draws the focus ring, `margin` pixels in from the window's edge. */
export function paintFocusRing(painter: Painter, widget: EdgedWidget, margin = 0): void {
  const { highlightthickness, highlightcolor, highlightbackground } = widget.options;
  const { width, height } = widget.window;
  if (highlightthickness <= 0) return;
  const color = widget.hasFocus ? highlightcolor : highlightbackground;
  painter.drawRing(color, margin, margin, width - 2 * margin, height - 2 * margin, highlightthickness);
}

/** Draws a 3-D border, `margin` pixels in from a window's edge. */
export function paintBorder(
  painter: Painter,
  { width, height }: Size,
  margin: number,
  color: Color,
  thickness: number,
  relief: Relief,
): void {
  if (thickness <= 0) return;
  painter.drawBorder(color, margin, margin, width - 2 * margin, height - 2 * margin, thickness, relief);
}

/** Draws the focus ring and the border. A flat border is left out, so that content may reach into it. */
export function paintEdge(painter: Painter, widget: EdgedWidget, color: Color): void {
  const { borderwidth, relief, highlightthickness } = widget.options;
  if (relief !== "flat")
    paintBorder(painter, widget.window, Math.max(highlightthickness, 0), color, borderwidth, relief);
  paintFocusRing(painter, widget);
}

/** Where content of some size goes, inside a window's inset and padding. */
export function anchorWithin(window: Window, anchor: Anchor, content: Size, padX: number, padY: number): Point {
  const { left, top, right, bottom } = window.inset;
  const sides = anchor === "center" ? "" : anchor;
  const place = (before: string, after: string, slack: number, pad: number): number => {
    if (sides.includes(before)) return pad;
    return sides.includes(after) ? slack - pad : half(slack);
  };
  return {
    x: left + place("w", "e", window.width - left - right - content.width, padX),
    y: top + place("n", "s", window.height - top - bottom - content.height, padY),
  };
}

/** Every other pixel in a colour: what greys out something that has no disabled colour. */
export function halftone(app: App, color: Color): Stipple {
  return { color, stipple: app.state(Bitmaps).get("gray50") };
}
