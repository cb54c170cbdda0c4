/** One direction of a grid: how large its lines are, and which of them are in view. It scrolls by whole lines. */

import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Axis, View } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import type { Grid } from "./grid.ts";
import { type Line, type LineSize, Lines, UNSET_SIZE } from "./lines.ts";

/** A line that is in view. `start` and `length` are in the window's pixels, and include the padding. */
export interface Band {
  readonly index: number;
  readonly line: Line | undefined;
  readonly start: number;
  readonly length: number;
  readonly pad0: number;
  readonly pad1: number;
}

export type Span = Pick<Band, "start" | "length">;

export function areaOf(column: Span, row: Span): Rectangle {
  return { x: column.start, y: row.start, width: column.length, height: row.length };
}

/** A cell without its padding. */
export function insideOf(column: Band, row: Band): Rectangle {
  const inside = ({ start, length, pad0, pad1 }: Band) => ({ start: start + pad0, length: length - pad0 - pad1 });
  return areaOf(inside(column), inside(row));
}

export function itemIn(column: Band, row: Band): Item | undefined {
  return column.line && row.line?.cells.get(column.line);
}

const STANDARD_CHARACTERS = { x: 10, y: 1.2 };
/** More lines than a screen has pixels are never worth measuring for a request. */
const MOST_REQUESTED = 32_768;

export class Dimension extends Lines {
  /** How many lines after the margin are scrolled out of view. */
  offset = 0;
  /** What scrolling needs for one size of window, which takes a pass over the lines to find. */
  private range: { readonly room: number; readonly most: number; readonly hidden: number } | undefined;

  constructor(
    private readonly grid: Grid,
    readonly axis: Axis,
  ) {
    super({ ...UNSET_SIZE, size: { characters: STANDARD_CHARACTERS[axis] } });
  }

  get margin(): number {
    return this.axis === "x" ? this.grid.options.leftmargin : this.grid.options.topmargin;
  }

  /** The greatest offset. */
  get most(): number {
    return this.rangeFor(this.room()).most;
  }

  forgetSizes(): void {
    this.range = undefined;
  }

  /** The length of the first lines together. */
  lengthOfFirst(count: number): number {
    let length = 0;
    for (let index = 0; index < Math.min(count, MOST_REQUESTED); index++) length += this.lengthAt(index);
    return length;
  }

  bands(): Band[] {
    const { grid, margin } = this;
    const end = this.windowLength - grid.inset;
    const bands: Band[] = [];
    for (let start = grid.inset; start < end && bands.length < MOST_REQUESTED; ) {
      const index = bands.length < margin ? bands.length : bands.length + this.offset;
      const line = this.byIndex.get(index);
      const { pad0, pad1 } = this.sizeOf(line);
      const length = this.lengthOf(line);
      bands.push({ index, line, start, length, pad0, pad1 });
      start += length;
    }
    return bands;
  }

  view(windowLength?: number): View {
    const { room, most, hidden } = this.rangeFor(this.room(windowLength));
    if (most === 0) return [0, 1];
    const shown = room / Math.max(room + hidden, 1);
    const first = (Math.min(this.offset, most) / most) * (1 - shown);
    return [first, first + shown];
  }

  /** Scrolls as little as brings a line wholly into view. */
  reveal(index: number): void {
    const [room, margin] = [this.room(), this.margin];
    if (index < margin) return;
    let first = index;
    for (let used = this.lengthAt(index); first > margin + this.offset && used + this.lengthAt(first - 1) <= room; ) {
      used += this.lengthAt(--first);
    }
    this.offset = first - margin;
  }

  /** The offset that some pages forwards or backwards lead to. */
  paged(pages: number): number {
    const [room, step, most] = [this.room(), Math.sign(pages), this.most];
    let { offset } = this;
    for (let page = Math.abs(pages); page > 0 && offset >= 0 && offset <= most; page--) {
      const next = () => this.lengthAt(this.margin + offset + Math.min(step, 0));
      let used = 0;
      do {
        used += next();
        offset += step;
      } while (offset > 0 && offset < most && used + next() <= room);
    }
    return offset;
  }

  private get windowLength(): number {
    return this.axis === "x" ? this.grid.window.width : this.grid.window.height;
  }

  private room(windowLength = this.windowLength): number {
    return Math.max(windowLength - 2 * this.grid.inset - this.lengthOfFirst(this.margin), 0);
  }

  private rangeFor(room: number): NonNullable<Dimension["range"]> {
    const { options } = this.grid.arranged();
    if (this.range?.room === room) return this.range;
    const { margin, count } = this;
    const floats = this.axis === "x" ? options.floatingcols : options.floatingrows;
    let first = count - 1;
    for (let used = this.lengthAt(first); !floats && first > margin && used + this.lengthAt(first - 1) <= room; ) {
      used += this.lengthAt(--first);
    }
    const most = Math.max(first - margin, 0);
    const usual = this.lengthOf(undefined);
    let hidden = most * usual;
    for (const [index, line] of this.byIndex)
      if (index >= margin && index < first) hidden += this.lengthOf(line) - usual;
    this.range = { room, most, hidden };
    return this.range;
  }

  private sizeOf(line: Line | undefined): LineSize {
    return line === undefined || line.size.size === "default" ? this.defaults : line.size;
  }

  private lengthAt(index: number): number {
    return this.lengthOf(this.byIndex.get(index));
  }

  private lengthOf(line: Line | undefined): number {
    const { size, pad0, pad1 } = this.sizeOf(line);
    const character = this.axis === "x" ? this.grid.characterWidth : this.grid.options.font.linespace;
    const standard = Math.trunc(STANDARD_CHARACTERS[this.axis] * character);
    if (typeof size === "string") return pad0 + pad1 + ((line && size === "auto" && this.natural(line)) || standard);
    return pad0 + pad1 + ("pixels" in size ? size.pixels : Math.trunc(size.characters * character));
  }

  private natural(line: Line): number {
    if (line.natural !== undefined) return line.natural;
    let largest = 0;
    if (this.axis === "y") {
      for (const item of line.cells.values()) largest = Math.max(largest, item.measure().height);
    } else {
      for (const row of this.grid.rows.byIndex.values())
        largest = Math.max(largest, row.cells.get(line)?.measure().width ?? 0);
    }
    line.natural = largest;
    return largest;
  }
}
