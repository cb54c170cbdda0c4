/** A grid's selection is the history of changes to it, so that a whole row of no end costs as little as a cell. */

/** Cells from x1, y1 to x2, y2 inclusive. The latter may be infinite. */
export interface Block {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export type Change = "clear" | "set" | "toggle";

function covers({ x1, y1, x2, y2 }: Block, x: number, y: number): boolean {
  return x >= x1 && x <= x2 && y >= y1 && y <= y2;
}

export class Selection {
  private history: { readonly change: Change; block: Block }[] = [];

  apply(change: Change, block: Block): void {
    const isHidden = ({ x1, y1, x2, y2 }: Block) =>
      change !== "toggle" && covers(block, x1, y1) && covers(block, x2, y2);
    this.history = this.history.filter((earlier) => !isHidden(earlier.block));
    if (change !== "clear" || this.history.length > 0) this.history.push({ change, block });
  }

  /** Has the last change cover another block instead. */
  adjust(block: Block): void {
    const last = this.history.at(-1);
    if (last) last.block = block;
  }

  includes(x: number, y: number): boolean {
    let isSelected = false;
    for (const { change, block } of this.history) {
      if (covers(block, x, y)) isSelected = change === "toggle" ? !isSelected : change === "set";
    }
    return isSelected;
  }
}
