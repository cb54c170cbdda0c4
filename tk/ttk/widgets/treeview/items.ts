/** A treeview's items, by their ids, and which of them are selected. */
import { TclError } from "../../../../interp/errors.ts";
import { toList } from "../../../../interp/values/list.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { asGiven, BOOLEAN, optional, VALUE } from "../../../options/types.ts";
import { LIST } from "../../records.ts";
import { OutlineNode } from "./outline.ts";

export const ITEM_OPTIONS = optionTable({
  text: option(VALUE),
  image: option(optional(VALUE)),
  values: option(LIST),
  open: option(asGiven(BOOLEAN), "0"),
  tags: option(LIST),
});

export type ItemOptions = OptionsOf<typeof ITEM_OPTIONS>;

export const NO_TAGS: readonly string[] = [];
/** When more than one item in so many is selected, walking through them all is quicker than sorting those. */
const SORTING_COST = 32;

export class Item extends OutlineNode {
  tags = NO_TAGS;
  releaseImages: (() => void) | undefined = undefined;

  constructor(
    readonly id: string,
    readonly options: ItemOptions,
  ) {
    super();
  }
}

export class Items {
  readonly root: Item;
  /** Those that are detached are among them, and come back selected. */
  readonly selected = new Set<Item>();
  focus: Item | undefined;
  private readonly byId = new Map<string, Item>();
  private serial = 0;
  private hasChosenIds = false;

  constructor(rootOptions: ItemOptions) {
    this.root = new Item("", rootOptions);
    this.add(this.root);
  }

  has(id: Value): boolean {
    return this.byId.has(str(id));
  }

  get(id: Value): Item {
    const item = this.byId.get(str(id));
    if (item) return item;
    throw new TclError(`Item ${str(id)} not found`, "TTK TREE ITEM");
  }

  getAll(ids: Value): Item[] {
    return toList(ids).map((id) => this.get(id));
  }

  /** The id that is wanted, if it is free; or one made up. */
  claim(wanted: Value | undefined): string {
    if (wanted !== undefined) {
      if (this.has(wanted)) throw new TclError(`Item ${str(wanted)} already exists`, "TTK TREE ITEM_EXISTS");
      this.hasChosenIds = true;
      return str(wanted);
    }
    for (;;) {
      const id = numberedId(++this.serial);
      if (!this.hasChosenIds || !this.byId.has(id)) return id;
    }
  }

  add(item: Item): void {
    this.byId.set(item.id, item);
  }

  /** Deletes an item and its descendants. */
  delete(top: Item): void {
    top.detach();
    for (let item: Item | undefined = top; item; item = item.following(top, "all")) {
      this.byId.delete(item.id);
      this.selected.delete(item);
      if (item === this.focus) this.focus = undefined;
      item.releaseImages?.();
      item.releaseImages = undefined;
    }
  }

  dispose(): void {
    for (const item of this.byId.values()) item.releaseImages?.();
  }

  checkAdoption(parent: Item, child: Item): void {
    if (child !== this.root && !child.contains(parent)) return;
    throw new TclError(`Cannot insert ${child.id} as descendant of ${parent.id}`, "TTK TREE ANCESTRY");
  }

  /** The items that pass a test, in order. Those that are detached, and the root, are left out. */
  filter(test: (item: Item) => boolean): Item[] {
    const { root } = this;
    const found: Item[] = [];
    for (let item = root.firstChild; item; item = item.following(root, "all")) if (test(item)) found.push(item);
    return found;
  }

  get selection(): Item[] {
    const { root, selected } = this;
    if (selected.size * SORTING_COST > this.byId.size) return this.filter((item) => selected.has(item));
    const attached = [...selected].filter((item) => item !== root && root.contains(item));
    const keyed = attached.map((item) => ({ item, lineage: lineageOf(item) }));
    return keyed.sort((a, b) => compareLineages(a.lineage, b.lineage)).map(({ item }) => item);
  }
}

/** "I" and at least three hexadecimal digits. `toString(16)` would take a fifth of the time of an insertion. */
function numberedId(serial: number): string {
  let digits = "";
  for (let rest = serial; rest > 0 || digits.length < 3; rest >>>= 4) digits = "0123456789ABCDEF"[rest & 15] + digits;
  return `I${digits}`;
}

/** The indices that lead from the root to an item. */
function lineageOf(item: Item): number[] {
  const indices: number[] = [];
  for (let member = item; member.parent; member = member.parent) indices.push(member.index);
  return indices.reverse();
}

function compareLineages(a: readonly number[], b: readonly number[]): number {
  const level = a.findIndex((index, each) => index !== b[each]);
  return level < 0 || level >= b.length ? a.length - b.length : a[level] - b[level];
}
