/** A treeview's items, by their ids, and which of them are selected. */
import { TclError } from "../../../../interp/errors.ts";
import { toList } from "../../../../interp/values/list.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { asGiven, BOOLEAN, optional, VALUE } from "../../../options/types.ts";
import { LEAF, OPEN } from "../../elements/tree.ts";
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

/** An id of the kind that `insert` makes up, such as "I00A", is kept as its number, which is smaller and quicker. */
type Key = string | number;

function keyOf(value: Value): Key {
  const id = str(value);
  return id[0] === "I" && /^I([1-9A-F][\dA-F]{0,3})?[\dA-F]{3}$/.test(id) ? Number.parseInt(id.slice(1), 16) : id;
}

export class Item extends OutlineNode {
  tags = NO_TAGS;
  releaseImages: (() => void) | undefined = undefined;

  constructor(
    readonly key: Key,
    readonly options: ItemOptions,
  ) {
    super();
  }

  get id(): string {
    const { key } = this;
    return typeof key === "string" ? key : `I${key.toString(16).toUpperCase().padStart(3, "0")}`;
  }

  /** The states "open" and "leaf". */
  get shape(): number {
    return (this.isOpen ? OPEN : 0) | (this.hasChildren ? 0 : LEAF);
  }
}

export class Items {
  readonly root: Item;
  /** Those that are detached are among them, and come back selected. */
  readonly selected = new Set<Item>();
  focus: Item | undefined;
  private readonly byKey = new Map<Key, Item>();
  private serial = 0;

  constructor(rootOptions: ItemOptions) {
    this.root = new Item("", rootOptions);
    this.add(this.root);
  }

  has(id: Value): boolean {
    return this.byKey.has(keyOf(id));
  }

  get(id: Value): Item {
    const item = this.byKey.get(keyOf(id));
    if (item) return item;
    throw new TclError(`Item ${str(id)} not found`, "TTK TREE ITEM");
  }

  getAll(ids: Value): Item[] {
    return toList(ids).map((id) => this.get(id));
  }

  /** The key of the id that is wanted, if that is free; or of one made up. */
  claim(wanted: Value | undefined): Key {
    if (wanted === undefined) {
      do this.serial++;
      while (this.byKey.has(this.serial));
      return this.serial;
    }
    if (this.has(wanted)) throw new TclError(`Item ${str(wanted)} already exists`, "TTK TREE ITEM_EXISTS");
    return keyOf(wanted);
  }

  add(item: Item): void {
    this.byKey.set(item.key, item);
  }

  /** Deletes an item and its descendants. */
  delete(top: Item): void {
    top.detach();
    for (let item: Item | undefined = top; item; item = item.following(top, "all")) {
      this.byKey.delete(item.key);
      this.selected.delete(item);
      if (item === this.focus) this.focus = undefined;
      item.releaseImages?.();
      item.releaseImages = undefined;
    }
  }

  dispose(): void {
    for (const item of this.byKey.values()) item.releaseImages?.();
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
    if (selected.size * SORTING_COST > this.byKey.size) return this.filter((item) => selected.has(item));
    const attached = [...selected].filter((item) => item !== root && root.contains(item));
    const keyed = attached.map((item) => ({ item, lineage: lineageOf(item) }));
    return keyed.sort((a, b) => compareLineages(a.lineage, b.lineage)).map(({ item }) => item);
  }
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
