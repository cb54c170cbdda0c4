/**
 * The rows that a treeview has on show. When items come, go or scroll, the new rows are compared with these, so that
 * only those that differ are painted, and those that have only moved are copied.
 */
import type { Rectangle } from "../../../paint/geometry.ts";
import { ALTERNATE } from "../../state.ts";
import type { Item } from "./items.ts";
import type { Treeview } from "./treeview.ts";

export interface Row {
  readonly item: Item;
  /** Counted over all the rows, in view or not. */
  readonly number: number;
  readonly depth: number;
  /** The flags that come from the item's place in the outline. */
  readonly state: number;
}

function looksAlike(a: Row | undefined, b: Row | undefined): boolean {
  return a !== undefined && a.item === b?.item && a.depth === b.depth && a.state === b.state;
}

export class Screen {
  /** From the top. Room that is too low for a whole row stays empty. */
  rows: readonly Row[] = [];
  private left = 0;

  constructor(private readonly treeview: Treeview) {}

  /** What all the rows cover. */
  get area(): Rectangle {
    const top = this.treeview.slotBox(0);
    return { ...top, height: this.rows.length * top.height };
  }

  /** Takes up the settled view. With `isAllStale`, more than the choice of rows has changed. */
  update(isAllStale: boolean): void {
    const { treeview, rows: former, left } = this;
    this.rows = this.rowsInView();
    this.left = treeview.left;
    if (isAllStale || left !== this.left) {
      treeview.window.damage();
      return;
    }
    const shift = this.copyRows(former);
    for (let slot = 0; slot < Math.max(former.length, this.rows.length); slot++) {
      if (!looksAlike(this.rows[slot], former[slot + shift])) this.damage(slot);
    }
  }

  /** Has an item's row painted again, if it is on show. */
  itemChanged(item: Item): void {
    const { rows } = this;
    for (let slot = 0; slot < rows.length; slot++) if (rows[slot].item === item) this.damage(slot);
  }

  private damage(slot: number): void {
    this.treeview.window.damage(this.treeview.slotBox(slot));
  }

  /** Returns by how many rows the picture was moved up. */
  private copyRows(former: readonly Row[]): number {
    const { treeview, rows } = this;
    if (rows.length === 0 || rows.length !== former.length || !treeview.parts.hasOpaqueRows) return 0;
    const shift = rows[0].number - former[0].number;
    treeview.window.scroll(this.area, 0, -shift * treeview.rowHeight);
    return shift;
  }

  private rowsInView(): Row[] {
    const { items, down } = this.treeview;
    const rows: Row[] = [];
    let item = items.root.atRow(down.first);
    for (let number = down.first; item && number < down.last; number++) {
      rows.push({ item, number, depth: item.depth, state: item.shape | (number % 2 === 1 ? ALTERNATE : 0) });
      item = item.following(items.root, "shown");
    }
    return rows;
  }
}
