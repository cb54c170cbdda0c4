/** The options that many elements have, and the means to declare others briefly. */
import { attempt } from "../../../interp/errors.ts";
import { NORMAL_BACKGROUND } from "../../options/standard.ts";
import { type OptionType, option } from "../../options/table.ts";
import { COLOR, ORIENT, oneOf, PIXELS, RELIEF } from "../../options/types.ts";
import type { Relief } from "../../paint/painter.ts";
import { NO_PADDING, PADDING } from "../box.ts";

/** The same type, for an option where a bad value has another effect than the default. Themes rely on `-anchor {}`. */
export function orElse<Parsed>(type: OptionType<Parsed>, otherwise: Parsed): OptionType<Parsed> {
  return { parse: (value, window) => attempt(() => type.parse(value, window)) ?? otherwise };
}

export const color = (fallback: string) => option(COLOR, fallback);
export const pixels = (fallback: number | string) => option(PIXELS, String(fallback));
export const relief = (fallback: Relief) => option(RELIEF, fallback);
export const margins = (fallback: string) => option(orElse(PADDING, NO_PADDING), fallback);

export const BACKGROUND = color(NORMAL_BACKGROUND);
export const ORIENTATION = option(ORIENT, "horizontal");
/** Whether a button is the default one of its dialog, or could be. */
export const DEFAULT_ROLE = oneOf("default", ["normal", "active", "disabled"]);
/** Where a menubutton's menu appears. */
export const MENU_DIRECTION = oneOf("direction", ["above", "below", "left", "right", "flush"]);
