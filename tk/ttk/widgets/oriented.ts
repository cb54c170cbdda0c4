import type { Point, Rectangle, Size } from "../../paint/geometry.ts";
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

  /** A box with another start and length. */
  protected span(box: Rectangle, start: number, length: number): Rectangle {
    return this.isHorizontal ? { ...box, x: start, width: length } : { ...box, y: start, height: length };
  }

  protected withLength({ width, height }: Size, length: number): Size {
    return this.isHorizontal ? { width: length, height } : { width, height: length };
  }
}
