import { covers, type Rectangle, union } from "./geometry.ts";

const MOST_RECTANGLES = 16;
/** Painting this many needless pixels costs about as much as painting one more rectangle. */
const TOLERATED_WASTE = 1024;
/** When the most rectangles fill this share of the one around them all, painting that one is quicker. */
const DENSE_SHARE = 0.5;
/** With more separate changes than this, sorting them out costs more than painting all that lies around them. */
const MOST_ADDITIONS = 256;

function size({ width, height }: Rectangle): number {
  return width * height;
}

function sizeAround(a: Rectangle, b: Rectangle): number {
  const width = Math.max(a.x + a.width, b.x + b.width) - Math.min(a.x, b.x);
  return width * (Math.max(a.y + a.height, b.y + b.height) - Math.min(a.y, b.y));
}

/** A few rectangles, which may overlap, that cover all that was added and not much more. */
export class Region {
  readonly rectangles: Rectangle[];
  private around: Rectangle;
  private additions = 0;

  constructor(area: Rectangle) {
    this.rectangles = [area];
    this.around = area;
  }

  add(area: Rectangle): void {
    const { rectangles } = this;
    for (let index = 0; index < rectangles.length; index++) if (covers(rectangles[index], area)) return;
    this.around = union(this.around, area);
    if (this.isCrowded()) rectangles.splice(0, Infinity, this.around);
    else this.merge(area);
  }

  private isCrowded(): boolean {
    const { rectangles } = this;
    if (++this.additions > MOST_ADDITIONS) return true;
    if (rectangles.length < MOST_RECTANGLES) return false;
    return rectangles.reduce((total, each) => total + size(each), 0) >= size(this.around) * DENSE_SHARE;
  }

  private merge(area: Rectangle): void {
    const { rectangles } = this;
    let nearest = -1;
    let leastWaste = Infinity;
    for (let index = 0; index < rectangles.length; index++) {
      const other = rectangles[index];
      if (covers(other, area)) return;
      const waste = sizeAround(other, area) - size(other) - size(area);
      if (waste >= leastWaste) continue;
      nearest = index;
      leastWaste = waste;
    }
    if (leastWaste > TOLERATED_WASTE && rectangles.length < MOST_RECTANGLES) rectangles.push(area);
    else this.merge(union(rectangles.splice(nearest, 1)[0], area));
  }
}
