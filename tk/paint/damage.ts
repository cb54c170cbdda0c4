import { intersection, isEmpty, type Rectangle } from "./geometry.ts";
import type { Move } from "./rows.ts";

const MOST_MOVES = 8;
const BAND_SHIFT = 3;
const BAND_HEIGHT = 1 << BAND_SHIFT;
const NOWHERE = 0x7fffffff;

/** Which pixels have changed, as one extent for each band of rows, so that noting a change allocates nothing. */
export class Damage {
  isClean = true;
  /** Copies, in order. The bands hold what differs once these are made. */
  private moves: Move[] = [];
  private readonly height: number;
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;

  constructor(height: number) {
    this.height = height;
    this.lefts = new Int32Array((height >> BAND_SHIFT) + 1).fill(NOWHERE);
    this.rights = new Int32Array(this.lefts.length);
  }

  add(left: number, top: number, right: number, bottom: number): void {
    for (let band = top >> BAND_SHIFT; band <= (bottom - 1) >> BAND_SHIFT; band++) {
      if (left < this.lefts[band]) this.lefts[band] = left;
      if (right > this.rights[band]) this.rights[band] = right;
    }
    this.isClean = false;
  }

  addMove(move: Move): void {
    this.isClean = false;
    if (this.moves.length >= MOST_MOVES) {
      this.addArea(move);
      return;
    }
    this.moves.push(move);
    for (const area of this.areas())
      this.addArea(intersection({ ...area, x: area.x + move.dx, y: area.y + move.dy }, move));
  }

  /** For a display that can repeat the copies, and so has fewer pixels to `take` next. */
  takeMoves(): readonly Move[] {
    const { moves } = this;
    this.moves = [];
    return moves;
  }

  /** Gives the changed areas, and forgets them. */
  take(): Rectangle[] {
    if (this.isClean) return [];
    for (const move of this.takeMoves()) this.addArea(move);
    const areas = this.areas();
    this.lefts.fill(NOWHERE);
    this.rights.fill(0);
    this.isClean = true;
    return areas;
  }

  private addArea(area: Rectangle): void {
    if (!isEmpty(area)) this.add(area.x, area.y, area.x + area.width, area.y + area.height);
  }

  private areas(): Rectangle[] {
    const { lefts, rights } = this;
    const areas: Rectangle[] = [];
    for (let band = 0; band < lefts.length; band++) {
      const x = lefts[band];
      const right = rights[band];
      if (x >= right) continue;
      const y = band * BAND_HEIGHT;
      while (lefts[band + 1] === x && rights[band + 1] === right) band++;
      areas.push({ x, y, width: right - x, height: Math.min(this.height, (band + 1) * BAND_HEIGHT) - y });
    }
    return areas;
  }
}
