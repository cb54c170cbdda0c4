/**
 * An ordered tree whose nodes are shown one to a row, as far as their ancestors are open.
 *
 * The children of a node form a treap: a binary tree, kept shallow by random priorities, in which `before` and `after`
 * lead to earlier and later siblings. Each node counts the siblings and the rows in its part of the treap. So it takes
 * logarithmic time, at each level of the outline, to insert or remove a node and to go between nodes and positions.
 * Nothing recurses over the outline, which may be of any depth.
 */
export class OutlineNode {
  /** Undefined for the root, and for a node that is detached. */
  parent: this | undefined = undefined;
  isOpen = false;
  /** The top of the children's treap. */
  private below: this | undefined = undefined;
  private above: this | undefined = undefined;
  private before: this | undefined = undefined;
  private after: this | undefined = undefined;
  private readonly priority = (Math.random() * 0x3fffffff) | 0;
  private siblings = 1;
  private rows = 1;

  get hasChildren(): boolean {
    return this.below !== undefined;
  }

  get childCount(): number {
    return this.below?.siblings ?? 0;
  }

  /** How many rows the descendants take when this node is open. */
  get rowsWithin(): number {
    return this.below?.rows ?? 0;
  }

  get firstChild(): this | undefined {
    return this.below?.outermost("before");
  }

  get next(): this | undefined {
    return this.neighbour("after", "before");
  }

  get previous(): this | undefined {
    return this.neighbour("before", "after");
  }

  get children(): this[] {
    const children: this[] = [];
    for (let child = this.firstChild; child; child = child.next) children.push(child);
    return children;
  }

  /** The place among the siblings, from 0. */
  get index(): number {
    let index = this.before?.siblings ?? 0;
    for (let node: this = this; node.above; node = node.above) {
      if (node === node.above.after) index += node.above.siblings - node.siblings;
    }
    return index;
  }

  /** How many ancestors there are. */
  get depth(): number {
    let depth = 0;
    for (let node = this.parent; node; node = node.parent) depth++;
    return depth;
  }

  /** Whether a node is this one or a descendant. */
  contains(other: this | undefined): boolean {
    for (let node = other; node; node = node.parent) if (node === this) return true;
    return false;
  }

  /** The node that follows in the outline of `root`: of all nodes, or only of those that are shown. */
  following(root: this, among: "all" | "shown"): this | undefined {
    if (this.below && (among === "all" || this.isOpen)) return this.firstChild;
    for (let node: this | undefined = this; node && node !== root; node = node.parent) {
      const { next } = node;
      if (next) return next;
    }
    return undefined;
  }

  /** The row of a descendant, counted from this node's first child. Undefined if it is not shown. */
  rowOf(descendant: this): number | undefined {
    let row = -1;
    for (let member = descendant; member !== this; member = member.parent) {
      if (!member.parent || (member.parent !== this && !member.parent.isOpen)) return undefined;
      row += 1 + (member.before?.rows ?? 0);
      for (let node = member; node.above; node = node.above) {
        if (node === node.above.after) row += node.above.rows - node.rows;
      }
    }
    return row < 0 ? undefined : row;
  }

  /** The opposite of `rowOf`. */
  atRow(row: number): this | undefined {
    let [node, rest] = [this.below, row];
    while (node) {
      const start = node.before?.rows ?? 0;
      const end = node.rows - (node.after?.rows ?? 0);
      if (rest === start) return node;
      if (rest < start) node = node.before;
      else if (rest < end) [node, rest] = [node.below, rest - start - 1];
      else [node, rest] = [node.after, rest - end];
    }
    return undefined;
  }

  setOpen(isOpen: boolean): void {
    if (isOpen === this.isOpen) return;
    this.isOpen = isOpen;
    this.grow(0, isOpen ? this.rowsWithin : -this.rowsWithin);
  }

  /** Makes a detached node the child at an index, or the first or last one if the index is out of range. */
  insert(child: this, index: number): void {
    let [node, rest] = [this.below, index];
    child.parent = this;
    this.below ??= child;
    while (node) {
      const earlier = node.before?.siblings ?? 0;
      const side = rest <= earlier ? "before" : "after";
      if (side === "after") rest -= earlier + 1;
      child.above = node;
      node = node[side];
      child.above[side] ??= child;
    }
    child.growAbove(1, child.rows);
    while (child.above && child.above.priority < child.priority) child.rise();
  }

  /** Takes the node, with its descendants, from its parent. */
  detach(): void {
    if (!this.parent) return;
    while (this.before || this.after) {
      const { before, after } = this;
      ((before?.priority ?? -1) > (after?.priority ?? -1) ? before : after)?.rise();
    }
    this.growAbove(-1, -this.rows);
    this.replaceWith(undefined);
    this.above = undefined;
    this.parent = undefined;
  }

  private outermost(side: "before" | "after"): this {
    let node: this = this;
    for (let further = node[side]; further; further = node[side]) node = further;
    return node;
  }

  private neighbour(side: "before" | "after", opposite: "before" | "after"): this | undefined {
    const nearer = this[side];
    if (nearer) return nearer.outermost(opposite);
    let node: this = this;
    while (node.above?.[side] === node) node = node.above;
    return node.above;
  }

  private grow(siblings: number, rows: number): void {
    this.siblings += siblings;
    this.rows += rows;
    this.growAbove(siblings, rows);
  }

  /** Corrects the counts further up this treap, and then the rows of the ancestors that show this node. */
  private growAbove(siblings: number, rows: number): void {
    for (let node = this.above; node; node = node.above) {
      node.siblings += siblings;
      node.rows += rows;
    }
    for (let ancestor = this.parent; ancestor?.isOpen; ancestor = ancestor.parent) {
      for (let node: this | undefined = ancestor; node; node = node.above) node.rows += rows;
    }
  }

  private replaceWith(other: this | undefined): void {
    const { above, parent } = this;
    if (above) above[above.before === this ? "before" : "after"] = other;
    else if (parent) parent.below = other;
    if (other) other.above = above;
  }

  /** Rotates this node into the place of the one above it. */
  private rise(): void {
    const former = this.above as this;
    const isBefore = former.before === this;
    const moved = isBefore ? this.after : this.before;
    const { siblings, rows } = former;
    former.replaceWith(this);
    former[isBefore ? "before" : "after"] = moved;
    this[isBefore ? "after" : "before"] = former;
    former.above = this;
    if (moved) moved.above = former;
    former.siblings += (moved?.siblings ?? 0) - this.siblings;
    former.rows += (moved?.rows ?? 0) - this.rows;
    this.siblings = siblings;
    this.rows = rows;
  }
}
