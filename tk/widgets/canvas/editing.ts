/** The focus item with its blinking cursor, and the selection. A canvas has at most one of each. */
import { Blinker } from "../blinker.ts";
import type { Canvas } from "./canvas.ts";
import type { Item } from "./item.ts";

/** Both ends are included. */
export interface Selection {
  readonly item: Item;
  first: number;
  last: number;
}

export class Editing {
  focus: Item | undefined;
  selection: Selection | undefined;
  /** The fixed end of the selection. */
  private anchor: { readonly item: Item | undefined; index: number } = { item: undefined, index: 0 };
  private readonly blinker: Blinker;

  constructor(private readonly canvas: Canvas) {
    this.blinker = new Blinker(canvas, () => canvas.damage(this.focus?.bounds));
    canvas.app.desktop.selections.provide(canvas.window, () => {
      const { selection } = this;
      return selection?.item.editable?.textBetween(selection.first, selection.last);
    });
  }

  showsCursor(item: Item): boolean {
    return item === this.focus && this.blinker.isOn;
  }

  selectionIn(item: Item): Selection | undefined {
    return this.selection?.item === item ? this.selection : undefined;
  }

  setFocus(item: Item | undefined): void {
    this.canvas.damage(this.focus?.bounds);
    this.focus = item;
    this.restartCursor();
  }

  /** Starts or stops the cursor, as the focus now requires. */
  restartCursor(): void {
    const { canvas, focus, blinker } = this;
    if (canvas.hasFocus && focus) blinker.start(canvas.options.insertontime, canvas.options.insertofftime);
    else blinker.stop();
    canvas.damage(focus?.bounds);
  }

  selectFrom(item: Item, index: number): void {
    this.anchor = { item, index };
  }

  selectTo(item: Item, index: number): void {
    const { canvas } = this;
    if (this.selection === undefined && !canvas.app.isSafe) {
      canvas.app.desktop.selections.own(canvas.window, () => this.clearSelection());
    }
    this.clearSelection();
    if (this.anchor.item !== item) this.anchor = { item, index };
    const fixed = this.anchor.index;
    this.selection = fixed <= index ? { item, first: fixed, last: index } : { item, first: index, last: fixed - 1 };
    canvas.damage(item.bounds);
  }

  /** Moves the nearer end of the selection. */
  adjustSelection(item: Item, index: number): void {
    const selection = this.selectionIn(item);
    if (selection) {
      const { first, last } = selection;
      this.anchor.index = index < (first + last) >> 1 ? last + 1 : first;
    }
    this.selectTo(item, index);
  }

  clearSelection(): void {
    this.canvas.damage(this.selection?.item.bounds);
    this.selection = undefined;
  }

  /** Keeps the selection on the same characters when `count` are inserted at `index`. */
  inserted(item: Item, index: number, count: number): void {
    const selection = this.selectionIn(item);
    if (selection === undefined) return;
    if (selection.first >= index) selection.first += count;
    if (selection.last >= index) selection.last += count;
    if (this.anchor.item === item && this.anchor.index >= index) this.anchor.index += count;
  }

  removed(item: Item, index: number, count: number): void {
    const selection = this.selectionIn(item);
    if (selection === undefined) return;
    selection.first = afterRemoval(selection.first, index, count);
    selection.last = afterRemoval(selection.last + 1, index, count) - 1;
    if (selection.first > selection.last) this.selection = undefined;
    if (this.anchor.item === item) this.anchor.index = afterRemoval(this.anchor.index, index, count);
  }

  /** Keeps the selection within an item whose text has been replaced. */
  replaced(item: Item, length: number): void {
    const selection = this.selectionIn(item);
    if (selection === undefined) return;
    if (selection.first >= length) this.selection = undefined;
    else {
      selection.last = Math.min(selection.last, length - 1);
      if (this.anchor.item === item) this.anchor.index = Math.min(this.anchor.index, length - 1);
    }
  }

  forget(item: Item): void {
    if (this.focus === item) this.setFocus(undefined);
    if (this.selection?.item === item) this.selection = undefined;
  }
}

/** Where a position between characters ends up when `count` are removed at `index`. */
export function afterRemoval(position: number, index: number, count: number): number {
  return position > index ? Math.max(index, position - count) : position;
}
