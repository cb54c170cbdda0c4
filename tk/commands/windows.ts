/** `destroy`, `raise`, `lower`, `tkwait`, `update` and `bell`. */
import { choose } from "../../interp/choice.ts";
import { command, type Definition, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { waitFor } from "../../interp/events/waiting.ts";
import type { Steps } from "../../interp/steps.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Window } from "../window.ts";

export const DESTROY = command<App>("destroy", "?window ...?", (app, paths) => {
  for (const path of paths) app.findWindow(path)?.destroy();
});

/** The sibling of `window` that `other` is or lies in. */
function siblingAround(window: Window, other: Window): Window | undefined {
  if (window.isToplevel) return other.toplevel;
  for (let each: Window | undefined = other; each && !each.isToplevel; each = each.parent) {
    if (each.parent === window.parent) return each;
  }
  return undefined;
}

function restacking(name: string, where: "above" | "below"): Definition<App> {
  return command<App>(name, `window ?${where}This?`, (app, [path, otherPath]) => {
    const window = app.window(path);
    const sibling = otherPath === undefined ? undefined : siblingAround(window, app.window(otherPath));
    if (otherPath !== undefined && sibling === undefined) {
      const message = `can't ${name} "${str(path)}" ${where} "${str(otherPath)}"`;
      throw new TclError(message, ["TK", "RESTACK", name.toUpperCase()]);
    }
    window.restack(where, sibling);
  });
}

export const RAISE = restacking("raise", "above");
export const LOWER = restacking("lower", "below");

function* waitForVisibility(app: App, path: Value): Steps {
  const window = app.window(path);
  let wasSeen = false;
  yield waitFor(app.interp, (finish) =>
    window.on(["Visibility", "Destroy"], ({ type }) => {
      wasSeen ||= type === "Visibility";
      finish();
    }),
  );
  if (wasSeen) return "";
  throw new TclError(`window "${str(path)}" was deleted before its visibility changed`, "TK WAIT PREMATURE");
}

export const TKWAIT = command<App>("tkwait", "variable|visibility|window name", (app, [kind, name]) => {
  switch (choose(kind, ["variable", "visibility", "window"])) {
    case "variable":
      return waitFor(app.interp, (finish) => app.interp.globals.trace(name, ["write", "unset"], finish));
    case "visibility":
      return waitForVisibility(app, name);
    default:
      return waitFor(app.interp, (finish) => app.window(name).on("Destroy", finish));
  }
});

const TURNS_PER_CHECK = 16;

/** Tk's `update` also waits for the events that the display owes for what has been done. */
export function updateCommand(app: App): Definition {
  return command("update", "?idletasks?", (interp, [kind]) => {
    const { loop } = interp;
    let turns = 0;
    // Events need not run any command here, and so use no fuel. What cannot wait takes all the fuel away.
    const check = () => (++turns % TURNS_PER_CHECK === 0 || interp.fuel <= 0) && interp.checkpoint();
    if (kind !== undefined) return choose(kind, ["idletasks"]) && loop.updateIdleTasks(check);
    do {
      loop.update(check);
      if (!app.isFinished) app.display.sync();
    } while (loop.doOneEvent());
  });
}

const BELL_SYNOPSIS = "?-displayof window? ?-nice?";

export const BELL = command<App>("bell", BELL_SYNOPSIS, (app, args, name) => {
  let isNice = false;
  for (let index = 0; index < args.length; index++) {
    if (choose(args[index], ["-displayof", "-nice"]) === "-nice") isNice = true;
    else if (++index < args.length) app.window(args[index]);
    else throw wrongArgs(name, BELL_SYNOPSIS);
  }
  app.display.bell();
  if (!isNice) app.display.resetInactiveTime();
});
