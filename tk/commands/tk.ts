/** The subcommands of `tk`. Each is a command in `::tk`; library/tk/tk.tcl makes the ensemble of them. */
import { choose } from "../../interp/choice.ts";
import { command, type Definition, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { toBoolean, toDouble, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { ParsedDefaults } from "../options/table.ts";
import { skipDisplayOf, unchecked } from "./arguments.ts";
import { BUSY } from "./busy.ts";
import { nameApp } from "./send.ts";

const MILLIMETRES_PER_POINT = 25.4 / 72;
const CARET_SYNOPSIS = "window ?-x x? ?-y y? ?-height height?";

function refuseIfSafe(app: App, message: string, code: string): void {
  if (app.isSafe) throw new TclError(message, ["TK", "SAFE", code]);
}

/** A setting of the display, which takes one optional argument. */
function setting(name: string, word: string, handler: (app: App, value: Value | undefined) => Reply): Definition<App> {
  const synopsis = `?-displayof window? ?${word}?`;
  return command<App>(`::tk::${name}`, unchecked(synopsis), (app, args, invokedAs) => {
    const rest = skipDisplayOf(app, args);
    if (rest.length > 1) throw wrongArgs(invokedAs, synopsis);
    return handler(app, rest[0]);
  });
}

function caret(app: App, [path, ...args]: readonly Value[], name: Value): Reply {
  if (args.length > 1 && args.length % 2 !== 0) throw wrongArgs(name, CARET_SYNOPSIS);
  const window = app.window(path);
  const fieldOf = (word: Value) =>
    choose(word, ["-x", "-y", "-height"], "caret option").slice(1) as "x" | "y" | "height";
  const current = app.desktop.caret;
  if (args.length === 0) return ["-height", current.height, "-x", current.x, "-y", current.y];
  if (args.length === 1) return current[fieldOf(args[0])];
  const given = { x: 0, y: 0, height: -1 };
  for (let index = 0; index < args.length; index += 2) given[fieldOf(args[index])] = toInt(args[index + 1]);
  app.desktop.setCaret(window, given.x, given.y, given.height < 0 ? window.height : given.height);
}

function scaling(app: App, factor: Value | undefined): Reply {
  refuseIfSafe(app, "scaling not accessible in a safe interpreter", "SCALING");
  const { desktop, display } = app;
  if (factor === undefined)
    return doubleOf((MILLIMETRES_PER_POINT * desktop.measured.width) / desktop.measured.widthInMillimeters);
  const perPixel = MILLIMETRES_PER_POINT / toDouble(factor);
  const millimetres = (pixels: number) => Math.max((pixels * perPixel + 0.5) | 0, 1);
  const { screen } = display;
  desktop.measured = {
    ...screen,
    widthInMillimeters: millimetres(screen.width),
    heightInMillimeters: millimetres(screen.height),
  };
  for (const each of desktop.apps) each.state(ParsedDefaults).byTable.clear();
}

export const TK_SUBCOMMANDS: readonly Definition<App>[] = [
  command("::tk::appname", "?newName?", (app, [name]) => {
    refuseIfSafe(app, "appname not accessible in a safe interpreter", "APPLICATION");
    if (name !== undefined) nameApp(app, str(name));
    return app.root.name;
  }),
  BUSY,
  command("::tk::caret", CARET_SYNOPSIS, caret),
  setting("inactive", "reset", (app, action) => {
    if (action === undefined) return app.isSafe ? -1 : app.display.inactiveTime();
    choose(action, ["reset"]);
    refuseIfSafe(app, "resetting the user inactivity timer is not allowed in a safe interpreter", "INACTIVITY_TIMER");
    app.display.resetInactiveTime();
  }),
  setting("scaling", "factor", scaling),
  setting("useinputmethods", "boolean", (app, isUsed) => {
    refuseIfSafe(app, "useinputmethods not accessible in a safe interpreter", "INPUT_METHODS");
    if (isUsed !== undefined) app.desktop.usesInputMethods = toBoolean(isUsed);
    return app.desktop.usesInputMethods;
  }),
  command("::tk::IsWatched", "", (app) => !app.display.isUnattended),
  // Every display behaves as X11 does, which is what scripts want to know.
  command("::tk::windowingsystem", "", () => "x11"),
  group(
    "::tk::pkgconfig",
    "subcommand ?arg?",
    [
      command("get", "key", (_app, [key]) => {
        if (str(key) === "fontsystem") return "xft";
        throw new TclError("key not known", ["TCL", "LOOKUP", "CONFIG", key]);
      }),
      command("list", "", () => ["fontsystem"]),
    ],
    "subcommand",
  ),
];
