/**
 * A canvas's items in stacking order, with indexes by id, by tag and by position.
 *
 * The order is a linked list, and each item also has a `height` that grows along it. So whatever an index finds can be
 * put in order by sorting, without walking the list.
 */
import { str, type Value } from "../../../interp/values/value.ts";
import type { Item } from "./item.ts";
import { Bounds, type Box, isSameBox } from "./plane/box.ts";
import { SpatialIndex } from "./spatial-index.ts";
import { isTagExpression, matchesTags, parseTagExpression, type TagExpression, tagsOf } from "./tag-expression.ts";

/** Heights are renumbered when neighbours come closer than this. */
const SMALLEST_GAP = 1e-6;

/** The id that a `tagOrId` is, if it is one. It may be written in any of C's bases. */
export function parseId(word: Value): number | undefined {
  if (typeof word === "number") return word >= 0 ? word : undefined;
  const text = str(word);
  const first = text.charCodeAt(0);
  if (!(first >= 48 && first <= 57)) return undefined;
  if (first === 48 && /^0[0-7]*$/.test(text)) return Number.parseInt(text, 8);
  return /^(?:[1-9]\d*|0x[\da-f]+)$/i.test(text) ? Number(text) : undefined;
}

function inStackingOrder(items: Item[]): Item[] {
  for (let index = 1; index < items.length; index++) {
    if (items[index - 1].height > items[index].height) return items.sort((a, b) => a.height - b.height);
  }
  return items;
}

export class DisplayList {
  bottom: Item | undefined;
  top: Item | undefined;
  private readonly byId = new Map<number, Item>();
  private readonly byTag = new Map<string, Set<Item>>();
  private readonly byPosition = new SpatialIndex<Item>();

  get size(): number {
    return this.byId.size;
  }

  has(item: Item): boolean {
    return this.byId.has(item.id);
  }

  /** Puts a new item on top. */
  add(item: Item): void {
    item.height = (this.top?.height ?? 0) + 1;
    this.link(item, this.top);
    this.byId.set(item.id, item);
    this.retagged(item, []);
  }

  remove(item: Item): void {
    this.unlink(item);
    this.byId.delete(item.id);
    for (const tag of item.options.tags) this.unindex(item, tag);
    this.setBounds(item, undefined);
  }

  setBounds(item: Item, bounds: Box | undefined): void {
    if (bounds && item.bounds && isSameBox(bounds, item.bounds)) return;
    item.bounds = bounds && new Bounds(bounds);
    this.byPosition.update(item);
  }

  addTag(item: Item, tag: string): void {
    const { tags } = item.options;
    if (tags.includes(tag)) return;
    item.options.tags = [...tags, tag];
    this.index(item, tag);
  }

  removeTag(item: Item, tag: string): void {
    if (this.unindex(item, tag)) item.options.tags = item.options.tags.filter((other) => other !== tag);
  }

  /** The item's `-tags` option has been replaced. */
  retagged(item: Item, formerTags: readonly string[]): void {
    for (const tag of formerTags) this.unindex(item, tag);
    for (const tag of item.options.tags) this.index(item, tag);
  }

  /** Moves items, which are in stacking order, to just above another, or without one to the bottom. */
  restack(items: readonly Item[], above: Item | undefined): void {
    let below = above;
    for (const item of items) {
      if (item === below) below = item.below;
      this.unlink(item);
    }
    const next = below ? below.above : this.bottom;
    const floor = below?.height ?? (next?.height ?? 0) - items.length - 1;
    const gap = next ? (next.height - floor) / (items.length + 1) : 1;
    for (const [index, item] of items.entries()) {
      item.height = floor + (index + 1) * gap;
      this.link(item, below);
      below = item;
    }
    if (gap >= SMALLEST_GAP) return;
    for (const [index, item] of this.all().entries()) item.height = index;
  }

  all(): Item[] {
    const items: Item[] = [];
    for (let item = this.bottom; item; item = item.above) items.push(item);
    return items;
  }

  /** The items that a `tagOrId` names, lowest first. */
  matching(word: Value): Item[] {
    const id = parseId(word);
    if (id !== undefined) {
      const item = this.byId.get(id);
      return item ? [item] : [];
    }
    const text = str(word);
    if (text === "all") return this.all();
    if (isTagExpression(text)) return this.satisfying(parseTagExpression(text));
    return text === "" ? [] : inStackingOrder([...(this.byTag.get(text) ?? [])]);
  }

  first(word: Value): Item | undefined {
    return word === "all" ? this.bottom : this.matching(word)[0];
  }

  /** The items whose bounds touch a box, lowest first. Hidden ones may be among them. */
  near(box: Box): Item[] {
    const many = this.size / 16;
    const found = this.byPosition.search(box, many);
    if (found.length < many) return inStackingOrder(found);
    // Walking the whole list is then quicker than sorting.
    found.length = 0;
    for (let item = this.bottom; item; item = item.above) {
      const { bounds } = item;
      if (bounds && bounds.x1 <= box.x2 && bounds.x2 >= box.x1 && bounds.y1 <= box.y2 && bounds.y2 >= box.y1) {
        found.push(item);
      }
    }
    return found;
  }

  private satisfying(expression: TagExpression): Item[] {
    const matches = (item: Item): boolean => matchesTags(expression, item.options.tags);
    if (matchesTags(expression, [])) return this.all().filter(matches);
    const candidates = new Set(tagsOf(expression).flatMap((tag) => [...(this.byTag.get(tag) ?? [])]));
    return inStackingOrder([...candidates].filter(matches));
  }

  private index(item: Item, tag: string): void {
    if (!this.byTag.get(tag)?.add(item)) this.byTag.set(tag, new Set([item]));
  }

  private unindex(item: Item, tag: string): boolean {
    const items = this.byTag.get(tag);
    if (!items?.delete(item)) return false;
    if (items.size === 0) this.byTag.delete(tag);
    return true;
  }

  private link(item: Item, below: Item | undefined): void {
    const above = below ? below.above : this.bottom;
    this.join(below, item);
    this.join(item, above);
  }

  private unlink(item: Item): void {
    this.join(item.below, item.above);
    item.below = undefined;
    item.above = undefined;
  }

  private join(lower: Item | undefined, upper: Item | undefined): void {
    if (lower) lower.above = upper;
    else this.bottom = upper;
    if (upper) upper.below = lower;
    else this.top = lower;
  }
}
