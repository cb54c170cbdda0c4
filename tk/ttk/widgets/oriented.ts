import { type Point, type Rectangle, type Size, union } from "../../paint/geometry.ts";
import { expand, padding } from "../box.ts";
import { type CoreOptions, ThemedWidget } from "../widget.ts";

export interface OrientedOptions extends CoreOptions {
  orient: "horizontal" | "vertical";
}

/** A widget with a style for each orientation, which works out positions along that one axis. */
export class OrientedWidget<Options extends OrientedOptions = OrientedOptions> extends ThemedWidget<Options> {
  get isHorizontal(): boolean {
    return this.options.orient === "horizontal";
  }

  protected override get styleName(): string {
    return this.orientedStyle(this.options.orient);
  }

  along({ x, y }: Point): number {
    return this.isHorizontal ? x : y;
  }

  lengthOf({ width, height }: Size): number {
    return this.isHorizontal ? width : height;
  }

  /** After a change that can only move the element that `find` gives, damages no more than it uncovers and covers. */
  protected elementMoved(word: string): void {
    const node = this.window.isMapped ? this.elements.find(word) : undefined;
    if (!node) return;
    const before = node.box;
    this.place();
    if (this.along(before) === this.along(node.box) && this.lengthOf(before) === this.lengthOf(node.box)) return;
    // Some elements draw a pixel beyond their box.
    this.window.damage(expand(union(before, node.box), padding(1)));
  }

  /** A box with another start and length. */
  protected span(box: Rectangle, start: number, length: number): Rectangle {
    return this.isHorizontal ? { ...box, x: start, width: length } : { ...box, y: start, height: length };
  }

  protected withLength({ width, height }: Size, length: number): Size {
    return this.isHorizontal ? { width: length, height } : { width, height: length };
  }
}
