/** `option`. */
import { findChoice } from "../../interp/choice.ts";
import { command, group, wrongArgs } from "../../interp/definition.ts";
import { asCompletion, TclError } from "../../interp/errors.ts";
import { readFile } from "../../interp/files/access.ts";
import { Bytes } from "../../interp/values/bytes.ts";
import { parseInteger } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { parseResources } from "../options/resources.ts";
import { unchecked } from "./arguments.ts";

const PRIORITIES = { widgetDefault: 20, startupFile: 40, userDefault: 60, interactive: 80 };

function toPriority(value: Value = "interactive"): number {
  const names = Object.keys(PRIORITIES) as (keyof typeof PRIORITIES)[];
  const name = findChoice(str(value), names);
  const level = name ? PRIORITIES[name] : Number(parseInteger(value));
  if (level >= 0 && level <= 100) return level;
  const message = `bad priority level "${str(value)}": must be ${names.join(", ")}, or a number between 0 and 100`;
  throw new TclError(message, "TK VALUE PRIORITY");
}

function readResourceFile(app: App, [path, level]: readonly Value[]): void {
  const priority = toPriority(level);
  if (app.isSafe) throw new TclError("can't read options from a file in a safe interpreter", "TK SAFE OPTION_FILE");
  addResources(app, readText(app, str(path)), priority);
}

function readText({ interp }: App, path: string): string {
  const bytes = new Bytes(readFile(interp, path));
  return str(interp.invoke(["::tcl::encoding::convertfrom", "utf-8", bytes])).replaceAll("\r\n", "\n");
}

function addResources(app: App, text: string, priority: number): void {
  for (const [pattern, value] of parseResources(text)) app.optionDatabase.add(pattern, value, priority);
}

/** Adds the user's own X resources: those in the server, or else those in ~/.Xdefaults. */
export function addUserDefaults(app: App): void {
  const { resources } = app.display;
  if (resources === undefined || app.isSafe) return;
  try {
    addResources(app, resources || readText(app, "~/.Xdefaults"), PRIORITIES.userDefault);
  } catch (thrown) {
    // A file that is missing or faulty is no reason not to start.
    asCompletion(thrown);
  }
}

export const OPTION = group<App>("option", { text: "cmd arg ?arg ...?", min: 1 }, [
  command("add", "pattern value ?priority?", (app, [pattern, value, level]) =>
    app.optionDatabase.add(str(pattern), str(value), toPriority(level)),
  ),
  command("clear", unchecked(""), (app, args, name) => {
    if (args.length > 0) throw wrongArgs(name, [""]);
    app.optionDatabase.clear();
    addUserDefaults(app);
  }),
  command("get", "window name class", (app, [path, name, className]) =>
    app.optionDatabase.get(app.window(path), str(name), str(className)),
  ),
  command("readfile", "fileName ?priority?", readResourceFile),
]);
