/** The state of grids, and their layout. */
import type { Anchor } from "../options/types.ts";
import type { Window } from "../window.ts";
import { Arrangement, Manager, type Slot } from "./arrangement.ts";
import { DEFAULT_TRACK, type Demand, fitEdges, naturalEdges, type Track } from "./grid-tracks.ts";
import { anchorAcross, anchorDown, NO_SPACING, type Spacing, stick } from "./spacing.ts";

export type Direction = "column" | "row";

/** Rows and columns are numbered below this. */
export const TRACK_LIMIT = 10_000;

export interface GridOptions extends Spacing {
  /** These two are -1 until the window is first given a cell. */
  column: number;
  row: number;
  columnspan: number;
  rowspan: number;
  sticky: string;
  /** Where `grid remove` took the window from. */
  formerContainer: string | undefined;
}

export type GridSlot = Slot & GridOptions;

export const GRID_DEFAULTS: Readonly<GridOptions> = {
  column: -1,
  row: -1,
  columnspan: 1,
  rowspan: 1,
  sticky: "",
  formerContainer: undefined,
  ...NO_SPACING,
};

/** The column or row just after a window's last. */
export function endOf(slot: GridOptions, direction: Direction): number {
  return direction === "column" ? slot.column + slot.columnspan : slot.row + slot.rowspan;
}

function demandOf(slot: GridSlot, direction: Direction): Demand {
  const { window, padx, pady } = slot;
  return direction === "column"
    ? {
        start: slot.column,
        count: slot.columnspan,
        size: window.requestedWidth + 2 * slot.ipadx + padx.before + padx.after,
      }
    : {
        start: slot.row,
        count: slot.rowspan,
        size: window.requestedHeight + 2 * slot.ipady + pady.before + pady.after,
      };
}

/** A grid's columns, or its rows. */
export class Axis {
  /** Where the last layout put the first track in the container, and each edge relative to that. */
  origin = 0;
  edges: readonly number[] = [0];
  /** Ends at the last track that differs from the default. */
  private readonly configured: (Track | undefined)[] = [];

  constructor(
    private readonly content: readonly GridSlot[],
    private readonly direction: Direction,
  ) {}

  /** How many tracks there are up to the last one that holds a window. */
  get occupied(): number {
    let count = 0;
    for (const slot of this.content) count = Math.max(count, endOf(slot, this.direction));
    return count;
  }

  get count(): number {
    return Math.max(this.occupied, this.configured.length);
  }

  track(index: number): Track {
    return this.configured[index] ?? DEFAULT_TRACK;
  }

  configure(index: number, settings: Partial<Track>): void {
    const { configured } = this;
    const track = { ...this.track(index), ...settings };
    configured[index] = track.minSize || track.pad || track.uniform || track.weight ? track : undefined;
    while (configured.length > 0 && configured.at(-1) === undefined) configured.pop();
  }

  /** The edge before a track, or the nearest that there is. */
  edge(index: number): number {
    return this.edges[Math.max(0, Math.min(index, this.count))] ?? 0;
  }

  /** The track at a position in the container: -1 before the first, and `count` after the last. */
  trackAt(position: number): number {
    if (position < this.origin) return -1;
    const { count } = this;
    let index = 0;
    while (index < count && (this.edges[index + 1] ?? 0) < position - this.origin) index++;
    return index;
  }

  /** Lays out the tracks at their natural sizes, and gives the total. */
  measure(): number {
    const demands = this.content.map((slot) => demandOf(slot, this.direction));
    this.edges = naturalEdges(this.tracks(), demands);
    return this.edges[this.edges.length - 1];
  }

  fit(start: number, room: number, alignment: number): void {
    this.edges = fitEdges(this.tracks(), this.edges, room);
    this.origin = start + (((room - this.edges[this.edges.length - 1]) * alignment) | 0);
  }

  /** A window's position and size along this axis. */
  place(slot: GridSlot): [number, number] {
    const { start, count, size } = demandOf(slot, this.direction);
    const isColumn = this.direction === "column";
    const { before, after } = isColumn ? slot.padx : slot.pady;
    const room = this.edges[start + count] - this.edges[start] - before - after;
    const [offset, length] = stick(slot.sticky, isColumn ? "we" : "ns", size - before - after, room);
    return [this.origin + this.edges[start] + before + offset, length];
  }

  private tracks(): Track[] {
    return Array.from({ length: this.count }, (_, index) => this.track(index));
  }
}

export class Grid extends Arrangement<GridSlot> {
  anchor: Anchor = "nw";
  readonly column = new Axis(this.content, "column");
  readonly row = new Axis(this.content, "row");

  /** The order in which stock lists windows and moves them. */
  get newestFirst(): GridSlot[] {
    return this.content.toReversed();
  }

  protected arrange(): void {
    const { column, row, anchor, interior } = this;
    if (this.requestRoom({ width: column.measure(), height: row.measure() })) return;
    column.fit(interior.x, interior.width, anchorAcross(anchor));
    row.fit(interior.y, interior.height, anchorDown(anchor));
    this.show(this.newestFirst, (slot) => {
      const [x, width] = column.place(slot);
      const [y, height] = row.place(slot);
      return { x, y, width, height };
    });
  }
}

export class Gridder extends Manager<GridSlot, Grid> {
  readonly name = "grid";

  protected newSlot(window: Window): GridSlot {
    return { window, ...GRID_DEFAULTS };
  }

  protected newArrangement(container: Window): Grid {
    return new Grid(container);
  }
}
