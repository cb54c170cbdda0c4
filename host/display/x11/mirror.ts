import { intersection, isEmpty, type Rectangle } from "../../../tk/paint/geometry.ts";
import type { Pixmap } from "../../../tk/paint/pixmap.ts";

/** No pixel has this value. */
const UNKNOWN = -1;
/** Changes are sought in strips of this many rows, which also keeps each request within what any server takes. */
const STRIP_HEIGHT = 64;

export interface Patch extends Rectangle {
  readonly pixels: Int32Array<ArrayBuffer>;
}

/**
 * What the server shows of a pixmap. Widgets repaint far more than they change (a whole entry for one character), and
 * comparing pixels is much cheaper than sending them.
 */
export class Mirror {
  private shown = new Int32Array(0);
  /** The array that `shown` was made for. A pixmap gets a new one when it is resized. */
  private original: Int32Array | undefined;

  constructor(private readonly pixmap: Pixmap) {}

  /** The server has lost an area. */
  expose(exposed: Rectangle): void {
    const { width, height, damage } = this.pixmap;
    const area = intersection(exposed, { x: 0, y: 0, width, height });
    if (isEmpty(area)) return;
    this.followSize();
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    for (let y = area.y; y < bottom; y++) this.shown.fill(UNKNOWN, y * width + area.x, y * width + right);
    damage.add(area.x, area.y, right, bottom);
  }

  /** What has to be sent, and counts as shown from now on. */
  takePatches(): Patch[] {
    const patches: Patch[] = [];
    this.followSize();
    for (const { x, y, width, height } of this.pixmap.damage.take()) {
      for (let top = y; top < y + height; top += STRIP_HEIGHT) {
        const changed = this.findChanges(x, top, x + width, Math.min(top + STRIP_HEIGHT, y + height));
        if (!isEmpty(changed)) patches.push(this.copy(changed));
      }
    }
    return patches;
  }

  private followSize(): void {
    if (this.original === this.pixmap.pixels) return;
    this.original = this.pixmap.pixels;
    this.shown = new Int32Array(this.original.length).fill(UNKNOWN);
  }

  private findChanges(fromX: number, fromY: number, toX: number, toY: number): Rectangle {
    const { pixels, width } = this.pixmap;
    const { shown } = this;
    const [ours, theirs] = [Buffer.from(pixels.buffer), Buffer.from(shown.buffer)];
    // The native comparison is many times quicker than a loop, which is left to find where a difference lies.
    const differ = (start: number, end: number) => ours.compare(theirs, 4 * start, 4 * end, 4 * start, 4 * end) !== 0;
    let [left, top, right, bottom] = [toX, toY, fromX, fromY];
    for (let y = fromY, row = y * width; y < toY; y++, row += width) {
      if (!differ(row + fromX, row + toX)) continue;
      if (differ(row + fromX, row + left)) for (left = fromX; pixels[row + left] === shown[row + left]; ) left++;
      if (differ(row + right, row + toX))
        for (right = toX; pixels[row + right - 1] === shown[row + right - 1]; ) right--;
      top = Math.min(top, y);
      bottom = y + 1;
    }
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  private copy({ x, y, width, height }: Rectangle): Patch {
    const pixels = new Int32Array(width * height);
    for (let row = 0; row < height; row++) {
      const start = (y + row) * this.pixmap.width + x;
      const line = this.pixmap.pixels.subarray(start, start + width);
      pixels.set(line, row * width);
      this.shown.set(line, start);
    }
    return { x, y, width, height, pixels };
  }
}
