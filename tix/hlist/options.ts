import { str } from "../../interp/values/value.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, type OptionType, option } from "../../tk/options/table.ts";
import { BOOLEAN, COLOR, INTEGER, RELIEF, STRING, VALUE } from "../../tk/options/types.ts";
import { DEFAULT_ITEM_TYPE } from "../items/host.ts";
import { COMMON, padding, script, tixTable } from "../options.ts";

const SEPARATOR: OptionType<string> = { parse: (value) => str(value) || ".", format: STRING.format };

export const HLIST_OPTIONS = tixTable({
  background: COMMON.background,
  bd: COMMON.bd,
  bg: COMMON.bg,
  borderwidth: COMMON.borderwidth,
  browsecmd: script("browseCmd"),
  columns: option(INTEGER, "1", "columns"),
  command: script("command"),
  cursor: COMMON.cursor,
  dragcmd: script("dragCmd"),
  drawbranch: option(BOOLEAN, "true", "drawBranch"),
  dropcmd: script("dropCmd"),
  fg: COMMON.fg,
  font: COMMON.font,
  foreground: COMMON.foreground,
  gap: padding("5", "gap"),
  header: option(BOOLEAN, "0", "header", GEOMETRY),
  height: COMMON.height,
  highlightbackground: COMMON.highlightbackground,
  highlightcolor: COMMON.highlightcolor,
  highlightthickness: COMMON.highlightthickness,
  indent: padding("10", "indent"),
  indicator: option(BOOLEAN, "0", "indicator", GEOMETRY),
  indicatorcmd: script("indicatorCmd"),
  itemtype: DEFAULT_ITEM_TYPE,
  padx: COMMON.padx,
  pady: COMMON.pady,
  relief: COMMON.relief,
  selectbackground: COMMON.selectbackground,
  selectborderwidth: COMMON.selectborderwidth,
  selectforeground: COMMON.selectforeground,
  selectmode: option(STRING, "browse", "selectMode", INVISIBLE),
  separator: option(SEPARATOR, ".", "separator", INVISIBLE),
  sizecmd: COMMON.sizecmd,
  takefocus: COMMON.takefocus,
  wideselection: option(BOOLEAN, "true", "wideSelection"),
  width: COMMON.width,
  xscrollcommand: COMMON.xscrollcommand,
  yscrollcommand: COMMON.yscrollcommand,
});

export const ENTRY_OPTIONS = tixTable({ data: option(VALUE), state: option(STRING, "normal") });

export const HEADER_OPTIONS = tixTable({
  bd: COMMON.bd,
  borderwidth: padding("2", "headerBorderWidth BorderWidth"),
  headerbackground: option(COLOR, "#d9d9d9", "headerBackground Background"),
  relief: option(RELIEF, "raised", "headerRelief Relief"),
});

export type HListOptions = OptionsOf<typeof HLIST_OPTIONS>;
export type EntryOptions = OptionsOf<typeof ENTRY_OPTIONS>;
export type HeaderOptions = OptionsOf<typeof HEADER_OPTIONS>;
