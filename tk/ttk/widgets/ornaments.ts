/** `ttk::separator` and `ttk::sizegrip`, which are no more than their layouts. */
import { optionTable } from "../../options/table.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import { CORE_OPTIONS, IDENTIFY, INSTATE, STATE, THEMED, ThemedWidget, themedWidget } from "../widget.ts";
import { OrientedWidget } from "./oriented.ts";

const SUBCOMMANDS = [CONFIGURE, CGET, IDENTIFY, INSTATE, STATE];
const SIZEGRIP_OPTIONS = optionTable({ takefocus: THEMED.takesNoFocus, ...CORE_OPTIONS });

export const SEPARATOR = themedWidget({
  name: "::ttk::separator",
  className: "TSeparator",
  options: optionTable({ orient: THEMED.orient, takefocus: THEMED.takesNoFocus, ...CORE_OPTIONS }),
  subcommands: SUBCOMMANDS,
  create: (window, options) => new OrientedWidget(window, options),
  describe: ({ options }) => ({ role: "separator", orientation: options.orient }),
});

export const SIZEGRIP = themedWidget({
  name: "::ttk::sizegrip",
  className: "TSizegrip",
  bindings: "tk/ttk/sizegrip.tcl",
  options: SIZEGRIP_OPTIONS,
  subcommands: SUBCOMMANDS,
  // Stock has this default in the option database, where an entry would slow the making of every widget.
  create(window, options) {
    if (window.className === "TSizegrip" && window.app.optionDatabase.get(window, "cursor", "Cursor") === undefined) {
      SIZEGRIP_OPTIONS.set(options, window, "cursor", "bottom_right_corner");
    }
    return new ThemedWidget(window, options);
  },
});
