/** The entries that are not hidden, as a flat list with positions, so that finding those in view is a binary search. */
import type { Entry } from "./entries.ts";
import type { HListOptions } from "./options.ts";

export class Rows {
  readonly entries: Entry[] = [];
  /** One more than there are entries. */
  readonly tops = [0];
  /** The width that each column needs. */
  readonly widths: number[];

  constructor(root: Entry, options: HListOptions) {
    const { entries, tops } = this;
    const widths = new Array<number>(options.columns).fill(0);
    const frame = 2 * options.selectborderwidth;
    const firstIndent = options.indicator ? options.indent : 0;
    for (let entry = root.first; entry; entry = entry.following(!entry.isHidden)) {
      if (entry.isHidden) continue;
      entry.indent = entry.parent === root ? firstIndent : (entry.parent as Entry).indent + options.indent;
      let height = 0;
      for (let column = 0; column < entry.items.length; column++) {
        const item = entry.items[column]?.measure();
        if (item === undefined) continue;
        widths[column] = Math.max(widths[column], item.width + frame + (column === 0 ? entry.indent : 0));
        height = Math.max(height, item.height);
      }
      entry.row = entries.length;
      tops.push(tops[entry.row] + height + frame);
      entries.push(entry);
    }
    this.widths = widths;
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
}
