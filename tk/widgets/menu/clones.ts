/**
 * Making clones of menus, and keeping them where they are wanted: as the menubars of toplevels, and as the submenus of
 * other clones. Both name their menu, which may be created, destroyed and created again at any time.
 */
import type { App } from "../../app.ts";
import type { Window } from "../../window.ts";
import type { MenuEntry } from "./entry.ts";
import { Menu } from "./menu.ts";
import { MENU_OPTIONS, type MenuKind } from "./options.ts";
import { MENU } from "./subcommands.ts";

export class Clones {
  private readonly all = new Set<Menu>();
  /** The name of the menu that each toplevel wants as its menubar. */
  private readonly menubars = new Map<Window, string>();

  constructor(private readonly app: App) {}

  find(name: string | undefined): Menu | undefined {
    const window = this.app.findWindow(name ?? "");
    return window?.widget instanceof Menu && !window.isDestroyed ? window.widget : undefined;
  }

  /** A clone answers to the original's bindings as well as to its own. */
  create(source: Menu, path: string, kind: MenuKind, owner?: Menu): Menu {
    const { app } = this;
    const names = MENU_OPTIONS.names.filter((name) => !["-type", "-bd", "-bg", "-fg"].includes(name));
    const args = names.flatMap((name) => [name, MENU_OPTIONS.get(source.options, name)]);
    const clone = MENU.build(app.createWindow(path), [...args, "-type", kind]) as Menu;
    const original = source.family.original.window;
    clone.family = source.family;
    clone.family.members.add(clone);
    clone.owner = owner;
    clone.window.bindtags = [path, ...app.bindtagsOf(original)];
    this.all.add(clone);
    for (const entry of [...clone.entries]) if (entry.type === "cascade") this.followCascade(clone, entry);
    return clone;
  }

  /** Gives a clone its own copy of the menu that a cascade entry names, unless that would go on for ever. */
  followCascade(clone: Menu, entry: MenuEntry): void {
    const source = this.find(entry.options.menu);
    const copy = clone.submenus.get(entry);
    if (copy?.family === source?.family) return;
    copy?.window.destroy();
    if (source === undefined || clone.window.isDestroyed) return;
    for (let outer: Menu | undefined = clone; outer; outer = outer.owner) if (outer.family === source.family) return;
    clone.submenus.set(entry, this.create(source, this.unusedPath(clone.window, source), "normal", clone));
  }

  setMenubar(toplevel: Window, name: string): void {
    if (name === "") this.menubars.delete(toplevel);
    else this.menubars.set(toplevel, name);
    toplevel.wm?.menubar?.destroy();
    const source = this.find(name);
    if (source === undefined || toplevel.isDestroyed) return;
    const bar = this.create(source, this.unusedPath(toplevel, source), "menubar");
    bar.window.wm?.release();
    bar.configureAlone(["-cursor", ""]);
    toplevel.wm?.setMenubar(bar.window);
  }

  menuCreated({ window: { path } }: Menu): void {
    for (const clone of [...this.all]) {
      for (const entry of clone.entries) if (entry.options.menu === path) this.followCascade(clone, entry);
    }
    for (const [toplevel, name] of [...this.menubars]) if (name === path) this.setMenubar(toplevel, name);
  }

  menuDestroyed(menu: Menu): void {
    this.all.delete(menu);
    for (const [entry, copy] of menu.owner?.submenus ?? []) if (copy === menu) menu.owner?.submenus.delete(entry);
  }

  /** The clone of `.a.b` is a child called `#a#b`, with a number after that if the name is taken. */
  private unusedPath(parent: Window, source: Menu): string {
    const stem = `${parent.parent ? parent.path : ""}.${source.window.path.replaceAll(".", "#")}`;
    let path = stem;
    for (let serial = 1; this.app.findWindow(path) || this.app.interp.findCommand(path); serial++) path = stem + serial;
    return path;
  }
}
