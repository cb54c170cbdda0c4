/** `send`, and the names that applications go by. */
import { findChoice } from "../../interp/choice.ts";
import { command, wrongArgs } from "../../interp/definition.ts";
import { asCompletion, ERROR, Jump, OK, TclError } from "../../interp/errors.ts";
import { errorCodeOf } from "../../interp/eval/completion.ts";
import { concat } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { RemoteResult } from "../display.ts";
import { unchecked } from "./arguments.ts";

const SYNOPSIS = "?-option value ...? interpName arg ?arg ...?";

/** The applications that can be sent to, in this program and in others. */
export function appNames({ desktop, display }: App): string[] {
  return display.peers?.names() ?? desktop.apps.filter((app) => !app.isSafe).map(({ root }) => root.name);
}

/** Gives an application a name, or if another has that, "name #2" and so on. A safe one is not told to others. */
export function nameApp(app: App, name: string): void {
  const peers = app.isSafe ? undefined : app.display.peers;
  const claim = (candidate: string) =>
    app.desktop.apps.every((other) => other === app || other.root.name !== candidate) &&
    (peers?.register(candidate, (script) => receive(app, script)) ?? true);
  peers?.unregister(app.root.name);
  let unique = name;
  for (let count = 2; !claim(unique); count++) unique = `${name} #${count}`;
  app.root.name = unique;
}

function receive(app: App, script: Value): RemoteResult {
  try {
    return { code: OK, result: str(app.interp.evalGlobal(script)) };
  } catch (thrown) {
    const end = asCompletion(thrown);
    if (end instanceof Jump) return { code: end.target, result: str(end.value) };
    return { code: ERROR, result: end.message, errorInfo: end.errorInfo, errorCode: str(errorCodeOf(end)) };
  }
}

function conclude({ code, result, errorInfo, errorCode }: RemoteResult): string {
  if (code === OK) return result;
  if (code !== ERROR) throw new Jump(code, 0, result);
  const error = new TclError(result, errorCode);
  error.info = errorInfo;
  throw error;
}

function parseSwitches(app: App, args: readonly Value[]): { isAsync: boolean; rest: readonly Value[] } {
  let isAsync = false;
  let index = 0;
  for (; index + 1 < args.length; index++) {
    const option = findChoice(str(args[index]), ["-async", "-displayof", "--"]);
    if (option === "-async") isAsync = true;
    else if (option === "-displayof") app.window(args[++index]);
    else return { isAsync, rest: args.slice(option === "--" ? index + 1 : index) };
  }
  return { isAsync, rest: args.slice(index) };
}

export const SEND = command<App>("send", unchecked(SYNOPSIS), (app, args, invokedAs) => {
  const { isAsync, rest } = parseSwitches(app, args);
  if (rest.length < 2) throw wrongArgs(invokedAs, SYNOPSIS);
  const name = str(rest[0]);
  const script = rest.length === 2 ? rest[1] : concat(rest.slice(1));
  // Within one program, stock evaluates at once even with -async.
  const local = app.desktop.apps.find((each) => each.root.name === name && !each.isSafe);
  const outcome = local ? receive(local, script) : app.display.peers?.send(name, str(script), isAsync);
  if (outcome) return conclude(outcome);
  throw new TclError(`no application named "${name}"`, ["TK", "LOOKUP", "APPLICATION", name]);
});
