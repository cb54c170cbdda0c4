/** Line items, with their arrowheads. */
import { TclError } from "../../../../interp/errors.ts";
import { listOf, toList } from "../../../../interp/values/list.ts";
import { str } from "../../../../interp/values/value.ts";
import { parseDistance } from "../../../distance.ts";
import { type OptionsOf, type OptionType, option, optionTable } from "../../../options/table.ts";
import type { Painter, Stroke } from "../../../paint/painter.ts";
import { itemType } from "../item.ts";
import { BLACK_BY_DEFAULT, INDEXED_OFFSET, keyword, shared } from "../item-options.ts";
import { fillInk, lineWidth, onScreen, strokeOf } from "../looks.ts";
import { type Box, boxAt, expand, include, type Points, type Relation } from "../plane/box.ts";
import { pixelPath } from "../plane/pixels.ts";
import { disc, distanceToAny, polygon, relationOfAll, type Shape } from "../plane/shapes.ts";
import { allMiterCorners, strokeShapes } from "../plane/stroke.ts";
import type { PostScript } from "../postscript/writer.ts";
import { PathItem } from "./path.ts";

/** From the tip to the neck, from the tip back to the barbs, and from the line's edge out to the barbs. */
const ARROW_SHAPE: OptionType<readonly number[]> = {
  parse(value, window) {
    const lengths = toList(value).map((word) => Math.fround(parseDistance(word, window.app) ?? Number.NaN));
    if (lengths.length === 3 && !lengths.some(Number.isNaN)) return lengths;
    throw new TclError(`bad arrow shape "${str(value)}": must be list with three numbers`, "TK CANVAS ARROW_SHAPE");
  },
  format: (lengths) => listOf(lengths.map((length) => `${Number(length.toPrecision(5))}`)),
};

const OPTIONS = optionTable(
  {
    ...shared("activedash", "activefill", "activestipple", "activewidth"),
    arrow: option(keyword("arrow spec", "TK CANVAS ARROW", ["none", "first", "last", "both"], "none"), "none"),
    arrowshape: option(ARROW_SHAPE, "8 10 3"),
    capstyle: option(keyword("cap style", "TK VALUE CAP", ["butt", "projecting", "round"]), "butt"),
    fill: BLACK_BY_DEFAULT,
    ...shared("dash", "dashoffset", "disableddash", "disabledfill", "disabledstipple", "disabledwidth", "joinstyle"),
    offset: INDEXED_OFFSET,
    ...shared("smooth", "splinesteps", "state", "stipple", "tags", "width"),
  },
  { isOldStyle: true },
);

type LineOptions = OptionsOf<typeof OPTIONS>;

/**
 * The arrowhead at the point with index `tip`, coming from the one with index `from`. It also moves the end of the
 * line back into the head, so that the line's corners do not blunt the tip.
 */
function fitArrowhead(points: number[], tip: number, from: number, shape: readonly number[], width: number): Points {
  // Stock makes each length a hair longer, which decides how whole coordinates round.
  const [neck, back, out] = [shape[0] + 0.001, shape[1] + 0.001, shape[2] + width / 2 + 0.001];
  const [x, y] = [points[tip], points[tip + 1]];
  const length = Math.hypot(x - points[from], y - points[from + 1]) || 1;
  const [cosine, sine] = [(x - points[from]) / length, (y - points[from + 1]) / length];
  const at = (behind: number, aside: number): number[] => [
    x - behind * cosine + aside * sine,
    y - behind * sine - aside * cosine,
  ];
  const covered = width / 2 / out;
  const shoulder = covered * back + (1 - covered) * neck;
  [points[tip], points[tip + 1]] = at(covered * back + ((1 - covered) * neck) / 2, 0);
  return [x, y, ...at(back, out), ...at(shoulder, width / 2), ...at(shoulder, -width / 2), ...at(back, -out)];
}

const NO_ARROWHEADS: readonly Points[] = [];

class LineItem extends PathItem<LineOptions> {
  private arrowheads = NO_ARROWHEADS;

  protected get fewestCoordinates(): number {
    return 4;
  }

  protected get isSmoothed(): boolean {
    return this.skeleton.length > 4;
  }

  protected limitIndex(index: number): number {
    return Math.max(0, Math.min(index, this.coordinates.length));
  }

  remove(first: number, last: number): void {
    if (first <= last) this.coordinates.splice(first, last + 2 - first);
  }

  measure(): Box | undefined {
    this.fitArrowheads();
    const { skeleton, arrowheads, options } = this;
    if (this.isHidden || skeleton.length === 0) return undefined;
    const width = Math.max(1, lineWidth(this));
    let box = include(boxAt(skeleton[0], skeleton[1]), skeleton.slice(2));
    for (const head of arrowheads) box = include(box, head.slice(0, 2));
    box = expand(box, Math.round(width));
    if (options.joinstyle === "miter") box = include(box, allMiterCorners(skeleton, width));
    return expand(arrowheads.reduce(include, box), 1);
  }

  paint(painter: Painter): void {
    const ink = fillInk(this);
    if (ink === undefined) return;
    const { clip } = painter;
    if (this.skeleton.length === 2) this.paintDot(painter, ink);
    else painter.strokeLines(ink, pixelPath(this.track, clip), onScreen(this.stroke));
    for (const head of this.arrowheads) painter.fillPolygon(ink, pixelPath(head, clip));
  }

  print(output: PostScript): void {
    const ink = fillInk(this);
    if (this.skeleton.length === 2) this.printDot(output, ink);
    else output.stroke(this.printedPath(output), ink, this.stroke);
    for (const head of this.arrowheads) output.fill(output.polygon(head), ink);
  }

  distanceTo(x: number, y: number): number {
    return distanceToAny(this.shapes(), x, y);
  }

  relationTo(area: Box): Relation {
    return relationOfAll(this.shapes(), area);
  }

  private get stroke(): Stroke {
    const { arrow, capstyle, joinstyle } = this.options;
    return strokeOf(this, arrow === "none" ? capstyle : "butt", joinstyle);
  }

  private fitArrowheads(): void {
    const { arrow, arrowshape } = this.options;
    const hasHeads = arrow !== "none" && this.coordinates.length >= 4;
    const points = hasHeads ? this.coordinates.slice() : this.coordinates;
    this.setSkeleton(points);
    this.arrowheads = NO_ARROWHEADS;
    if (!hasHeads) return;
    const heads: Points[] = [];
    const last = points.length - 2;
    if (arrow !== "last") heads.push(fitArrowhead(points, 0, 2, arrowshape, lineWidth(this)));
    if (arrow !== "first") heads.push(fitArrowhead(points, last, last - 2, arrowshape, lineWidth(this)));
    this.arrowheads = heads;
  }

  private *shapes(): Generator<Shape> {
    const { track, options } = this;
    const width = Math.max(1, lineWidth(this));
    if (track.length === 2) yield disc(track[0], track[1], width / 2);
    else yield* strokeShapes(track, width, options.capstyle, options.joinstyle);
    yield* this.arrowheads.map(polygon);
  }
}

export const LINE = itemType({
  name: "line",
  options: OPTIONS,
  coordinateWords: { min: 1, max: Infinity },
  create: (canvas, options) => new LineItem(canvas, options),
});
