/** `ttk::treeview`: where its rows, columns and headings lie. Only the rows in view are ever looked at. */
import { attempt } from "../../../../interp/errors.ts";
import { toList } from "../../../../interp/values/list.ts";
import type { Value } from "../../../../interp/values/value.ts";
import type { TkEvent } from "../../../events/event.ts";
import type { Changes } from "../../../options/table.ts";
import { PIXELS } from "../../../options/types.ts";
import { covers, type Rectangle, type Size } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { carve, NO_BOX } from "../../box.ts";
import { useImages } from "../../images.ts";
import type { Layout } from "../../layout.ts";
import { ScrollAxis, ScrolledWidget } from "../../scrolling.ts";
import type { Theme } from "../../theme.ts";
import { type Column, Columns } from "./columns.ts";
import { ITEM_OPTIONS, type Item, type ItemOptions, Items, NO_TAGS } from "./items.ts";
import type { TreeviewOptions } from "./options.ts";
import { Parts } from "./parts.ts";
import { Screen } from "./screen.ts";
import { ITEM_EVENTS, Tags } from "./tags.ts";

const DEFAULT_ROW_HEIGHT = 20;
const DEFAULT_INDENT = 20;

export class Treeview extends ScrolledWidget<TreeviewOptions> {
  readonly items = new Items(ITEM_OPTIONS.defaults(this.window));
  readonly columns = new Columns(this.window);
  readonly tags = new Tags(this.window);
  /** In pixels, and in rows. */
  readonly across: ScrollAxis = new ScrollAxis(this, () => this.options.xscrollcommand);
  readonly down: ScrollAxis = new ScrollAxis(this, () => this.options.yscrollcommand);
  protected readonly axes = [this.across, this.down];
  readonly screen: Screen = new Screen(this);
  parts!: Parts;
  rowHeight = DEFAULT_ROW_HEIGHT;
  /** These two follow `settle`. */
  headingArea = NO_BOX;
  rowArea = NO_BOX;
  private indent = DEFAULT_INDENT;
  private headingHeight = 0;
  private readonly redrawImages = (): void => this.window.damage();

  get showsHeadings(): boolean {
    return this.options.show.includes("headings");
  }

  /** Where the first column starts, in view or not. */
  get left(): number {
    return this.rowArea.x - this.across.first;
  }

  protected override createElements(theme: Theme): Layout {
    const elements = super.createElements(theme);
    this.parts = new Parts(this, elements);
    this.headingHeight = this.parts.headingHeight;
    this.rowHeight = Math.max(elements.setting("rowheight", PIXELS) ?? DEFAULT_ROW_HEIGHT, 1);
    this.indent = elements.setting("indent", PIXELS) ?? DEFAULT_INDENT;
    return elements;
  }

  protected override configured(changes: Changes<TreeviewOptions>): void {
    const { columns, options } = this;
    super.configured(changes);
    if (changes.has("columns", "displaycolumns", "show")) {
      const former = columns.data;
      const names = changes.has("columns") && !changes.isRollback ? options.columns : undefined;
      columns.define(names, options.displaycolumns, options.show.includes("tree"));
      columns.accept(this.rowArea.width);
      if (former !== columns.data) for (const column of former) this.hold(column, undefined);
    }
    if (changes.has("xscrollcommand", "yscrollcommand")) for (const axis of this.axes) axis.forgetReport();
  }

  protected override destroyed(): void {
    this.items.dispose();
  }

  protected override wantedSize(): Size {
    const { width, height } = this.elements.size(this.state);
    const content = this.options.height * this.rowHeight + (this.showsHeadings ? this.headingHeight : 0);
    return { width: width + this.columns.width, height: height + content };
  }

  protected arrange(): void {
    const area = this.elements.interior("treearea");
    const headings = { width: 0, height: this.showsHeadings ? this.headingHeight : 0 };
    [this.headingArea, this.rowArea] = carve(area, headings, "top");
    this.columns.fit(area.width);
    this.across.fit(area.width, this.columns.width);
    this.down.fit(Math.floor(this.rowArea.height / this.rowHeight), this.items.root.rowsWithin);
  }

  /** A treeview that is on show keeps its size, and lets the columns overflow or stretch. */
  columnResized(): void {
    const { columns } = this;
    if (this.window.isMapped) {
      columns.accept(this.rowArea.width);
      columns.fit(columns.width);
    } else this.measure();
  }

  /** Follows the image of a heading or tag. As in stock, one that does not exist is no error. */
  showImage(slot: object, image: Value | undefined): void {
    this.hold(
      slot,
      attempt(() => useImages(this.app, image, this.redrawImages)),
    );
    this.window.damage();
  }

  configureItem(item: Item, args: readonly Value[]): void {
    const { options } = item;
    ITEM_OPTIONS.configure(options, this.window, args, (changes: Changes<ItemOptions>) => {
      if (changes.has("image")) {
        const release = useImages(this.app, options.image, this.redrawImages);
        item.releaseImages?.();
        item.releaseImages = release;
      }
      if (changes.has("tags"))
        item.tags = options.tags === "" ? NO_TAGS : toList(options.tags).map((tag) => this.tags.declare(tag));
    });
    if (item.isOpen !== options.open) this.viewChanged();
    item.setOpen(options.open);
  }

  selectionChanged(): void {
    this.window.sendVirtual("TreeviewSelect");
  }

  /** Opens an item's ancestors, and scrolls no more than it takes to show it. */
  see(item: Item): void {
    const { down } = this;
    for (let ancestor = item.parent; ancestor; ancestor = ancestor.parent) {
      if (!ancestor.isOpen && ancestor !== this.items.root) this.configureItem(ancestor, ["-open", 1]);
    }
    const row = this.items.root.rowOf(item);
    if (row === undefined) return;
    this.settle();
    if (row < down.first) down.scrollTo(row);
    else if (row >= down.last) down.scrollTo(Math.min(row, down.first + row + 1 - down.last));
  }

  /** The box of the row that is so many below the first in view. */
  slotBox(slot: number): Rectangle {
    return {
      x: this.left,
      y: this.rowArea.y + slot * this.rowHeight,
      width: this.columns.width,
      height: this.rowHeight,
    };
  }

  /** The part of a row, or of the headings, that a column has. An item is indented within the tree column. */
  cellBox(row: Rectangle, column: Column, offset: number, depth = 1): Rectangle {
    const indent = column === this.columns.tree ? this.indent * (depth - 1) : 0;
    return { ...row, x: this.left + offset + indent, width: column.width - indent };
  }

  /** Undefined if the item or the column is not shown, or the item is out of view. */
  boxOf(item: Item, column?: Column): Rectangle | undefined {
    this.settle();
    const row = this.items.root.rowOf(item);
    if (row === undefined || row < this.down.first || row > this.down.last) return undefined;
    const box = this.slotBox(row - this.down.first);
    if (!column) return box;
    const offset = this.columns.offsetOf(column);
    return offset === undefined ? undefined : this.cellBox(box, column, offset, item.depth);
  }

  /** The first line of pixels in a row counts as part of the one above. */
  itemAt(y: number): Item | undefined {
    this.settle();
    const distance = y - this.rowArea.y + this.down.first * this.rowHeight;
    return distance < 0 ? undefined : this.items.root.atRow(Math.max(0, Math.ceil(distance / this.rowHeight) - 1));
  }

  /** The columns of which some is in the window, each with its distance from `left`. */
  get columnsInView(): { offset: number; column: Column }[] {
    const found = [];
    let offset = 0;
    for (const column of this.columns.shown) {
      const x = this.left + offset;
      if (x + column.width > 0 && x < this.window.width) found.push({ offset, column });
      offset += column.width;
    }
    return found;
  }

  protected override showView(isAllStale: boolean): void {
    this.screen.update(isAllStale);
  }

  override paint(painter: Painter): void {
    if (!this.parts.hasOpaqueRows || !covers(this.screen.area, painter.clip)) super.paint(painter);
    if (this.showsHeadings) this.parts.paintHeadings(painter);
    this.parts.paintRows(painter);
  }

  /** Keys go to the tags of the item that has the focus, and the mouse to those of the item under it. */
  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    const { bindings } = this.tags;
    if (bindings.isEmpty || this.window.isDestroyed || !ITEM_EVENTS.test(event.type)) return;
    const item = /^(Key|Virtual)/.test(event.type) ? this.items.focus : this.itemAt(event.y);
    if (item) bindings.fire(event, item.tags);
  }
}
