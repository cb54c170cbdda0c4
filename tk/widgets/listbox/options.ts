import { STANDARD, withDefault } from "../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { INTEGER, OPTIONAL_COLOR, oneOf, STRING } from "../../options/types.ts";

export const LISTBOX_OPTIONS = optionTable({
  activestyle: option(oneOf("activestyle", ["dotbox", "none", "underline"]), "dotbox", "activeStyle"),
  background: withDefault(STANDARD.background, "#ffffff"),
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: STANDARD.borderwidth,
  cursor: STANDARD.cursor,
  disabledforeground: STANDARD.disabledforeground,
  exportselection: STANDARD.exportselection,
  fg: STANDARD.fg,
  font: STANDARD.font,
  foreground: STANDARD.foreground,
  height: option(INTEGER, "10", "height", GEOMETRY),
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: STANDARD.highlightthickness,
  justify: STANDARD.justify,
  relief: withDefault(STANDARD.relief, "sunken"),
  selectbackground: STANDARD.selectbackground,
  selectborderwidth: STANDARD.selectborderwidth,
  selectforeground: STANDARD.selectforeground,
  selectmode: option(STRING, "browse", "selectMode", INVISIBLE),
  setgrid: STANDARD.setgrid,
  state: option(oneOf("state", ["disabled", "normal"]), "normal", "state"),
  takefocus: STANDARD.takefocus,
  width: option(INTEGER, "20", "width", GEOMETRY),
  xscrollcommand: STANDARD.xscrollcommand,
  yscrollcommand: STANDARD.yscrollcommand,
  listvariable: option(STRING, "", "listVariable Variable", GEOMETRY),
});

export const ITEM_OPTIONS = optionTable({
  background: option(OPTIONAL_COLOR, "", "background"),
  bg: STANDARD.bg,
  fg: STANDARD.fg,
  foreground: option(OPTIONAL_COLOR, "", "foreground"),
  selectbackground: option(OPTIONAL_COLOR, "", "selectBackground Foreground"),
  selectforeground: option(OPTIONAL_COLOR, "", "selectForeground Background"),
});

export type ListboxOptions = OptionsOf<typeof LISTBOX_OPTIONS>;
export type ItemOptions = OptionsOf<typeof ITEM_OPTIONS>;
