/** The options of the canvas itself. */
import { TclError } from "../../../interp/errors.ts";
import { toList } from "../../../interp/values/list.ts";
import { str } from "../../../interp/values/value.ts";
import { STANDARD, withDefault } from "../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, type OptionType, option, optionTable } from "../../options/table.ts";
import { atLeastZero, BOOLEAN, DOUBLE, optional } from "../../options/types.ts";
import { keyword, OFFSET, WHOLE_PIXELS } from "./item-options.ts";
import { type Box, boxOf } from "./plane/box.ts";

const SCROLL_REGION: OptionType<Box> = {
  parse(value, window) {
    const parts = toList(value);
    if (parts.length !== 4) throw new TclError(`bad scrollRegion "${str(value)}"`, "TK CANVAS SCROLL_REGION");
    const [x1, y1, x2, y2] = parts.map((part) => WHOLE_PIXELS.parse(part, window));
    return boxOf(x1, y1, x2, y2);
  },
};

const STATE = keyword("state value", "TK VALUE STATE", ["normal", "disabled"]);

export const CANVAS_OPTIONS = optionTable(
  {
    background: STANDARD.background,
    bd: STANDARD.bd,
    bg: STANDARD.bg,
    borderwidth: option(WHOLE_PIXELS, "0", "borderWidth", GEOMETRY),
    closeenough: option(DOUBLE, "1", "closeEnough", INVISIBLE),
    confine: option(BOOLEAN, "1", "confine", INVISIBLE),
    cursor: STANDARD.cursor,
    height: option(WHOLE_PIXELS, "7c", "height", GEOMETRY),
    highlightbackground: STANDARD.highlightbackground,
    highlightcolor: STANDARD.highlightcolor,
    highlightthickness: option(atLeastZero(WHOLE_PIXELS), "1", "highlightThickness", GEOMETRY),
    insertbackground: STANDARD.insertbackground,
    insertborderwidth: STANDARD.insertborderwidth,
    insertofftime: STANDARD.insertofftime,
    insertontime: STANDARD.insertontime,
    insertwidth: STANDARD.insertwidth,
    offset: option(OFFSET, "0,0", "offset"),
    relief: STANDARD.relief,
    scrollregion: option(optional(SCROLL_REGION), "", "scrollRegion", INVISIBLE),
    selectbackground: STANDARD.selectbackground,
    selectborderwidth: withDefault(STANDARD.selectborderwidth, "1"),
    selectforeground: STANDARD.selectforeground,
    state: option(optional(STATE), "normal", "state"),
    takefocus: STANDARD.takefocus,
    width: option(WHOLE_PIXELS, "10c", "width", GEOMETRY),
    xscrollcommand: STANDARD.xscrollcommand,
    xscrollincrement: option(WHOLE_PIXELS, "0", "xScrollIncrement ScrollIncrement", INVISIBLE),
    yscrollcommand: STANDARD.yscrollcommand,
    yscrollincrement: option(WHOLE_PIXELS, "0", "yScrollIncrement ScrollIncrement", INVISIBLE),
  },
  { isOldStyle: true },
);

export type CanvasOptions = OptionsOf<typeof CANVAS_OPTIONS>;
