/** The subcommands that scroll, and that turn window coordinates into the canvas's. */
import { command, type Definition, group } from "../../../../interp/definition.ts";
import { doubleOf } from "../../../../interp/values/double.ts";
import { toInt } from "../../../../interp/values/number.ts";
import { toDistance, toPixels } from "../../../distance.ts";
import { parseScroll, viewFractions } from "../../../scrolling.ts";
import type { Canvas } from "../canvas.ts";

function axisCommands(axis: "x" | "y"): Definition<Canvas>[] {
  return [
    command(`canvas${axis}`, `screen${axis} ?gridspacing?`, ({ app, view }, [position, grid = 0]) => {
      const coordinate = toPixels(position, app) + view[axis].origin;
      const spacing = toDistance(grid, app);
      if (spacing <= 0) return doubleOf(coordinate);
      return doubleOf(Math.sign(coordinate) * Math.round(Math.abs(coordinate) / spacing) * spacing + 0);
    }),
    command(`${axis}view`, "?arg ...?", ({ view }, args, name) => {
      if (args.length === 0) return viewFractions(...view[axis].fractions);
      const origin = view[axis].originAfter(parseScroll(args, name));
      return view.moveTo(axis === "x" ? origin : view.x.origin, axis === "y" ? origin : view.y.origin);
    }),
  ];
}

const SCAN = group<Canvas>(
  "scan",
  { text: "mark|dragto x y ?dragGain?", min: 3 },
  [
    command("mark", "x y", ({ view }, args) => {
      const [x, y] = args.map(toInt);
      view.x.setMark(x);
      view.y.setMark(y);
    }),
    command("dragto", "x y ?gain?", ({ view }, args) => {
      const [x, y, gain = 10] = args.map(toInt);
      view.moveTo(view.x.originAfterDrag(x, gain), view.y.originAfterDrag(y, gain));
    }),
  ],
  "scan option",
);

export const VIEW_COMMANDS: readonly Definition<Canvas>[] = [...axisCommands("x"), ...axisCommands("y"), SCAN];
