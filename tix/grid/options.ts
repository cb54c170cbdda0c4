import { withDefault } from "../../tk/options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, option } from "../../tk/options/table.ts";
import { atLeastZero, BOOLEAN, INTEGER, STRING, VALUE } from "../../tk/options/types.ts";
import { DEFAULT_ITEM_TYPE } from "../items/host.ts";
import { COMMON, script, tixTable } from "../options.ts";

export const GRID_OPTIONS = tixTable({
  background: COMMON.background,
  bd: COMMON.bd,
  bg: COMMON.bg,
  borderwidth: COMMON.borderwidth,
  cursor: COMMON.cursor,
  editdonecmd: script("editDoneCmd"),
  editnotifycmd: script("editNotifyCmd"),
  fg: COMMON.fg,
  floatingcols: option(BOOLEAN, "0", "floatingCols", GEOMETRY),
  floatingrows: option(BOOLEAN, "0", "floatingRows", GEOMETRY),
  font: COMMON.font,
  foreground: COMMON.foreground,
  formatcmd: option(VALUE, "", "formatCmd"),
  height: COMMON.height,
  highlightbackground: COMMON.highlightbackground,
  highlightcolor: COMMON.highlightcolor,
  highlightthickness: COMMON.highlightthickness,
  leftmargin: option(atLeastZero(INTEGER), "1", "leftMargin", GEOMETRY),
  itemtype: DEFAULT_ITEM_TYPE,
  padx: COMMON.padx,
  pady: COMMON.pady,
  relief: COMMON.relief,
  selectbackground: withDefault(COMMON.selectbackground, "#ececec"),
  selectborderwidth: COMMON.selectborderwidth,
  selectforeground: COMMON.selectforeground,
  selectmode: option(STRING, "single", "selectMode", INVISIBLE),
  selectunit: option(STRING, "row", "selectUnit", INVISIBLE),
  sizecmd: COMMON.sizecmd,
  state: COMMON.state,
  takefocus: COMMON.takefocus,
  topmargin: option(atLeastZero(INTEGER), "1", "topMargin", GEOMETRY),
  width: withDefault(COMMON.width, "4"),
  xscrollcommand: COMMON.xscrollcommand,
  yscrollcommand: COMMON.yscrollcommand,
});

export type GridOptions = OptionsOf<typeof GRID_OPTIONS>;
