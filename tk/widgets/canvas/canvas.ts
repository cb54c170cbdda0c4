/**
 * The canvas widget. It owns the items' lives: each change to one goes through `changed`, which keeps the indexes true
 * and damages just the pixels concerned. Painting then asks the spatial index for what lies in the damaged area.
 */
import type { Value } from "../../../interp/values/value.ts";
import type { TkEvent } from "../../events/event.ts";
import { type Changes, GEOMETRY } from "../../options/table.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../../widget.ts";
import { paintEdge } from "../decoration.ts";
import { DisplayList } from "./display-list.ts";
import { Editing } from "./editing.ts";
import type { Item, ItemOptions, ItemType } from "./item.ts";
import type { CanvasOptions } from "./options.ts";
import { type Box, boxOf } from "./plane/box.ts";
import { ItemPointer } from "./pointer.ts";
import { View } from "./view.ts";

/** Bounds round halves away from zero and painting rounds them up, so an item may reach this far beyond its bounds. */
const OVERSHOOT = 1;

export class Canvas extends Widget<CanvasOptions> {
  readonly items = new DisplayList();
  readonly view: View = new View(this);
  readonly pointer: ItemPointer = new ItemPointer(this);
  readonly editing: Editing = new Editing(this);
  private lastId = 0;
  /** The items that are positioned rather than painted, and those of them that wait for it. */
  private readonly positioned = new Set<Item>();
  private readonly displaced = new Set<Item>();
  readonly positioning = this.idleTask(() => this.positionItems());

  /** The width of the highlight ring and the border together. */
  get inset(): number {
    return this.options.borderwidth + this.options.highlightthickness;
  }

  /** The part of the window that shows items. */
  private get interior(): Rectangle {
    const inset = Math.max(0, this.inset);
    return { x: inset, y: inset, width: this.window.width - 2 * inset, height: this.window.height - 2 * inset };
  }

  createItem(type: ItemType, coordinates: readonly Value[], options: readonly Value[]): Item {
    const item = type.create(this, type.options.defaults(this.window));
    item.id = ++this.lastId;
    item.type = type;
    try {
      item.setCoordinates(coordinates);
      this.applyOptions(item, options, true);
    } catch (thrown) {
      item.deleted();
      throw thrown;
    }
    this.items.add(item);
    if (item.position) this.positioned.add(item);
    this.changed(item);
    return item;
  }

  configureItem(item: Item, args: readonly Value[]): void {
    const { tags } = item.options;
    this.applyOptions(item, args, false);
    if (item.options.tags !== tags && this.items.has(item)) this.items.retagged(item, tags);
    this.changed(item);
  }

  deleteItem(item: Item): void {
    if (!this.items.has(item)) return;
    this.damage(item.bounds);
    this.items.remove(item);
    this.positioned.delete(item);
    this.displaced.delete(item);
    this.pointer.forget(item);
    this.editing.forget(item);
    this.pointer.sceneChanged();
    item.deleted();
  }

  /** An item's coordinates, options or content have changed. */
  changed(item: Item): void {
    this.remeasure(item);
    this.pointer.sceneChanged();
  }

  /** The same, for a change that the pointer itself caused. */
  remeasure(item: Item): void {
    if (!this.items.has(item)) return;
    const former = item.bounds;
    this.damage(former);
    this.items.setBounds(item, item.measure());
    if (item.bounds !== former) this.damage(item.bounds);
    if (item.position) this.displace(item);
  }

  /** Has a part of the plane painted again, if it is in view. */
  damage(box: Box | undefined): void {
    const { window, view } = this;
    if (box === undefined || !window.isMapped) return;
    const x = Math.max(0, box.x1 - view.x.origin - OVERSHOOT);
    const y = Math.max(0, box.y1 - view.y.origin - OVERSHOOT);
    const width = Math.min(window.width, box.x2 - view.x.origin + OVERSHOOT) - x;
    const height = Math.min(window.height, box.y2 - view.y.origin + OVERSHOOT) - y;
    if (width > 0 && height > 0) window.damage({ x, y, width, height });
  }

  /** The view has changed, so that everything is now shown this much further right and down. */
  scrolled(dx: number, dy: number): void {
    this.window.scroll(this.interior, dx, dy);
    this.displaceAll();
    this.pointer.sceneChanged();
  }

  paint(painter: Painter, area: Rectangle): void {
    const { background } = this.options;
    painter.fillRectangle(background, area.x, area.y, area.width, area.height);
    this.paintItems(painter);
    paintEdge(painter, this, background);
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (this.window.isDestroyed) return;
    if (event.type === "Map") this.displaceAll();
    else if (event.type === "Unmap") for (const item of [...this.positioned]) item.position?.();
    else this.pointer.handleEvent(event);
  }

  override worldChanged(): void {
    for (const item of this.items.all()) item.fontsChanged();
    this.remeasureAll();
  }

  protected override configured(changes: Changes<CanvasOptions>): void {
    if (changes.has("state", "insertwidth", "selectborderwidth")) this.remeasureAll();
    if (changes.has("insertontime", "insertofftime")) this.editing.restartCursor();
    // Scripts rely on any `configure` asking for the size anew.
    if (!changes.hasFlag(GEOMETRY)) this.measure();
    this.view.revalidate();
  }

  protected override measure(): void {
    const { inset, options } = this;
    this.window.request(options.width + 2 * inset, options.height + 2 * inset);
  }

  protected override layout(): void {
    this.view.revalidate();
    this.displaceAll();
  }

  protected override focusChanged(): void {
    const { width, height } = this.window;
    const ring = this.options.highlightthickness;
    this.editing.restartCursor();
    if (ring === 0) return;
    for (const y of [0, height - ring]) this.window.damage({ x: 0, y, width, height: ring });
    for (const x of [0, width - ring]) this.window.damage({ x, y: 0, width: ring, height });
  }

  protected override destroyed(): void {
    for (const item of this.items.all()) item.deleted();
  }

  private applyOptions(item: Item, args: readonly Value[], isInitial: boolean): void {
    const apply = (changes: Changes<ItemOptions>): void => item.configured(changes);
    item.type.options.configure(item.options, this.window, args, apply, isInitial);
  }

  private paintItems(painter: Painter): void {
    const { interior, view } = this;
    painter.save();
    painter.clipTo(interior.x, interior.y, interior.width, interior.height);
    painter.translate(-view.x.origin, -view.y.origin);
    const { x, y, width, height } = painter.clip;
    const near = width > 0 && height > 0 ? this.items.near(boxOf(x, y, x + width, y + height)) : [];
    for (const item of near) if (!item.isHidden) item.paint(painter);
    painter.restore();
  }

  private remeasureAll(): void {
    for (const item of this.items.all()) this.changed(item);
  }

  private displace(item: Item): void {
    this.displaced.add(item);
    this.positioning.schedule();
  }

  private displaceAll(): void {
    for (const item of this.positioned) this.displace(item);
  }

  private positionItems(): void {
    for (const item of [...this.displaced]) {
      if (this.displaced.delete(item) && !this.window.isDestroyed) item.position?.();
    }
  }
}
