import { NORMAL_BACKGROUND, STANDARD, withDefault } from "../../options/standard.ts";
import {
  GEOMETRY,
  INVISIBLE,
  type OptionsOf,
  type OptionType,
  option,
  optionTable,
  synonym,
} from "../../options/table.ts";
import {
  BOOLEAN,
  COLOR,
  CURSOR,
  DOUBLE,
  INTEGER,
  OPTIONAL_COLOR,
  oneOf,
  RELIEF,
  ROUNDED_PIXELS,
  STRING,
  VALUE,
} from "../../options/types.ts";
import { VALIDATION_MODES } from "./validation.ts";

const CURSOR_WIDTH: OptionType<number> = {
  parse(value, window) {
    const width = ROUNDED_PIXELS.parse(value, window);
    return width > 0 ? width : 2;
  },
  format: ROUNDED_PIXELS.format,
};

/** An entry's options, in the runs between which a spinbox lists its own. */
const BORDER = {
  background: withDefault(STANDARD.background, "#ffffff"),
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: STANDARD.borderwidth,
};

const TEXT = {
  cursor: withDefault(STANDARD.cursor, "xterm"),
  disabledbackground: option(OPTIONAL_COLOR, NORMAL_BACKGROUND, "disabledBackground"),
  disabledforeground: STANDARD.disabledforeground,
  exportselection: STANDARD.exportselection,
  fg: STANDARD.fg,
  font: withDefault(STANDARD.font, "TkTextFont"),
  foreground: STANDARD.foreground,
};

const HIGHLIGHT = {
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: STANDARD.highlightthickness,
};

const INSERTION = {
  insertbackground: STANDARD.insertbackground,
  insertborderwidth: STANDARD.insertborderwidth,
  insertofftime: STANDARD.insertofftime,
  insertontime: STANDARD.insertontime,
  insertwidth: { ...STANDARD.insertwidth, type: CURSOR_WIDTH },
  invalidcommand: option(VALUE, "", "invalidCommand", INVISIBLE),
  invcmd: synonym("invalidcommand"),
  justify: STANDARD.justify,
};

const SELECTION = {
  selectbackground: STANDARD.selectbackground,
  selectborderwidth: STANDARD.selectborderwidth,
  selectforeground: STANDARD.selectforeground,
};

const STATE = {
  state: option(oneOf("state", ["disabled", "normal", "readonly"]), "normal", "state"),
  takefocus: STANDARD.takefocus,
  textvariable: STANDARD.textvariable,
};

const VALIDATION = {
  validate: option(oneOf("validate", VALIDATION_MODES), "none", "validate", INVISIBLE),
  validatecommand: option(VALUE, "", "validateCommand", INVISIBLE),
};

const readonlybackground = option(OPTIONAL_COLOR, NORMAL_BACKGROUND, "readonlyBackground");
const relief = withDefault(STANDARD.relief, "sunken");
const vcmd = synonym("validatecommand");
const width = option(INTEGER, "20", "width", GEOMETRY);

export const ENTRY_OPTIONS = optionTable({
  ...BORDER,
  ...TEXT,
  ...HIGHLIGHT,
  ...INSERTION,
  readonlybackground,
  relief,
  ...SELECTION,
  show: option(STRING, "", "show", GEOMETRY),
  ...STATE,
  ...VALIDATION,
  vcmd,
  width,
  xscrollcommand: STANDARD.xscrollcommand,
});

export const SPINBOX_OPTIONS = optionTable({
  activebackground: { ...STANDARD.activebackground, databaseClass: "Background" },
  ...BORDER,
  buttonbackground: option(COLOR, NORMAL_BACKGROUND, "buttonBackground Background"),
  buttoncursor: option(CURSOR, "", "buttonCursor Cursor", INVISIBLE),
  buttondownrelief: option(RELIEF, "raised", "buttonDownRelief Relief"),
  buttonuprelief: option(RELIEF, "raised", "buttonUpRelief Relief"),
  command: option(VALUE, "", "command", INVISIBLE),
  ...TEXT,
  format: option(STRING, "", "format"),
  from: option(DOUBLE, "0", "from"),
  ...HIGHLIGHT,
  increment: option(DOUBLE, "1", "increment"),
  ...INSERTION,
  relief,
  readonlybackground,
  repeatdelay: withDefault(STANDARD.repeatdelay, "400"),
  repeatinterval: STANDARD.repeatinterval,
  ...SELECTION,
  ...STATE,
  to: option(DOUBLE, "0", "to"),
  ...VALIDATION,
  values: option(VALUE, "", "values"),
  vcmd,
  width,
  wrap: option(BOOLEAN, "0", "wrap", INVISIBLE),
  xscrollcommand: STANDARD.xscrollcommand,
});

export type EntryOptions = Omit<OptionsOf<typeof ENTRY_OPTIONS>, "show"> & { readonly show?: string };
export type SpinboxOptions = OptionsOf<typeof SPINBOX_OPTIONS>;
