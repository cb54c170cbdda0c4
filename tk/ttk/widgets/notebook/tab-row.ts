/** The geometry of a notebook's row of tabs, which the style may put along any side. */
import { PIXELS } from "../../../options/types.ts";
import type { Rectangle, Size } from "../../../paint/geometry.ts";
import { carve, expand, NO_PADDING, PADDING, type Padding, padded, type Side, shrink, stick } from "../../box.ts";
import type { Layout } from "../../layout.ts";
import { LABEL_ANCHOR } from "../labelframe.ts";
import type { Tab } from "./tab.ts";

interface Position {
  readonly side: Side;
  readonly sticky: string;
}

const LEAST_TAB_WIDTH = 24;

/** How tabs line up by default in a row that is on each side: they lean on the page. */
const PLACEMENTS: Readonly<Record<Side, Position>> = {
  top: { side: "left", sticky: "s" },
  bottom: { side: "left", sticky: "n" },
  left: { side: "top", sticky: "e" },
  right: { side: "top", sticky: "w" },
};

/** The tabs as they are at one moment. */
export class TabRow {
  /** With the margins. */
  readonly size: Size;
  readonly isHorizontal: boolean;
  private readonly position: Position;
  private readonly placement: Position;
  private readonly margins: Padding;
  private readonly needed: Size;
  private readonly measured: readonly { tab: Tab; size: Size; growth: Padding }[];

  /** `dress` gives the tabs' layout bound to one of them, and that one's state. */
  constructor(notebook: Layout, tabs: readonly Tab[], dress: (tab: Tab) => [Layout, number]) {
    const least = notebook.setting("mintabwidth", PIXELS) ?? LEAST_TAB_WIDTH;
    this.position = notebook.setting("tabposition", LABEL_ANCHOR) ?? { side: "top", sticky: "w" };
    this.placement = notebook.setting("tabplacement", LABEL_ANCHOR) ?? PLACEMENTS[this.position.side];
    this.margins = notebook.setting("tabmargins", PADDING) ?? NO_PADDING;
    this.isHorizontal = this.placement.side === "left" || this.placement.side === "right";
    this.measured = tabs.map((tab) => {
      const [layout, state] = dress(tab);
      const { width, height } = layout.size(state);
      const growth = layout.setting("expand", PADDING, state) ?? NO_PADDING;
      return { tab, size: { width: Math.max(width, least), height }, growth };
    });
    let [length, breadth] = [0, 0];
    for (const { tab, size } of this.measured) {
      if (!tab.isHidden) length += this.isHorizontal ? size.width : size.height;
      breadth = Math.max(breadth, this.isHorizontal ? size.height : size.width);
    }
    this.needed = this.isHorizontal ? { width: length, height: breadth } : { width: breadth, height: length };
    this.size = padded(this.needed, this.margins);
  }

  /** Gives each tab its box, and returns what is left of the cavity. Widths change in proportion to fit the row. */
  place(cavity: Rectangle): Rectangle {
    const [strip, rest] = carve(cavity, this.size, this.position.side);
    let row = shrink(stick(strip, this.size, this.position.sticky), this.margins);
    const stretch = this.needed.width === 0 ? 0 : (row.width - this.needed.width) / this.needed.width;
    let owed = 0;
    for (const { tab, size, growth } of this.measured) {
      const exact = owed + size.width * stretch;
      const fitted = { width: size.width + Math.trunc(exact), height: size.height };
      owed = exact - Math.trunc(exact);
      if (tab.isHidden) continue;
      const [parcel, remaining] = carve(row, fitted, this.placement.side);
      tab.box = expand(stick(parcel, fitted, this.placement.sticky), growth);
      row = remaining;
    }
    return rest;
  }
}
