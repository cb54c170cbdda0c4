/** The options that Tix's widgets and styles share. Their defaults are those of Tk 4. */
import { TclError } from "../interp/errors.ts";
import { str } from "../interp/values/value.ts";
import { STANDARD, withDefault } from "../tk/options/standard.ts";
import {
  type Declarations,
  GEOMETRY,
  INVISIBLE,
  type OptionTable,
  type OptionType,
  option,
  optionTable,
  type Parsed,
} from "../tk/options/table.ts";
import { INTEGER, ROUNDED_PIXELS, VALUE } from "../tk/options/types.ts";
import { firstMatch } from "./subcommands.ts";

export function tixTable<Declared extends Declarations>(declarations: Declared): OptionTable<Parsed<Declared>> {
  return optionTable(declarations, { isOldStyle: true });
}

const STATE: OptionType<"normal" | "disabled"> = {
  parse(value) {
    const state = firstMatch(value, ["normal", "disabled"] as const);
    if (!state) throw new TclError(`bad state value "${str(value)}":  must be normal or disabled`);
    return state;
  },
  format: (state) => state,
};

export function script(database: string) {
  return option(VALUE, "", database, INVISIBLE);
}

export function padding(fallback: string, database = "") {
  return option(ROUNDED_PIXELS, fallback, database, GEOMETRY);
}

export const COMMON = {
  ...STANDARD,
  borderwidth: withDefault(STANDARD.borderwidth, "2"),
  font: withDefault(STANDARD.font, "Helvetica -12 bold"),
  foreground: withDefault(STANDARD.foreground, "Black"),
  height: option(INTEGER, "10", "height", GEOMETRY),
  highlightcolor: withDefault(STANDARD.highlightcolor, "Black"),
  padx: padding("2", "padX Pad"),
  pady: padding("2", "padY Pad"),
  relief: withDefault(STANDARD.relief, "sunken"),
  selectforeground: {
    ...STANDARD.foreground,
    fallback: "Black",
    databaseName: "selectForeground",
    databaseClass: "Background",
  },
  sizecmd: script("sizeCmd"),
  state: option(STATE, "normal"),
  takefocus: withDefault(STANDARD.takefocus, "1"),
  width: option(INTEGER, "20", "width", GEOMETRY),
};
