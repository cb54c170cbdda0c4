/** The `grid` command. */
import { choose } from "../../interp/choice.ts";
import { command, type Definition, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toList } from "../../interp/values/list.ts";
import { parseInteger, toBoolean, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { toPixels } from "../distance.ts";
import { ANCHORS } from "../options/types.ts";
import { configureGrid } from "./grid-configure.ts";
import { DEFAULT_TRACK, type Track } from "./grid-tracks.ts";
import { type Axis, type Direction, endOf, GRID_DEFAULTS, type Grid, Gridder, TRACK_LIMIT } from "./gridder.ts";
import { describeSpacing } from "./spacing.ts";

const TRACK_FIELDS = { "-minsize": "minSize", "-pad": "pad", "-uniform": "uniform", "-weight": "weight" } as const;
const TRACK_OPTIONS = ["-minsize", "-pad", "-uniform", "-weight"] as const;

function findGrid(app: App, path: Value): Grid | undefined {
  return app.state(Gridder).findArrangement(app.window(path));
}

function queryTrack(axis: Axis | undefined, indices: readonly Value[], name: Value | undefined): Reply {
  if (indices.length > 1) throw new TclError("must specify a single element on retrieval", "TK GRID USAGE");
  const index = parseInteger(indices[0]);
  if (index === undefined) {
    const hint = "when retrieving options only integer indices are allowed";
    throw new TclError(`expected integer but got "${str(indices[0])}" (${hint})`, "TK GRID INDEX_FORMAT");
  }
  const track = axis?.track(Number(index)) ?? DEFAULT_TRACK;
  if (name !== undefined) return track[TRACK_FIELDS[choose(name, TRACK_OPTIONS)]];
  return TRACK_OPTIONS.flatMap((each) => [each, track[TRACK_FIELDS[each]]]);
}

/** The tracks that a word names: by number, by a window that lies in them, or `all`. */
function tracksNamed(app: App, grid: Grid, direction: Direction, word: Value): number[] {
  const index = parseInteger(word);
  if (index !== undefined) {
    if (index >= 0 && index < TRACK_LIMIT) return [Number(index)];
    throw new TclError(`"${str(word)}" is out of range`, "TK GRID INDEX_RANGE");
  }
  let slots = grid.content;
  if (str(word) !== "all") {
    const window = app.findWindow(word);
    if (window === undefined) throw new TclError(`illegal index "${str(word)}"`, "TK VALUE GRID_INDEX");
    slots = slots.filter((slot) => slot.window === window);
    if (slots.length === 0) {
      throw new TclError(
        `the window "${window.path}" is not managed by "${grid.container.path}"`,
        "TK GRID NOT_MASTER",
      );
    }
  }
  return slots.flatMap((slot) =>
    Array.from({ length: endOf(slot, direction) - slot[direction] }, (_, offset) => slot[direction] + offset),
  );
}

function trackSettings(app: App, args: readonly Value[]): Partial<Track> {
  const settings: { -readonly [Field in keyof Track]?: Track[Field] } = {};
  for (let index = 0; index < args.length; index += 2) {
    const [name, value] = [choose(args[index], TRACK_OPTIONS), args[index + 1]];
    if (name === "-uniform") settings.uniform = str(value);
    else {
      const amount = name === "-weight" ? toInt(value) : toPixels(value, app);
      if (amount < 0 && name !== "-minsize") {
        throw new TclError(`invalid arg "${str(args[index])}": should be non-negative`, "TK GRID NEG_INDEX");
      }
      settings[TRACK_FIELDS[name]] = amount;
    }
  }
  return settings;
}

function trackCommand(direction: Direction): Definition<App> {
  const synopsis = "master index ?-option value ...?";
  return command<App>(`${direction}configure`, synopsis, (app, [path, list, ...args], name) => {
    if (args.length > 1 && args.length % 2 !== 0) throw wrongArgs(name, synopsis);
    const grid = app.state(Gridder).arrangementOf(app.window(path));
    const words = toList(list);
    if (words.length === 0) throw new TclError(`no ${direction} indices specified`, "TK GRID NO_INDEX");
    if (args.length <= 1) return queryTrack(grid[direction], words, args[0]);
    const indices = words.flatMap((word) => tracksNamed(app, grid, direction, word));
    const settings = trackSettings(app, args);
    for (const index of indices) grid[direction].configure(index, settings);
    return grid.changed();
  });
}

const BBOX_SYNOPSIS = "master ?column row ?column row??";

const BBOX = command<App>("bbox", BBOX_SYNOPSIS, (app, [path, ...cells], name) => {
  if (cells.length % 2 !== 0) throw wrongArgs(name, BBOX_SYNOPSIS);
  const grid = findGrid(app, path);
  const given = cells.length === 0 ? [0, 0, TRACK_LIMIT, TRACK_LIMIT] : cells.map(toInt);
  const [column, row, otherColumn = column, otherRow = row] = given;
  if (grid === undefined || grid.column.count === 0 || grid.row.count === 0) return [0, 0, 0, 0];
  const extent = (axis: Axis, one: number, other: number): [number, number] => {
    const start = axis.edge(Math.min(one, other));
    return [axis.origin + start, axis.edge(Math.max(one, other) + 1) - start];
  };
  const [x, width] = extent(grid.column, column, otherColumn);
  const [y, height] = extent(grid.row, row, otherRow);
  return [x, y, width, height];
});

function contentCommand(commandName: string): Definition<App> {
  const synopsis = "window ?-option value ...?";
  return command<App>(commandName, synopsis, (app, [path, ...args], name) => {
    if (args.length % 2 !== 0) throw wrongArgs(name, synopsis);
    const wanted = new Map<Direction, number>();
    for (let index = 0; index < args.length; index += 2) {
      const direction = choose(args[index], ["-column", "-row"]) === "-row" ? "row" : "column";
      const track = toInt(args[index + 1]);
      if (track < 0) throw new TclError(`${track} is an invalid value: should NOT be < 0`, "TK GRID NEG_INDEX");
      wanted.set(direction, track);
    }
    let slots = findGrid(app, path)?.newestFirst ?? [];
    for (const [direction, track] of wanted) {
      slots = slots.filter((slot) => slot[direction] <= track && track < endOf(slot, direction));
    }
    return slots.map(({ window }) => window.path);
  });
}

function releaseCommand(name: "forget" | "remove"): Definition<App> {
  return command<App>(name, "window ?window ...?", (app, paths) => {
    const gridder = app.state(Gridder);
    for (const path of paths) {
      const window = app.window(path);
      const grid = gridder.ownerOf(window);
      if (grid === undefined) continue;
      Object.assign(
        gridder.slotOf(window),
        name === "forget" ? GRID_DEFAULTS : { formerContainer: grid.container.path },
      );
      gridder.release(window);
    }
  });
}

const SYNOPSIS = "option arg ?arg ...?";

const SUBCOMMANDS = group<App>("grid", SYNOPSIS, [
  command("anchor", "window ?anchor?", (app, [path, anchor]) => {
    if (anchor === undefined) return findGrid(app, path)?.anchor ?? "nw";
    const grid = app.state(Gridder).arrangementOf(app.window(path));
    grid.anchor = choose(anchor, ANCHORS, "anchor");
    return grid.changed();
  }),
  BBOX,
  trackCommand("column"),
  command("configure", "window ?window ...? ?-option value ...?", configureGrid),
  contentCommand("content"),
  releaseCommand("forget"),
  command("info", "window", (app, [path]) => {
    const gridder = app.state(Gridder);
    const grid = gridder.ownerOf(app.window(path));
    if (grid === undefined) return "";
    const slot = gridder.slotOf(app.window(path));
    const cell = ["-column", slot.column, "-row", slot.row, "-columnspan", slot.columnspan, "-rowspan", slot.rowspan];
    return ["-in", grid.container.path, ...cell, ...describeSpacing(slot), "-sticky", slot.sticky];
  }),
  command("location", "master x y", (app, [path, ...point]) => {
    const grid = findGrid(app, path);
    const [x, y] = point.map((distance) => toPixels(distance, app));
    while (grid?.task.isScheduled) grid.task.flush();
    return grid ? [grid.column.trackAt(x), grid.row.trackAt(y)] : [-1, -1];
  }),
  command("propagate", "window ?boolean?", (app, [path, flag]) => {
    if (flag === undefined) return findGrid(app, path)?.propagates ?? true;
    return app.state(Gridder).setPropagation(app.window(path), toBoolean(flag));
  }),
  releaseCommand("remove"),
  trackCommand("row"),
  command("size", "window", (app, [path]) => {
    const grid = findGrid(app, path);
    return [grid?.column.count ?? 0, grid?.row.count ?? 0];
  }),
  contentCommand("slaves"),
]);

export const GRID: Definition<App> = {
  ...SUBCOMMANDS,
  run(app, args, name) {
    if (args.length === 0 || !/^[.x^]/.test(str(args[0]))) return SUBCOMMANDS.run(app, args, name);
    configureGrid(app, args);
    return "";
  },
};
