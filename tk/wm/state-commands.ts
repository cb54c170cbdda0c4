/** The subcommands of `wm` that show, hide, stack and relate toplevels. */
import { choose } from "../../interp/choice.ts";
import { command, type Definition, type Reply } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { SurfaceState } from "../display.ts";
import { Frame } from "../widgets/frame.ts";
import { ToplevelFrame } from "../widgets/toplevel.ts";
import { property, subcommand, toplevelAt } from "./subcommand.ts";
import { makeToplevel, type Toplevel } from "./toplevel.ts";

function refuseIcon({ iconFor }: Toplevel, attempt: string, operation: string): void {
  if (iconFor)
    throw new TclError(`can't ${attempt}: it is an icon for ${iconFor.window.path}`, ["TK", "WM", operation, "ICON"]);
}

function refuseEmbedded({ container, window }: Toplevel, verb: string): void {
  if (container === undefined) return;
  throw new TclError(`can't ${verb} ${window.path}: it is an embedded window`, [
    "TK",
    "WM",
    verb.toUpperCase(),
    "EMBEDDED",
  ]);
}

function checkIconifiable({ hints, master, window }: Toplevel, operation: string): void {
  if (!hints.overrideRedirect && !master) return;
  const [reason, code] = hints.overrideRedirect
    ? ["override-redirect flag is set", "OVERRIDE_REDIRECT"]
    : ["it is a transient", "TRANSIENT"];
  throw new TclError(`can't iconify "${window.path}": ${reason}`, ["TK", "WM", operation, code]);
}

function transition(verb: string, state: SurfaceState): Definition<App> {
  return subcommand(verb, "", [0], (toplevel) => {
    if (state === "iconic") checkIconifiable(toplevel, "ICONIFY");
    refuseIcon(toplevel, `${verb} ${toplevel.window.path}`, verb.toUpperCase());
    if (state !== "withdrawn") refuseEmbedded(toplevel, verb);
    toplevel.setState(state);
  });
}

function stateOf({ iconFor, state, window, geometry }: Toplevel): string {
  if (iconFor) return "icon";
  if (state === "withdrawn") return state;
  return window.isMapped || (!geometry.isLive && state === "normal") ? "normal" : "iconic";
}

function setState(toplevel: Toplevel, [name]: readonly Value[]): void {
  refuseIcon(toplevel, `change state of ${toplevel.window.path}`, "STATE");
  const state = choose(name, ["normal", "iconic", "withdrawn"], "argument");
  if (state === "iconic") checkIconifiable(toplevel, "STATE");
  toplevel.setState(state);
}

function setMaster(toplevel: Toplevel, [path]: readonly Value[]): void {
  const master = str(path) === "" ? undefined : toplevel.window.app.window(path).toplevel.wm;
  if (master) {
    refuseIcon(toplevel, `make "${toplevel.window.path}" a transient`, "TRANSIENT");
    refuseIcon(master, `make "${str(path)}" a master`, "TRANSIENT");
  }
  for (let above = master; above; above = above.master) {
    if (above !== toplevel) continue;
    throw new TclError(
      `setting "${master?.window.path}" as master creates a transient/master cycle`,
      "TK WM TRANSIENT SELF",
    );
  }
  toplevel.setMaster(master);
}

function setIconWindow(toplevel: Toplevel, [path]: readonly Value[]): void {
  const icon = str(path) === "" ? undefined : toplevel.window.app.window(path);
  if (icon && !icon.wm)
    throw new TclError(`can't use ${icon.path} as icon window: not at top level`, "TK WM ICONWINDOW INNER");
  if (icon?.wm?.iconFor) {
    throw new TclError(`${icon.path} is already an icon for ${icon.wm.iconFor.window.path}`, "TK WM ICONWINDOW ICON");
  }
  if (toplevel.iconWindow) toplevel.iconWindow.iconFor = undefined;
  toplevel.iconWindow = icon?.wm;
  if (icon?.wm) icon.wm.iconFor = toplevel;
  icon?.wm?.setState("withdrawn");
}

function stackOrder({ window }: Toplevel, [relation, otherPath]: readonly Value[]): Reply {
  const { app } = window;
  const stack = app.display.stackingOrder().flatMap((surface) => app.desktop.toplevels.get(surface)?.window ?? []);
  if (relation === undefined)
    return stack.filter((each) => each.isMapped && window.contains(each)).map(({ path }) => path);
  const other = toplevelAt(app, otherPath, "TK WM STACK TOPLEVEL").window;
  const unmapped = [window, other].find(({ isMapped }) => !isMapped);
  if (unmapped) throw new TclError(`window "${unmapped.path}" isn't mapped`, "TK WM STACK MAPPED");
  const height = stack.indexOf(window) - stack.indexOf(other);
  return choose(relation, ["isabove", "isbelow"], "argument") === "isabove" ? height > 0 : height < 0;
}

function manage(app: App, [path]: readonly Value[]): void {
  const window = app.window(path);
  if (window.isToplevel) return;
  if (!(window.widget instanceof Frame)) {
    throw new TclError(
      `window "${window.path}" is not manageable: must be a frame, labelframe or toplevel`,
      "TK WM MANAGE",
    );
  }
  makeToplevel(window).mapWhenIdle();
  if (window.widget instanceof ToplevelFrame) window.widget.showMenubar();
}

function forget(app: App, [path]: readonly Value[]): void {
  const window = app.window(path);
  if (window.wm === undefined || window === app.root) return;
  if (window.widget instanceof ToplevelFrame) window.widget.showMenubar("");
  window.wm.release();
  window.announceGeometry();
}

export const STATE_SUBCOMMANDS: readonly Definition<App>[] = [
  transition("deiconify", "normal"),
  command("forget", { text: "window", min: 1 }, forget),
  transition("iconify", "iconic"),
  property("iconwindow", "pathName", ({ iconWindow }) => iconWindow?.window.path, setIconWindow),
  command("manage", { text: "window", min: 1 }, manage),
  subcommand("stackorder", "?isabove|isbelow window?", [0, 2], stackOrder),
  property("state", "state", stateOf, setState),
  property("transient", "master", ({ master }) => master?.window.path, setMaster),
  transition("withdraw", "withdrawn"),
];
