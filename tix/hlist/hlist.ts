/** The hierarchical list: its tree, the view on its rows, and where each item goes. */
import { TclError } from "../../interp/errors.ts";
import type { Changes } from "../../tk/options/table.ts";
import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { clamp, half } from "../../tk/widgets/decoration.ts";
import { type Axis, Host, type View } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import { type SiteName, viewOf } from "../items/sites.ts";
import { indicatorArea } from "./branches.ts";
import { Entries, type Entry } from "./entries.ts";
import { Header } from "./header.ts";
import { ENTRY_OPTIONS, type HListOptions } from "./options.ts";
import { paintHList } from "./paint.ts";
import { Rows } from "./rows.ts";

const MOST_COLUMNS = 100_000;
const MOST_TOUCHED = 10_000;

export class HList extends Host<HListOptions> {
  readonly entries = new Entries(ENTRY_OPTIONS.defaults(this.window));
  readonly sites = new Map<SiteName, Entry>();
  /** The widths that `column width` has set. */
  readonly fixedWidths = new Map<number, number>();
  header!: Header;
  /** These three are as of the last `arranged()`. */
  rows!: Rows;
  columnWidths: number[] = [];
  headerHeight = 0;
  /** How many pixels are scrolled out of view. */
  left = 0;
  top = 0;
  /** The entry that `see` has been asked for, which waits so that a loop of `add` and `see` arranges only once. */
  private wanted: Entry | undefined;

  /** The entries to pass to `Rows.revise`, unless more has changed than that can take in. */
  private touched: Entry[] | undefined;

  /** Where the content starts in the window. */
  get originX(): number {
    return this.inset - this.left;
  }

  get originY(): number {
    return this.inset + this.headerHeight - this.top;
  }

  /** As in stock, this counts the border, although `room` leaves it out too. */
  total(axis: Axis): number {
    const { columnWidths, rows } = this.arranged();
    return 2 * this.inset + (axis === "x" ? columnWidths.reduce((sum, width) => sum + width, 0) : rows.height);
  }

  room(axis: Axis, length = axis === "x" ? this.window.width : this.window.height): number {
    return length - 2 * this.inset - (axis === "y" ? this.arranged().headerHeight : 0);
  }

  view(axis: Axis, length?: number): View {
    return viewOf(axis === "x" ? this.left : this.top, this.room(axis, length), this.total(axis));
  }

  scrollTo(left: number, top: number): void {
    this.wanted = undefined;
    this.limit(left, top);
    this.scrolled();
  }

  see(entry: Entry): void {
    this.wanted = entry;
    this.scrolled();
  }

  /** Brings the positions and the view up to date. */
  current(): this {
    const { rows } = this.arranged();
    if (this.wanted && rows.has(this.wanted)) this.reveal(this.wanted);
    this.wanted = undefined;
    this.limit(this.left, this.top);
    return this;
  }

  override changed(): void {
    this.touched = undefined;
    super.changed();
  }

  /** A cheaper `changed`, for when an entry's items have changed or it has been added after all others. */
  touch(entry: Entry): void {
    if (this.touched && this.touched.push(entry) > MOST_TOUCHED) this.touched = undefined;
    super.changed();
  }

  remove(entry: Entry): void {
    this.entries.remove(entry);
    for (const [name, site] of this.sites) if (this.entries.find(site.path) !== site) this.sites.delete(name);
  }

  /** The rows that cross a part of the window. */
  entriesIn({ y, height }: Pick<Rectangle, "y" | "height">): Entry[] {
    const { rows, originY } = this;
    return rows.entries.slice(rows.at(y - originY), rows.at(y + height - originY) + 1);
  }

  shownEntries(): Entry[] {
    const { inset, headerHeight } = this.arranged();
    return this.entriesIn({ y: inset + headerHeight, height: this.room("y") - 1 });
  }

  /** Gives each of an entry's items with its cell, which is inside the selection's border. */
  visitCells(entry: Entry, visit: (item: Item, cell: Rectangle, column: number) => void): void {
    const edge = this.options.selectborderwidth;
    const y = this.originY + this.rows.tops[entry.row] + edge;
    const height = this.rows.heightOf(entry.row) - 2 * edge;
    let x = this.originX;
    for (let column = 0; column < entry.items.length; column++) {
      const item = entry.items[column];
      const width = this.columnWidths[column];
      const indent = column === 0 ? entry.indent : 0;
      if (item) visit(item, { x: x + indent + edge, y, width: width - indent - 2 * edge, height }, column);
      x += width;
    }
  }

  paint(painter: Painter, area: Rectangle): void {
    paintHList(this.arranged(), painter, area);
  }

  protected override configured(changes: Changes<HListOptions>): void {
    const { options } = this;
    if (changes.isInitial) {
      options.columns = clamp(options.columns, 1, MOST_COLUMNS);
      this.header = new Header(this);
    } else if (options.columns !== this.header.headings.length) {
      throw new TclError("Cannot change the number of columns ");
    }
    super.configured(changes);
  }

  protected arrange(): void {
    const headings = this.options.header ? this.header.headings : [];
    if (!this.touched?.every((entry) => this.rows.revise(entry))) this.rows = new Rows(this.entries.root, this.options);
    this.touched = [];
    this.headerHeight = headings.reduce((tallest, { height }) => Math.max(tallest, height), 0);
    this.columnWidths = this.rows.widths.map(
      (width, column) => this.fixedWidths.get(column) ?? Math.max(width, headings[column]?.width ?? 0),
    );
  }

  protected settle(): void {
    const { window, inset, options, headerHeight } = this.current();
    window.request(
      options.width > 0 ? options.width * this.characterWidth + 2 * inset : this.total("x"),
      headerHeight + (options.height > 0 ? options.height * options.font.linespace + 2 * inset : this.total("y")),
    );
    const strip = this.header.window;
    if (!options.header) {
      strip.unmap();
      return;
    }
    strip.moveResize(inset, inset, Math.max(this.room("x"), 1), Math.max(headerHeight, 1));
    if (window.children.at(-1) !== strip && !this.header.headings.some(({ item }) => item?.type === "window")) {
      strip.restack("above");
    }
    strip.map();
    strip.damage();
  }

  protected visitShown(visit: (item: Item, cell: Rectangle) => void): void {
    const { inset } = this;
    for (const entry of this.shownEntries()) {
      this.visitCells(entry, visit);
      const area = indicatorArea(this, entry);
      if (area) visit(entry.indicator as Item, area);
    }
    if (!this.options.header) return;
    this.header.visit(
      ({ item }, _area, inside) => item && visit(item, { ...inside, x: inside.x + inset, y: inside.y + inset }),
    );
  }

  protected override formatFraction(fraction: number): string {
    return `${Number(fraction.toPrecision(6))}`;
  }

  /** To the right of the columns there is only background, which scrolling leaves as it is, unless a row is marked. */
  private get paintedWidth(): number {
    return this.entries.hasSelection || this.sites.size > 0 ? Infinity : this.total("x");
  }

  private limit(left: number, top: number): void {
    const [width, height] = [this.room("x"), this.room("y")];
    const [x, y] = [clamp(left, 0, this.total("x") - width), clamp(top, 0, this.total("y") - height)];
    const { inset, headerHeight } = this;
    const area = { x: inset, y: inset + headerHeight, width: Math.min(width, this.paintedWidth), height };
    this.window.scroll(area, this.left - x, this.top - y);
    [this.left, this.top] = [x, y];
  }

  /** An entry that is less than a page out of view is brought to the edge, and any other to the middle. */
  private reveal(entry: Entry): void {
    const [across, down] = [this.room("x"), this.room("y")];
    const [y, height, { width }] = [this.rows.tops[entry.row], this.rows.heightOf(entry.row), entry.item];
    const isAside = entry.indent < this.left || entry.indent + width > this.left + across;
    const left =
      isAside && width < across && this.options.columns === 1 ? entry.indent - half(across - width) : this.left;
    const isFar = this.top - y > down || y - this.top > 2 * down;
    this.limit(
      left,
      isFar && height < down ? y - half(down - height) : Math.min(y, Math.max(this.top, y + height - down)),
    );
  }
}
