/** The entries that are not hidden, as a flat list with positions, so that finding those in view is a binary search. */
import type { Entry } from "./entries.ts";
import type { HListOptions } from "./options.ts";

export class Rows {
  readonly entries: Entry[] = [];
  /** One more than there are entries. */
  readonly tops = [0];
  /** The width that each column needs, and the entry that needs it. */
  readonly widths: number[];
  private readonly widest: (Entry | undefined)[];

  constructor(
    root: Entry,
    private readonly options: HListOptions,
  ) {
    this.widths = new Array(options.columns).fill(0);
    this.widest = new Array(options.columns).fill(undefined);
    for (let entry = root.first; entry; entry = entry.following(!entry.isHidden)) {
      if (!entry.isHidden) this.append(entry);
    }
  }

  get height(): number {
    return this.tops[this.entries.length];
  }

  has(entry: Entry): boolean {
    return this.entries[entry.row] === entry;
  }

  heightOf(row: number): number {
    return this.tops[row + 1] - this.tops[row];
  }

  /** The row at a height, or the nearest. It is 0 even if there is none. */
  at(y: number): number {
    let [low, high] = [0, this.entries.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.tops[middle] <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Takes in an entry whose items have changed, or that is new and last. False if all rows need arranging again. */
  revise(entry: Entry): boolean {
    if (this.has(entry)) return !this.widest.includes(entry) && this.measure(entry) === this.heightOf(entry.row);
    const parent = entry.parent as Entry;
    if (!entry.isHidden && (parent.parent === undefined || this.has(parent))) this.append(entry);
    return true;
  }

  private append(entry: Entry): void {
    const { indent, indicator } = this.options;
    const parent = entry.parent as Entry;
    entry.indent = parent.parent ? parent.indent + indent : indicator ? indent : 0;
    entry.row = this.entries.length;
    this.tops.push(this.height + this.measure(entry));
    this.entries.push(entry);
  }

  /** Widens the columns for an entry, and gives its height. */
  private measure(entry: Entry): number {
    const frame = 2 * this.options.selectborderwidth;
    let height = 0;
    for (let column = 0; column < entry.items.length; column++) {
      const item = entry.items[column]?.measure();
      if (item === undefined) continue;
      height = Math.max(height, item.height);
      const width = item.width + frame + (column === 0 ? entry.indent : 0);
      if (width <= this.widths[column]) continue;
      this.widths[column] = width;
      this.widest[column] = entry;
    }
    return height + frame;
  }
}
