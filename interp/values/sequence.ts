/**
 * The storage of lists and dicts: an array that never seems to change, yet is edited in place.
 *
 * An edit makes a new value that takes over the array, and notes what it overwrote in a journal that the versions
 * share. An older version is nearly always garbage by then. If it is read after all, it copies the array and undoes
 * the later edits, which is the copy that stock makes for a shared value. So `lappend`, `lset` and `dict set` take
 * constant time without reference counts, however the value was passed around in between.
 *
 * - Only the newest version (`isNewest`) may write to the array. Appending needs no journal entry.
 * - A version without a journal may not write at all: its array has been lent out, or came from outside.
 * - A journal that outgrows its array is left to the old versions, so garbage is held for a bounded time.
 *
 * Compiled code that sees every use of a variable can do without new versions. It edits with an `Owner`, which it
 * drops as soon as the value or a part of it may be seen from elsewhere. A version made for that owner is changed itself.
 */
import { listTooLong, MAX_LIST_LENGTH } from "../limits.ts";
import { Obj } from "./value.ts";

/** Pairs of an index and the item that was there. */
export type Journal<Item> = (number | Item)[];

const JOURNAL_SLACK = 32;

/** The journal of a version that shares its array with no other. It stays empty. */
export const ALONE: Journal<never> = [];

/** Marks the versions that it owns, as their cache. */
export class Owner {}

export abstract class Sequence<Item> extends Obj {
  text: string | undefined = undefined;
  cache: unknown = undefined;
  protected items: Item[];
  /** How many of the items belong to this version. */
  protected count: number;
  protected journal: Journal<Item> | undefined;
  /** The journal's length when this version was made. */
  protected position: number;

  constructor(items: Item[], journal: Journal<Item> | undefined) {
    super();
    this.items = items;
    this.count = items.length;
    this.journal = journal;
    this.position = journal === undefined ? 0 : journal.length;
  }

  /** Whether a later version has overwritten any item. */
  protected isOverwritten(): boolean {
    return this.journal !== undefined && this.journal.length !== this.position;
  }

  protected isNewest(): boolean {
    return this.items.length === this.count && !this.isOverwritten();
  }

  /** Moves this version to an array of its own. */
  protected detach(): void {
    const items = this.items.slice(0, this.count);
    const journal = this.journal ?? [];
    for (let entry = journal.length - 2; entry >= this.position; entry -= 2) {
      const index = journal[entry] as number;
      if (index < items.length) items[index] = journal[entry + 1] as Item;
    }
    this.items = items;
    this.journal = ALONE;
    this.position = 0;
  }

  /** The version to edit with `put` and `push`. */
  protected editable(owner: Owner | undefined): this {
    if (owner === undefined || this.cache !== owner || this.journal === undefined) return this.nextVersion(owner);
    // One copy ends the need for a journal, so it is worth making early.
    if (this.position > (this.count >> 6) + JOURNAL_SLACK) this.detach();
    this.text = undefined;
    return this;
  }

  protected put(index: number, item: Item): void {
    const { items, journal } = this;
    if (journal !== ALONE) this.position = (journal as Journal<Item>).push(index, items[index]);
    items[index] = item;
  }

  protected push(item: Item): void {
    if (this.count >= MAX_LIST_LENGTH) throw listTooLong();
    this.count = this.items.push(item);
  }

  /** An equal value on these items. */
  protected abstract successor(items: Item[], journal: Journal<Item>): this;

  private nextVersion(owner: Owner | undefined): this {
    let next: this;
    if (this.journal === undefined) {
      next = this.successor(this.items.slice(), ALONE);
    } else {
      if (!this.isNewest() || this.position > this.count + JOURNAL_SLACK) this.detach();
      if (this.journal === ALONE) this.journal = [];
      next = this.successor(this.items, this.journal);
    }
    next.cache = owner;
    return next;
  }

  /** The items, in an array that will never change. */
  protected lend(): readonly Item[] {
    if (!this.isNewest()) this.detach();
    this.journal = undefined;
    return this.items;
  }
}
