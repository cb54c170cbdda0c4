/** The `pack` command. */
import { choose, findChoice } from "../../interp/choice.ts";
import { command, type Definition, group, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toStrings } from "../../interp/values/list.ts";
import { toBoolean } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { ANCHORS } from "../options/types.ts";
import type { Window } from "../window.ts";
import { canContain } from "./manager.ts";
import { FILLS, PACK_DEFAULTS, Packer, type Packing, type PackSlot, SIDES } from "./packer.ts";
import { describeSpacing, type Padding, setSpacing, toPadding } from "./spacing.ts";

// biome-ignore format: a list of words
const OPTIONS = [
  "-after", "-anchor", "-before", "-expand", "-fill", "-in", "-ipadx", "-ipady", "-padx", "-pady", "-side",
] as const;

/** A place in a packing order: after a slot, at the start, or at the end. */
interface Position {
  readonly packing: Packing;
  readonly after?: PackSlot | "start";
}

function packingAround(packer: Packer, window: Window): Packing {
  const packing = packer.ownerOf(window);
  if (packing) return packing;
  throw new TclError(`window "${window.path}" isn't packed`, "TK PACK NOT_PACKED");
}

function positionOf(packer: Packer, relation: "-after" | "-before" | "-in", path: Value): Position {
  const window = packer.app.window(path);
  if (relation === "-in") {
    const packing = packer.arrangementOf(window);
    return { packing, after: packing.content.at(-1) };
  }
  const packing = packingAround(packer, window);
  const slot = packer.slotOf(window);
  if (relation === "-after") return { packing, after: slot };
  return { packing, after: packing.content[packing.content.indexOf(slot) - 1] ?? "start" };
}

function toFill(value: Value): PackSlot["fill"] {
  const fill = FILLS.find((name) => name === str(value));
  if (fill) return fill;
  throw new TclError(`bad fill style "${str(value)}": must be none, x, y, or both`, "TK VALUE FILL");
}

/** Sets a slot's options, and gives the position that they name. Only the first window of a call has one. */
function applyOptions(packer: Packer, slot: PackSlot, args: readonly Value[], isFirst: boolean): Position | undefined {
  let position: Position | undefined;
  for (let index = 0; index < args.length; index += 2) {
    const value = args[index + 1];
    if (value === undefined) {
      throw new TclError(`extra option "${str(args[index])}" (option with no value?)`, "TK PACK BAD_PARAMETER");
    }
    const name = choose(args[index], OPTIONS);
    if (name === "-after" || name === "-before" || name === "-in") {
      if (isFirst) position = positionOf(packer, name, value);
    } else if (name === "-anchor") slot.anchor = choose(value, ANCHORS, "anchor");
    else if (name === "-expand") slot.expand = toBoolean(value);
    else if (name === "-fill") slot.fill = toFill(value);
    else if (name === "-side") slot.side = choose(value, SIDES, "side");
    else setSpacing(slot, name, value, packer.app);
  }
  return position;
}

function cannotPackInside(window: Window, container: Window): TclError {
  return new TclError(`can't pack ${window.path} inside ${container.path}`, "TK GEOMETRY HIERARCHY");
}

function configure(app: App, args: readonly Value[]): void {
  const packer = app.state(Packer);
  const count = args.findIndex((word) => !str(word).startsWith("."));
  if (count === 0) throw new TclError(`bad argument "${str(args[0])}": must be name of window`, "TK VALUE WINDOW_PATH");
  const options = count < 0 ? [] : args.slice(count);
  let position: Position | undefined;
  for (const [index, path] of args.slice(0, args.length - options.length).entries()) {
    const window = app.window(path);
    if (window.isToplevel) {
      throw new TclError(`can't pack "${window.path}": it's a top-level window`, "TK GEOMETRY TOPLEVEL");
    }
    const slot = packer.slotOf(window);
    const current = packer.ownerOf(window);
    if (current) slot.isOldStyle = false;
    else Object.assign(slot, PACK_DEFAULTS);
    position = applyOptions(packer, slot, options, index === 0) ?? position;
    const { packing, after } = position ?? {
      packing: current ?? packer.arrangementOf(window.parent as Window),
      after: current && slot,
    };
    if (!canContain(packing.container, window)) throw cannotPackInside(window, packing.container);
    if (packing.container === window) throw new TclError(`can't pack ${window.path} inside itself`, "TK GEOMETRY SELF");
    packer.link(slot, packing, after);
    position &&= { packing, after: slot };
  }
}

function obsoleteOptionError(message: string): TclError {
  return new TclError(message, "TK OLDPACK BAD_PARAMETER");
}

/** One amount is for both sides together. */
function toObsoletePadding(word: string, app: App): Padding {
  const padding = toPadding(word, app);
  const half = (padding.before + padding.after) >> 1;
  return { before: padding.before >> 1, after: half - (padding.before >> 1) };
}

function applyObsoleteOptions(slot: PackSlot, words: readonly string[], app: App): void {
  Object.assign(slot, PACK_DEFAULTS, { isOldStyle: true });
  const rest = words.values();
  const argumentOf = (word: string, noun: string): string => {
    const { value } = rest.next();
    if (value === undefined) throw obsoleteOptionError(`wrong # args: "${word}" option must be followed by ${noun}`);
    return value;
  };
  for (const word of rest) {
    const side = findChoice(word, SIDES);
    if (side) slot.side = side;
    else if (findChoice(word, ["expand"])) slot.expand = true;
    else if (word === "fill") slot.fill = "both";
    else if (word === "fillx") slot.fill = slot.fill === "none" || slot.fill === "x" ? "x" : "both";
    else if (word === "filly") slot.fill = slot.fill === "none" || slot.fill === "y" ? "y" : "both";
    else if (word === "padx" || word === "pady")
      slot[word] = toObsoletePadding(argumentOf(word, "screen distance"), app);
    else if (word.length > 1 && findChoice(word, ["frame"])) {
      slot.anchor = choose(argumentOf(word, "anchor point"), ANCHORS, "anchor");
    } else {
      const choices = "top, bottom, left, right, expand, fill, fillx, filly, padx, pady, or frame";
      throw obsoleteOptionError(`bad option "${word}": should be ${choices}`);
    }
  }
}

/** Tk 3's `pack after`, `pack append` and `pack before`, which old programs still use. */
function obsoleteCommand(name: string, relation: "-after" | "-before" | "-in"): Definition<App> {
  return command<App>(name, "window ?window options ...?", (app, [other, ...args]) => {
    const packer = app.state(Packer);
    let { packing, after } = positionOf(packer, relation, other);
    for (let index = 0; index < args.length; index += 2) {
      if (index + 1 === args.length) {
        throw new TclError(`wrong # args: window "${str(args[index])}" should be followed by options`, "TCL WRONGARGS");
      }
      const window = app.window(args[index]);
      const { container } = packing;
      if (window.isToplevel || window === container || !canContain(container, window)) {
        throw cannotPackInside(window, container);
      }
      const slot = packer.slotOf(window);
      applyObsoleteOptions(slot, toStrings(args[index + 1]), app);
      packer.link(slot, packing, after);
      after = slot;
    }
  });
}

function contentCommand(name: string): Definition<App> {
  return command<App>(name, "window", (app, [path]) => {
    const packing = app.state(Packer).findArrangement(app.window(path));
    return packing?.content.map(({ window }) => window.path);
  });
}

const SYNOPSIS = "option arg ?arg ...?";

const DOCUMENTED = group<App>("pack", SYNOPSIS, [
  command("configure", "window ?window ...? ?-option value ...?", configure),
  contentCommand("content"),
  command("forget", "window ?window ...?", (app, paths) => {
    for (const path of paths) {
      const window = app.findWindow(path);
      if (window) app.state(Packer).release(window);
    }
  }),
  command("info", "window", (app, [path]) => {
    const packer = app.state(Packer);
    const { container } = packingAround(packer, app.window(path));
    const slot = packer.slotOf(app.window(path));
    const parcel = ["-anchor", slot.anchor, "-expand", Number(slot.expand), "-fill", slot.fill];
    return ["-in", container.path, ...parcel, ...describeSpacing(slot), "-side", slot.side];
  }),
  command("propagate", "window ?boolean?", (app, [path, flag]) => {
    const packer = app.state(Packer);
    if (flag === undefined) return packer.findArrangement(app.window(path))?.propagates ?? true;
    return packer.setPropagation(app.window(path), toBoolean(flag));
  }),
  contentCommand("slaves"),
]);

const OBSOLETE = group<App>("pack", SYNOPSIS, [
  obsoleteCommand("after", "-after"),
  obsoleteCommand("append", "-in"),
  obsoleteCommand("before", "-before"),
  command("unpack", "window", (app, [path]) => app.state(Packer).release(app.window(path))),
]);

export const PACK: Definition<App> = {
  ...DOCUMENTED,
  run(app, args, name) {
    const first = args.length === 0 ? "" : str(args[0]);
    if (first.startsWith(".")) {
      configure(app, args);
      return "";
    }
    if (args.length < 2) throw wrongArgs(name, SYNOPSIS);
    const isObsolete = findChoice(first, OBSOLETE.subcommands?.map((each) => each.name) ?? []) !== undefined;
    return (isObsolete ? OBSOLETE : DOCUMENTED).run(app, args, name);
  },
};
