/** The layouts that a treeview draws with: one each for a heading, a row's background, an item and a cell. */
import { toList } from "../../../../interp/values/list.ts";
import type { Value } from "../../../../interp/values/value.ts";
import { intersection, isEmpty, type Rectangle } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { padding, shrink } from "../../box.ts";
import { ROW } from "../../elements/tree.ts";
import type { Layout, LayoutNode } from "../../layout.ts";
import { FOCUS, SELECTED } from "../../state.ts";
import { ownOptions } from "../../widget.ts";
import { type Column, HEADING_OPTIONS } from "./columns.ts";
import type { Item } from "./items.ts";
import { TAGGED_OPTIONS } from "./tags.ts";
import type { Treeview } from "./treeview.ts";

const CELL_PADDING = padding(4, 0);

type Looks = ReadonlyMap<string, Value | undefined>;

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

  /** Whether nothing shows through the rows, so that they can be moved by copying. */
  get hasOpaqueRows(): boolean {
    const node = this.row.find("row");
    return node?.element === ROW && node.placement.sticky === "nswe" && !node.placement.side;
  }

  paintHeadings(painter: Painter): void {
    const { treeview } = this;
    if (isEmpty(intersection(treeview.headingArea, painter.clip))) return;
    for (const { offset, column } of treeview.columnsInView) {
      draw(
        painter,
        this.headingOf(column),
        column.headingState,
        treeview.cellBox(treeview.headingArea, column, offset),
      );
    }
  }

  /** Each is clipped, so that it can be painted or moved by itself. */
  paintRows(painter: Painter): void {
    const { treeview } = this;
    const { clip } = painter;
    const columns = treeview.columnsInView;
    const untagged = new Map<number, Looks>();
    treeview.screen.rows.forEach(({ item, depth, state: shape }, slot) => {
      const box = treeview.slotBox(slot);
      if (box.y >= clip.y + clip.height || box.y + box.height <= clip.y) return;
      painter.save();
      painter.clipTo(box.x, box.y, box.width, box.height);
      const state = this.stateOf(item) | shape;
      const looks = (item.tags.length === 0 && untagged.get(state)) || this.looksOf(item, state);
      if (item.tags.length === 0) untagged.set(state, looks);
      draw(
        painter,
        this.row.bind((name) => looks.get(name)),
        state,
        box,
      );
      for (const { offset, column } of columns) {
        const parcel = treeview.cellBox(box, column, offset, depth);
        const layout = this.contentOf(item, column, looks);
        draw(painter, layout, state, layout === this.cell ? shrink(parcel, CELL_PADDING) : parcel);
      }
      painter.restore();
    });
  }

  /** The element at a point, of an item's cell that has that box. */
  identify(item: Item, column: Column, box: Rectangle, x: number, y: number): LayoutNode | undefined {
    return this.placed(item, column, box).identify(x, y);
  }

  /** Undefined if it is out of view, or the style has none. */
  indicatorOf(item: Item): Rectangle | undefined {
    const { tree } = this.treeview.columns;
    const box = this.treeview.boxOf(item, tree);
    return box && this.placed(item, tree, box).find("indicator")?.box;
  }

  private placed(item: Item, column: Column, box: Rectangle): Layout {
    const state = this.stateOf(item) | item.shape;
    const layout = this.contentOf(item, column, this.looksOf(item, state));
    layout.place(state, box);
    return layout;
  }

  private headingOf({ heading }: Column): Layout {
    return this.heading.bind(ownOptions(HEADING_OPTIONS, heading));
  }

  private stateOf(item: Item): number {
    const { state, items } = this.treeview;
    return (items.selected.has(item) ? SELECTED : 0) | (item === items.focus ? state : state & ~FOCUS);
  }

  /** What the treeview's style maps to the state comes first, then the item's tags, and then the style's defaults. */
  private looksOf(item: Item, state: number): Looks {
    const { style } = this.whole;
    const { tags } = this.treeview;
    const lookUp = (name: string): Value | undefined =>
      style.mapped(`-${name}`, state) ?? tags.valueFor(item.tags, name) ?? style.configured(`-${name}`);
    return new Map(TAGGED_OPTIONS.map((name) => [name, lookUp(name)]));
  }

  private contentOf({ options }: Item, column: Column, looks: Looks): Layout {
    const isTree = column === this.treeview.columns.tree;
    const text = isTree ? options.text : (toList(options.values)[column.index] ?? "");
    return (isTree ? this.item : this.cell).bind((name) => {
      if (name === "text") return text;
      if (name === "anchor") return column.options.anchor;
      return (name === "image" ? options.image : undefined) ?? looks.get(name);
    });
  }
}
