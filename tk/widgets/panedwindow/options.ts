/** The options of a panedwindow, and of its panes. */
import { toSticky } from "../../geometry/spacing.ts";
import { STANDARD, withDefault } from "../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, type OptionType, option, optionTable } from "../../options/table.ts";
import {
  atLeastZero,
  BOOLEAN,
  CURSOR,
  OPTIONAL_COLOR,
  oneOf,
  optional,
  PIXELS,
  RELIEF,
  ROUNDED_PIXELS,
  WINDOW,
} from "../../options/types.ts";

export const PANEDWINDOW_OPTIONS = optionTable({
  background: STANDARD.background,
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: STANDARD.borderwidth,
  cursor: STANDARD.cursor,
  handlepad: option(ROUNDED_PIXELS, "8", "handlePad", GEOMETRY),
  handlesize: option(PIXELS, "8", "handleSize", GEOMETRY),
  height: option(optional(PIXELS), "", "height", GEOMETRY),
  opaqueresize: option(BOOLEAN, "1", "opaqueResize", INVISIBLE),
  orient: withDefault(STANDARD.orient, "horizontal"),
  proxybackground: option(OPTIONAL_COLOR, "", "proxyBackground"),
  proxyborderwidth: option(PIXELS, "2", "proxyBorderWidth"),
  proxyrelief: option(optional(RELIEF), "", "proxyRelief Relief"),
  relief: STANDARD.relief,
  sashcursor: option(CURSOR, "", "sashCursor Cursor", INVISIBLE),
  sashpad: option(ROUNDED_PIXELS, "0", "sashPad", GEOMETRY),
  sashrelief: option(RELIEF, "flat", "sashRelief Relief"),
  sashwidth: option(PIXELS, "3", "sashWidth Width", GEOMETRY),
  showhandle: option(BOOLEAN, "0", "showHandle", GEOMETRY),
  width: option(optional(PIXELS), "", "width", GEOMETRY),
});

export type PanedWindowOptions = OptionsOf<typeof PANEDWINDOW_OPTIONS>;

const STICKY: OptionType<string> = {
  parse: (value) => toSticky(value, "zero or more of n, e, s, and w"),
  format: (sides) => sides,
};

export const PANE_OPTIONS = optionTable({
  after: option(WINDOW),
  before: option(WINDOW),
  height: option(optional(PIXELS)),
  hide: option(BOOLEAN, "0", "hide"),
  minsize: option(atLeastZero(ROUNDED_PIXELS), "0"),
  padx: option(ROUNDED_PIXELS, "0"),
  pady: option(ROUNDED_PIXELS, "0"),
  sticky: option(STICKY, "nsew"),
  stretch: option(oneOf("stretch", ["always", "first", "last", "middle", "never"]), "last", "stretch"),
  width: option(optional(PIXELS)),
});

export type PaneOptions = OptionsOf<typeof PANE_OPTIONS>;
