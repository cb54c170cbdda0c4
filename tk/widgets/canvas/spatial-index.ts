/**
 * Finds what lies near a box without looking at everything: a stack of grids, each four times coarser than the last.
 *
 * An entry is filed once, in the finest grid whose cells are no smaller than it, under the cell of its top left
 * corner. So it reaches at most into the next cell, and a small move seldom changes where it is filed. Filing waits
 * for the next search, which makes building or moving a drawing cost nothing here.
 */
import type { Box } from "./plane/box.ts";

/** What the index keeps in each entry, to spare a table of its own. */
export interface Filed<Entry> {
  /** An entry without bounds is never found. */
  readonly bounds: Box | undefined;
  cell: Cell<Entry> | undefined;
  indexInCell: number;
  awaitsFiling: boolean;
}

export interface Cell<Entry> {
  readonly grid: Grid<Entry>;
  readonly key: number;
  readonly entries: Entry[];
}

interface Grid<Entry> {
  readonly cellSize: number;
  readonly cells: Map<number, Cell<Entry>>;
}

const FINEST_CELL = 64;

/** The level whose one cell takes whatever is too large for the others. */
const TOP_LEVEL = 14;

/** Columns and rows wrap at this count, which keeps keys small integers. Far cells then share, which is harmless. */
const WRAP = 1 << 15;

function keyOf(column: number, row: number): number {
  return (column & (WRAP - 1)) * WRAP + (row & (WRAP - 1));
}

export class SpatialIndex<Entry extends Filed<Entry>> {
  private readonly grids: (Grid<Entry> | undefined)[] = [];
  private waiting: Entry[] = [];

  /** Notes that an entry is new, or that its bounds have changed. To remove one, give it no bounds. */
  update(entry: Entry): void {
    if (entry.bounds === undefined) this.unfile(entry);
    else if (!entry.awaitsFiling) {
      // Entries that come and go between searches must not pile up.
      if (this.waiting.length >= 4096) this.fileWaiting();
      entry.awaitsFiling = true;
      this.waiting.push(entry);
    }
  }

  /** The entries whose bounds touch a box, in no order. It may stop once it has found `enough`. */
  search(box: Box, enough = Infinity): Entry[] {
    this.fileWaiting();
    const found: Entry[] = [];
    const collect = (cell: Cell<Entry> | undefined): void => {
      if (cell === undefined || found.length >= enough) return;
      for (const entry of cell.entries) {
        const { x1, y1, x2, y2 } = entry.bounds as Box;
        if (x1 <= box.x2 && x2 >= box.x1 && y1 <= box.y2 && y2 >= box.y1) found.push(entry);
      }
    };
    for (const grid of this.grids) if (grid) visitCells(grid, box, collect);
    return found;
  }

  private fileWaiting(): void {
    for (const entry of this.waiting) {
      entry.awaitsFiling = false;
      if (entry.bounds) this.file(entry, entry.bounds);
    }
    this.waiting = [];
  }

  private file(entry: Entry, bounds: Box): void {
    const grid = this.gridFor(Math.max(bounds.x2 - bounds.x1, bounds.y2 - bounds.y1));
    const key = keyOf(Math.floor(bounds.x1 / grid.cellSize), Math.floor(bounds.y1 / grid.cellSize));
    if (entry.cell?.grid === grid && entry.cell.key === key) return;
    this.unfile(entry);
    let cell = grid.cells.get(key);
    if (cell === undefined) {
      cell = { grid, key, entries: [] };
      grid.cells.set(key, cell);
    }
    entry.cell = cell;
    entry.indexInCell = cell.entries.push(entry) - 1;
  }

  private gridFor(size: number): Grid<Entry> {
    let level = 0;
    while (level < TOP_LEVEL && !(size <= FINEST_CELL * 4 ** level)) level++;
    const grid = this.grids[level] ?? {
      cellSize: level === TOP_LEVEL ? Infinity : FINEST_CELL * 4 ** level,
      cells: new Map(),
    };
    this.grids[level] = grid;
    return grid;
  }

  private unfile(entry: Entry): void {
    const { cell } = entry;
    if (cell === undefined) return;
    const last = cell.entries.pop() as Entry;
    if (last !== entry) {
      cell.entries[entry.indexInCell] = last;
      last.indexInCell = entry.indexInCell;
    }
    if (cell.entries.length === 0) cell.grid.cells.delete(cell.key);
    entry.cell = undefined;
  }
}

function visitCells<Entry>(grid: Grid<Entry>, box: Box, visit: (cell: Cell<Entry> | undefined) => void): void {
  const { cellSize, cells } = grid;
  const firstColumn = Math.floor(box.x1 / cellSize) - 1;
  const firstRow = Math.floor(box.y1 / cellSize) - 1;
  const columns = Math.floor(box.x2 / cellSize) - firstColumn + 1;
  const rows = Math.floor(box.y2 / cellSize) - firstRow + 1;
  if (!(columns * rows < Math.min(cells.size, WRAP))) {
    for (const cell of cells.values()) visit(cell);
    return;
  }
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) visit(cells.get(keyOf(firstColumn + column, firstRow + row)));
  }
}
