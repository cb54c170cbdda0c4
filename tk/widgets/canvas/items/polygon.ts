/** Polygon items. Their indices wrap around, since the points form a ring. */
import { type OptionsOf, optionTable } from "../../../options/table.ts";
import type { Painter } from "../../../paint/painter.ts";
import { itemType } from "../item.ts";
import { BLACK_BY_DEFAULT, INDEXED_OFFSET, ITEM_OPTIONS, STATE_VARIANTS, shared } from "../item-options.ts";
import { fillInk, lineWidth, onScreen, outlineColor, outlineInk, strokeOf } from "../looks.ts";
import { type Box, boxAt, expand, include, type Relation } from "../plane/box.ts";
import { pixelPath } from "../plane/pixels.ts";
import { disc, distanceToAny, polygon, relationOfAll, type Shape } from "../plane/shapes.ts";
import { allMiterCorners, strokeShapes } from "../plane/stroke.ts";
import type { PostScript } from "../postscript/writer.ts";
import { PathItem } from "./path.ts";

const OPTIONS = optionTable(
  {
    ...STATE_VARIANTS,
    fill: BLACK_BY_DEFAULT,
    ...shared("joinstyle"),
    offset: INDEXED_OFFSET,
    outline: ITEM_OPTIONS.fill,
    outlineoffset: INDEXED_OFFSET,
    ...shared("outlinestipple", "smooth", "splinesteps", "state", "stipple", "tags", "width"),
  },
  { isOldStyle: true },
);

type PolygonOptions = OptionsOf<typeof OPTIONS>;

class PolygonItem extends PathItem<PolygonOptions> {
  protected get fewestCoordinates(): number {
    return 0;
  }

  protected get isSmoothed(): boolean {
    return this.skeleton.length > 6;
  }

  private get isDot(): boolean {
    return this.skeleton.length < 6;
  }

  protected limitIndex(index: number): number {
    const { length } = this.coordinates;
    if (length === 0) return 0;
    return index > 0 ? ((index - 2) % length) + 2 : 0 - (-index % length);
  }

  remove(first: number, last: number): void {
    const { coordinates } = this;
    const { length } = coordinates;
    if (length === 0) return;
    const [start, end] = [(first + length) % length, ((last + length) % length) + 2];
    if (start < end) coordinates.splice(start, end - start);
    else this.coordinates = coordinates.slice(end, start);
  }

  measure(): Box | undefined {
    const { coordinates, options } = this;
    const [x, y] = coordinates;
    const isClosed = coordinates.length === 0 || (coordinates.at(-2) === x && coordinates.at(-1) === y);
    const ring = isClosed ? coordinates : [...coordinates, x, y];
    this.setSkeleton(ring);
    if (this.isHidden || ring.length === 0) return undefined;
    let box = include(boxAt(x, y), ring.slice(2, -2));
    if (outlineColor(this)) {
      const width = lineWidth(this);
      box = expand(box, Math.trunc((width + 1.5) / 2));
      if (options.joinstyle === "miter" && ring.length > 6) {
        box = include(box, allMiterCorners([...ring, ring[2], ring[3]], width));
      }
    }
    return expand(box, 1);
  }

  paint(painter: Painter): void {
    const [fill, outline] = [fillInk(this), outlineInk(this)];
    if (this.isDot) {
      if (outline) this.paintDot(painter, outline);
      return;
    }
    const points = pixelPath(this.track, painter.clip);
    if (fill) painter.fillPolygon(fill, points);
    if (outline) painter.strokeLines(outline, points, onScreen(strokeOf(this, "round", this.options.joinstyle)));
  }

  print(output: PostScript): void {
    if (this.isDot) {
      this.printDot(output, outlineInk(this));
      return;
    }
    const path = `${this.printedPath(output)} closepath`;
    output.fill(path, fillInk(this));
    output.stroke(path, outlineInk(this), strokeOf(this, "round", this.options.joinstyle));
  }

  distanceTo(x: number, y: number): number {
    const distance = polygon(this.track).distanceTo(x, y);
    if (distance === 0 || !outlineColor(this)) return distance;
    const width = lineWidth(this);
    if (this.options.joinstyle === "round") return Math.max(0, distance - width / 2);
    return width <= 1 ? distance : Math.min(distance, distanceToAny(this.outlineShapes(), x, y));
  }

  relationTo(area: Box): Relation {
    const { track } = this;
    if (track.length < 4) return "outside";
    if (this.isDot) return disc(track[0], track[1], lineWidth(this) / 2).relationTo(area);
    const relation = polygon(track).relationTo(area);
    if (relation === "overlaps" || !outlineColor(this)) return relation;
    return relationOfAll(this.outlineShapes(), area) === relation ? relation : "overlaps";
  }

  private outlineShapes(): Iterable<Shape> {
    const { joinstyle } = this.options;
    return strokeShapes(this.track, lineWidth(this), "round", joinstyle);
  }
}

export const POLYGON = itemType({
  name: "polygon",
  options: OPTIONS,
  coordinateWords: { min: 0, max: Infinity },
  create: (canvas, options) => new PolygonItem(canvas, options),
});
