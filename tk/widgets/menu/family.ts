/**
 * A menu and its clones. A menubar and a torn-off menu are clones, as are the submenus of any clone. They all share
 * one list of entries, so a change through any of them is a change to all. The clones end with the original.
 */
import type { Value } from "../../../interp/values/value.ts";
import { MenuEntry } from "./entry.ts";
import type { Menu } from "./menu.ts";
import type { EntryType } from "./options.ts";

export class MenuFamily {
  readonly entries: MenuEntry[] = [];
  /** The original comes first. */
  readonly members = new Set<Menu>();

  constructor(readonly original: Menu) {
    this.members.add(original);
  }

  /** The index of the first entry that scripts may delete, or insert before. */
  get firstOwnIndex(): number {
    return this.entries[0]?.type === "tearoff" ? 1 : 0;
  }

  setTearOff(isWanted: boolean): void {
    if (isWanted && this.firstOwnIndex === 0) this.insert(0, "tearoff", []);
    else if (!isWanted && this.firstOwnIndex === 1) this.delete(0, 0);
  }

  insert(index: number, type: EntryType, args: readonly Value[]): void {
    const entry = new MenuEntry(this, type);
    try {
      entry.configure(args, true);
    } catch (thrown) {
      entry.dispose();
      throw thrown;
    }
    this.entries.splice(index, 0, entry);
    this.entryConfigured(entry, true);
  }

  configureEntry(entry: MenuEntry, args: readonly Value[]): void {
    this.entryConfigured(entry, entry.configure(args).has("state"));
  }

  /** `-state active` is not kept in the shared options, but handed to each menu. */
  private entryConfigured(entry: MenuEntry, hasNewState: boolean): void {
    const isActive = entry.options.state === "active";
    if (isActive) entry.options.state = "normal";
    for (const menu of [...this.members]) {
      if (isActive) menu.activate(entry);
      else if (hasNewState && menu.active === entry) menu.activate(undefined);
      if (entry.type === "cascade") menu.cascadeChanged(entry);
    }
    this.changed();
  }

  /** Both ends are included. */
  delete(first: number, last: number): void {
    for (const entry of this.entries.splice(first, last - first + 1)) {
      entry.dispose();
      for (const menu of [...this.members]) menu.entryDeleted(entry);
    }
    this.changed();
  }

  changed(): void {
    for (const menu of this.members) menu.invalidate();
  }

  leave(menu: Menu): void {
    this.members.delete(menu);
    if (menu !== this.original) return;
    for (const clone of [...this.members]) clone.window.destroy();
    for (const entry of this.entries.splice(0)) entry.dispose();
  }
}
