import { STANDARD } from "../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { BOOLEAN, DOUBLE, INTEGER, RELIEF, ROUNDED_PIXELS, STRING, VALUE } from "../../options/types.ts";
import { ACTIVE_STATE } from "../button/label.ts";

export const SCALE_OPTIONS = optionTable({
  activebackground: STANDARD.activebackground,
  background: STANDARD.background,
  bigincrement: option(DOUBLE, "0", "bigIncrement", INVISIBLE),
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: STANDARD.borderwidth,
  command: option(VALUE, "", "command", INVISIBLE),
  cursor: STANDARD.cursor,
  digits: option(INTEGER, "0", "digits", GEOMETRY),
  fg: STANDARD.fg,
  font: STANDARD.font,
  foreground: STANDARD.foreground,
  from: option(DOUBLE, "0", "from", GEOMETRY),
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: STANDARD.highlightthickness,
  label: option(STRING, "", "label", GEOMETRY),
  length: option(ROUNDED_PIXELS, "100", "length", GEOMETRY),
  orient: STANDARD.orient,
  relief: STANDARD.relief,
  repeatdelay: STANDARD.repeatdelay,
  repeatinterval: STANDARD.repeatinterval,
  resolution: option(DOUBLE, "1", "resolution", GEOMETRY),
  showvalue: option(BOOLEAN, "1", "showValue", GEOMETRY),
  sliderlength: option(ROUNDED_PIXELS, "30", "sliderLength"),
  sliderrelief: option(RELIEF, "raised", "sliderRelief"),
  state: option(ACTIVE_STATE, "normal", "state"),
  takefocus: STANDARD.takefocus,
  tickinterval: option(DOUBLE, "0", "tickInterval", GEOMETRY),
  to: option(DOUBLE, "100", "to", GEOMETRY),
  troughcolor: STANDARD.troughcolor,
  variable: option(STRING, "", "variable"),
  width: option(ROUNDED_PIXELS, "15", "width", GEOMETRY),
});

export type ScaleOptions = OptionsOf<typeof SCALE_OPTIONS>;
