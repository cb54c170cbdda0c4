import { FOREGROUND, STANDARD, withDefault } from "../../options/standard.ts";
import { INVISIBLE, type OptionsOf, OptionTable, option, optionTable, type Parsed } from "../../options/table.ts";
import {
  BITMAP,
  BOOLEAN,
  COLOR,
  FONT,
  INTEGER,
  OPTIONAL_COLOR,
  oneOf,
  optional,
  PIXELS,
  STRING,
  VALUE,
} from "../../options/types.ts";

export const MENU_KINDS = ["normal", "tearoff", "menubar"] as const;
export type MenuKind = (typeof MENU_KINDS)[number];

export const MENU_OPTIONS = optionTable({
  activebackground: STANDARD.activebackground,
  activeborderwidth: STANDARD.activeborderwidth,
  activeforeground: STANDARD.activeforeground,
  background: STANDARD.background,
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: { ...STANDARD.borderwidth, type: PIXELS },
  cursor: withDefault(STANDARD.cursor, "arrow"),
  disabledforeground: STANDARD.disabledforeground,
  fg: STANDARD.fg,
  font: withDefault(STANDARD.font, "TkMenuFont"),
  foreground: STANDARD.foreground,
  postcommand: option(VALUE, "", "postCommand Command", INVISIBLE),
  relief: withDefault(STANDARD.relief, "raised"),
  selectcolor: option(COLOR, FOREGROUND, "selectColor Background"),
  takefocus: withDefault(STANDARD.takefocus, "0"),
  tearoff: option(BOOLEAN, "1", "tearOff"),
  tearoffcommand: option(VALUE, "", "tearOffCommand", INVISIBLE),
  title: option(STRING, "", "title", INVISIBLE),
  type: option(oneOf("type", MENU_KINDS), "normal", "type", INVISIBLE),
});

export type MenuOptions = OptionsOf<typeof MENU_OPTIONS>;

const COMMAND = {
  activebackground: option(OPTIONAL_COLOR),
  activeforeground: option(OPTIONAL_COLOR),
  accelerator: option(STRING),
  background: option(OPTIONAL_COLOR),
  bitmap: option(BITMAP),
  columnbreak: option(BOOLEAN, "0"),
  command: option(VALUE),
  compound: STANDARD.compound,
  font: option(optional(FONT)),
  foreground: option(OPTIONAL_COLOR),
  hidemargin: option(BOOLEAN, "0"),
  image: option(STRING),
  label: option(STRING),
  state: option(oneOf("state", ["active", "normal", "disabled"]), "normal"),
  underline: option(INTEGER, "-1"),
};

const CASCADE = { menu: option(STRING), ...COMMAND };

const CHECKBUTTON = {
  indicatoron: option(BOOLEAN, "1"),
  offvalue: option(VALUE, "0"),
  onvalue: option(VALUE, "1"),
  selectcolor: option(OPTIONAL_COLOR),
  selectimage: option(STRING),
  variable: option(STRING),
  ...COMMAND,
};

const RADIOBUTTON = {
  indicatoron: CHECKBUTTON.indicatoron,
  selectcolor: CHECKBUTTON.selectcolor,
  selectimage: CHECKBUTTON.selectimage,
  value: option(VALUE),
  variable: option(STRING, "selectedButton"),
  ...COMMAND,
};

/** Each type of entry has only some of these. */
export type EntryOptions = Partial<Parsed<typeof CASCADE & typeof CHECKBUTTON & typeof RADIOBUTTON>>;

export const ADDABLE_TYPES = ["cascade", "checkbutton", "command", "radiobutton", "separator"] as const;
export type EntryType = (typeof ADDABLE_TYPES)[number] | "tearoff";

export const ENTRY_OPTIONS: Readonly<Record<EntryType, OptionTable<EntryOptions>>> = {
  cascade: new OptionTable(CASCADE),
  checkbutton: new OptionTable(CHECKBUTTON),
  command: new OptionTable(COMMAND),
  radiobutton: new OptionTable(RADIOBUTTON),
  separator: new OptionTable({ background: COMMAND.background }),
  tearoff: new OptionTable({ background: COMMAND.background, state: COMMAND.state }),
};
