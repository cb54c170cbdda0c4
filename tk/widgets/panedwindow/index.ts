/** The declaration of `panedwindow`, with its subcommands. */
import { command, group, wrongArgs } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { widget } from "../../widget.ts";
import { PANE_OPTIONS, PANEDWINDOW_OPTIONS } from "./options.ts";
import type { Pane } from "./pane.ts";
import { PanedWindow } from "./panedwindow.ts";

function add(self: PanedWindow, args: readonly Value[]): void {
  const firstOption = args.findIndex((word) => str(word).startsWith("-"));
  const count = firstOption < 0 ? args.length : firstOption;
  self.add(
    args.slice(0, count).map((path) => self.app.window(path)),
    args.slice(count),
  );
}

/** The pane before a sash. */
function paneBefore({ panes }: PanedWindow, sash: Value): Pane {
  const index = toInt(sash);
  if (index >= 0 && index < panes.length - 1) return panes[index];
  throw new TclError("invalid sash index", "TK VALUE SASH_INDEX");
}

const PROXY = group<PanedWindow>("proxy", "option ?arg ...?", [
  command("coord", "", ({ proxyPosition }) => [proxyPosition.x, proxyPosition.y]),
  command("forget", "", (self) => self.forgetProxy()),
  command("place", "x y", (self, [x, y]) => self.placeProxy(toInt(x), toInt(y))),
]);

const SASH = group<PanedWindow>("sash", "option ?arg ...?", [
  command("coord", "index", (self, [index]) => self.sashCorner(paneBefore(self, index))),
  command("dragto", "index x y", (self, [index, x, y]) => {
    const pane = paneBefore(self, index);
    self.moveSash(pane, self.oriented(toInt(x) - pane.mark.x, toInt(y) - pane.mark.y)[0]);
  }),
  command("mark", "index ?x y?", (self, [index, x, y], name) => {
    if (x !== undefined && y === undefined) throw wrongArgs(name, "index ?x y?");
    const pane = paneBefore(self, index);
    if (x === undefined) return [pane.mark.x, pane.mark.y];
    pane.mark = { x: toInt(x), y: toInt(y) };
    return "";
  }),
  command("place", "index x y", (self, [index, x, y]) => {
    const pane = paneBefore(self, index);
    self.moveSash(pane, self.oriented(toInt(x), toInt(y))[0] - pane.sash);
  }),
]);

export const PANEDWINDOW = widget<PanedWindow, PanedWindow["options"]>({
  name: "panedwindow",
  isAlsoInTk: true,
  className: "Panedwindow",
  options: PANEDWINDOW_OPTIONS,
  synopsis: "option ?arg arg...?",
  noun: "command",
  bindings: "tk/panedwindow.tcl",
  subcommands: [
    command("add", "widget ?widget ...?", add),
    command("forget", "widget ?widget ...?", (self, paths) => {
      for (const path of paths) {
        const window = self.app.findWindow(path);
        if (window) self.lost(window);
      }
    }),
    command("identify", "x y", (self, [x, y]) => self.identify(toInt(x), toInt(y))),
    command("panecget", "pane option", (self, [path, name]) => {
      const pane = self.paneOf(self.app.window(path));
      if (pane) return PANE_OPTIONS.get(pane.options, name);
      throw new TclError("not managed by this window", "TK PANEDWINDOW UNMANAGED");
    }),
    command("paneconfigure", "pane ?option? ?value option value ...?", (self, args) => {
      if (args.length > 2) return add(self, args);
      const pane = self.paneOf(self.app.window(args[0]));
      return pane && PANE_OPTIONS.describe(pane.options, args[1]);
    }),
    command("panes", { text: "", min: 0 }, ({ panes }) => panes.map(({ window }) => window.path)),
    PROXY,
    SASH,
  ],
  create(window, options) {
    // Stock lists the default as empty, yet starts with this.
    options.proxyrelief ??= "flat";
    return new PanedWindow(window, options);
  },
});
