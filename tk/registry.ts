/** Everything that Tk adds to an interpreter. Keep each list in alphabetical order, one entry a line. */
import type { Definition } from "../interp/definition.ts";
import type { App } from "./app.ts";
import { FONT_COMMAND } from "./fonts/command.ts";
import { GRID } from "./geometry/grid.ts";
import { PACK } from "./geometry/pack.ts";
import { PLACE } from "./geometry/place.ts";
import { IMAGE_COMMAND } from "./images/command.ts";
import type { WidgetType } from "./widget.ts";
import { FRAME } from "./widgets/frame.ts";

// biome-ignore format: one entry a line
export const COMMANDS: readonly Definition<App>[] = [
  FONT_COMMAND,
  GRID,
  IMAGE_COMMAND,
  PACK,
  PLACE,
];

// biome-ignore format: one entry a line
export const WIDGETS: readonly WidgetType[] = [
  FRAME,
];
