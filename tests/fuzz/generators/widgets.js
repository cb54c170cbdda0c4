// Commands for widgets. Nothing here knows a widget's subcommands: the monkey learns them from its error messages.
import { words } from "../random.js";

export const CLASSIC = words(`button canvas canvas canvas checkbutton entry frame label labelframe listbox menu menu
  menubutton message panedwindow radiobutton scale scrollbar spinbox text text text toplevel`);
export const THEMED = words(`button checkbutton combobox entry frame label labelframe menubutton notebook notebook
  panedwindow progressbar radiobutton scale scrollbar separator sizegrip spinbox treeview treeview treeview`).map(
  (name) => `ttk::${name}`,
);
export const TIX =
  words(`Grid Grid HList HList TList TList InputOnly NoteBookFrame ComboBox Control NoteBook PanedWindow
  Tree Select ScrolledText OptionMenu`).map((name) => `tix${name}`);

export const PATHS = words(".a .a .a .b .b .c .a.a .a.b .b.a");
export const EVENTS = words(`<Configure> <Map> <Unmap> <Destroy> <Expose> <Enter> <Leave> <FocusIn> <FocusOut> <Button>
  <ButtonRelease> <Motion> <Key> <<Selection>> <<Modified>> <<MenuSelect>> <<ListboxSelect>> <<TreeviewSelect>>
  <<TreeviewOpen>> <<NotebookTabChanged>> <<ThemeChanged>>`);
/** For a call that will not list its own. */
export const OPTIONS = words("-text -image -window -font -width -state -command -tags -elide -menu -padx -label");
export const KEYSYMS = [
  0x61, 0x20, 0x2f, 0xff08, 0xff09, 0xff0d, 0xff1b, 0xff50, 0xff51, 0xff52, 0xff53, 0xff54, 0xff56, 0xff57, 0xffc7,
  0xffff,
];
export const MODIFIER_KEYSYMS = [0xffe1, 0xffe3];

const NUMBERS = words("0 0 1 1 2 3 5 20 60 150 -1 -30 0.5 3000");
const EXTREMES = words("2147483647 -2147483648 1e30 Inf -1e9");
const INDICES = words(
  "0 1 2 end end 1.0 2.3 end-1c insert active anchor sel.first sel.last @5,5 @20 current all a b a.b #0 #1",
);
const TEXTS = ["", "a", "b", "a b", "one two\nthree\tfour\n", "é\u{1F600}שלום", "{"];

/** The values that suit an option, a word of a synopsis or a complaint, by what that says. */
const KINDS = [
  [/command|cmd|script|-create/i, ["meddle", "meddle", ""]],
  [/variable|varName|^name$/i, ["first", "second", "table(a)", ""]],
  [/sequence|event/i, EVENTS],
  [/colou?r|ground|fill|outline|^-[bf]g/i, ["red", "#123456", ""]],
  [/image/i, ["picture", "picture", "stencil", ""]],
  [/bitmap|stipple/i, ["gray50", "error", ""]],
  [/font/i, ["face", "Courier -30 bold", "TkFixedFont"]],
  [/window|widget|menu$|master|slave|pane|tab$|^-in$/i, PATHS],
  [/index|first|last|item|entry|parent|tag|mark|column|^id|position/i, INDICES],
  [/boolean/i, ["0", "1"]],
  [/^d?[xy]\d?$|integer|number|distance|width|height|pad|size|count|fraction|coord|amount|from|to$/i, NUMBERS],
  [/text|string|chars|label|value|element/i, TEXTS],
];

export function valueFor(random, hint, learned = []) {
  if (random.oneIn(40)) return random.pick(EXTREMES);
  const suited = KINDS.find(([pattern]) => pattern.test(hint))?.[1];
  if (suited && !random.oneIn(12)) return random.pick(suited);
  return random.pick(random.pick([NUMBERS, NUMBERS, INDICES, TEXTS, PATHS, learned.length > 0 ? learned : INDICES]));
}

/** Calls that put something into a widget. Those that its class lacks just fail. */
export const FILLINGS = [
  ["insert", "end", "one two\nthree four five\n\nsix", "a"],
  ["insert", "end", "one two"],
  ["insert", "", "end", "-id", "a", "-text", "A", "-open", "1", "-tags", "a"],
  ["insert", "a", "end", "-id", "b", "-values", "1 2", "-image", "picture"],
  ["configure", "-columns", "a b"],
  ["configure", "-undo", "1"],
  ["configure", "-values", "a b c"],
  ["configure", "-validate", "all", "-validatecommand", "meddle", "-invalidcommand", "meddle"],
  ["tag", "add", "sel", "1.1", "2.2"],
  ["tag", "bind", "a", "<Motion>", "meddle"],
  ["window", "create", "1.2", "-create", "meddle; label .a.a"],
  ["image", "create", "2.0", "-image", "picture"],
  ["create", "line", "5 5 60 20 30 70", "-tags", "a", "-arrow", "both"],
  ["create", "polygon", "15 5 80 20 30 70", "-tags", "b", "-smooth", "1"],
  ["create", "arc", "5 5 60 70"],
  ["create", "text", "30 30", "-text", "one two", "-tags", "a"],
  ["create", "image", "20 20", "-image", "picture"],
  ["create", "window", "40 40", "-window", ".a.a"],
  ["bind", "all", "<Enter>", "meddle"],
  ["add", "command", "-label", "a", "-command", "meddle"],
  ["add", "checkbutton", "-label", "b", "-variable", "first"],
  ["add", "cascade", "-label", "c", "-menu", ".a.a"],
  ["add", ".a.a"],
  ["add", ".a.b"],
  ["add", "a", "-text", "A"],
  ["add", "a.b", "-itemtype", "window", "-window", ".a.b"],
  ["add", "b", "-label", "B"],
  ["insert", "end", "-itemtype", "imagetext", "-text", "A", "-image", "picture"],
  ["set", "1", "1", "-itemtype", "text", "-text", "A"],
];

/** The beginnings of other commands that concern a window, which stands in for the W. */
export const OTHER_COMMANDS = [
  ...words(
    "pack grid place wm winfo focus grab raise lower wm wm font tk selection clipboard bindtags tixForm ttk::style",
  ).map((name) => [name]),
  ...[
    "pack W",
    "grid W",
    "place W -x 5",
    "pack W -in",
    "grid W -in",
    "place W -in",
    "tixForm W",
    "tk busy",
    "tk_popup W 9 9",
  ].map(words),
  ...[
    "wm geometry W 99999x9+99999-99999",
    "wm iconphoto W picture",
    "event generate W <Motion> -warp 1 -x",
    "event generate W <Key-a> -when tail",
    "event generate W <<Paste>>",
    "event generate W <<Undo>>",
    "tk_focusNext W",
    "wm manage W",
    "wm forget W",
    "wm transient W",
    "focus -force W",
    "grab W",
    "destroy W",
    "rename W {}",
  ].map(words),
  ...["picture", "stencil configure", "image delete picture", "image create photo picture -width 9 -height 9"].map(
    words,
  ),
  ...[
    "font configure face -size",
    "font delete face",
    "font create face",
    "ttk::style theme use clam",
    "ttk::style theme use classic",
  ].map(words),
  ...[
    "set first a",
    "set second 1",
    "set table(a) 1e30",
    "unset first",
    "unset table",
    "unset second",
    "selection get",
  ].map(words),
];
