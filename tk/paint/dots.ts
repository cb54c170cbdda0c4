import type { Glyph } from "../fonts/typesetter.ts";

/** The longest side whose coordinates fit in a byte. */
const LARGEST = 256;
const NONE = new Int32Array(0);

/** A glyph as the list of the pixels that it inks, which are about half of those in its box. */
export class Dots {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly isListed: boolean;
  /** Each holds, from its lowest byte up: its coverage, its column and its row within the box. */
  readonly list: Int32Array;

  constructor(readonly glyph: Glyph) {
    const { left, top, width, height } = glyph;
    this.left = left | 0;
    this.top = top | 0;
    this.right = (left + width) | 0;
    this.bottom = (top + height) | 0;
    this.isListed = width <= LARGEST && height <= LARGEST;
    this.list = this.isListed ? listOf(glyph) : NONE;
  }
}

function listOf({ coverage, width }: Glyph): Int32Array {
  const list: number[] = [];
  for (let at = 0; at < coverage.length; at++) {
    if (coverage[at] !== 0) list.push(coverage[at] | ((at % width) << 8) | ((at / width) << 16));
  }
  return new Int32Array(list);
}
