/** The declaration of `canvas`. canvas.ts has the widget, and item.ts the interface of item types. */

import { widget } from "../../widget.ts";
import { Canvas } from "./canvas.ts";
import { EDITING_COMMANDS } from "./commands/editing.ts";
import { ITEM_COMMANDS } from "./commands/items.ts";
import { SEARCH_COMMANDS } from "./commands/search.ts";
import { VIEW_COMMANDS } from "./commands/view.ts";
import { describeCanvas } from "./describe.ts";
import { CANVAS_OPTIONS } from "./options.ts";
import { POSTSCRIPT } from "./postscript/command.ts";

const SUBCOMMANDS = [...EDITING_COMMANDS, ...ITEM_COMMANDS, ...SEARCH_COMMANDS, ...VIEW_COMMANDS, POSTSCRIPT];

export const CANVAS = widget({
  name: "canvas",
  className: "Canvas",
  isAlsoInTk: true,
  options: CANVAS_OPTIONS,
  subcommands: SUBCOMMANDS.sort((a, b) => (a.name < b.name ? -1 : 1)),
  create: (window, options) => new Canvas(window, options),
  describe: describeCanvas,
});
