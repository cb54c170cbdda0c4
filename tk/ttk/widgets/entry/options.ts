import { STANDARD, withDefault } from "../../../options/standard.ts";
import { GEOMETRY, INVISIBLE, option, type Parsed } from "../../../options/table.ts";
import { asGiven, INTEGER, OPTIONAL_COLOR, oneOf, STRING, VALUE } from "../../../options/types.ts";
import { VALIDATION_MODES } from "../../../widgets/entry/validation.ts";
import { CORE_OPTIONS, THEMED } from "../../widget.ts";

export const ENTRY_DECLARATIONS = {
  exportselection: STANDARD.exportselection,
  font: withDefault(STANDARD.font, "TkTextFont"),
  invalidcommand: option(VALUE, "", "invalidCommand", INVISIBLE),
  justify: STANDARD.justify,
  show: option(STRING, "", "show"),
  state: THEMED.state,
  textvariable: STANDARD.textvariable,
  validate: option(oneOf("validate", VALIDATION_MODES), "none", "validate", INVISIBLE),
  validatecommand: option(VALUE, "", "validateCommand", INVISIBLE),
  width: option(asGiven(INTEGER), "20", "width", GEOMETRY),
  xscrollcommand: STANDARD.xscrollcommand,
  foreground: option(OPTIONAL_COLOR, "", "textColor"),
  background: option(OPTIONAL_COLOR, "", "windowColor"),
  takefocus: THEMED.takefocus,
  ...CORE_OPTIONS,
};

export type EntryOptions = Parsed<typeof ENTRY_DECLARATIONS>;
