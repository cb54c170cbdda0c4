/** `tixMwm`: the Motif hints of a toplevel. Most window managers still heed the decorations. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { listOf } from "../../interp/values/list.ts";
import { toBoolean } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import type { Window } from "../../tk/window.ts";
import { checkPairs, pick } from "../subcommands.ts";

/** Each one's bit in _MOTIF_WM_HINTS is two to the power of one more than its place. */
const DECORATIONS = ["-border", "-resizeh", "-title", "-menu", "-minimize", "-maximize"];
const ALL_DECORATIONS = 0b1111110;

class MwmMenus {
  readonly protocols = new WeakMap<Window, Set<string>>();
}

function bitOf(word: Value): number {
  const index = DECORATIONS.findIndex((name) => name.startsWith(str(word)));
  if (index < 0) throw new TclError(`unknown decoration "${str(word)}"`);
  return 2 << index;
}

function decorations({ wm }: Window, args: readonly Value[]): Value {
  let bits = wm?.hints.decorations ?? ALL_DECORATIONS;
  const isOn = (word: Value) => Number((bits & bitOf(word)) !== 0);
  if (args.length < 2)
    return args.length === 1 ? isOn(args[0]) : listOf(DECORATIONS.map((name) => listOf([name, isOn(name)])));
  checkPairs(args);
  for (let index = 0; index < args.length; index += 2) {
    bits = toBoolean(args[index + 1]) ? bits | bitOf(args[index]) : bits & ~bitOf(args[index]);
  }
  wm?.setHints({ decorations: bits });
  return "";
}

function protocol(window: Window, [action, name]: readonly Value[]): Value {
  const { protocols } = window.app.state(MwmMenus);
  const names = protocols.get(window) ?? new Set();
  protocols.set(window, names);
  if (action === undefined) return listOf([...names]);
  if (name === undefined || !["add", "activate", "deactivate", "delete"].includes(str(action))) {
    throw new TclError(`unknown option "${str(action)}" should be add, activate, deactivate or delete`);
  }
  if (str(action) === "add") names.add(str(name));
  if (str(action) === "delete") names.delete(str(name));
  return "";
}

export const MWM: Definition<App> = command("tixMwm", "option pathname ?arg ...?", (app, [word, path, ...args]) => {
  const window = app.window(path);
  if (!window.isToplevel) throw new TclError(`${window.path} is not a toplevel window.`);
  const action = pick(word, ["decorations", "ismwmrunning", "protocol", "transientfor"], "unknown or ambiguous option");
  if (action === "transientfor") return app.interp.invokeGlobal(["wm", "transient", path, ...args]);
  return action === "decorations" ? decorations(window, args) : action === "protocol" ? protocol(window, args) : 0;
});
