/** A text as a screen reader gets it: all of a short one, and of a long one an excerpt that follows the cursor. */
import type { Description } from "../../accessibility/description.ts";
import { clamp } from "../decoration.ts";
import type { Position } from "./model/line.ts";
import { rangesOf } from "./model/ranges.ts";
import { distance } from "./model/tree.ts";
import type { TextWidget } from "./widget.ts";

/** The excerpt moves by this many characters at a time, and is three times as long. */
const STEP = 8192;

/** With a placeholder for each embedded image or window, so that offsets count indices. */
function excerpt(from: Position, length: number): string {
  let text = from.line.text.slice(from.offset, from.offset + length);
  for (let line = from.line.next; line && text.length < length; line = line.next) {
    text += line.text.slice(0, length - text.length);
  }
  return text;
}

export function describeText(text: TextWidget): Description {
  const { start, insertMark, selection } = text;
  const { tree } = text.document;
  const skipped = Math.max(0, Math.floor(distance(start, insertMark) / STEP) - 1) * STEP;
  const base = tree.advance(start, skipped);
  const length = clamp(distance(base, text.end) - 1, 0, 3 * STEP);
  const offsetOf = (position: Position): number => clamp(distance(start, position) - skipped, 0, length);
  const [{ from, to } = { from: insertMark, to: insertMark }] = rangesOf(selection.tag, text.whole);
  const isReadOnly = text.options.state === "disabled";
  return {
    role: "textbox",
    text: { value: excerpt(base, length), start: offsetOf(from), end: offsetOf(to), isMultiline: true, isReadOnly },
    select(first, last) {
      const at = (offset: number): Position => text.clamp(tree.advance(text.start, skipped + offset));
      text.moveMark(insertMark, at(last));
      selection.set(text.whole, false);
      const span = { from: at(first), to: at(last) };
      if (distance(span.from, span.to) > 0) selection.set(span, true);
    },
  };
}
