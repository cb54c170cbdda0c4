/** The tabular list. Every cell is as large as the largest item, so a position is plain arithmetic. */
import { TclError } from "../../interp/errors.ts";
import { str } from "../../interp/values/value.ts";
import { GEOMETRY, INVISIBLE, type OptionsOf, type OptionType, option } from "../../tk/options/table.ts";
import { STRING } from "../../tk/options/types.ts";
import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { clamp, paintBorder, paintFocusRing } from "../../tk/widgets/decoration.ts";
import { type Axis, DEFAULT_ITEM_TYPE, Host, type OwnOptions, type View } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import { paintItem } from "../items/paint.ts";
import { type SiteName, viewOf } from "../items/sites.ts";
import type { ItemState } from "../items/style.ts";
import { COMMON, script, tixTable } from "../options.ts";
import { firstMatch } from "../subcommands.ts";

const ORIENTATION: OptionType<"vertical" | "horizontal"> = {
  parse(value) {
    const orientation = firstMatch(value, ["vertical", "horizontal"] as const);
    if (!orientation) throw new TclError(`bad orientation "${str(value)}": must be vertical or horizontal`);
    return orientation;
  },
  format: (orientation) => orientation,
};

export const TLIST_OPTIONS = tixTable({
  background: COMMON.background,
  bd: COMMON.bd,
  bg: COMMON.bg,
  highlightbackground: COMMON.highlightbackground,
  borderwidth: COMMON.borderwidth,
  browsecmd: script("browseCmd"),
  command: script("command"),
  cursor: COMMON.cursor,
  fg: COMMON.fg,
  font: COMMON.font,
  foreground: COMMON.foreground,
  height: COMMON.height,
  highlightcolor: COMMON.highlightcolor,
  highlightthickness: COMMON.highlightthickness,
  itemtype: DEFAULT_ITEM_TYPE,
  orient: option(ORIENTATION, "vertical", "orient", GEOMETRY),
  padx: COMMON.padx,
  pady: COMMON.pady,
  relief: COMMON.relief,
  selectbackground: COMMON.selectbackground,
  selectborderwidth: COMMON.selectborderwidth,
  selectforeground: COMMON.selectforeground,
  selectmode: option(STRING, "browse", "selectMode", INVISIBLE),
  state: COMMON.state,
  sizecmd: COMMON.sizecmd,
  takefocus: COMMON.takefocus,
  width: COMMON.width,
  xscrollcommand: COMMON.xscrollcommand,
  yscrollcommand: COMMON.yscrollcommand,
});

export const ENTRY_OPTIONS = tixTable({ state: option(STRING, "normal") });

export interface Entry extends OwnOptions<OptionsOf<typeof ENTRY_OPTIONS>> {
  readonly item: Item;
  isSelected: boolean;
}

export const AXES = ["x", "y"] as const;

export class TList extends Host<OptionsOf<typeof TLIST_OPTIONS>> {
  readonly entries: Entry[] = [];
  readonly sites = new Map<SiteName, Entry>();
  /** How many pixels are scrolled out of view. */
  readonly offset = { x: 0, y: 0 };
  /** The size of a cell, as of the last `arranged()`. */
  readonly cell = { x: 1, y: 1 };

  /** The direction in which neighbours follow each other, until the window is full. */
  get along(): Axis {
    return this.options.orient === "vertical" ? "y" : "x";
  }

  /** How many entries there are in each column or row. */
  get lineLength(): number {
    return Math.max(Math.floor(this.room(this.along) / this.arranged().cell[this.along]), 1);
  }

  room(axis: Axis, length = axis === "x" ? this.window.width : this.window.height): number {
    return Math.max(length - 2 * this.inset, 1);
  }

  total(axis: Axis): number {
    const { lineLength, entries } = this;
    return (
      this.cell[axis] *
      (axis === this.along ? Math.min(lineLength, entries.length) : Math.ceil(entries.length / lineLength))
    );
  }

  view(axis: Axis, length?: number): View {
    return viewOf(this.offset[axis], this.room(axis, length), this.total(axis));
  }

  /** Where an entry's cell starts in the whole. */
  start(index: number, axis: Axis): number {
    const { lineLength } = this;
    return this.cell[axis] * (axis === this.along ? index % lineLength : Math.floor(index / lineLength));
  }

  /** The entry nearest to a point of the window, or -1 if there is none. */
  nearest(x: number, y: number): number {
    const { lineLength, along, entries } = this;
    const step = (axis: Axis, at: number) =>
      clamp(
        Math.floor((at - this.inset + this.offset[axis]) / this.cell[axis]),
        0,
        this.total(axis) / this.cell[axis] - 1,
      );
    const [column, row] = [step("x", x), step("y", y)];
    return Math.min(along === "y" ? column * lineLength + row : row * lineLength + column, entries.length - 1);
  }

  scrollTo(axis: Axis, offset: number): void {
    this.limit(axis, offset);
    this.scrolled();
  }

  paint(painter: Painter, area: Rectangle): void {
    const { background, highlightthickness, borderwidth, relief } = this.options;
    painter.fillRectangle(background, area.x, area.y, area.width, area.height);
    this.visitShown((_item, cell, entry) => this.paintEntry(painter, entry, cell));
    paintBorder(painter, this.window, highlightthickness, background, borderwidth, relief);
    paintFocusRing(painter, this);
  }

  protected arrange(): void {
    const { cell } = this;
    cell.x = cell.y = 1;
    for (const { item } of this.entries) {
      cell.x = Math.max(cell.x, item.measure().width);
      cell.y = Math.max(cell.y, item.height);
    }
  }

  protected override measure(): void {
    const { width, height, font } = this.options;
    super.measure();
    this.window.request(width * this.characterWidth, height * font.linespace);
  }

  override worldChanged(): void {
    super.worldChanged();
    this.measure();
  }

  protected settle(): void {
    for (const axis of AXES) this.limit(axis, this.offset[axis]);
  }

  visitShown(visit: (item: Item, cell: Rectangle, entry: Entry, index: number) => void): void {
    const { inset, offset, window } = this;
    const last = this.nearest(window.width, window.height);
    for (let index = Math.max(this.nearest(0, 0), 0); index <= last; index++) {
      const [x, y] = AXES.map((axis) => inset + this.start(index, axis) - offset[axis]);
      visit(this.entries[index].item, { x, y, width: this.cell.x, height: this.cell.y }, this.entries[index], index);
    }
  }

  private stateOf(entry: Entry): ItemState {
    if (entry.isSelected) return "selected";
    if (entry.options.state === "disabled") return "disabled";
    return this.sites.get("active") === entry ? "active" : "normal";
  }

  private paintEntry(painter: Painter, entry: Entry, cell: Rectangle): void {
    const { sites, options } = this;
    const state = this.stateOf(entry);
    const isAnchor = this.hasFocus && sites.get("anchor") === entry;
    paintItem(painter, entry.item, cell, { state, fills: state === "normal" ? "cell" : "text", isAnchor });
    if (sites.get("dropsite") === entry)
      painter.drawRing(options.foreground, cell.x, cell.y, cell.width, cell.height, 1);
  }

  private limit(axis: Axis, offset: number): void {
    const shift = this.offset[axis] - clamp(offset, 0, this.total(axis) - this.room(axis));
    const area = { x: this.inset, y: this.inset, width: this.room("x"), height: this.room("y") };
    this.offset[axis] -= shift;
    this.window.scroll(area, axis === "x" ? shift : 0, axis === "y" ? shift : 0);
  }
}
