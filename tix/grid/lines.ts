/**
 * The rows, or the columns, of a grid. Only those that have a cell or a size exist. A cell belongs to a pair of
 * lines and not to their numbers, so moving or sorting lines never touches a cell.
 */
import type { Item } from "../items/item.ts";

export interface LineSize {
  readonly size: "auto" | "default" | { readonly pixels: number } | { readonly characters: number };
  readonly pad0: number;
  readonly pad1: number;
}

export const UNSET_SIZE: LineSize = { size: "default", pad0: 2, pad1: 2 };

export class Line {
  size = UNSET_SIZE;
  /** A row's items, by their columns. A column has none. */
  readonly cells = new Map<Line, Item>();
  /** The size of the largest item, if it is known. */
  natural: number | undefined = undefined;
}

export class Lines {
  readonly byIndex = new Map<number, Line>();
  private knownCount: number | undefined = 0;

  constructor(public defaults: LineSize) {}

  /** One more than the number of the last line. */
  get count(): number {
    if (this.knownCount === undefined) {
      this.knownCount = 0;
      for (const index of this.byIndex.keys()) this.knownCount = Math.max(this.knownCount, index + 1);
    }
    return this.knownCount;
  }

  make(index: number): Line {
    return this.byIndex.get(index) ?? this.put(index, new Line());
  }

  put(index: number, line: Line): Line {
    this.byIndex.set(index, line);
    if (this.knownCount !== undefined) this.knownCount = Math.max(this.knownCount, index + 1);
    return line;
  }

  /** Removes and gives the lines from one number to another, inclusive. */
  take(from: number, to: number): Map<number, Line> {
    const { byIndex } = this;
    const span = to - from + 1;
    const indices = span < byIndex.size ? Array.from({ length: span }, (_, step) => from + step) : [...byIndex.keys()];
    const taken = new Map<number, Line>();
    for (const index of indices) {
      const line = index >= from && index <= to ? byIndex.get(index) : undefined;
      if (!line) continue;
      taken.set(index, line);
      byIndex.delete(index);
      if (index + 1 === this.knownCount) this.knownCount = undefined;
    }
    return taken;
  }
}
