/** Arc items: a section of an oval, open or closed as a chord or a slice. */
import { doubleOf } from "../../../../interp/values/double.ts";
import { toDouble } from "../../../../interp/values/number.ts";
import { type OptionsOf, type OptionType, option, optionTable } from "../../../options/table.ts";
import type { Painter } from "../../../paint/painter.ts";
import { itemType } from "../item.ts";
import { DIRECTION, keyword, STATE_VARIANTS, shared } from "../item-options.ts";
import { fillColor, fillInk, lineWidth, onScreen, outlineColor, outlineInk, strokeOf } from "../looks.ts";
import { Arc } from "../plane/arc.ts";
import { type Box, boxAt, expand, include, type Relation } from "../plane/box.ts";
import { pixelPath, pixelRectangle } from "../plane/pixels.ts";
import type { PostScript } from "../postscript/writer.ts";
import { BoxItem, CORNER_WORDS } from "./box.ts";

const EXTENT: OptionType<number> = { parse: (value) => toDouble(value) % 360 || 0, format: doubleOf };

const OPTIONS = optionTable(
  {
    ...STATE_VARIANTS,
    extent: option(EXTENT, "90"),
    ...shared("fill", "offset", "outline", "outlineoffset", "outlinestipple"),
    start: option(DIRECTION, "0"),
    ...shared("state", "stipple"),
    style: option(keyword("-style option", "TK CANVAS ARC_STYLE", ["arc", "chord", "pieslice"], "pieslice")),
    ...shared("tags", "width"),
  },
  { isOldStyle: true },
);

type ArcOptions = OptionsOf<typeof OPTIONS>;

/** X11 takes angles in sixty-fourths of a degree. */
function screenAngle(degrees: number): number {
  return Math.trunc(64 * degrees + 0.5) / 64;
}

class ArcItem extends BoxItem<ArcOptions> {
  private get arc(): Arc {
    const { start, extent, style } = this.options;
    return new Arc(this.box, start, extent, style);
  }

  protected override get isSolid(): boolean {
    return this.options.style !== "arc" && (fillColor(this) !== undefined || outlineColor(this) === undefined);
  }

  override measure(): Box | undefined {
    if (this.isHidden) return undefined;
    const { arc } = this;
    const points = [...arc.to, ...(arc.style === "pieslice" ? arc.center : []), ...arc.extremes().flat()];
    const margin = outlineColor(this) ? Math.trunc((Math.max(1, lineWidth(this)) + 1) / 2 + 1) : 1;
    return expand(include(boxAt(...arc.from), points), margin);
  }

  paint(painter: Painter): void {
    const { arc } = this;
    const { clip } = painter;
    const section = {
      ...pixelRectangle(this.coordinates, clip),
      start: screenAngle(arc.start),
      extent: screenAngle(arc.extent),
    };
    const fill = fillInk(this);
    if (fill && arc.style !== "arc" && section.extent !== 0) painter.fillArc(fill, section, arc.style);
    const outline = outlineInk(this);
    if (outline === undefined) return;
    const stroke = onScreen(strokeOf(this, "butt", "miter"));
    painter.strokeArc(outline, section, stroke);
    if (lineWidth(this) < 1.5 || stroke.dashes) {
      for (const side of arc.sideLines()) painter.strokeLines(outline, pixelPath(side, clip), stroke);
    } else {
      for (const side of arc.sidePolygons(lineWidth(this))) painter.fillPolygon(outline, pixelPath(side, clip));
    }
  }

  print(output: PostScript): void {
    const { box, start, extent, style, center } = this.arc;
    const corner = style === "pieslice" ? ` ${output.point(...center)} lineto` : "";
    const path = `${output.arc(box, start, extent)}${corner}${style === "arc" ? "" : " closepath"}`;
    if (style !== "arc") output.fill(path, fillInk(this));
    output.stroke(path, outlineInk(this), strokeOf(this, "butt", "bevel"));
  }

  distanceTo(x: number, y: number): number {
    const width = this.options.style === "arc" ? lineWidth(this) : this.outlineWidth;
    return this.arc.distanceTo(x, y, width, this.isSolid);
  }

  relationTo(area: Box): Relation {
    return this.arc.relationTo(area, this.outlineWidth, this.isSolid);
  }
}

export const ARC = itemType({
  name: "arc",
  options: OPTIONS,
  coordinateWords: CORNER_WORDS,
  create: (canvas, options) => new ArcItem(canvas, options),
});
