/** Tab stops: reading them, and finding the one that a tab character goes to. */
import { choose } from "../../../../interp/choice.ts";
import { TclError } from "../../../../interp/errors.ts";
import { toList } from "../../../../interp/values/list.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import type { App } from "../../../app.ts";
import { roundPixels, toDistance } from "../../../distance.ts";
import type { Style } from "./style.ts";

const ALIGNMENTS = ["left", "right", "center", "numeric"] as const;
/** How far a stop that is not beyond the one before it is put after that one. */
const LEAST_STEP = 8;

export interface TabStop {
  /** Not rounded, so that stops extrapolated from it do not drift. */
  readonly x: number;
  readonly alignment: (typeof ALIGNMENTS)[number];
}

export function parseTabStops(value: Value, app: App): TabStop[] {
  const words = toList(value);
  const stops: TabStop[] = [];
  for (let index = 0; index < words.length; index++) {
    const given = toDistance(words[index], app);
    if (roundPixels(given) <= 0) {
      throw new TclError(`tab stop "${str(words[index])}" is not at a positive distance`, "TK VALUE TAB_STOP");
    }
    const previous = stops.at(-1)?.x ?? 0;
    const x = roundPixels(given) > roundPixels(previous) ? given : roundPixels(previous) + LEAST_STEP;
    const isAligned = index + 1 < words.length && /^\p{L}/u.test(str(words[index + 1]));
    stops.push({ x, alignment: isAligned ? choose(words[++index], ALIGNMENTS, "tab alignment") : "left" });
  }
  return stops;
}

/** A stop by number, in whole pixels. Beyond the given ones, they go on at the spacing of the last two. */
export function tabStop({ tabs }: Style, number: number, defaultWidth: number): TabStop {
  if (tabs.length === 0) return { x: (number + 1) * defaultWidth, alignment: "left" };
  const last = Math.min(number, tabs.length - 1);
  const { x, alignment } = tabs[last];
  const step = x - (last > 0 ? tabs[last - 1].x : 0);
  return { x: roundPixels(x + (number - last) * step), alignment };
}
