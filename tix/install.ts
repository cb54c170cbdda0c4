/** Adding Tix to an application: the native parts, and then the library, which has the megawidgets and bindings. */
import type { Interp } from "../interp/interp.ts";
import type { App } from "../tk/app.ts";
import { Images } from "../tk/images/registry.ts";
import { appOf, defineTkCommand, defineWidget } from "../tk/install.ts";
import { CLASS_COMMANDS, Classes } from "./classes/index.ts";
import { GEOMETRY_COMMANDS } from "./commands/geometry.ts";
import { MWM } from "./commands/mwm.ts";
import { FORM } from "./form/index.ts";
import { GRID } from "./grid/index.ts";
import { HLIST } from "./hlist/index.ts";
import { compoundType } from "./images/compound.ts";
import { pixmapType } from "./images/pixmap.ts";
import { INPUT_ONLY } from "./input-only.ts";
import { DISPLAY_STYLE } from "./items/style.ts";
import { BASIC_FILES, CLASS_FILES } from "./library.ts";
import { NOTEBOOK_FRAME } from "./notebook-frame.ts";
import { TIX_VERSION } from "./package.ts";
import { TLIST } from "./tlist/index.ts";

const VERSIONS = { tix_version: "8.4", tix_patchLevel: TIX_VERSION, tix_release: TIX_VERSION };

/** The interpreter must have Tk. */
export function installTix(interp: Interp): void {
  const app = appOf(interp) as App;
  const { globals, host } = interp;
  for (const [name, version] of Object.entries(VERSIONS)) globals.set(name, version);
  globals.set("tix_library", app.isSafe ? "" : `${host.libraryPath}/tix`);
  for (const type of [GRID, HLIST, INPUT_ONLY, NOTEBOOK_FRAME, TLIST]) defineWidget(app, type);
  for (const definition of [...CLASS_COMMANDS, ...GEOMETRY_COMMANDS, DISPLAY_STYLE, FORM, MWM])
    defineTkCommand(app, definition);
  for (const type of [compoundType(app), pixmapType(app)]) app.state(Images).types.set(type.name, type);
  const classes = app.state(Classes);
  for (const [file, names] of Object.entries(CLASS_FILES)) for (const name of names) classes.offer(name, file);
  for (const file of BASIC_FILES) classes.load(file);
}
