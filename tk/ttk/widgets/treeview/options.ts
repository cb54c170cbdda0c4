import { chooseExactly } from "../../../../interp/choice.ts";
import { toList } from "../../../../interp/values/list.ts";
import type { Value } from "../../../../interp/values/value.ts";
import { STANDARD } from "../../../options/standard.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { asGiven, oneOf, optional, PIXELS, VALUE } from "../../../options/types.ts";
import { LIST } from "../../records.ts";
import { CORE_OPTIONS, THEMED } from "../../widget.ts";

const SHOWN_PARTS = {
  parse: (value: Value) => toList(value).map((word) => chooseExactly(word, ["tree", "headings"], "value")),
};

export const TREEVIEW_OPTIONS = optionTable({
  columns: option(LIST, "", "columns", GEOMETRY),
  displaycolumns: option(LIST, "#all", "displayColumns", GEOMETRY),
  show: option(SHOWN_PARTS, "tree headings", "show", GEOMETRY),
  selectmode: option(asGiven(oneOf("selectmode", ["none", "browse", "extended"])), "extended", "selectMode", INVISIBLE),
  height: option(PIXELS, "10", "height", GEOMETRY),
  padding: option(optional(VALUE), "", "padding Pad", GEOMETRY),
  xscrollcommand: STANDARD.xscrollcommand,
  yscrollcommand: STANDARD.yscrollcommand,
  takefocus: THEMED.takefocus,
  ...CORE_OPTIONS,
});

export type TreeviewOptions = OptionsOf<typeof TREEVIEW_OPTIONS>;
