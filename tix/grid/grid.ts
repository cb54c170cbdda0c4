/** The spreadsheet widget. Only what is in view is measured, formatted and painted. */
import type { Point, Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { clamp } from "../../tk/widgets/decoration.ts";
import { type Axis, Host, type View } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import type { SiteName } from "../items/sites.ts";
import { areaOf, Dimension, insideOf, itemIn } from "./dimension.ts";
import type { Format } from "./format.ts";
import type { Line } from "./lines.ts";
import type { GridOptions } from "./options.ts";
import { paintGrid } from "./paint.ts";
import { type Block, Selection } from "./selection.ts";

export class Grid extends Host<GridOptions> {
  readonly columns: Dimension = new Dimension(this, "x");
  readonly rows: Dimension = new Dimension(this, "y");
  readonly sites = new Map<SiteName, Point>();
  readonly selection = new Selection();
  /** What `-formatcmd` has asked for. */
  formats: Format[] = [];
  /** The region that `-formatcmd` is being asked about. */
  formatting: Block | undefined;
  private measuredEpoch = 0;

  dimension(axis: Axis): Dimension {
    return axis === "x" ? this.columns : this.rows;
  }

  view(axis: Axis, length?: number): View {
    return this.dimension(axis).view(length);
  }

  itemAt({ x, y }: Point): Item | undefined {
    const column = this.columns.byIndex.get(x);
    return column && this.rows.byIndex.get(y)?.cells.get(column);
  }

  /** Fills a cell, or empties it. Call `changed` afterwards. */
  put({ x, y }: Point, item: Item | undefined): void {
    const [column, row] = [this.columns.make(x), this.rows.make(y)];
    const previous = row.cells.get(column);
    if (previous !== item) previous?.dispose();
    if (item) row.cells.set(column, item);
    else row.cells.delete(column);
    column.natural = row.natural = undefined;
  }

  /** Empties lines that have been taken out. */
  discard(dimension: Dimension, lines: Iterable<Line>): void {
    for (const line of lines) {
      for (const item of line.cells.values()) item.dispose();
      for (const row of dimension === this.columns ? this.rows.byIndex.values() : []) {
        row.cells.get(line)?.dispose();
        row.cells.delete(line);
      }
      this.measuredEpoch = -1;
    }
  }

  /** Where a cell is, if it is in view. */
  cellArea({ x, y }: Point): Rectangle | undefined {
    const column = this.arranged()
      .columns.bands()
      .find(({ index }) => index === x);
    const row = this.rows.bands().find(({ index }) => index === y);
    return column && row && areaOf(column, row);
  }

  paint(painter: Painter, area: Rectangle): void {
    paintGrid(this.arranged(), painter, area);
  }

  protected arrange(): void {
    for (const dimension of [this.columns, this.rows]) {
      dimension.forgetSizes();
      if (this.measuredEpoch !== this.epoch) for (const line of dimension.byIndex.values()) line.natural = undefined;
    }
    this.measuredEpoch = this.epoch;
  }

  protected settle(): void {
    const { columns, rows, options, inset } = this;
    const [width, height] = [options.width || columns.count, options.height || rows.count];
    this.window.request(columns.lengthOfFirst(width) + 2 * inset, rows.lengthOfFirst(height) + 2 * inset);
    for (const dimension of [columns, rows]) dimension.offset = clamp(dimension.offset, 0, dimension.most);
    if (this.window.isMapped && this.formatting === undefined) this.format();
  }

  protected visitShown(visit: (item: Item, cell: Rectangle) => void): void {
    const columns = this.columns.bands();
    for (const row of this.rows.bands()) {
      for (const column of columns) {
        const item = itemIn(column, row);
        if (item) visit(item, insideOf(column, row));
      }
    }
  }

  private format(): void {
    this.formats = [];
    if (this.options.formatcmd === "") return;
    const [[left, right], [top, bottom]] = [this.columns, this.rows].map((dimension) => {
      const indices = dimension.bands().map(({ index }) => index);
      return [indices.slice(0, dimension.margin), indices.slice(dimension.margin)];
    });
    const regions = {
      "x-margin": [right, top],
      "y-margin": [left, bottom],
      "s-margin": [left, top],
      main: [right, bottom],
    };
    for (const [name, [across, down]] of Object.entries(regions)) {
      if (across.length === 0 || down.length === 0) continue;
      const block = { x1: across[0], y1: down[0], x2: across[across.length - 1], y2: down[down.length - 1] };
      this.formatting = block;
      this.call(this.options.formatcmd, [name, ...Object.values(block)].join(" "), "format command");
      this.formatting = undefined;
    }
  }
}
