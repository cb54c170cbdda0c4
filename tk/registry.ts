/** Everything that Tk adds to an interpreter. Keep each list in alphabetical order, one entry a line. */
import type { Definition } from "../interp/definition.ts";
import type { App } from "./app.ts";
import { BIND, BINDTAGS, EVENT } from "./commands/bind.ts";
import { FOCUS, GRAB } from "./commands/focus.ts";
import { OPTION } from "./commands/option.ts";
import { CLIPBOARD, SELECTION } from "./commands/selection.ts";
import { SEND } from "./commands/send.ts";
import { TK_SUBCOMMANDS } from "./commands/tk.ts";
import { BELL, DESTROY, LOWER, RAISE, TKWAIT } from "./commands/windows.ts";
import { WINFO } from "./commands/winfo.ts";
import { FONT_COMMAND } from "./fonts/command.ts";
import { EDITING_COMMANDS } from "./fonts/editing-commands.ts";
import { GRID } from "./geometry/grid.ts";
import { PACK } from "./geometry/pack.ts";
import { PLACE } from "./geometry/place.ts";
import { IMAGE_COMMAND } from "./images/command.ts";
import { THEMED_WIDGETS } from "./ttk/index.ts";
import { STYLE } from "./ttk/style-command.ts";
import type { WidgetType } from "./widget.ts";
import { BUTTON } from "./widgets/button/button.ts";
import { CHECKBUTTON, RADIOBUTTON } from "./widgets/button/choice-button.ts";
import { LABEL } from "./widgets/button/label.ts";
import { MENUBUTTON } from "./widgets/button/menubutton.ts";
import { CANVAS } from "./widgets/canvas/index.ts";
import { SPINBOX } from "./widgets/entry/spinbox.ts";
import { ENTRY } from "./widgets/entry/subcommands.ts";
import { FRAME } from "./widgets/frame.ts";
import { LABELFRAME } from "./widgets/labelframe.ts";
import { LISTBOX } from "./widgets/listbox/subcommands.ts";
import { MENU } from "./widgets/menu/subcommands.ts";
import { MESSAGE } from "./widgets/message.ts";
import { PANEDWINDOW } from "./widgets/panedwindow/index.ts";
import { SCALE } from "./widgets/scale/scale.ts";
import { SCROLLBAR } from "./widgets/scrollbar.ts";
import { TEXT } from "./widgets/text/index.ts";
import { TOPLEVEL } from "./widgets/toplevel.ts";
import { WM } from "./wm/command.ts";

// biome-ignore format: one entry a line
export const COMMANDS: readonly Definition<App>[] = [
  BELL,
  BIND,
  BINDTAGS,
  CLIPBOARD,
  DESTROY,
  ...EDITING_COMMANDS,
  EVENT,
  FOCUS,
  FONT_COMMAND,
  GRAB,
  GRID,
  IMAGE_COMMAND,
  LOWER,
  OPTION,
  PACK,
  PLACE,
  RAISE,
  SELECTION,
  SEND,
  STYLE,
  TKWAIT,
  ...TK_SUBCOMMANDS,
  WINFO,
  WM,
];

// biome-ignore format: one entry a line
export const WIDGETS: readonly WidgetType[] = [
  BUTTON,
  CANVAS,
  CHECKBUTTON,
  ENTRY,
  FRAME,
  LABEL,
  LABELFRAME,
  LISTBOX,
  MENU,
  MENUBUTTON,
  MESSAGE,
  PANEDWINDOW,
  RADIOBUTTON,
  SCALE,
  SCROLLBAR,
  SPINBOX,
  TEXT,
  ...THEMED_WIDGETS,
  TOPLEVEL,
];
