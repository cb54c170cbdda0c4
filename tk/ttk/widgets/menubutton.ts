/** `ttk::menubutton`. Posting its menu is the work of its bindings. */
import { GEOMETRY, INVISIBLE, option, optionTable } from "../../options/table.ts";
import { asGiven, STRING } from "../../options/types.ts";
import { MENU_DIRECTION } from "../elements/options.ts";
import { THEMED, themedWidget } from "../widget.ts";
import { BASIC_SUBCOMMANDS } from "./frame.ts";
import { CAPTION_DECLARATIONS, Label } from "./label.ts";

export const MENUBUTTON = themedWidget({
  name: "::ttk::menubutton",
  className: "TMenubutton",
  bindings: "tk/ttk/menubutton.tcl",
  options: optionTable({
    menu: option(STRING, "", "menu", INVISIBLE),
    direction: option(asGiven(MENU_DIRECTION), "below", "direction", GEOMETRY),
    takefocus: THEMED.takefocus,
    ...CAPTION_DECLARATIONS,
  }),
  subcommands: BASIC_SUBCOMMANDS,
  create: (window, options) => new Label(window, options),
  describe: ({ spokenName, isDisabled }) => ({ role: "button", name: spokenName, hasPopup: true, isDisabled }),
});
