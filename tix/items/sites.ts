/** The subcommands that every widget with items has in the same form. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toInt } from "../../interp/values/number.ts";
import type { Value } from "../../interp/values/value.ts";
import type { Window } from "../../tk/window.ts";
import { loosely, pick, spelling } from "../subcommands.ts";
import type { Axis, View } from "./host.ts";

/** The places that a widget marks: where a selection started, and the two ends of a drag. */
export type SiteName = "active" | "anchor" | "dragsite" | "dropsite";

interface Sited<Place> {
  readonly window: Window;
  readonly sites: Map<SiteName, Place>;
}

/** `anchor` and its like. `words` names the arguments of `set`. With `show`, there is `get` too. */
export function siteCommand<Self extends Sited<Place>, Place>(
  name: SiteName,
  words: string,
  find: (self: Self, args: readonly Value[]) => Place | undefined,
  show?: (place: Place | undefined) => Value[],
): Definition<Self> {
  const count = words.split(" ").length;
  return command<Self>(name, loosely(`option ?${words}?`, 1, count + 1), (self, [word, ...args], invokedAs) => {
    const action = pick(word, show ? ["clear", "get", "set"] : ["clear", "set"], "wrong option", ",");
    if (action === "get") return show?.(self.sites.get(name));
    if (action === "set" && args.length !== count) {
      throw new TclError(`wrong # of arguments, must be: ${spelling(invokedAs)} set ${words}`);
    }
    const place = action === "set" ? find(self, args) : undefined;
    if (place === undefined) self.sites.delete(name);
    else self.sites.set(name, place);
    return self.window.damage();
  });
}

export function formatView(view: View): string {
  return view.map((fraction) => fraction.toFixed(6)).join(" ");
}

/** `geometryinfo`: the two views, as they would be if the window had some size. */
export function geometryInfo<Self extends { view(axis: Axis, length?: number): View }>(): Definition<Self> {
  return command<Self>("geometryinfo", "?width height?", (self, args) => {
    const [width, height] = args.length === 2 ? args.map(toInt) : [];
    return [formatView(self.view("x", width)), formatView(self.view("y", height))];
  });
}

/** The part of `total` pixels that shows in `room` of them, from `offset` on. */
export function viewOf(offset: number, room: number, total: number): View {
  if (total <= room || total <= 0) return [0, 1];
  const first = Math.min(offset, total - room);
  return [first / total, (first + Math.max(room, 0)) / total];
}
