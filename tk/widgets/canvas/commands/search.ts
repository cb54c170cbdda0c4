/** `find` and `addtag`, which take the same search specifications, and `bbox`. */
import { choose } from "../../../../interp/choice.ts";
import { command, type Definition, Invocation, wrongArgs } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { toDistance } from "../../../distance.ts";
import type { Canvas } from "../canvas.ts";
import type { Item } from "../item.ts";
import { type Box, boxOf, expand, overlap, union } from "../plane/box.ts";

interface Search {
  readonly parameters: readonly string[];
  find(canvas: Canvas, args: readonly Value[]): readonly (Item | undefined)[];
}

function inArea(canvas: Canvas, corners: readonly Value[], mustBeEnclosed: boolean): Item[] {
  const [x1, y1, x2, y2] = corners.map((corner) => toDistance(corner, canvas.app));
  const area = boxOf(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  const pixels = boxOf(
    Math.trunc(area.x1 - 1),
    Math.trunc(area.y1 - 1),
    Math.trunc(area.x2 + 1),
    Math.trunc(area.y2 + 1),
  );
  return canvas.items.near(pixels).filter((item) => {
    if (item.isHidden || !overlap(item.bounds as Box, pixels)) return false;
    const relation = item.relationTo(area);
    return mustBeEnclosed ? relation === "inside" : relation !== "outside";
  });
}

/** Looks in ever larger squares, until one is sure to hold everything as close as the best so far. */
function closest(canvas: Canvas, args: readonly Value[]): Item | undefined {
  const [x, y, halo = 0] = args.slice(0, 3).map((word) => toDistance(word, canvas.app));
  if (halo < 0) throw new TclError(`can't have negative halo value "${halo.toFixed(6)}"`);
  const start = args.length > 3 ? canvas.items.first(args[3]) : undefined;
  for (let reach = 4; ; ) {
    const area = reach === Infinity ? boxOf(-reach, -reach, reach, reach) : expand(boxOf(x, y, x, y), reach + halo + 1);
    const near = canvas.items.near(area).filter((item) => !item.isHidden);
    const distances = near.map((item) => Math.max(0, item.distanceTo(x, y) - halo));
    const least = distances.reduce(
      (best, distance) => (Number.isNaN(distance) ? best : Math.min(distance, best)),
      Infinity,
    );
    if (least <= reach) {
      const equals = near.filter((_, index) => distances[index] === least);
      return (start && equals.findLast((item) => item.height < start.height)) ?? equals.at(-1);
    }
    reach = least < Infinity ? least : reach < 2 ** 32 ? reach * 8 : Infinity;
  }
}

const CORNERS = ["x1", "y1", "x2", "y2"];

const SEARCHES = {
  above: { parameters: ["tagOrId"], find: ({ items }, [target]) => [items.matching(target).at(-1)?.above] },
  all: { parameters: [], find: ({ items }) => items.all() },
  below: { parameters: ["tagOrId"], find: ({ items }, [target]) => [items.first(target)?.below] },
  closest: { parameters: ["x", "y", "?halo?", "?start?"], find: (canvas, args) => [closest(canvas, args)] },
  enclosed: { parameters: CORNERS, find: (canvas, args) => inArea(canvas, args, true) },
  overlapping: { parameters: CORNERS, find: (canvas, args) => inArea(canvas, args, false) },
  withtag: { parameters: ["tagOrId"], find: ({ items }, [target]) => items.matching(target) },
} satisfies Record<string, Search>;

const SEARCH_NAMES = Object.keys(SEARCHES) as (keyof typeof SEARCHES)[];

/** `skipped` are the words between the subcommand's name and the specification. */
function search(canvas: Canvas, [word, ...args]: readonly Value[], name: Value, skipped: readonly Value[]): Item[] {
  const kind = choose(word, SEARCH_NAMES, "search command");
  const { parameters, find }: Search = SEARCHES[kind];
  if (args.length > parameters.length || /^\w/.test(parameters[args.length] ?? "")) {
    throw wrongArgs(new Invocation(kind, name, [...skipped, kind]), parameters);
  }
  return find(canvas, args).filter((item) => item !== undefined);
}

function asInteger(coordinate: number): number {
  return Math.max(-0x80000000, Math.min(coordinate, 0x7fffffff)) | 0;
}

export const SEARCH_COMMANDS: readonly Definition<Canvas>[] = [
  command("addtag", "tag searchCommand ?arg ...?", (canvas, [tag, ...specification], name) => {
    for (const item of search(canvas, specification, name, [tag])) canvas.items.addTag(item, str(tag));
  }),
  command("bbox", "tagOrId ?tagOrId ...?", ({ items }, targets) => {
    let total: Box | undefined;
    for (const target of targets) {
      for (const { bounds } of items.matching(target)) {
        if (bounds && bounds.x1 < bounds.x2 && bounds.y1 < bounds.y2) total = union(total ?? bounds, bounds);
      }
    }
    return total && [total.x1, total.y1, total.x2, total.y2].map(asInteger);
  }),
  command("find", "searchCommand ?arg ...?", (canvas, args, name) =>
    search(canvas, args, name, []).map(({ id }) => id),
  ),
];
