/** What a program writes to add a widget, a geometry manager or a type of canvas item. Lengths are in pixels. */
import type { CommandFunction } from "../commands.ts";
import type { TclInput, TclValue } from "../value.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

/** A colour as Tk writes it, such as "steel blue" or "#4682b4". The empty string paints nothing. */
export type Color = string;

/** The value of an option of the type "font". */
export interface Font {
  readonly ascent: number;
  readonly descent: number;
  /** The width of one line of text. */
  measure(text: string): number;
}

export interface Stroke {
  /** 1 by default. */
  readonly width?: number;
  readonly cap?: "butt" | "projecting" | "round";
  readonly join?: "bevel" | "miter" | "round";
  /** Lengths that are alternately drawn and skipped. */
  readonly dashes?: readonly number[];
}

/** Points alternate x and y. Angles are degrees anticlockwise from three o'clock; without them, an arc is an ellipse. */
export interface Painter {
  fillRectangle(color: Color, area: Rectangle): void;
  fillPolygon(color: Color, points: readonly number[]): void;
  strokeLines(color: Color, points: readonly number[], stroke?: Stroke): void;
  fillArc(color: Color, arc: Rectangle & { readonly start?: number; readonly extent?: number }): void;
  strokeArc(
    color: Color,
    arc: Rectangle & { readonly start?: number; readonly extent?: number },
    stroke?: Stroke,
  ): void;
  /** One line of text. */
  drawText(color: Color, font: Font, text: string, x: number, baseline: number): void;
  /** Rows of red, green, blue and alpha bytes, as in a canvas's `ImageData`. */
  drawPixels(pixels: Size & { readonly data: Uint8Array | Uint8ClampedArray }, x: number, y: number): void;
}

interface OptionTypes {
  string: string;
  /** Any value, such as a script or a list. */
  value: TclValue;
  boolean: boolean;
  integer: number;
  number: number;
  /** A screen distance such as `2m`. */
  pixels: number;
  color: Color;
  font: Font;
}

/** Options by their names, without the dash. A type that is an array of words allows one of them. */
export type OptionSpecs = {
  readonly [name: string]: { readonly type: keyof OptionTypes | readonly string[]; readonly default: TclInput };
};

export type OptionValues<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: Specs[Name]["type"] extends keyof OptionTypes
    ? OptionTypes[Specs[Name]["type"]]
    : Specs[Name]["type"][number];
};

/** One widget. Its size is that of the area inside its border and focus ring. */
export interface Widget<Specs extends OptionSpecs = OptionSpecs, State = unknown> extends Size {
  readonly path: string;
  /** The width of the border and focus ring, which the coordinates of events include. */
  readonly inset: number;
  readonly hasFocus: boolean;
  readonly options: OptionValues<Specs>;
  readonly state: State;
  /** Changes options, as the subcommand `configure` does. */
  configure(options: { readonly [Name in keyof Specs]?: TclInput }): void;
  /** Has the widget measured and painted again, because its state has changed. */
  refresh(): void;
}

/** What a screen reader is told, in ARIA's terms. */
export interface Description {
  readonly role: "button" | "checkbox" | "img" | "label" | "progressbar" | "radio" | "slider";
  readonly name?: string;
  readonly checked?: boolean;
  readonly range?: { readonly minimum: number; readonly maximum: number; readonly value: number };
}

export interface WidgetDefinition<Specs extends OptionSpecs, State> {
  /** The command that creates such widgets. */
  readonly name: string;
  /** For bindings and the option database. */
  readonly className: string;
  readonly options?: Specs;
  /** Makes a new widget's `state`. */
  state?(): State;
  /** Runs after creation and after each change of options. If it throws, the change is undone. */
  configured?(widget: Widget<Specs, State>): void;
  /** The size that the widget asks for. */
  measure(widget: Widget<Specs, State>): Size;
  /** Draws on the background. It must change nothing and run no script. */
  paint(widget: Widget<Specs, State>, painter: Painter): void;
  describe?(widget: Widget<Specs, State>): Description;
  destroyed?(widget: Widget<Specs, State>): void;
  /** Beside `cget` and `configure`. */
  readonly subcommands?: {
    readonly [name: string]: {
      readonly usage: string;
      run(widget: Widget<Specs, State>, ...args: TclValue[]): ReturnType<CommandFunction>;
    };
  };
}

/** A managed window, with the size that it asks for. */
export interface Content<Specs extends OptionSpecs = OptionSpecs> extends Size {
  readonly path: string;
  readonly options: OptionValues<Specs>;
}

export interface GeometryManagerDefinition<Specs extends OptionSpecs> {
  /** The manager's command. */
  readonly name: string;
  /** Those of each managed window. */
  readonly options?: Specs;
  /** The room that the content needs, which the container then asks for. */
  measure?(content: readonly Content<Specs>[]): Size;
  /** An area for each window, within the room that there is. An empty one hides the window. */
  arrange(content: readonly Content<Specs>[], room: Size): readonly Rectangle[];
}

export interface CanvasItem<Specs extends OptionSpecs = OptionSpecs> {
  /** Alternating x and y. */
  readonly coordinates: readonly number[];
  readonly options: OptionValues<Specs>;
}

export interface CanvasItemDefinition<Specs extends OptionSpecs> {
  /** The word after `create`. */
  readonly name: string;
  /** How many points an item has. By default, one or more. */
  readonly points?: number;
  /** Beside `-state` and `-tags`. */
  readonly options?: Specs;
  /** All that `paint` may cover. */
  bounds(item: CanvasItem<Specs>): Rectangle;
  /** Draws in the canvas's coordinates, on the screen or in PostScript. */
  paint(item: CanvasItem<Specs>, painter: Painter): void;
  /** How far a point is from the item, which decides what the pointer is over. By default, from its bounds. */
  distanceTo?(item: CanvasItem<Specs>, x: number, y: number): number;
}
