/** The things that stand side by side in a line of a compound image. */
import type { Value } from "../../interp/values/value.ts";
import type { Font } from "../../tk/fonts/font.ts";
import { TextLayout } from "../../tk/fonts/layout.ts";
import { Images } from "../../tk/images/registry.ts";
import { type OptionTable, option } from "../../tk/options/table.ts";
import {
  ANCHOR,
  type Anchor,
  BITMAP,
  FONT,
  INTEGER,
  JUSTIFY,
  OPTIONAL_COLOR,
  optional,
  STRING,
} from "../../tk/options/types.ts";
import type { Color } from "../../tk/paint/color.ts";
import type { Size } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import type { Window } from "../../tk/window.ts";
import { COMMON, padding, tixTable } from "../options.ts";

export interface Spacing {
  readonly anchor: Anchor;
  readonly padx: number;
  readonly pady: number;
}

export interface Part {
  readonly spacing: Spacing;
  /** Without the padding. */
  size(): Size;
  draw(painter: Painter, x: number, y: number): void;
  release?(): void;
}

/** What a part needs of its image. */
export interface Owner {
  readonly window: Window;
  readonly options: { readonly font: Font; readonly foreground: Color };
  changed(): void;
}

const SPACING = { anchor: option(ANCHOR, "c"), padx: padding("0"), pady: padding("0") };
const COLORS = { background: option(OPTIONAL_COLOR), bg: COMMON.bg, fg: COMMON.fg, foreground: option(OPTIONAL_COLOR) };

const LINE = tixTable(SPACING);
const BITMAP_PART = tixTable({ ...SPACING, ...COLORS, bitmap: option(BITMAP) });
const IMAGE_PART = tixTable({ ...SPACING, image: option(STRING) });
const SPACE_PART = tixTable({ ...SPACING, height: padding("0"), width: padding("0") });
const TEXT_PART = tixTable({
  ...SPACING,
  ...COLORS,
  font: option(optional(FONT)),
  justify: option(JUSTIFY, "center"),
  text: option(STRING),
  underline: option(INTEGER, "-1"),
  wraplength: padding("0"),
});

const NOTHING = { width: 0, height: 0 };

function parse<Options extends object>(
  table: OptionTable<Options>,
  { window }: Owner,
  args: readonly Value[],
): Options {
  const options = table.defaults(window);
  table.configure(options, window, args);
  return options;
}

export function parseLine(owner: Owner, args: readonly Value[]): Spacing {
  return parse(LINE, owner, args);
}

export const PARTS = {
  bitmap(owner: Owner, args: readonly Value[]): Part {
    const spacing = parse(BITMAP_PART, owner, args);
    const { bitmap, foreground, background } = spacing;
    return {
      spacing,
      size: () => bitmap ?? NOTHING,
      draw: (painter, x, y) =>
        bitmap && painter.drawBitmap(bitmap, x, y, foreground ?? owner.options.foreground, background),
    };
  },

  image(owner: Owner, args: readonly Value[]): Part {
    const spacing = parse(IMAGE_PART, owner, args);
    const image =
      spacing.image === "" ? undefined : owner.window.app.state(Images).use(spacing.image, () => owner.changed());
    return {
      spacing,
      size: () => image ?? NOTHING,
      draw: (...place) => image?.draw(...place),
      release: () => image?.release(),
    };
  },

  space(owner: Owner, args: readonly Value[]): Part {
    const spacing = parse(SPACE_PART, owner, args);
    return { spacing, size: () => spacing, draw() {} };
  },

  text(owner: Owner, args: readonly Value[]): Part {
    const spacing = parse(TEXT_PART, owner, args);
    const { font, text, wraplength, justify, foreground, background, underline } = spacing;
    const size = () => new TextLayout(font ?? owner.options.font, text, { wrapLength: wraplength, justify });
    return {
      spacing,
      size,
      draw(painter, x, y) {
        const [layout, color] = [size(), foreground ?? owner.options.foreground];
        if (background) painter.fillRectangle(background, x, y, layout.width, layout.height);
        layout.draw(painter, color, x, y);
        layout.underline(painter, color, x, y, underline);
      },
    };
  },
};
