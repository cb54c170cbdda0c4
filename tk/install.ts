/** Adding Tk to an interpreter. */
import { hide } from "../interp/children/hiding.ts";
import { ExitActions } from "../interp/commands/process.ts";
import { command, type Definition } from "../interp/definition.ts";
import { TclError } from "../interp/errors.ts";
import type { Interp } from "../interp/interp.ts";
import { PackageDatabase } from "../interp/packages/database.ts";
import { Version } from "../interp/packages/version.ts";
import { str } from "../interp/values/value.ts";
import { App } from "./app.ts";
import { addUserDefaults } from "./commands/option.ts";
import { nameApp } from "./commands/send.ts";
import { updateCommand } from "./commands/windows.ts";
import { Desktop } from "./desktop.ts";
import type { Display } from "./display.ts";
import { TkEvent } from "./events/event.ts";
import { Images } from "./images/registry.ts";
import { COMMANDS, WIDGETS } from "./registry.ts";
import { type StartupOptions, takeStartupOptions } from "./startup-options.ts";
import { startThemes } from "./ttk/index.ts";
import { creationCommand, type WidgetType } from "./widget.ts";
import { TOPLEVEL } from "./widgets/toplevel.ts";
import type { Window } from "./window.ts";

/** `name` is what `-display` gave. */
export type DisplayOpener = (name: string | undefined) => Display;

const PATCH_LEVEL = "8.6.13";
const UNSAFE_COMMANDS = ["bell", "clipboard", "grab", "menu", "selection", "send", "toplevel", "wm"];

/** What an interpreter has of Tk. Only the outermost interpreter has the desktop, which its descendants share. */
class Installation {
  app: App | undefined;
  desktop: Desktop | undefined;
}

/** The interpreter's application, if Tk has been added to it. */
export function appOf(interp: Interp): App | undefined {
  return interp.state(Installation).app;
}

/** Programs save their state in such bindings, which stock runs on `exit`. Nothing else needs tearing down then. */
function runDestroyBindings(window: Window): void {
  const { app } = window;
  for (const child of [...window.children]) runDestroyBindings(child);
  if (!window.isDestroyed) app.bindings.fire(new TkEvent("Destroy", window), app.bindtagsOf(window));
}

function desktopFor(interp: Interp, open: () => Display): Desktop {
  if (interp.parent) return desktopFor(interp.parent, open);
  const installation = interp.state(Installation);
  if (installation.desktop === undefined) {
    const display = open();
    const desktop = new Desktop(display, interp.loop, interp.host.clock);
    installation.desktop = desktop;
    display.attach?.(desktop);
    interp.state(ExitActions).pending.push(() => {
      for (const app of [...desktop.apps]) runDestroyBindings(app.root);
      for (const app of desktop.apps) display.peers?.unregister(app.root.name);
    });
    interp.onDelete(() => display.close());
  }
  return installation.desktop;
}

export function defineTkCommand(app: App, definition: Definition<App>, name = definition.name): void {
  app.interp.define({
    name,
    synopsis: definition.synopsis,
    subcommands: definition.subcommands as readonly Definition<never>[] as readonly Definition[] | undefined,
    run(_interp, args, invokedAs) {
      if (!app.isFinished) return definition.run(app, args, invokedAs);
      throw new TclError(`can't invoke "${str(invokedAs)}" command: application has been destroyed`);
    },
  });
}

export function defineWidget(app: App, type: WidgetType): void {
  const creation = creationCommand(type);
  defineTkCommand(app, creation);
  if (type.isAlsoInTk) defineTkCommand(app, creation, `::tk::${type.name}`);
  if (type.bindings) app.library.offer(type.bindings, type.className);
  type.install?.(app);
}

const SOURCE_LIBRARY_FILE = command<App>("::tk::SourceLibFile", "file", (app, [name]) => {
  if (!/^[\w-]+(\/[\w-]+)*$/.test(str(name)))
    throw new TclError(`bad library file name "${str(name)}"`, "TK VALUE LIBRARY");
  app.library.source(`tk/${str(name)}.tcl`);
});

function createMainWindow(app: App, name: string, options: StartupOptions): void {
  const className = name.slice(0, 1).toUpperCase() + name.slice(1).toLowerCase();
  const given = (["-colormap", "-use", "-visual"] as const).flatMap((key) => (options[key] ? [key, options[key]] : []));
  TOPLEVEL.build(app.root, ["-class", className, ...given]);
  const geometry = options["-geometry"];
  if (geometry === undefined) return;
  app.interp.globals.set("geometry", geometry);
  app.root.wm?.geometry.parse(geometry);
}

/** Stock's Tk loads msgcat, so programs use that without asking for it. */
function offerMessageCatalog(interp: Interp): void {
  const namespace = interp.global.make("msgcat");
  namespace.beforeCommandAccess = () => {
    namespace.beforeCommandAccess = undefined;
    if (!interp.state(PackageDatabase).isLoading("msgcat")) interp.invokeGlobal(["::package", "require", "msgcat"]);
  };
}

/** The images ::tk::icons::* are made when a program first looks for one, or lists the images. */
function offerIcons(app: App): void {
  const namespace = app.interp.global.make("tk::icons");
  const images = app.state(Images);
  const load = () => {
    namespace.beforeCommandAccess = undefined;
    images.beforeAccess = undefined;
    if (!app.isFinished) app.library.load("tk/icons.tcl");
  };
  namespace.beforeCommandAccess = load;
  images.beforeAccess = (name) => (name === undefined || name.startsWith("::tk::icons::")) && load();
}

function startLibrary(app: App): void {
  const { interp, library } = app;
  interp.globals.set("tk_version", PATCH_LEVEL.replace(/\.\d+$/, ""));
  interp.globals.set("tk_patchLevel", PATCH_LEVEL);
  if (!interp.isSafe) interp.globals.set("tk_library", `${interp.host.libraryPath}/tk`);
  interp.state(PackageDatabase).provide("Tk", new Version(PATCH_LEVEL));
  library.load("tk/tk.tcl");
  library.offer("tk/general.tcl");
  library.offer("tk/dialogs/common.tcl");
  offerIcons(app);
  library.watch("::", /^tk_/);
  library.watch("::tk", /^([A-Z]|mc)/);
  for (const namespace of ["::tk::panedwindow", "::tk::spinbox"]) library.watch(namespace, /^[A-Z]/);
  offerMessageCatalog(interp);
  app.bindings.beforeUse = (tag) => library.loadForTag(tag);
}

/**
 * Adds Tk, with its main window, as `Tk_Init` does: it takes its options out of the variable `argv`, and its name
 * from `argv0`. The display is opened only if no related interpreter has one already.
 */
export function installTk(interp: Interp, openDisplay: DisplayOpener): App {
  const installation = interp.state(Installation);
  if (installation.app) return installation.app;
  const options = takeStartupOptions(interp);
  const desktop = desktopFor(interp, () => openDisplay(options["-display"]));
  const name = options["-name"] ?? (str(interp.globals.find("argv0") ?? "").replace(/.*\//, "") || "tk");
  const app = new App(interp, desktop);
  nameApp(app, name);
  desktop.add(app);
  addUserDefaults(app);
  createMainWindow(app, name, options);
  installation.app = app;
  for (const definition of [...COMMANDS, SOURCE_LIBRARY_FILE]) defineTkCommand(app, definition);
  for (const type of WIDGETS) defineWidget(app, type);
  interp.define(updateCommand(app));
  startLibrary(app);
  startThemes(app);
  if (interp.isSafe) hideUnsafeCommands(interp);
  return app;
}

function hideUnsafeCommands(interp: Interp): void {
  interp.invokeGlobal(["::rename", "::tk::toplevel", ""]);
  for (const name of UNSAFE_COMMANDS) if (interp.global.findCommand(name)) hide(interp, name, name);
}
