/**
 * The metrics in a TrueType or OpenType file. They are read here, and not asked of the canvas, because a canvas
 * cannot tell which characters a font has, and so that a program which draws no text never loads it.
 */
const COLLECTION = 0x74746366;
const USE_TYPOGRAPHIC_METRICS = 0x80;

/** Lengths are fractions of the font's size. The constructor throws if the file is of another kind. */
export class FontFile {
  readonly ascent: number;
  readonly descent: number;
  private readonly view: DataView;
  private readonly tables = new Map<string, number>();
  private readonly unitsPerEm: number;
  /** Where the best character map starts. */
  private readonly characterMap: number;

  constructor(bytes: Uint8Array, index: number) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = view;
    const start = view.getUint32(0) === COLLECTION ? view.getUint32(12 + 4 * (index & 0xffff)) : 0;
    for (let entry = start + 12, left = view.getUint16(start + 4); left > 0; entry += 16, left--) {
      this.tables.set(String.fromCharCode(...bytes.subarray(entry, entry + 4)), view.getUint32(entry + 8));
    }
    this.unitsPerEm = view.getUint16(this.table("head") + 18);
    const windows = this.tables.get("OS/2");
    const isTypographic = windows !== undefined && view.getUint16(windows + 62) & USE_TYPOGRAPHIC_METRICS;
    const heights = isTypographic ? windows + 68 : this.table("hhea") + 4;
    this.ascent = view.getInt16(heights) / this.unitsPerEm;
    this.descent = -view.getInt16(heights + 2) / this.unitsPerEm;
    this.characterMap = this.findCharacterMap();
  }

  has(codePoint: number): boolean {
    return this.glyphOf(codePoint) !== 0;
  }

  advance(codePoint: number): number {
    const last = this.view.getUint16(this.table("hhea") + 34) - 1;
    return this.view.getUint16(this.table("hmtx") + 4 * Math.min(this.glyphOf(codePoint), last)) / this.unitsPerEm;
  }

  private table(tag: string): number {
    const offset = this.tables.get(tag);
    if (offset === undefined) throw new Error(`font has no ${tag} table`);
    return offset;
  }

  private findCharacterMap(): number {
    const { view } = this;
    const table = this.table("cmap");
    const maps = Array.from(
      { length: view.getUint16(table + 2) },
      (_, at) => table + view.getUint32(table + 8 + 8 * at),
    );
    const best = maps.find((map) => view.getUint16(map) === 12) ?? maps.find((map) => view.getUint16(map) === 4);
    if (best === undefined) throw new Error("font has no Unicode character map");
    return best;
  }

  private glyphOf(codePoint: number): number {
    const { view, characterMap: map } = this;
    if (view.getUint16(map) === 12) {
      const count = view.getUint32(map + 12);
      const group = map + 16 + 12 * firstWhere(count, (at) => view.getUint32(map + 20 + 12 * at) >= codePoint);
      const offset = group < map + 16 + 12 * count ? codePoint - view.getUint32(group) : -1;
      return offset < 0 ? 0 : view.getUint32(group + 8) + offset;
    }
    if (codePoint >= 0xffff) return 0;
    const size = view.getUint16(map + 6);
    const segment = map + 16 + 2 * firstWhere(size / 2, (at) => view.getUint16(map + 14 + 2 * at) >= codePoint);
    const [first, delta, pointer] = [1, 2, 3].map((array) => view.getUint16(segment + array * size));
    if (codePoint < first) return 0;
    const glyph = pointer === 0 ? codePoint : view.getUint16(segment + 3 * size + pointer + 2 * (codePoint - first));
    return pointer !== 0 && glyph === 0 ? 0 : (glyph + delta) & 0xffff;
  }
}

/** The first index below `count` from which on a condition holds, or else `count`. */
function firstWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
