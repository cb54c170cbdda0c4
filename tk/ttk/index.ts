/** The themed widgets. Starting them reads no script: themes, bindings and procedures come when they are needed. */
import { PackageDatabase } from "../../interp/packages/database.ts";
import { Version } from "../../interp/packages/version.ts";
import { str } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { WidgetType } from "../widget.ts";
import { Themes } from "./themes.ts";
import { offerNamespace } from "./widget.ts";
import { BUTTON } from "./widgets/button.ts";
import { CHECKBUTTON, RADIOBUTTON } from "./widgets/choice-button.ts";
import { COMBOBOX } from "./widgets/entry/combobox.ts";
import { SPINBOX } from "./widgets/entry/spinbox.ts";
import { ENTRY } from "./widgets/entry/subcommands.ts";
import { FRAME } from "./widgets/frame.ts";
import { LABEL } from "./widgets/label.ts";
import { LABELFRAME } from "./widgets/labelframe.ts";
import { MENUBUTTON } from "./widgets/menubutton.ts";
import { NOTEBOOK } from "./widgets/notebook/subcommands.ts";
import { SEPARATOR, SIZEGRIP } from "./widgets/ornaments.ts";
import { PANEDWINDOW } from "./widgets/panedwindow.ts";
import { PROGRESSBAR } from "./widgets/progressbar.ts";
import { SCALE } from "./widgets/scale.ts";
import { SCROLLBAR } from "./widgets/scrollbar.ts";
import { TREEVIEW } from "./widgets/treeview/subcommands.ts";

// biome-ignore format: one entry a line, in alphabetical order
export const THEMED_WIDGETS: readonly WidgetType[] = [
  BUTTON,
  CHECKBUTTON,
  COMBOBOX,
  ENTRY,
  FRAME,
  LABEL,
  LABELFRAME,
  MENUBUTTON,
  NOTEBOOK,
  PANEDWINDOW,
  PROGRESSBAR,
  RADIOBUTTON,
  SCALE,
  SCROLLBAR,
  SEPARATOR,
  SIZEGRIP,
  SPINBOX,
  TREEVIEW,
];

/** Runs after the commands have been defined, and Tk's variables set. */
export function startThemes(app: App): void {
  const { interp } = app;
  const { globals } = interp;
  const themes = app.state(Themes);
  const packages = interp.state(PackageDatabase);
  packages.provide("Ttk", new Version(str(globals.get("tk_patchLevel"))));
  packages.offer("tile", new Version("0.8.6"), "package provide tile 0.8.6");
  for (const name of themes.names) {
    packages.provide(`ttk::theme::${name}`, new Version(str(globals.get("tk_version"))));
    const colors = `::ttk::theme::${name}::colors`;
    interp.global.make(`ttk::theme::${name}`);
    interp.invokeGlobal(["::array", "set", colors, ""]);
    globals.trace(colors, ["read", "array"], () => void themes.get(name));
  }
  globals.set("ttk::currentTheme", "default");
  if (!interp.isSafe) globals.set("ttk::library", `${interp.host.libraryPath}/tk/ttk`);
  interp.global.make("ttk").exports = ["style"];
  offerNamespace(app, "::ttk", "tk/ttk/general.tcl");
  app.library.offer("tk/ttk/general.tcl", "TtkScrollable");
  themes.start();
}
