/** The layouts that a treeview draws with: one each for a heading, a row's background, an item and a cell. */
import { toList } from "../../../../interp/values/list.ts";
import type { Value } from "../../../../interp/values/value.ts";
import { intersection, isEmpty, type Rectangle } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { padding, shrink } from "../../box.ts";
import { LEAF, OPEN } from "../../elements/tree.ts";
import type { Layout, LayoutNode } from "../../layout.ts";
import { ALTERNATE, FOCUS, SELECTED } from "../../state.ts";
import { ownOptions } from "../../widget.ts";
import { type Column, HEADING_OPTIONS } from "./columns.ts";
import type { Item } from "./items.ts";
import { TAGGED_OPTIONS } from "./tags.ts";
import type { Treeview } from "./treeview.ts";

const CELL_PADDING = padding(4, 0);

type Looks = Readonly<Record<string, Value | undefined>>;

function draw(painter: Painter, layout: Layout, state: number, box: Rectangle): void {
  layout.place(state, box);
  layout.draw(painter, state);
}

export class Parts {
  private readonly item: Layout;
  private readonly cell: Layout;
  private readonly heading: Layout;
  private readonly row: Layout;

  constructor(
    private readonly treeview: Treeview,
    private readonly whole: Layout,
  ) {
    this.item = whole.sublayout(".Item");
    this.cell = whole.sublayout(".Cell");
    this.heading = whole.sublayout(".Heading");
    this.row = whole.sublayout(".Row");
  }

  /** All headings are as high as the tree column's. */
  get headingHeight(): number {
    return this.headingOf(this.treeview.columns.tree).size(0).height;
  }

  paintHeadings(painter: Painter): void {
    const { treeview } = this;
    if (isEmpty(intersection(treeview.headingArea, painter.clip))) return;
    for (const [offset, column] of treeview.columnsInView()) {
      draw(
        painter,
        this.headingOf(column),
        column.headingState,
        treeview.cellBox(treeview.headingArea, column, offset),
      );
    }
  }

  paintRow(painter: Painter, row: number, item: Item): void {
    const { treeview } = this;
    const { clip } = painter;
    const box = treeview.rowBox(row);
    if (box.y >= clip.y + clip.height || box.y + box.height <= clip.y) return;
    const state = this.stateOf(item) | (row % 2 === 1 ? ALTERNATE : 0);
    const looks = this.looksOf(item, state);
    draw(
      painter,
      this.row.bind((name) => looks[name]),
      state,
      box,
    );
    for (const [offset, column] of treeview.columnsInView()) {
      const parcel = treeview.cellBox(box, column, offset, item);
      const layout = this.contentOf(item, column, looks);
      draw(painter, layout, state, layout === this.cell ? shrink(parcel, CELL_PADDING) : parcel);
    }
  }

  /** The element at a point, of an item's cell that has that box. */
  identify(item: Item, column: Column, box: Rectangle, x: number, y: number): LayoutNode | undefined {
    const state = this.stateOf(item);
    const layout = this.contentOf(item, column, this.looksOf(item, state));
    layout.place(state, box);
    return layout.identify(x, y);
  }

  private headingOf({ heading }: Column): Layout {
    return this.heading.bind(ownOptions(HEADING_OPTIONS, heading));
  }

  private stateOf(item: Item): number {
    const { state, items } = this.treeview;
    const own = (items.selected.has(item) ? SELECTED : 0) | (item.isOpen ? OPEN : 0) | (item.hasChildren ? 0 : LEAF);
    return own | (item === items.focus ? state : state & ~FOCUS);
  }

  /** What the treeview's style maps to the state comes first, then the item's tags, and then the style's defaults. */
  private looksOf(item: Item, state: number): Looks {
    const { style } = this.whole;
    const looks: Record<string, Value | undefined> = {};
    for (const name of TAGGED_OPTIONS) {
      const option = `-${name}`;
      looks[name] =
        style.mapped(option, state) ?? this.treeview.tags.valueFor(item.tags, name) ?? style.configured(option);
    }
    return looks;
  }

  private contentOf({ options }: Item, column: Column, looks: Looks): Layout {
    const isTree = column === this.treeview.columns.tree;
    const own: Looks = {
      ...looks,
      text: isTree ? options.text : (toList(options.values)[column.index] ?? ""),
      image: options.image ?? looks.image,
      anchor: column.options.anchor,
    };
    return (isTree ? this.item : this.cell).bind((name) => own[name]);
  }
}
