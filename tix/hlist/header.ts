/** The strip of column headings. It is a window of its own, so that window items scroll beneath it. */
import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { Widget } from "../../tk/widget.ts";
import type { OwnOptions } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import { paintItem } from "../items/paint.ts";
import type { HList } from "./hlist.ts";
import { HEADER_OPTIONS, type HeaderOptions } from "./options.ts";

export class Heading implements OwnOptions<HeaderOptions> {
  readonly table = HEADER_OPTIONS;
  item: Item | undefined;

  constructor(readonly options: HeaderOptions) {}

  get width(): number {
    return (this.item?.measure().width ?? 0) + 2 * this.options.borderwidth;
  }

  get height(): number {
    return (this.item?.measure().height ?? 0) + 2 * this.options.borderwidth;
  }
}

export class Header extends Widget {
  readonly headings: Heading[];

  constructor(private readonly hlist: HList) {
    super(hlist.app.createWindow(`${hlist.window.path}.tixsw:header`), {});
    this.window.className = "TixHListHeader";
    this.window.widget = this;
    const defaults = HEADER_OPTIONS.fromDatabase(hlist.window);
    this.headings = Array.from({ length: hlist.options.columns }, () => new Heading({ ...defaults }));
  }

  /** Gives each heading's area in the strip, and that inside its border. The last reaches the right edge. */
  visit(visit: (heading: Heading, area: Rectangle, inside: Rectangle) => void): void {
    const { columnWidths, left, headerHeight: height } = this.hlist;
    let x = -left;
    this.headings.forEach((heading, column) => {
      const edge = heading.options.borderwidth;
      const own = columnWidths[column];
      const width = column === this.headings.length - 1 ? Math.max(own, this.window.width - x) : own;
      visit(
        heading,
        { x, y: 0, width, height },
        { x: x + edge, y: edge, width: own - 2 * edge, height: height - 2 * edge },
      );
      x += width;
    });
  }

  paint(painter: Painter, damaged: Rectangle): void {
    painter.fillRectangle(this.hlist.options.background, damaged.x, damaged.y, damaged.width, damaged.height);
    this.hlist.arranged();
    this.visit(({ item, options }, { x, y, width, height }, inside) => {
      painter.fillBorder(options.headerbackground, x, y, width, height, options.borderwidth, options.relief);
      if (item) paintItem(painter, item, inside, { state: "normal", fills: "nothing" });
    });
  }
}
