/** `selection` and `clipboard`. */
import { choose } from "../../interp/choice.ts";
import { command, type Definition, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { withInfo } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { leadingSwitches, unchecked } from "./arguments.ts";

/** How many characters a handler's script is asked for at a time. */
const CHUNK = 4000;

type Switches<Name extends string> = Partial<Record<Name | "-displayof", string>>;

/** A subcommand of `selection`: switches, and then from `least` to `most` further arguments. */
function withSwitches<const Name extends string>(
  name: string,
  operands: { readonly text: string; readonly least: number; readonly most: number },
  names: readonly Name[],
  handler: (app: App, switches: Switches<Name>, rest: readonly Value[]) => Reply,
): Definition<App> {
  const synopsis = `?-option value ...? ${operands.text}`.trim();
  return command<App>(name, unchecked(synopsis), (app, args, invokedAs) => {
    const [switches, rest] = leadingSwitches(args, names, "TK SELECTION VALUE") as [Switches<Name>, readonly Value[]];
    if (rest.length < operands.least || rest.length > operands.most) throw wrongArgs(invokedAs, synopsis);
    if (switches["-displayof"] !== undefined) app.window(switches["-displayof"]);
    return handler(app, switches, rest);
  });
}

/** Asks a script for one piece after another. Undefined if it fails. */
function fetchFromScript(app: App, script: string, isCurrent: () => boolean): string | undefined {
  let text = "";
  while (isCurrent()) {
    let piece: string;
    try {
      piece = str(app.interp.evalGlobal(`${script} ${text.length} ${CHUNK}`));
    } catch (thrown) {
      app.interp.backgroundError(withInfo(thrown, "(command handling selection)"));
      return undefined;
    }
    text += piece.slice(0, CHUNK);
    if (piece.length < CHUNK && isCurrent()) return text;
  }
  return undefined;
}

function setHandler(app: App, switches: Switches<"-format" | "-selection" | "-type">, rest: readonly Value[]): void {
  const [path, script, target = switches["-type"] ?? "STRING", format = switches["-format"] ?? "STRING"] =
    rest.map(str);
  const { selections } = app.desktop;
  const window = app.window(path);
  const selection = switches["-selection"] ?? "PRIMARY";
  const isCurrent = (): boolean => !window.isDestroyed && selections.handlerOf(window, selection, target) === handler;
  const handler = { format, fetch: () => fetchFromScript(app, script, isCurrent) };
  selections.handle(window, selection, target, script === "" ? undefined : handler);
}

function own(
  app: App,
  switches: Switches<"-command" | "-selection">,
  [path, script = switches["-command"]]: readonly (Value | undefined)[],
): Reply {
  const { selections, clipboard } = app.desktop;
  const selection = switches["-selection"] ?? "PRIMARY";
  if (path === undefined) {
    const owner = selections.owner(selection);
    return owner?.app === app && !clipboard.isOwner(owner) ? owner.path : "";
  }
  selections.own(app.window(path), script === undefined ? undefined : () => app.interp.evalGlobal(script), selection);
}

export const SELECTION = group<App>("selection", "option ?arg ...?", [
  withSwitches("clear", { text: "", least: 0, most: 1 }, ["-displayof", "-selection"], (app, switches, [path]) => {
    if (path !== undefined) app.window(path);
    app.desktop.selections.clear(switches["-selection"] ?? "PRIMARY");
  }),
  withSwitches(
    "get",
    { text: "", least: 0, most: 1 },
    ["-displayof", "-selection", "-type"],
    (app, switches, [target]) =>
      app.desktop.selections.read(switches["-selection"] ?? "PRIMARY", str(target ?? switches["-type"] ?? "STRING")),
  ),
  withSwitches("handle", { text: "window command", least: 2, most: 4 }, ["-format", "-selection", "-type"], setHandler),
  withSwitches("own", { text: "?window?", least: 0, most: 2 }, ["-command", "-displayof", "-selection"], own),
]);

const APPEND_SYNOPSIS = "?-option value ...? data";

function append(app: App, args: readonly Value[], name: Value): void {
  const switches = { "-displayof": ".", "-format": "STRING", "-type": "STRING" };
  let index = 0;
  while (index < args.length - 1 && str(args[index]).startsWith("-")) {
    const word = args[index++];
    if (str(word) === "--") break;
    switches[choose(word, ["-displayof", "-format", "-type"])] = str(args[index++]);
  }
  if (index !== args.length - 1) throw wrongArgs(name, APPEND_SYNOPSIS);
  app.window(switches["-displayof"]);
  app.desktop.clipboard.append(app, switches["-type"], switches["-format"], str(args[index]));
}

export const CLIPBOARD = group<App>("clipboard", "option ?arg ...?", [
  command("append", unchecked(APPEND_SYNOPSIS), append),
  command("clear", "?-displayof window?", (app, args, name) => {
    if (args.length === 1) throw wrongArgs(name, "?-displayof window?");
    if (args.length === 2 && choose(args[0], ["-displayof"])) app.window(args[1]);
    app.desktop.clipboard.clear(app);
  }),
  command("get", unchecked("?-option value ...?"), (app, args, name) => {
    const [switches, rest] = leadingSwitches(args, ["-displayof", "-type"], "TK CLIPBOARD VALUE");
    app.window(switches["-displayof"] ?? ".");
    if (rest.length > 1) throw wrongArgs(name, "?-option value ...?");
    return app.desktop.selections.read("CLIPBOARD", str(rest[0] ?? switches["-type"] ?? "STRING"));
  }),
]);
