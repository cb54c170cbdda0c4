/**
 * Finding rows anywhere in the text. Where a row starts depends on all before it in its paragraph: the line, or the
 * lines that hidden newlines join. So rows are found by laying out their paragraph from its start.
 */
import { isSame, type Line, type Position } from "../model/line.ts";
import { compare } from "../model/tree.ts";
import type { TextWidget } from "../widget.ts";
import { paragraphStart } from "./elision.ts";
import { layOutRow } from "./layout.ts";
import type { Row } from "./row.ts";

/** The rows of a position's paragraph, up to and including the one that holds it. */
export function rowsThrough(text: TextWidget, position: Position): Row[] {
  const first = position.line === text.endLine ? position.line : paragraphStart(text, position.line);
  let row = layOutRow(text, first.start);
  const rows = [row];
  while (!row.endsParagraph && compare(row.end, position) <= 0) {
    row = layOutRow(text, row.end);
    rows.push(row);
  }
  return rows;
}

export function rowAt(text: TextWidget, position: Position): Row {
  return text.viewport.knownAt(position)?.row ?? (rowsThrough(text, position).pop() as Row);
}

/** The rows from the one that starts at a position to the end of the text. */
export function* rowsFrom(text: TextWidget, start: Position): Generator<Row> {
  for (let next = start; next.line !== text.endLine; ) {
    const known = text.viewport.knownAt(next)?.row;
    const row = known && isSame(known.start, next) ? known : layOutRow(text, next);
    yield row;
    next = row.end;
  }
}

/** The rows before the one that starts at a position, from the nearest to the first of the text. */
export function* rowsAbove(text: TextWidget, start: Position): Generator<Row> {
  for (let { line, offset } = start; offset > 0 || line !== text.firstLine; ) {
    const last = offset > 0 ? { line, offset: offset - 1 } : (line.previous as Line).end;
    const known = text.viewport.knownAt(last)?.row;
    const rows = known ? [known] : rowsThrough(text, last);
    yield* rows.toReversed();
    ({ line, offset } = rows[0].start);
  }
}
