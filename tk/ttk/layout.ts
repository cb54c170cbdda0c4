/**
 * A layout is a style's tree of elements, made for one widget. `size` measures it, `place` gives each node its box as
 * the packer would, and `draw` and `identify` use those boxes. A widget moves a node itself with `placeNode`.
 *
 * One layout can serve many items in turn, such as a notebook's tabs: `bind` it to each item's options.
 */
import { attempt } from "../../interp/errors.ts";
import type { Value } from "../../interp/values/value.ts";
import type { OptionType } from "../options/table.ts";
import { contains, type Rectangle, type Size } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import type { Window } from "../window.ts";
import { carve, NO_BOX, NO_PADDING, type Padding, padded, shrink, stick } from "./box.ts";
import type { Element, Look } from "./element.ts";
import type { OwnOptions } from "./resolver.ts";
import type { Template, TemplateNode } from "./template.ts";
import type { Style, Theme } from "./theme.ts";
import { Themes } from "./themes.ts";

const NO_SIZE: Size = { width: 0, height: 0 };
const NO_LOOK: Look = {};

export class LayoutNode {
  /** What `identify` shows: the name under which the theme has the element. */
  readonly name: string;
  readonly element: Element;
  readonly children: readonly LayoutNode[];
  box = NO_BOX;
  /** Flags that this element has beyond the widget's. */
  state = 0;
  /** The last look, and the state and the version of the layout that it was made for. */
  look = NO_LOOK;
  lookState = 0;
  lookVersion = -1;

  constructor(
    readonly placement: TemplateNode,
    theme: Theme,
  ) {
    [this.name, this.element] = theme.element(placement.name);
    this.children = placement.children.map((child) => new LayoutNode(child, theme));
  }
}

export class Layout {
  readonly style: Style;
  private readonly nodes: readonly LayoutNode[];
  private readonly themes: Themes;
  private bindings = 0;

  constructor(
    private readonly window: Window,
    readonly theme: Theme,
    styleName: string,
    private own: OwnOptions = () => undefined,
    template: Template = theme.template(styleName),
  ) {
    this.themes = window.app.state(Themes);
    this.style = theme.style(styleName);
    this.nodes = template.map((placement) => new LayoutNode(placement, theme));
  }

  /** The layout of a part, whose style is named after this one's: with ".Tab", "TNotebook.Tab". */
  sublayout(suffix: string, own?: OwnOptions): Layout {
    return new Layout(this.window, this.theme, this.style.name + suffix, own);
  }

  /** Takes the options that override the style from elsewhere; or from the same place, where they have changed. */
  bind(own = this.own): this {
    this.own = own;
    this.bindings++;
    return this;
  }

  /** An option that no element need have, named without its dash. */
  query(name: string, state = 0): Value | undefined {
    return this.own(name) ?? this.style.lookUp(`-${name}`, state);
  }

  /** The same, parsed. Undefined also if the value is bad. */
  setting<Parsed>(name: string, type: OptionType<Parsed>, state = 0): Parsed | undefined {
    const value = this.query(name, state);
    return value === undefined ? undefined : attempt(() => type.parse(value, this.window));
  }

  /** The first node whose element's name ends in this word. */
  find(word: string, nodes = this.nodes): LayoutNode | undefined {
    for (const node of nodes) {
      const found = node.name.slice(node.name.lastIndexOf(".") + 1) === word ? node : this.find(word, node.children);
      if (found) return found;
    }
    return undefined;
  }

  /** The innermost and last node at a point. */
  identify(x: number, y: number, nodes = this.nodes): LayoutNode | undefined {
    const node = nodes.findLast(({ box }) => contains(box, x, y));
    return node && !node.placement.isUnit ? (this.identify(x, y, node.children) ?? node) : node;
  }

  size(state: number, nodes = this.nodes): Size {
    let [width, height] = [0, 0];
    for (let index = nodes.length - 1; index >= 0; index--) {
      const size = this.sizeOf(nodes[index], state);
      const { side } = nodes[index].placement;
      width = side === "left" || side === "right" ? width + size.width : Math.max(width, size.width);
      height = side === "top" || side === "bottom" ? height + size.height : Math.max(height, size.height);
    }
    return { width, height };
  }

  /** What a node asks for, with its children. */
  sizeOf(node: LayoutNode, state = 0): Size {
    const { width = 0, height = 0, padding = NO_PADDING } = this.lookOf(node, state | node.state);
    const content = padded(node.children.length > 0 ? this.size(state, node.children) : NO_SIZE, padding);
    return { width: Math.max(width, content.width), height: Math.max(height, content.height) };
  }

  paddingOf(node: LayoutNode, state = 0): Padding {
    return this.lookOf(node, state).padding ?? NO_PADDING;
  }

  /** The box inside the padding of the node that `find` gives; without such a node, the whole window. */
  interior(word: string): Rectangle {
    const node = this.find(word);
    const { width, height } = this.window;
    return node ? shrink(node.box, this.paddingOf(node)) : { x: 0, y: 0, width, height };
  }

  place(state: number, box: Rectangle, nodes = this.nodes): void {
    let cavity = box;
    for (const node of nodes) {
      const { side, expands, sticky } = node.placement;
      const size = !side && sticky === "nswe" ? NO_SIZE : this.sizeOf(node, state);
      let parcel = cavity;
      if (side && !expands) [parcel, cavity] = carve(cavity, size, side);
      this.placeNode(node, stick(parcel, size, sticky), state);
    }
  }

  placeNode(node: LayoutNode, box: Rectangle, state = 0): void {
    node.box = box;
    if (node.children.length > 0)
      this.place(state, shrink(box, this.paddingOf(node, state | node.state)), node.children);
  }

  draw(painter: Painter, state: number, nodes = this.nodes): void {
    for (const node of nodes) {
      const { isBorder, isUnit } = node.placement;
      const inner = isUnit ? state | node.state : state;
      if (isBorder) this.draw(painter, inner, node.children);
      if (node.box.width > 0 && node.box.height > 0) this.lookOf(node, state | node.state).draw?.(painter, node.box);
      if (!isBorder) this.draw(painter, inner, node.children);
    }
  }

  private lookOf(node: LayoutNode, state: number): Look {
    // Both counts only grow, so their sum changes whenever either does.
    const version = this.bindings + this.themes.epoch;
    if (node.lookVersion === version && node.lookState === state && !node.look.isOutdated?.()) return node.look;
    const values = this.themes.resolver.values(node.element, this.style, state, this.own);
    node.look = values ? node.element.look(values as never, state, this.window) : NO_LOOK;
    node.lookState = state;
    node.lookVersion = version;
    return node.look;
  }
}
