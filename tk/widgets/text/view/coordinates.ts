/** Between positions in the text and pixels in the window. Only what is in the window has coordinates. */
import type { Rectangle } from "../../../paint/geometry.ts";
import { isSame, type Position } from "../model/line.ts";
import type { TextWidget } from "../widget.ts";
import { clusterStart } from "./row.ts";
import type { PlacedRow } from "./viewport.ts";

export interface Hit {
  readonly position: Position;
  /** False if the point is on the border or below the text, and the position is only the nearest. */
  readonly isInside: boolean;
}

/** A point above the text counts as the start of the first row, and one below as the right edge of the last. */
export function hitTest(text: TextWidget, x: number, y: number): Hit {
  const { rows, area, left } = text.viewport;
  const placed = rows.find(({ row, y: top }) => row.style && Math.max(y, area.y) < top + row.height);
  const row = (placed ?? rows.findLast((each) => each.row.style))?.row;
  if (!row) return { position: text.start, isInside: false };
  const across = y < area.y ? 0 : placed ? Math.max(Math.min(x - area.x, area.width - 1), 0) : area.width - 1;
  return { position: row.positionAt(across + left), isInside: !!placed && across === x - area.x && y >= area.y };
}

/** In a reordered row, the position at which the cursor is nearest to a point. */
export function reorderedGap(text: TextWidget, x: number, y: number): Position | undefined {
  const { area, left } = text.viewport;
  const placed = placedRowAt(text, hitTest(text, x, y).position);
  if (!placed?.row.reordered) return undefined;
  if (y < area.y) return placed.row.start;
  return y < placed.y + placed.row.height ? placed.row.cursorAt(x - area.x + left) : clusterStart(placed.row.last);
}

export function placedRowAt(text: TextWidget, position: Position): PlacedRow | undefined {
  return text.viewport.rows.length === 0 ? undefined : text.viewport.knownAt(position);
}

/** `bbox`: the part of the window that a character takes. The last one of a row, if it lies rightmost, reaches to the edge. */
export function characterBox(text: TextWidget, position: Position): Rectangle | undefined {
  const placed = placedRowAt(text, position);
  if (!placed?.row.style) return undefined;
  const { area, left } = text.viewport;
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  const box = placed.row.boxOf(position);
  const y = placed.y + box.y;
  let x = area.x + box.x - left;
  let { width } = box;
  const isLast = isSame(position, placed.row.last) && !placed.row.reordered?.segments.at(-1)?.level;
  if (isLast) {
    x = Math.min(x, right);
    width = right - x;
  }
  if (width === 0 ? x < area.x : x + width <= area.x) return undefined;
  if ((x + width > right && x >= right) || (y + box.height > bottom && y >= bottom)) return undefined;
  return { x, y, width: Math.min(width, right - x), height: Math.min(box.height, bottom - y) };
}

/** `dlineinfo`: the x, y, width, height and baseline of the row that holds a position. */
export function rowInfo(text: TextWidget, position: Position): number[] | undefined {
  const placed = placedRowAt(text, position);
  if (!placed) return undefined;
  const { area, left } = text.viewport;
  const { row, y } = placed;
  const x = row.reordered?.left ?? row.chunks[0].x;
  return [area.x + x - left, y, row.right - x, Math.min(row.height, area.y + area.height - y), row.baseline];
}
