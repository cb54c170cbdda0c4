/** An HList's tree. Siblings are linked, so adding and removing cost the same anywhere, and no walk recurses. */
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { Item } from "../items/item.ts";
import type { EntryOptions } from "./options.ts";

export class Entry {
  previous: Entry | undefined = undefined;
  next: Entry | undefined = undefined;
  first: Entry | undefined = undefined;
  last: Entry | undefined = undefined;
  /** How many children have ever been added, from which `addchild` makes names. */
  births = 0;
  indicator: Item | undefined = undefined;
  isHidden = false;
  isSelected = false;
  /** Set by `Rows`, and meaningless unless `rows.has` the entry. */
  row = 0;
  indent = 0;

  /** `items` is by column. Only the root lacks the first. */
  constructor(
    readonly path: string,
    readonly parent: Entry | undefined,
    readonly options: EntryOptions,
    readonly items: (Item | undefined)[],
  ) {}

  get item(): Item {
    return this.items[0] as Item;
  }

  children(): Entry[] {
    const children: Entry[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** The entry on the next line if none were hidden. Without `descends`, it passes over the children. */
  following(descends = true): Entry | undefined {
    if (descends && this.first) return this.first;
    let entry: Entry | undefined = this;
    while (entry && !entry.next) entry = entry.parent;
    return entry?.next;
  }

  preceding(): Entry | undefined {
    let entry = this.previous;
    if (!entry) return this.parent?.parent && this.parent;
    while (entry.last) entry = entry.last;
    return entry;
  }
}

export class Entries {
  readonly root: Entry;
  private readonly byPath = new Map<string, Entry>();
  private readonly selected = new Set<Entry>();

  constructor(rootOptions: EntryOptions) {
    this.root = new Entry("", undefined, rootOptions, []);
  }

  get hasSelection(): boolean {
    return this.selected.size > 0;
  }

  find(path: Value): Entry | undefined {
    return this.byPath.get(str(path));
  }

  get(path: Value): Entry {
    const entry = this.find(path);
    if (!entry) throw new TclError(`Entry "${str(path)}" not found`);
    return entry;
  }

  /** Links a new entry in before a sibling, or last. */
  add(entry: Entry, before: Entry | undefined): void {
    const parent = entry.parent as Entry;
    entry.next = before;
    entry.previous = before ? before.previous : parent.last;
    if (entry.previous) entry.previous.next = entry;
    else parent.first = entry;
    if (before) before.previous = entry;
    else parent.last = entry;
    parent.births++;
    this.byPath.set(entry.path, entry);
  }

  /** Removes an entry and its descendants. */
  remove(entry: Entry): void {
    const { previous, next } = entry;
    const parent = entry.parent as Entry;
    const end = entry.following(false);
    for (let each: Entry | undefined = entry; each && each !== end; each = each.following()) {
      this.byPath.delete(each.path);
      this.select(each, false);
      for (const item of each.items) item?.dispose();
      each.indicator?.dispose();
    }
    if (previous) previous.next = next;
    else parent.first = next;
    if (next) next.previous = previous;
    else parent.last = previous;
  }

  select(entry: Entry, isSelected: boolean): void {
    if (entry.isSelected === isSelected) return;
    entry.isSelected = isSelected;
    if (isSelected) this.selected.add(entry);
    else this.selected.delete(entry);
  }

  clearSelection(): void {
    for (const entry of this.selected) this.select(entry, false);
  }

  /** From the top down. */
  selection(): Entry[] {
    if (this.selected.size < 2) return [...this.selected];
    const found: Entry[] = [];
    for (let entry = this.root.first; entry && found.length < this.selected.size; entry = entry.following()) {
      if (entry.isSelected) found.push(entry);
    }
    return found;
  }

  /** Two entries, given in either order, and those between them. It searches down from both at once. */
  range(one: Entry, other: Entry): Entry[] {
    const [fromOne, fromOther] = [[one], [other]];
    while (fromOne.at(-1) !== other) {
      if (fromOther.at(-1) === one) return fromOther;
      for (const run of [fromOne, fromOther]) {
        const next = run[run.length - 1].following();
        if (next) run.push(next);
      }
    }
    return fromOne;
  }
}
