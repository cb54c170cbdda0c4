/**
 * The standard options, each with its usual type, default and database names. Pick them into a table:
 * `{ background: STANDARD.background, bd: STANDARD.bd, relief: withDefault(STANDARD.relief, "sunken") }`.
 */
import { GEOMETRY, INVISIBLE, type Option, option, synonym } from "./table.ts";
import {
  ANCHOR,
  atLeastZero,
  BITMAP,
  BOOLEAN,
  COLOR,
  COMPOUND,
  CURSOR,
  FONT,
  INTEGER,
  JUSTIFY,
  OPTIONAL_COLOR,
  ORIENT,
  PIXELS,
  RELIEF,
  ROUNDED_PIXELS,
  STRING,
  VALUE,
} from "./types.ts";

export const NORMAL_BACKGROUND = "#d9d9d9";
const ACTIVE_BACKGROUND = "#ececec";
export const SELECT_BACKGROUND = "#c3c3c3";
const TROUGH_COLOR = "#b3b3b3";
const DISABLED_FOREGROUND = "#a3a3a3";
export const FOREGROUND = "#000000";

export function withDefault<Parsed>(declared: Option<Parsed>, fallback: string): Option<Parsed> {
  return { ...declared, fallback };
}

export const STANDARD = {
  activebackground: option(COLOR, ACTIVE_BACKGROUND, "activeBackground Foreground"),
  activeborderwidth: option(PIXELS, "1", "activeBorderWidth BorderWidth", GEOMETRY),
  activeforeground: option(COLOR, FOREGROUND, "activeForeground Background"),
  anchor: option(ANCHOR, "center", "anchor"),
  background: option(COLOR, NORMAL_BACKGROUND, "background"),
  bd: synonym("borderwidth"),
  bg: synonym("background"),
  bitmap: option(BITMAP, "", "bitmap", GEOMETRY),
  borderwidth: option(ROUNDED_PIXELS, "1", "borderWidth", GEOMETRY),
  compound: option(COMPOUND, "none", "compound", GEOMETRY),
  cursor: option(CURSOR, "", "cursor", INVISIBLE),
  disabledforeground: option(OPTIONAL_COLOR, DISABLED_FOREGROUND, "disabledForeground"),
  exportselection: option(BOOLEAN, "1", "exportSelection"),
  fg: synonym("foreground"),
  font: option(FONT, "TkDefaultFont", "font", GEOMETRY),
  foreground: option(COLOR, FOREGROUND, "foreground"),
  highlightbackground: option(COLOR, NORMAL_BACKGROUND, "highlightBackground"),
  highlightcolor: option(COLOR, FOREGROUND, "highlightColor"),
  highlightthickness: option(atLeastZero(ROUNDED_PIXELS), "1", "highlightThickness", GEOMETRY),
  /** Only the name: take the image in `configured`, and give its release to `hold`. */
  image: option(STRING, "", "image", GEOMETRY),
  insertbackground: option(COLOR, FOREGROUND, "insertBackground Foreground"),
  insertborderwidth: option(ROUNDED_PIXELS, "0", "insertBorderWidth BorderWidth"),
  insertofftime: option(INTEGER, "300", "insertOffTime OffTime"),
  insertontime: option(INTEGER, "600", "insertOnTime OnTime"),
  insertwidth: option(ROUNDED_PIXELS, "2", "insertWidth"),
  justify: option(JUSTIFY, "left", "justify", GEOMETRY),
  orient: option(ORIENT, "vertical", "orient", GEOMETRY),
  padx: option(PIXELS, "1", "padX Pad", GEOMETRY),
  pady: option(PIXELS, "1", "padY Pad", GEOMETRY),
  relief: option(RELIEF, "flat", "relief"),
  repeatdelay: option(INTEGER, "300", "repeatDelay", INVISIBLE),
  repeatinterval: option(INTEGER, "100", "repeatInterval", INVISIBLE),
  selectbackground: option(COLOR, SELECT_BACKGROUND, "selectBackground Foreground"),
  selectborderwidth: option(ROUNDED_PIXELS, "0", "selectBorderWidth BorderWidth", GEOMETRY),
  selectforeground: option(OPTIONAL_COLOR, FOREGROUND, "selectForeground Background"),
  setgrid: option(BOOLEAN, "0", "setGrid", GEOMETRY),
  takefocus: option(VALUE, "", "takeFocus", INVISIBLE),
  text: option(STRING, "", "text", GEOMETRY),
  textvariable: option(STRING, "", "textVariable Variable", GEOMETRY),
  troughcolor: option(COLOR, TROUGH_COLOR, "troughColor Background"),
  underline: option(INTEGER, "-1", "underline"),
  wraplength: option(PIXELS, "0", "wrapLength", GEOMETRY),
  xscrollcommand: option(VALUE, "", "xScrollCommand ScrollCommand"),
  yscrollcommand: option(VALUE, "", "yScrollCommand ScrollCommand"),
};
