/** The `tixForm` command. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { listOf, toList } from "../../interp/values/list.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { toPixels } from "../../tk/distance.ts";
import { canContain } from "../../tk/geometry/manager.ts";
import type { Window } from "../../tk/window.ts";
import { family, loosely, pick } from "../subcommands.ts";
import { type Form, Forms } from "./manager.ts";
import type { Attachment, Client, Edge } from "./solver.ts";

const SIDES = ["left", "right", "top", "bottom"] as const;
const FILLS = ["none", "x", "y", "both"];

/** The spellings of the options of one side. */
function optionsOf(side: string): Record<keyof Edge, string[]> {
  return {
    attachment: [`-${side}`, `-${side[0]}`],
    pad: [`-pad${side}`, `-${side[0]}p`, side === "left" || side === "right" ? "-padx" : "-pady"],
    spring: [`-${side}spring`, `-${side[0]}s`],
  };
}

/** Puts a window into a form, or by default into its present one or its parent's. */
function enlist(window: Window, wanted?: Window): Client {
  const forms = window.app.state(Forms);
  const current = forms.ownerOf(window)?.container;
  if (window.isToplevel) throw new TclError(`can't put "${window.path}"in a form: it's a top-level window`);
  const container = wanted ?? current ?? (window.parent as Window);
  if (!canContain(container, window)) throw new TclError(`can't put "${window.path}" inside "${container.path}"`);
  if (container !== current) {
    if (current) forms.release(window);
    forms.link(forms.slotOf(window), forms.arrangementOf(container));
  }
  return forms.slotOf(window);
}

function parseAttachment(app: App, form: Form, axis: number, value: Value): Attachment {
  const words = toList(value);
  if (words.length < 1 || words.length > 2) throw new TclError(`Malformed attachment value "${str(value)}"`);
  const anchor = str(words[0]);
  const offset = toPixels(words[1] ?? 0, app);
  if (anchor === "none") return { kind: "none" };
  if (anchor.startsWith("%")) return { kind: "grid", grid: toInt(anchor.slice(1)), offset };
  if (!/^(&|\.(?!\d))/.test(anchor) && words.length === 1 && !app.findWindow(anchor)) {
    return { kind: "grid", grid: anchor.startsWith("-") ? form.gridSizes[axis] : 0, offset: toPixels(anchor, app) };
  }
  const other = app.window(anchor.replace(/^&/, ""));
  if ((app.state(Forms).ownerOf(other) ?? form) !== form) throw new TclError(`"${other.path}" is in another form`);
  return { kind: anchor.startsWith("&") ? "parallel" : "opposite", client: enlist(other, form.container), offset };
}

function setOption(client: Client, form: Form, name: string, value: Value): void {
  const { app } = client.window;
  if (name === "-in") throw new TclError('"-in " must be the first option given to tixForm');
  if (name === "-fill") {
    const fill = FILLS.indexOf(str(value));
    if (fill < 0) throw new TclError(`bad fill style "${str(value)}": must be none, x, y, or both`);
    client.fills = [(fill & 1) !== 0, (fill & 2) !== 0];
    return;
  }
  const edges = client.edges.flat();
  const affected = SIDES.filter((side, index) => {
    const { attachment, pad, spring } = optionsOf(side);
    if (attachment.includes(name)) edges[index].attachment = parseAttachment(app, form, index >> 1, value);
    else if (pad.includes(name)) edges[index].pad = toPixels(value, app);
    else if (spring.includes(name)) edges[index].spring = Math.max(toInt(value), 0);
    else return false;
    return true;
  });
  if (affected.length === 0) throw new TclError(`Wrong option "${name}".`);
}

function configure(app: App, [path, ...args]: readonly Value[]): void {
  const window = app.window(path);
  if (args.length % 2 === 1)
    throw new TclError("Wrong # of arguments, should be tixForm configure slave ?-flag value ...?");
  const hasContainer = args.length > 0 && str(args[0]) === "-in";
  const client = enlist(window, hasContainer ? app.window(args[1]) : undefined);
  const form = app.state(Forms).ownerOf(window);
  if (!form) return;
  form.changed();
  for (let index = hasContainer ? 2 : 0; index < args.length; index += 2)
    setOption(client, form, str(args[index]), args[index + 1]);
}

function describe(attachment: Attachment): Value {
  if (attachment.kind === "none") return "none";
  if (attachment.kind === "grid") return listOf([`%${attachment.grid}`, attachment.offset]);
  return listOf([(attachment.kind === "parallel" ? "&" : "") + attachment.client.window.path, attachment.offset]);
}

function info(app: App, [path, flag]: readonly Value[]): Value[] {
  const window = app.window(path);
  const form = app.state(Forms).ownerOf(window);
  if (!form) throw new TclError(`Window "${window.path}" is not managed by the tixForm manager`);
  const { edges, fills } = app.state(Forms).slotOf(window);
  const sides = edges.flat().map((edge, index) => ({ edge, names: optionsOf(SIDES[index]) }));
  const listed = sides.flatMap(({ edge, names }) => [
    names.attachment[0],
    describe(edge.attachment),
    names.pad[0],
    edge.pad,
  ]);
  if (flag === undefined) return listed;
  const springs = sides.flatMap(({ edge, names }) => [names.spring[0], edge.spring ?? 0]);
  const all = [
    ...listed,
    ...springs,
    "-in",
    form.container.path,
    "-fill",
    FILLS[Number(fills[0]) + 2 * Number(fills[1])],
  ];
  const index = all.findIndex((word, at) => at % 2 === 0 && word === str(flag));
  if (index < 0) throw new TclError(`Unknown option "${str(flag)}"`);
  return [all[index + 1]];
}

function formOf(app: App, path: Value): Form {
  return app.state(Forms).arrangementOf(app.window(path));
}

function grid(app: App, [path, ...args]: readonly Value[]): number[] {
  const form = formOf(app, path);
  if (args.length === 0) return form.gridSizes;
  const sizes = args.map(toInt);
  if (sizes.length < 2 || sizes.some((size) => size <= 0)) throw new TclError("Grid sizes must be positive integers");
  form.gridSizes = sizes;
  form.changed();
  return [];
}

const SUBCOMMANDS = family<App>("tixForm", [
  command("check", "master", (app, [path]) => formOf(app, path).solve() === undefined),
  command("configure", "slave ?-flag value ...?", configure),
  command("forget", "slave ?slave ...?", (app, paths) => {
    for (const path of paths) app.state(Forms).release(app.window(path));
  }),
  command("grid", "master ?x_grids y_grids?", grid),
  command("info", "slave ?-flag?", info),
  command("slaves", "master", (app, [path]) => formOf(app, path).content.map(({ window }) => window.path)),
  command("spring", "slave side strength", (app, [path, side, strength]) =>
    configure(app, [path, `-${pick(str(side).replace(/^-/, ""), SIDES)}spring`, strength]),
  ),
]);

export const FORM: Definition<App> = {
  ...SUBCOMMANDS,
  run: command<App>("tixForm", loosely("", 0), (app, args, name) =>
    str(args[0] ?? "").startsWith(".") ? configure(app, args) : SUBCOMMANDS.run(app, args, name),
  ).run,
};
