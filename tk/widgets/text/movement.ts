/** Moving a position by characters, lines, rows and words: what the modifiers of an index do. */
import { endOfCluster, startOfCluster } from "../../fonts/clusters.ts";
import { isSame, type Position } from "./model/line.ts";
import { lineNumber } from "./model/tree.ts";
import { nextShown, type Piece, type PieceFilter, visitPieces } from "./view/elision.ts";
import { clusterStart } from "./view/row.ts";
import { rowAt, rowsAbove, rowsFrom } from "./view/rows.ts";
import type { TextWidget } from "./widget.ts";

const EVERY_INDEX: PieceFilter = { skipsElided: false, skipsEmbedded: false };

/** Whether the unit at an offset is the second half of a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.codePointAt(offset - 1) as number) > 0xffff;
}

/** Moves over `count` of the characters that a filter leaves, and stops on one of them or at an end of the text. */
export function moveByCharacters(text: TextWidget, from: Position, count: number, filter = EVERY_INDEX): Position {
  const { tree, store } = text.document;
  const { mayHoldPairs } = store;
  if (!filter.skipsElided && !filter.skipsEmbedded && !mayHoldPairs) return text.clamp(tree.advance(from, count));
  const step = count < 0 ? -1 : 1;
  let result = count < 0 ? text.start : text.end;
  // Going forwards the first character is the one at `from`, and going backwards it is one step away.
  let rest = count < 0 ? -count - 1 : count;
  const visit = ({ line, start, end }: Piece): boolean => {
    if (!mayHoldPairs && rest >= end - start) {
      rest -= end - start;
      return false;
    }
    for (let offset = step > 0 ? start : end - 1; offset >= start && offset < end; offset += step) {
      if ((splitsPair(line.text, offset) && offset > start) || rest-- > 0) continue;
      result = { line, offset };
      return true;
    }
    return false;
  };
  visitPieces(text, count < 0 ? { from: text.start, to: from } : { from, to: text.end }, filter, step, visit);
  return result;
}

/** The same for whole clusters. */
export function moveByClusters(text: TextWidget, from: Position, count: number, filter: PieceFilter): Position {
  let position = from;
  for (let rest = Math.abs(count); rest > 0 && !isSame(position, count < 0 ? text.start : text.end); rest--) {
    if (count < 0) position = clusterStart(moveByCharacters(text, position, -1, filter));
    else {
      const { line, offset } = moveByCharacters(text, position, 0, filter);
      position = moveByCharacters(text, { line, offset: endOfCluster(line.text, offset) - 1 }, 1, filter);
    }
  }
  return position;
}

/** The character at an offset of a line that is counted from the widget's first, or the nearest that there is. */
export function positionOnLine(text: TextWidget, number: number, offset: number): Position {
  const { startline, endline } = text.options;
  const { tree } = text.document;
  const absolute = number + (startline ? lineNumber(startline) : 0);
  if (number < 0) return text.start;
  if (absolute >= (endline ? lineNumber(endline) : tree.root.lineCount - 1)) return text.end;
  const line = tree.lineAt(absolute);
  return { line, offset: Math.max(Math.min(offset, line.text.length - 1), 0) };
}

/** Above the first line, `- 9 lines` keeps its column and `+ -9 lines` does not. */
export function moveByLines(text: TextWidget, from: Position, count: number, keepsColumn = true): Position {
  const number = lineNumber(from.line) - lineNumber(text.firstLine) + count;
  return positionOnLine(text, keepsColumn ? Math.max(number, 0) : number, from.offset);
}

/** Moves by display lines, keeping the distance from the left edge. */
export function moveByRows(text: TextWidget, from: Position, count: number): Position {
  const own = rowAt(text, from);
  const x = own.columnOf(from);
  const row = own.style || own.end.line === text.endLine ? own : rowAt(text, own.end);
  if (count === 0) return row.cursorAt(x);
  let rest = Math.abs(count);
  if (count < 0 || from.line !== text.endLine) {
    for (const other of count < 0 ? rowsAbove(text, row.start) : rowsFrom(text, row.end)) {
      if (other.style && --rest === 0) return other.cursorAt(x);
    }
  }
  if (count < 0) return text.start;
  return x === 0 ? text.end : text.beforeEnd(text.end);
}

export function rowStart(text: TextWidget, position: Position): Position {
  return position.line === text.endLine ? position : rowAt(text, position).start;
}

export function rowEnd(text: TextWidget, position: Position): Position {
  if (position.line === text.endLine) return text.options.endline ? position : text.beforeEnd(position);
  return clusterStart(rowAt(text, position).last);
}

function isInWord({ line, offset }: Position): boolean {
  const character = String.fromCodePoint(line.text.codePointAt(startOfCluster(line.text, offset)) as number);
  return /[\p{L}\p{Nd}\p{Pc}]/u.test(character) || line.embeddedAt(offset) !== undefined;
}

export function wordEnd(text: TextWidget, from: Position, skipsElided: boolean): Position {
  const filter = { skipsElided, skipsEmbedded: false };
  let position = skipsElided ? nextShown(text, from) : from;
  if (!isInWord(position)) return moveByCharacters(text, position, 1, filter);
  while (position.line !== text.endLine && isInWord(position)) position = moveByCharacters(text, position, 1, filter);
  return position;
}

export function wordStart(text: TextWidget, from: Position, skipsElided: boolean): Position {
  const filter = { skipsElided, skipsEmbedded: false };
  let position = skipsElided ? nextShown(text, from) : from;
  if (!isInWord(position)) return position;
  while (position.offset > 0) {
    const previous = moveByCharacters(text, position, -1, filter);
    if (previous.line !== position.line || !isInWord(previous)) break;
    position = previous;
  }
  return position;
}
