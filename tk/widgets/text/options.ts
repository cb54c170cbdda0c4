/** The options of a text widget and of its tags. */
import { findChoice } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import { str } from "../../../interp/values/value.ts";
import { SELECT_BACKGROUND, STANDARD, withDefault } from "../../options/standard.ts";
import {
  FIRST_OWN_FLAG,
  GEOMETRY,
  INVISIBLE,
  type OptionsOf,
  type OptionType,
  option,
  optionTable,
} from "../../options/table.ts";
import {
  asGiven,
  atLeastZero,
  BITMAP,
  BOOLEAN,
  FONT,
  INTEGER,
  JUSTIFY,
  OPTIONAL_COLOR,
  oneOf,
  optional,
  PIXELS,
  RELIEF,
  ROUNDED_PIXELS,
  VALUE,
} from "../../options/types.ts";
import type { Line } from "./model/line.ts";
import { lineNumber } from "./model/tree.ts";
import { parseTabStops, type TabStop } from "./view/tabs.ts";
import type { TextWidget } from "./widget.ts";

/** A change of the option may change where lines wrap or how tall they are. */
export const LAYOUT = FIRST_OWN_FLAG;

const WRAP_MODES = ["char", "none", "word"] as const;
const TAB_STYLES = ["tabular", "wordprocessor"] as const;
export type WrapMode = (typeof WRAP_MODES)[number];
export type TabStyle = (typeof TAB_STYLES)[number];

/** A line of the whole text, by number. The option holds the line itself, so its number follows edits. */
const LINE: OptionType<Line | undefined> = optional({
  parse(value, window): Line | undefined {
    const number = toInt(value);
    const { tree } = (window.widget as TextWidget).document;
    return number >= 1 && number <= tree.root.lineCount ? tree.lineAt(number - 1) : undefined;
  },
  format: (line: Line | undefined) => lineNumber(line as Line) + 1,
});

function atLeastOne(type: OptionType<number>): OptionType<number> {
  return { parse: (value, window) => Math.max(type.parse(value, window), 1), format: type.format };
}

const SPACING = atLeastZero(ROUNDED_PIXELS);

export const TEXT_OPTIONS = optionTable({
  autoseparators: option(BOOLEAN, "1", "autoSeparators", INVISIBLE),
  background: withDefault(STANDARD.background, "#ffffff"),
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  blockcursor: option(BOOLEAN, "0", "blockCursor"),
  borderwidth: STANDARD.borderwidth,
  cursor: withDefault(STANDARD.cursor, "xterm"),
  endline: option(LINE, "", "", LAYOUT),
  exportselection: STANDARD.exportselection,
  fg: STANDARD.fg,
  font: option(FONT, "TkFixedFont", "font", GEOMETRY | LAYOUT),
  foreground: STANDARD.foreground,
  height: option(atLeastOne(ROUNDED_PIXELS), "24", "height", GEOMETRY),
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: STANDARD.highlightthickness,
  inactiveselectbackground: option(OPTIONAL_COLOR, SELECT_BACKGROUND, "inactiveSelectBackground Foreground"),
  insertbackground: STANDARD.insertbackground,
  insertborderwidth: STANDARD.insertborderwidth,
  insertofftime: STANDARD.insertofftime,
  insertontime: STANDARD.insertontime,
  insertunfocussed: option(oneOf("insertunfocussed", ["hollow", "none", "solid"]), "none", "insertUnfocussed"),
  insertwidth: STANDARD.insertwidth,
  maxundo: option(INTEGER, "0", "maxUndo", INVISIBLE),
  padx: option(ROUNDED_PIXELS, "1", "padX Pad", GEOMETRY),
  pady: option(ROUNDED_PIXELS, "1", "padY Pad", GEOMETRY),
  relief: withDefault(STANDARD.relief, "sunken"),
  selectbackground: STANDARD.selectbackground,
  selectborderwidth: option(optional(PIXELS), "0", "selectBorderWidth BorderWidth"),
  selectforeground: STANDARD.selectforeground,
  setgrid: STANDARD.setgrid,
  spacing1: option(SPACING, "0", "spacing1 Spacing", GEOMETRY | LAYOUT),
  spacing2: option(SPACING, "0", "spacing2 Spacing", LAYOUT),
  spacing3: option(SPACING, "0", "spacing3 Spacing", GEOMETRY | LAYOUT),
  startline: option(LINE, "", "", LAYOUT),
  state: option(oneOf("state", ["disabled", "normal"]), "normal", "state", INVISIBLE),
  tabs: option(VALUE, "", "tabs", LAYOUT),
  tabstyle: option(oneOf("tabstyle", TAB_STYLES), "tabular", "tabStyle", LAYOUT),
  takefocus: STANDARD.takefocus,
  undo: option(BOOLEAN, "0", "undo", INVISIBLE),
  width: option(atLeastOne(INTEGER), "80", "width", GEOMETRY),
  wrap: option(oneOf("wrap", WRAP_MODES), "char", "wrap", LAYOUT),
  xscrollcommand: STANDARD.xscrollcommand,
  yscrollcommand: STANDARD.yscrollcommand,
});
export type TextOptions = OptionsOf<typeof TEXT_OPTIONS>;

/** One of some words, or nothing, which stock's message lists too. */
function oneOfOrEmpty<Name extends string>(noun: string, names: readonly Name[]): OptionType<Name | undefined> {
  return optional({
    parse(value): Name {
      const name = findChoice(str(value), names);
      if (name !== undefined) return name;
      const message = `bad ${noun} "${str(value)}": must be ${names.join(", ")}, or `;
      throw new TclError(message, ["TCL", "LOOKUP", "INDEX", noun, str(value)]);
    },
    format: (name: Name) => name,
  });
}

const TAB_STOPS: OptionType<readonly TabStop[]> = { parse: (value, window) => parseTabStops(value, window.app) };
const TAG_COLOR = option(OPTIONAL_COLOR);
const TAG_FLAG = option(optional(asGiven(BOOLEAN)));
const TAG_DISTANCE = option(optional(PIXELS), "", "", LAYOUT);
const TAG_SPACING = option(optional(atLeastZero(PIXELS)), "", "", LAYOUT);

/** Each is undefined where the tag leaves the matter to tags of lower priority, or to the widget. */
export const TAG_OPTIONS = optionTable({
  background: TAG_COLOR,
  bgstipple: option(BITMAP),
  borderwidth: option(optional(atLeastZero(PIXELS))),
  elide: option(optional(asGiven(BOOLEAN)), "", "", LAYOUT),
  fgstipple: option(BITMAP),
  font: option(optional(FONT), "", "", LAYOUT),
  foreground: TAG_COLOR,
  justify: option(optional(asGiven(JUSTIFY)), "", "", LAYOUT),
  lmargin1: TAG_DISTANCE,
  lmargin2: TAG_DISTANCE,
  lmargincolor: TAG_COLOR,
  offset: TAG_DISTANCE,
  overstrike: TAG_FLAG,
  overstrikefg: TAG_COLOR,
  relief: option(optional(asGiven(RELIEF))),
  rmargin: TAG_DISTANCE,
  rmargincolor: TAG_COLOR,
  selectbackground: TAG_COLOR,
  selectforeground: TAG_COLOR,
  spacing1: TAG_SPACING,
  spacing2: TAG_SPACING,
  spacing3: TAG_SPACING,
  tabs: option(optional(TAB_STOPS), "", "", LAYOUT),
  tabstyle: option(oneOfOrEmpty("tabstyle", TAB_STYLES), "", "", LAYOUT),
  underline: TAG_FLAG,
  underlinefg: TAG_COLOR,
  wrap: option(oneOfOrEmpty("wrap", WRAP_MODES), "", "", LAYOUT),
});
export type TagOptions = OptionsOf<typeof TAG_OPTIONS>;

/** Whether adding or removing a tag with these options can move text. */
export function affectsLayout(options: TagOptions): boolean {
  const { font, elide, justify, lmargin1, lmargin2, offset, rmargin } = options;
  const { spacing1, spacing2, spacing3, tabs, tabstyle, wrap } = options;
  const horizontal = font ?? justify ?? lmargin1 ?? lmargin2 ?? rmargin ?? tabs ?? tabstyle ?? wrap;
  return (horizontal ?? elide ?? offset ?? spacing1 ?? spacing2 ?? spacing3) !== undefined;
}
