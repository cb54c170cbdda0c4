import type { Glyph } from "../../../tk/fonts/typesetter.ts";
import type { Typeface } from "./typeface.ts";

/** As much of a Canvas 2D context as is used here. */
interface Context {
  font: string;
  fillStyle: unknown;
  measureText(text: string): Record<"width" | `actualBoundingBox${"Left" | "Right" | "Ascent" | "Descent"}`, number>;
  resetTransform(): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  getImageData(x: number, y: number, width: number, height: number): { readonly data: Uint8ClampedArray };
}

export interface GlyphCanvas {
  createContext(width: number, height: number): Context;
  /** The name by which a context's `font` picks the typeface. */
  familyOf(typeface: Typeface): string;
  /** What has to come before the size, if that is more than "bold " for a weight that is imitated. */
  styleOf?(typeface: Typeface): string;
}

const BLANK: Glyph = { left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array(0) };
const SLANT = 0.2;
/** Room for hinting and smoothing around a glyph's outline. */
const MARGIN = 2;
const SCRATCH_SIZE = 64;
/** Larger glyphs are left out: no screen could show one. */
const MAX_SIDE = 8192;
/** Skia thickens light text and thins dark text. At this grey it gives plain coverage, as FreeType gives stock. */
const NEUTRAL_INK = "#707070";
const NEUTRAL_LEVEL = 0x70;

/** Draws characters, clusters and words on a canvas, which shapes them, and reads their pixels back. */
export class Rasterizer {
  private scratch: Context | undefined;

  constructor(private readonly canvas: GlyphCanvas) {}

  measure(typeface: Typeface, pixelSize: number, text: string): number {
    return this.scratchIn(this.fontOf(typeface, pixelSize)).measureText(text).width;
  }

  rasterize(typeface: Typeface, pixelSize: number, character: string, angle: number): Glyph {
    if (character === " ") return BLANK;
    const font = this.fontOf(typeface, pixelSize);
    const [cosine, sine] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const slant = typeface.needsSlanting ? SLANT : 0;
    const matrix = [cosine, -sine, sine - slant * cosine, cosine + slant * sine] as const;
    const scratch = this.scratchIn(font);
    const { left, top, width, height } = boundsOf(scratch, character, matrix);
    if (!(Math.max(width, height) <= MAX_SIDE)) return BLANK;
    const context = Math.max(width, height) > SCRATCH_SIZE ? this.canvas.createContext(width, height) : scratch;
    context.resetTransform();
    context.clearRect(0, 0, SCRATCH_SIZE, SCRATCH_SIZE);
    context.setTransform(...matrix, -left, -top);
    context.font = font;
    context.fillStyle = NEUTRAL_INK;
    context.fillText(character, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const coverage = new Uint8Array(width * height).map((_, at) => data[4 * at + 3]);
    const glyph = { left, top, width, height, coverage };
    return hasColors(data) ? { ...glyph, colors: new Uint8Array(data) } : trimmed(glyph);
  }

  private fontOf(typeface: Typeface, pixelSize: number): string {
    const style = this.canvas.styleOf?.(typeface) ?? (typeface.needsEmboldening ? "bold " : "");
    return `${style}${pixelSize.toFixed(3)}px ${this.canvas.familyOf(typeface)}`;
  }

  private scratchIn(font: string): Context {
    this.scratch ??= this.canvas.createContext(SCRATCH_SIZE, SCRATCH_SIZE);
    this.scratch.font = font;
    return this.scratch;
  }
}

/** Whether a glyph was drawn in something other than the ink. Faint pixels are too coarsely rounded to tell. */
function hasColors(data: Uint8ClampedArray): boolean {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 128) continue;
    for (let channel = at; channel < at + 3; channel++) if (Math.abs(data[channel] - NEUTRAL_LEVEL) > 8) return true;
  }
  return false;
}

function boundsOf(context: Context, character: string, [a, b, c, d]: readonly number[]): Omit<Glyph, "coverage"> {
  const metrics = context.measureText(character);
  const across = [-metrics.actualBoundingBoxLeft, Math.max(metrics.actualBoundingBoxRight, metrics.width)];
  const down = [-metrics.actualBoundingBoxAscent, metrics.actualBoundingBoxDescent];
  const xs = across.flatMap((x) => down.map((y) => a * x + c * y));
  const ys = across.flatMap((x) => down.map((y) => b * x + d * y));
  const [left, top] = [Math.floor(Math.min(...xs)) - MARGIN, Math.floor(Math.min(...ys)) - MARGIN];
  return {
    left,
    top,
    width: Math.ceil(Math.max(...xs)) + MARGIN - left,
    height: Math.ceil(Math.max(...ys)) + MARGIN - top,
  };
}

/** Without its empty edges, which would cost time at every use. */
function trimmed(glyph: Glyph): Glyph {
  const { coverage, width: stride } = glyph;
  let [left, right, top, bottom] = [stride, 0, glyph.height, 0];
  for (let at = 0; at < coverage.length; at++) {
    if (coverage[at] === 0) continue;
    left = Math.min(left, at % stride);
    right = Math.max(right, (at % stride) + 1);
    bottom = Math.floor(at / stride) + 1;
    top = Math.min(top, bottom - 1);
  }
  if (right === 0) return BLANK;
  const [width, height] = [right - left, bottom - top];
  const inside = new Uint8Array(width * height);
  for (let y = top; y < bottom; y++)
    inside.set(coverage.subarray(y * stride + left, y * stride + right), (y - top) * width);
  return { left: glyph.left + left, top: glyph.top + top, width, height, coverage: inside };
}
