/** `send`, between the applications of this process, and the names that they go by. */
import { findChoice } from "../../interp/choice.ts";
import { command, wrongArgs } from "../../interp/definition.ts";
import { asCompletion, TclError } from "../../interp/errors.ts";
import { concat } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Desktop } from "../desktop.ts";
import { unchecked } from "./arguments.ts";

const SYNOPSIS = "?-option value ...? interpName arg ?arg ...?";

/** `name`, or if an application other than `self` has that, "name #2" and so on. */
export function uniqueAppName(desktop: Desktop, name: string, self?: App): string {
  const taken = new Set(desktop.apps.filter((app) => app !== self).map(({ root }) => root.name));
  let unique = name;
  for (let count = 2; taken.has(unique); count++) unique = `${name} #${count}`;
  return unique;
}

function evaluateIn(target: App, script: Value): Value {
  try {
    return target.interp.evalGlobal(script);
  } catch (thrown) {
    const completion = asCompletion(thrown);
    if (!(completion instanceof TclError)) throw completion;
    const error = new TclError(completion.message, completion.code);
    error.info = completion.errorInfo;
    throw error;
  }
}

export const SEND = command<App>("send", unchecked(SYNOPSIS), (app, args, invokedAs) => {
  let isAsync = false;
  let index = 0;
  for (; index < args.length; index++) {
    const option = findChoice(str(args[index]), ["-async", "-displayof", "--"]);
    if (option === undefined) break;
    if (option === "-async") isAsync = true;
    else if (option === "-displayof" && index + 1 < args.length) app.window(args[++index]);
    else {
      index++;
      break;
    }
  }
  if (args.length < index + 2) throw wrongArgs(invokedAs, SYNOPSIS);
  const name = str(args[index]);
  const target = app.desktop.apps.find((each) => each.root.name === name && !each.isSafe);
  if (!target) throw new TclError(`no application named "${name}"`, ["TK", "LOOKUP", "APPLICATION", name]);
  const script = args.length === index + 2 ? args[index + 1] : concat(args.slice(index + 1));
  if (!isAsync || target === app) return evaluateIn(target, script);
  target.queueAction(() => target.interp.isDeleted || target.interp.evalGlobal(script));
});
