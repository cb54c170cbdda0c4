/** One menu window: a view on its family's entries, with an active entry and a posted submenu of its own. */
import { TclError } from "../../../interp/errors.ts";
import type { Value } from "../../../interp/values/value.ts";
import type { Changes } from "../../options/table.ts";
import { contains, type Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../../widget.ts";
import { clamp } from "../decoration.ts";
import { Clones } from "./clones.ts";
import type { MenuEntry } from "./entry.ts";
import { MenuFamily } from "./family.ts";
import { type Cell, layOutBar, layOutColumns, type MenuLayout } from "./layout.ts";
import type { MenuKind, MenuOptions } from "./options.ts";
import { paintMenu } from "./paint.ts";

/** How far a submenu overlaps the entry that opened it. */
const CASCADE_OVERLAP = 2;

export class Menu extends Widget<MenuOptions> {
  family: MenuFamily = new MenuFamily(this);
  /** What `-type` was at creation. */
  kind: MenuKind = "normal";
  active: MenuEntry | undefined;
  posted: { readonly entry: MenuEntry; readonly name: string } | undefined;
  /** A clone's own copies of its submenus. */
  readonly submenus = new Map<MenuEntry, Menu>();
  /** The clone of which this is such a copy. */
  owner: Menu | undefined;
  private knownLayout: MenuLayout | undefined;
  private readonly resizer = this.idleTask(() => this.window.request(this.geometry.width, this.geometry.height));

  get entries(): readonly MenuEntry[] {
    return this.family.entries;
  }

  get border(): number {
    return Math.max(this.options.borderwidth, 0);
  }

  get activeBorder(): number {
    return Math.max(this.options.activeborderwidth, 0);
  }

  get geometry(): MenuLayout {
    this.knownLayout ??= this.kind === "menubar" ? layOutBar(this) : layOutColumns(this);
    return this.knownLayout;
  }

  cellOf(entry: MenuEntry): Cell {
    return this.geometry.cells.get(entry) as Cell;
  }

  /** Every member of the family takes the options, but each keeps its own `-type`. */
  override configure(args: readonly Value[], isInitial = false): void {
    super.configure(args, isInitial);
    if (isInitial) {
      this.app.state(Clones).menuCreated(this);
      return;
    }
    const shared = args.filter((_, index) => this.table.resolve(args[index & ~1]) !== "type");
    for (const menu of this.family.members) if (menu !== this) menu.configureAlone(shared);
  }

  configureAlone(args: readonly Value[]): void {
    super.configure(args);
  }

  protected override configured(changes: Changes<MenuOptions>): void {
    if (changes.isInitial) {
      this.kind = this.options.type;
      this.window.wm?.setOverrideRedirect(this.kind !== "tearoff");
      this.window.wm?.setTypes([this.kind === "tearoff" ? "menu" : "popup_menu"]);
    }
    this.family.setTearOff(this.options.tearoff);
  }

  protected override measure(): void {
    this.invalidate();
  }

  /** A menubar wraps to its width. */
  protected override layout(): void {
    if (this.kind === "menubar") this.invalidate();
  }

  invalidate(): void {
    this.knownLayout = undefined;
    this.resizer.schedule();
    this.window.damage();
  }

  protected override focusChanged(): void {}

  protected override destroyed(): void {
    this.family.leave(this);
    this.app.state(Clones).menuDestroyed(this);
  }

  /** What an entry covers on the screen. The last column stretches to the window's edge. */
  areaOf(entry: MenuEntry): Rectangle {
    const { x, y, width, height, isInLastColumn } = this.cellOf(entry);
    if (this.kind === "menubar") return { x, y, width, height };
    return { x, y, height, width: isInLastColumn ? this.window.width - x - this.border : width };
  }

  damageEntry(entry: MenuEntry | undefined): void {
    if (entry && this.knownLayout?.cells.has(entry)) this.window.damage(this.areaOf(entry));
  }

  entryAt(x: number, y: number): MenuEntry | undefined {
    const right = Math.max(this.window.isMapped ? this.window.width : this.geometry.width, 0) - this.border;
    return this.entries.find((entry) => {
      const cell = this.cellOf(entry);
      return contains(cell.isInLastColumn ? { ...cell, width: right - cell.x } : cell, x, y);
    });
  }

  activate(entry: MenuEntry | undefined): void {
    if (entry === this.active) return;
    this.damageEntry(this.active);
    this.damageEntry(entry);
    this.active = entry;
  }

  /** The name of the menu that a cascade entry opens from here. */
  submenuName(entry: MenuEntry): string {
    return this.submenus.get(entry)?.window.path ?? entry.options.menu ?? "";
  }

  cascadeChanged(entry: MenuEntry): void {
    if (this !== this.family.original) this.app.state(Clones).followCascade(this, entry);
  }

  entryDeleted(entry: MenuEntry): void {
    if (this.active === entry) this.active = undefined;
    if (this.posted?.entry === entry) this.postCascade(undefined);
    this.submenus.get(entry)?.window.destroy();
  }

  /** Shows the menu with its corner, or the top of one entry, at a point, or as near as the screen allows. */
  post(x: number, y: number, entryIndex = -1): Value {
    const { window, app } = this;
    if (this.kind === "menubar") throw new TclError("a menubar menu cannot be posted");
    this.activate(undefined);
    const result = app.interp.evalGlobal(this.options.postcommand);
    this.resizer.flush();
    if (window.isDestroyed) return result;
    const entry = this.entries[Math.min(entryIndex, this.entries.length - 1)];
    const top = entry ? y - this.cellOf(entry).y : y;
    const { width, height } = app.display.screen;
    window.wm?.moveTo(clamp(x, 0, width - window.requestedWidth), clamp(top, 0, height - window.requestedHeight));
    if (this.kind === "tearoff") window.wm?.setHints({ transientFor: window.parent?.toplevel.wm?.outermost.surface });
    window.wm?.setState("normal");
    window.map();
    window.restack("above");
    return result;
  }

  unpost(): void {
    this.window.unmap();
    this.postCascade(undefined);
  }

  /** Opens an entry's submenu in place of the one that is open. Both go through the submenu's command. */
  postCascade(entry: MenuEntry | undefined): void {
    const { posted, window } = this;
    const { interp } = this.app;
    if (entry === posted?.entry) return;
    this.posted = undefined;
    window.damage();
    if (posted && interp.findCommand(posted.name)) interp.invokeGlobal([posted.name, "unpost"]);
    if (!entry || entry.isDeleted || this.submenuName(entry) === "" || !window.isMapped || window.isDestroyed) return;
    const [x, y] = this.submenuCorner(entry);
    this.posted = { entry, name: this.submenuName(entry) };
    try {
      interp.invokeGlobal([this.posted.name, "post", window.rootX + x, window.rootY + y]);
    } catch (thrown) {
      this.posted = undefined;
      throw thrown;
    }
  }

  private submenuCorner(entry: MenuEntry): [x: number, y: number] {
    const { x, y, height } = this.cellOf(entry);
    if (this.kind === "menubar") return [x, y + height];
    const overlap = this.activeBorder + CASCADE_OVERLAP;
    return [this.window.width - this.border - overlap, y + overlap];
  }

  paint(painter: Painter, area: Rectangle): void {
    paintMenu(this, painter, area);
  }
}
