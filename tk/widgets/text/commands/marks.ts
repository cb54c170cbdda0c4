/** `mark`. */
import { findChoice } from "../../../../interp/choice.ts";
import { command, group } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { toPosition } from "../indices.ts";
import { type Line, Mark } from "../model/line.ts";
import type { Direction } from "../model/ranges.ts";
import type { TextWidget } from "../widget.ts";

function gravity(text: TextWidget, [name, side]: readonly Value[]): string | undefined {
  const mark = text.findMark(str(name));
  if (!mark) throw new TclError(`there is no mark named "${str(name)}"`, ["TK", "LOOKUP", "TEXT_MARK", str(name)]);
  if (side === undefined) return mark.clingsLeft ? "left" : "right";
  const choice = findChoice(str(side), ["left", "right"]);
  if (!choice) throw new TclError(`bad mark gravity "${str(side)}": must be left or right`, "TK VALUE MARK_GRAVITY");
  mark.moveTo(mark, choice === "left");
  return undefined;
}

/** The name of the nearest mark in a direction. From a mark's name, others at the same place count. */
function neighbour(text: TextWidget, index: Value, step: Direction): string | undefined {
  const position = toPosition(text, index);
  const origin = text.findMark(str(index));
  const last = step > 0 ? text.endLine : text.firstLine;
  let { line } = position;
  let start = origin ? line.anchors.indexOf(origin) + step : line.anchorFrom(position.offset) - (step > 0 ? 0 : 1);
  for (;;) {
    for (let at = start; at >= 0 && at < line.anchors.length; at += step) {
      const anchor = line.anchors[at];
      if (anchor instanceof Mark && anchor.isSeenBy(text) && text.contains(anchor)) return anchor.name;
    }
    if (line === last) return undefined;
    line = (step > 0 ? line.next : line.previous) as Line;
    start = step > 0 ? 0 : line.anchors.length - 1;
  }
}

function set(text: TextWidget, [name, index]: readonly Value[]): void {
  const position = toPosition(text, index);
  const mark = text.findMark(str(name));
  if (mark) text.moveMark(mark, position);
  else text.document.marks.set(str(name), new Mark(position, str(name)));
}

function unset({ document }: TextWidget, names: readonly Value[]): void {
  for (const name of names) {
    const mark = document.marks.get(str(name));
    mark?.line.unlink(mark);
    document.marks.delete(str(name));
  }
}

export const MARK = group<TextWidget>(
  "mark",
  "option ?arg ...?",
  [
    command("gravity", "markName ?gravity?", gravity),
    command("names", "", (text) => ["insert", "current", ...text.document.marks.keys()]),
    command("next", "index", (text, [index]) => neighbour(text, index, 1)),
    command("previous", "index", (text, [index]) => neighbour(text, index, -1)),
    command("set", "markName index", set),
    command("unset", "?markName ...?", unset),
  ],
  "mark option",
);
