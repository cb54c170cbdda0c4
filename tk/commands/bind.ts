/** `bind`, `bindtags` and `event`. */
import { command, group } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toStrings } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { generateEvent } from "../events/generate.ts";
import { type Pattern, parseSequence } from "../events/sequence.ts";

export const BIND = command<App>("bind", "window ?pattern? ?command?", (app, [tag, sequence, script]) =>
  app.bindings.bind(str(tag).startsWith(".") ? app.window(tag).path : str(tag), sequence, script),
);

export const BINDTAGS = command<App>("bindtags", "window ?taglist?", (app, [path, list]) => {
  const window = app.window(path);
  if (list === undefined) return app.bindtagsOf(window);
  window.bindtags = undefined;
  const tags = toStrings(list);
  if (tags.length > 0) window.bindtags = tags;
});

function virtualName(value: Value): string {
  const text = str(value);
  if (text.length >= 5 && text.startsWith("<<") && text.endsWith(">>")) return text.slice(2, -2);
  throw new TclError(`virtual event "${text}" is badly formed`, "TK EVENT VIRTUAL MALFORMED");
}

function physicalSequence(value: Value): Pattern[] {
  return parseSequence(str(value), false);
}

export const EVENT = group<App>("event", { text: "option ?arg?", min: 1 }, [
  command("add", "virtual sequence ?sequence ...?", (app, [virtual, ...sequences]) => {
    const name = virtualName(virtual);
    for (const sequence of sequences) app.virtualEvents.add(name, physicalSequence(sequence));
  }),
  command("delete", "virtual ?sequence ...?", (app, [virtual, ...sequences]) => {
    const name = virtualName(virtual);
    if (sequences.length === 0) app.virtualEvents.remove(name);
    if (app.virtualEvents.sequencesOf(name).length === 0) return;
    for (const sequence of sequences) app.virtualEvents.remove(name, physicalSequence(sequence));
  }),
  command("generate", "window event ?-option value ...?", generateEvent),
  command("info", "?virtual?", ({ virtualEvents }, [virtual]) =>
    virtual === undefined
      ? virtualEvents.names.map((name) => `<<${name}>>`)
      : virtualEvents.sequencesOf(virtualName(virtual)),
  ),
]);
