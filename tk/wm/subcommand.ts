import { command, type Definition, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import type { Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Toplevel } from "./toplevel.ts";

export function toplevelAt(app: App, path: Value, errorCode?: string): Toplevel {
  const window = app.window(path);
  if (window.wm) return window.wm;
  throw new TclError(
    `window "${window.path}" isn't a top-level window`,
    errorCode ?? ["TK", "LOOKUP", "TOPLEVEL", window.path],
  );
}

/** A subcommand of `wm`. `counts` lists how many arguments may follow the window; with none listed, any number may. */
export function subcommand(
  name: string,
  rest: string,
  counts: readonly number[],
  handler: (toplevel: Toplevel, args: readonly Value[], name: Value) => Reply,
): Definition<App> {
  const text = `window ${rest}`.trim();
  return command<App>(name, { text, min: 1 }, (app, args, invokedAs) => {
    const toplevel = toplevelAt(app, args[0]);
    if (counts.length > 0 && !counts.includes(args.length - 1)) throw wrongArgs(invokedAs, text);
    return handler(toplevel, args.slice(1), invokedAs);
  });
}

/** A subcommand that gives a property, or with `count` arguments sets it. */
export function property(
  name: string,
  words: string,
  get: (toplevel: Toplevel) => Reply,
  set: (toplevel: Toplevel, args: readonly Value[]) => void,
): Definition<App> {
  return subcommand(name, `?${words}?`, [0, words.split(" ").length], (toplevel, args) =>
    args.length === 0 ? get(toplevel) : void set(toplevel, args),
  );
}

/** A property that is given back as `set` returned it. */
export function remembered(
  name: string,
  words: string,
  set: (toplevel: Toplevel, args: readonly Value[]) => Value,
  initial = "",
): Definition<App> {
  return property(
    name,
    words,
    (toplevel) => toplevel.remembered.get(name) ?? initial,
    (toplevel, args) => toplevel.remembered.set(name, set(toplevel, args)),
  );
}
