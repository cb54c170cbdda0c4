/**
 * An element is one part of a widget's appearance: a border, an arrow, a label. It declares the options that it reads,
 * and turns their values into a `Look`. A value comes from the widget's option of that name if that is set, or else
 * from the style, or else is the element's own default.
 */
import type { Declarations, Option, Parsed } from "../options/table.ts";
import type { Rectangle } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import type { Window } from "../window.ts";
import type { Padding } from "./box.ts";

/** An element with particular values, in a particular state. It is kept until one of those changes. */
export interface Look {
  /** The least size, 0 by default. */
  readonly width?: number;
  readonly height?: number;
  /** The room between the element's edges and its children. */
  readonly padding?: Padding;
  draw?(painter: Painter, box: Rectangle): void;
  /** For a look that depends on something other than its values, such as the size of an image. */
  isOutdated?(): boolean;
}

export type ElementOptions = Readonly<Record<string, Option<unknown>>>;

export interface Element {
  readonly options: ElementOptions;
  look(values: never, state: number, window: Window): Look;
}

/** Elements by name, such as "border" or "Checkbutton.indicator". */
export type Elements = Readonly<Record<string, Element>>;

/** `options` are declared as a widget's are, by `option(type, fallback)`. */
export function element<Declared extends Declarations & ElementOptions>(
  options: Declared,
  look: (values: Parsed<Declared>, state: number, window: Window) => Look,
): Element {
  return { options, look };
}

/** Takes no room and draws nothing. It stands in for any element that a theme lacks. */
export const NULL_ELEMENT = element({}, () => ({}));
