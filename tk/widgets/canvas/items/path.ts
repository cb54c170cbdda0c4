/** What lines and polygons share: any number of points, which have indices and may be smoothed. */
import { findChoice } from "../../../../interp/choice.ts";
import { toList } from "../../../../interp/values/list.ts";
import { parseInteger } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { parseDistance } from "../../../distance.ts";
import type { Ink, Painter } from "../../../paint/painter.ts";
import { badIndex, type Indexable, Item, parsePointIndex, spreadCoordinates } from "../item.ts";
import { lineWidth, type PenOptions } from "../looks.ts";
import type { Points } from "../plane/box.ts";
import { nearestPixel } from "../plane/pixels.ts";
import { curveThrough, flatten, type Smoothing } from "../plane/smoothing.ts";
import type { PostScript } from "../postscript/writer.ts";

interface PathOptions extends PenOptions {
  smooth: Smoothing | undefined;
  splinesteps: number;
}

export abstract class PathItem<Options extends PathOptions> extends Item<Options> implements Indexable {
  /** The points that are joined or smoothed, which `measure` derives from the coordinates. */
  protected skeleton: Points = [];
  private smoothed: Points | undefined = undefined;

  protected abstract get fewestCoordinates(): number;
  protected abstract get isSmoothed(): boolean;
  /** Brings an even index into the range of the coordinates. */
  protected abstract limitIndex(index: number): number;
  abstract remove(first: number, last: number): void;

  override get indexable(): Indexable {
    return this;
  }

  get indexesPoints(): boolean {
    return true;
  }

  setCoordinates(words: readonly Value[]): void {
    const parts = spreadCoordinates(words);
    if (parts.length % 2 !== 0) throw this.wrongCoordinates("an even number", parts.length);
    if (parts.length < this.fewestCoordinates)
      throw this.wrongCoordinates(`at least ${this.fewestCoordinates}`, parts.length);
    this.coordinates = this.toCoordinates(parts);
  }

  indexOf(word: Value): number {
    const index = parseInteger(word);
    if (typeof index === "number") return this.limitIndex(index & ~1);
    const text = str(word);
    if (findChoice(text, ["end"])) return this.coordinates.length;
    const point = parsePointIndex(text);
    if (point === undefined) throw badIndex(text, this);
    return nearestPoint(this.coordinates, point[0], point[1]);
  }

  /** As in stock, anything but a list of points is ignored. */
  insert(before: number, content: Value): void {
    const { coordinates, canvas } = this;
    const added = toList(content).map((word) => parseDistance(word, canvas.app) ?? Number.NaN);
    if (added.length % 2 !== 0 || added.some(Number.isNaN)) return;
    const at = before < 0 ? before + coordinates.length : before;
    this.coordinates = coordinates.slice(0, at).concat(added, coordinates.slice(at));
  }

  protected setSkeleton(points: Points): void {
    this.skeleton = points;
    this.smoothed = undefined;
  }

  /** The points between which straight segments are drawn. */
  protected get track(): Points {
    const { smooth, splinesteps } = this.options;
    if (!smooth || !this.isSmoothed) return this.skeleton;
    this.smoothed ??= flatten(curveThrough(this.skeleton, smooth), splinesteps);
    return this.smoothed;
  }

  protected printedPath(output: PostScript): string {
    const { smooth } = this.options;
    return smooth && this.isSmoothed ? output.curve(curveThrough(this.skeleton, smooth)) : output.line(this.skeleton);
  }

  /** What an item that is down to one point shows. */
  protected paintDot(painter: Painter, ink: Ink): void {
    const size = Math.max(1, Math.round(lineWidth(this)));
    const [x, y] = this.coordinates.map((coordinate) => nearestPixel(coordinate) - (size >> 1));
    painter.fillArc(ink, { x, y, width: size + 1, height: size + 1, start: 0, extent: 360 });
  }

  protected printDot(output: PostScript, ink: Ink | undefined): void {
    const [x, y] = this.coordinates;
    output.stroke(output.line([x, y, x, y]), ink, { width: lineWidth(this), cap: "round" });
  }
}

function nearestPoint(points: Points, x: number, y: number): number {
  const distance = (at: number): number => Math.hypot(points[at] - x, points[at + 1] - y);
  let nearest = 0;
  for (let at = 2; at < points.length; at += 2) if (distance(at) < distance(nearest)) nearest = at;
  return nearest;
}
