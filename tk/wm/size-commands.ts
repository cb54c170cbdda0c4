/** The subcommands of `wm` that concern size and position. */
import { choose } from "../../interp/choice.ts";
import type { Definition, Reply } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toBoolean, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Size } from "../paint/geometry.ts";
import type { ToplevelGeometry } from "./geometry.ts";
import { property } from "./subcommand.ts";
import type { Toplevel } from "./toplevel.ts";

function geometric(
  name: string,
  words: string,
  get: (geometry: ToplevelGeometry) => Reply,
  set: (geometry: ToplevelGeometry, args: readonly Value[], toplevel: Toplevel) => unknown,
): Definition<App> {
  return property(
    name,
    words,
    ({ geometry }) => get(geometry),
    (toplevel, args) => {
      set(toplevel.geometry, args, toplevel);
      toplevel.geometry.changed();
    },
  );
}

function numbers(...sizes: Size[]): number[] {
  return sizes.flatMap(({ width, height }) => [width, height]);
}

function toSize([width, height]: readonly Value[]): Size {
  return { width: toInt(width), height: toInt(height) };
}

function toSource([source]: readonly Value[]): "program" | "user" | undefined {
  return str(source) === "" ? undefined : choose(source, ["program", "user"], "argument");
}

function toAspect(args: readonly Value[]): ToplevelGeometry["aspect"] {
  if (str(args[0]) === "") return undefined;
  const [minimum, maximum] = [toSize(args), toSize(args.slice(2))];
  if (numbers(minimum, maximum).every((number) => number > 0)) return { minimum, maximum };
  throw new TclError("aspect number can't be <= 0", "TK VALUE ASPECT");
}

function setGrid(geometry: ToplevelGeometry, args: readonly Value[], { window }: Toplevel): void {
  if (str(args[0]) === "") {
    geometry.unsetGrid();
    return;
  }
  const [base, cell] = [toSize(args), toSize(args.slice(2))];
  const faults = [
    "baseWidth can't be < 0",
    "baseHeight can't be < 0",
    "widthInc can't be <= 0",
    "heightInc can't be <= 0",
  ];
  const fault = numbers(base, cell).findIndex((number, index) => number < (index < 2 ? 0 : 1));
  if (fault >= 0) throw new TclError(faults[fault], "TK VALUE GRID");
  geometry.setGrid({ owner: window, base, cell });
}

export const SIZE_SUBCOMMANDS: readonly Definition<App>[] = [
  geometric(
    "aspect",
    "minNumer minDenom maxNumer maxDenom",
    ({ aspect }) => aspect && numbers(aspect.minimum, aspect.maximum),
    (geometry, args) => Object.assign(geometry, { aspect: toAspect(args) }),
  ),
  geometric("geometry", "newGeometry", String, (geometry, [text]) => geometry.parse(str(text))),
  geometric(
    "grid",
    "baseWidth baseHeight widthInc heightInc",
    ({ grid }) => grid && numbers(grid.base, grid.cell),
    setGrid,
  ),
  geometric(
    "maxsize",
    "width height",
    (geometry) => numbers(geometry.effectiveMaximum),
    (geometry, args) => Object.assign(geometry, { maximum: toSize(args) }),
  ),
  geometric(
    "minsize",
    "width height",
    ({ minimum }) => numbers(minimum),
    (geometry, args) => Object.assign(geometry, { minimum: toSize(args) }),
  ),
  geometric(
    "positionfrom",
    "user/program",
    ({ positionFrom }) => positionFrom,
    (geometry, args) => Object.assign(geometry, { positionFrom: toSource(args) }),
  ),
  geometric(
    "resizable",
    "width height",
    ({ resizable }) => [Number(resizable.width), Number(resizable.height)],
    (geometry, [width, height]) =>
      Object.assign(geometry, { resizable: { width: toBoolean(width), height: toBoolean(height) } }),
  ),
  geometric(
    "sizefrom",
    "user|program",
    ({ sizeFrom }) => sizeFrom,
    (geometry, args) => Object.assign(geometry, { sizeFrom: toSource(args) }),
  ),
];
