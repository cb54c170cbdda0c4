/** `focus` and `grab`. */
import { choose } from "../../interp/choice.ts";
import { command, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { unchecked } from "./arguments.ts";

function focusedPath(app: App): string {
  const { window } = app.desktop.focus;
  return window?.app === app ? window.path : "";
}

const FOCUS_OPTIONS = group<App>("focus", unchecked("?option? ?window?"), [
  command("-displayof", "window", (app, [path]) => focusedPath(app.window(path).app)),
  command("-force", "window", (app, [path]) => {
    if (str(path) !== "") app.desktop.focus.set(app.window(path), true);
  }),
  command("-lastfor", "window", (app, [path]) => app.desktop.focus.latestFor(app.window(path)).path),
]);

export const FOCUS = {
  ...command<App>("focus", unchecked("?option? ?window?"), (app, args, name): Reply => {
    if (args.length === 0) return focusedPath(app);
    const path = args.length === 1 ? str(args[0]) : undefined;
    if (path?.startsWith(".")) app.desktop.focus.set(app.window(path));
    else if (path !== "") return FOCUS_OPTIONS.run(app, args, name);
  }),
  subcommands: FOCUS_OPTIONS.subcommands,
};

function setGrab(app: App, args: readonly Value[]): void {
  if (args.length === 2) choose(args[0], ["-global"]);
  app.desktop.grab.set(app.window(args[args.length - 1]), args.length === 2);
}

const GRAB_OPTIONS = group<App>("grab", "option ?arg ...?", [
  command("current", "?window?", (app, [path]) => {
    const { window } = app.desktop.grab;
    if (path !== undefined) return app.window(path) && (window?.path ?? "");
    return window ? [window.path] : "";
  }),
  command("release", "window", (app, [path]) => {
    const window = app.findWindow(path);
    if (window) app.desktop.grab.release(window);
  }),
  command("set", "?-global? window", setGrab),
  command("status", "window", (app, [path]) => {
    const { grab } = app.desktop;
    return app.window(path) !== grab.window ? "none" : grab.isGlobal ? "global" : "local";
  }),
]);

export const GRAB = {
  ...command<App>("grab", unchecked("?-global? window"), (app, args, name): Reply => {
    if (args.length === 0) {
      const { message, code } = wrongArgs(name, "?-global? window");
      throw new TclError(`${message} or "${str(name)} option ?arg ...?"`, code);
    }
    const first = str(args[0]);
    if (!/^[-.]/.test(first)) return GRAB_OPTIONS.run(app, args, name);
    if (first.startsWith("-")) choose(first, ["-global"]);
    if (args.length !== (first.startsWith("-") ? 2 : 1)) throw wrongArgs(name, "?-global? window");
    setGrab(app, args);
  }),
  subcommands: GRAB_OPTIONS.subcommands,
};
