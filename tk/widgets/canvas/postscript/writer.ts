/**
 * What items print themselves with. It takes canvas coordinates and turns them upside down, as PostScript's y grows
 * upwards. The procedures with capitals are defined by the prolog, in library/tk/postscript.tcl.
 */
import { TclError } from "../../../../interp/errors.ts";
import { toStrings } from "../../../../interp/values/list.ts";
import { parseDouble } from "../../../../interp/values/number.ts";
import { str } from "../../../../interp/values/value.ts";
import type { App } from "../../../app.ts";
import { isSimple } from "../../../fonts/clusters.ts";
import type { Font, Passage } from "../../../fonts/font.ts";
import type { Justification, TextLayout } from "../../../fonts/layout.ts";
import { placeShapes } from "../../../fonts/placement.ts";
import { Fonts } from "../../../fonts/registry.ts";
import type { Glyph } from "../../../fonts/typesetter.ts";
import { anchorAcross, anchorDown } from "../../../geometry/spacing.ts";
import type { Anchor } from "../../../options/types.ts";
import type { Bitmap } from "../../../paint/bitmap.ts";
import { Color, findColor } from "../../../paint/color.ts";
import type { Ink, Stroke } from "../../../paint/painter.ts";
import type { Mask, Picture } from "../../../paint/picture.ts";
import type { Box, Points } from "../plane/box.ts";
import type { Curve } from "../plane/smoothing.ts";
import { characterName, postScriptFontName, stringLiteral } from "./fonts.ts";

export interface PrintSettings {
  /** The canvas's y at the foot of the printed area. */
  readonly bottom: number;
  readonly isInColor: boolean;
  /** The names of the arrays of `-colormap` and `-fontmap`, or "". */
  readonly colormap: string;
  readonly fontmap: string;
}

export interface TextPlacement {
  /** The font as the script wrote it. */
  readonly fontName: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: Anchor;
  readonly angle: number;
  readonly justify: Justification;
}

const CAPS = ["butt", "round", "projecting"];
const JOINS = ["miter", "round", "bevel"];
const JUSTIFICATIONS = { left: 0, center: 0.5, right: 1 };

/** PostScript has no infinity, and its reals end at 1e38. */
export function real(value: number): string {
  return `${Number(Math.max(-1e30, Math.min(value || 0, 1e30)).toPrecision(15))}`;
}

function hexadecimal(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += 36) {
    lines.push(Array.from(bytes.subarray(start, start + 36), (byte) => byte.toString(16).padStart(2, "0")).join(""));
  }
  return lines.join("\n");
}

/** One bit for each pixel, in rows of whole bytes. */
function packedBits({ width, height, coverage }: Mask): string {
  const stride = (width + 7) >> 3;
  const bytes = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (coverage[y * width + x] >= 128) bytes[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
  }
  return hexadecimal(bytes);
}

function stippleOperands(stipple: Bitmap): string {
  return `${stipple.width} ${stipple.height} <${packedBits(stipple)}>`;
}

export class PostScript {
  readonly lines: string[] = [];
  readonly fontsUsed = new Set<string>();
  /** What `-colormap` says, by RGB value. */
  private readonly mappedColors = new Map<number | undefined, string>();

  constructor(
    private readonly app: App,
    private readonly settings: PrintSettings,
  ) {
    if (settings.colormap === "") return;
    const entries = toStrings(app.interp.invoke(["::array", "get", settings.colormap]));
    for (let at = 0; at < entries.length; at += 2) this.mappedColors.set(findColor(entries[at])?.rgb, entries[at + 1]);
  }

  point(x: number, y: number): string {
    return `${real(x)} ${real(this.settings.bottom - y)}`;
  }

  /** This and the next three give the code of a path, for `fill` and `stroke`. */
  line(points: Points): string {
    const steps: string[] = [];
    for (let at = 0; at < points.length; at += 2) {
      steps.push(`${this.point(points[at], points[at + 1])} ${at === 0 ? "moveto" : "lineto"}`);
    }
    return steps.join("\n");
  }

  polygon(points: Points): string {
    return `${this.line(points)} closepath`;
  }

  curve({ start, pieces }: Curve): string {
    const steps = pieces.map((piece) => {
      if (piece.length === 2) return `${this.point(piece[0], piece[1])} lineto`;
      return `${[0, 2, 4].map((at) => this.point(piece[at], piece[at + 1])).join(" ")} curveto`;
    });
    return [this.line(start), ...steps].join("\n");
  }

  arc({ x1, y1, x2, y2 }: Box, start: number, extent: number): string {
    const radii = [x2 - x1, y2 - y1].map((diameter) => real(Math.max(diameter / 2, 0.01))).join(" ");
    const angles = [Math.min(start, start + extent), Math.max(start, start + extent)].map(real).join(" ");
    return `matrix currentmatrix\n${this.point((x1 + x2) / 2, (y1 + y2) / 2)} translate ${radii} scale\n0 0 1 ${angles} arc\nsetmatrix`;
  }

  fill(path: string, ink: Ink | undefined): void {
    if (ink === undefined) return;
    const action =
      ink instanceof Color ? "eofill" : `gsave eoclip ${stippleOperands(ink.stipple)} StippleFill grestore newpath`;
    this.lines.push(path, this.color(ink), action);
  }

  stroke(path: string, ink: Ink | undefined, stroke: Stroke): void {
    if (ink === undefined) return;
    const { width = 1, cap = "butt", join = "miter", dashes = [], dashOffset = 0 } = stroke;
    this.lines.push(
      path,
      `${real(width)} setlinewidth ${CAPS.indexOf(cap)} setlinecap ${JOINS.indexOf(join)} setlinejoin`,
      `[${dashes.join(" ")}] ${Math.max(0, dashOffset)} setdash`,
      this.color(ink),
      ink instanceof Color
        ? "stroke"
        : `gsave strokepath clip ${stippleOperands(ink.stipple)} StippleFill grestore newpath`,
    );
  }

  /** `x` and `y` are the top left corner, here and in `picture`. */
  bitmap(bitmap: Bitmap, x: number, y: number, foreground: Color, background: Color | undefined): void {
    const [right, bottom] = [x + bitmap.width, y + bitmap.height];
    this.fill(this.polygon([x, y, right, y, right, bottom, x, bottom]), background);
    this.lines.push(
      this.color(foreground),
      `${this.point(x, y)} ${bitmap.width} ${bitmap.height} DrawBitmap`,
      packedBits(bitmap),
    );
  }

  /** Each run of pixels that are not transparent is an image of its own, so that the others show what is beneath. */
  picture({ width, height, data }: Picture, x: number, y: number): void {
    for (let row = 0; row < height; row++) {
      const isShown = (column: number): boolean => column < width && data[(row * width + column) * 4 + 3] > 0;
      for (let start = 0, end = 0; start < width; start = end + 1) {
        for (end = start; isShown(end); ) end++;
        if (end === start) continue;
        const pixels = data.subarray((row * width + start) * 4, (row * width + end) * 4);
        this.lines.push(
          `${this.point(x + start, y + row)} ${end - start} DrawPixels`,
          hexadecimal(this.samples(pixels)),
        );
      }
    }
  }

  text(layout: TextLayout, ink: Ink, { fontName, x, y, anchor, angle, justify }: TextPlacement): void {
    const { font, text } = layout;
    const [name, size] = this.fontFor(fontName, font);
    const rows = Array.from({ length: layout.height / font.linespace }, () => "");
    for (const run of layout.reordered?.flatMap((line) => line.visual) ?? layout.runs) {
      const spaces = run.kind === "tab" ? Math.max(1, Math.round(run.width / font.measure(" "))) : 0;
      const shown = text.slice(run.start, run.visibleEnd);
      if (run.level === 0 && isSimple(shown)) rows[run.line] += textPieces(shown + " ".repeat(spaces), font, size);
      else
        rows[run.line] +=
          shapedPieces({ ...run, end: run.visibleEnd }, font, size) + textPieces(" ".repeat(spaces), font, size);
    }
    this.fontsUsed.add(name);
    this.lines.push(
      `/${name} findfont ${size} scalefont${/^(Symbol|ZapfDingbats)$/i.test(name) ? "" : " ISOEncode"} setfont`,
    );
    this.lines.push(this.color(ink));
    if (!(ink instanceof Color)) this.lines.push(`/StippleText {${stippleOperands(ink.stipple)} StippleFill} def`);
    this.lines.push(`${real(angle)} ${this.point(x, y)} [`);
    for (const row of rows) this.lines.push(`[${row}]`);
    const alignment = [-anchorAcross(anchor), anchorDown(anchor), JUSTIFICATIONS[justify]].map(real).join(" ");
    this.lines.push(`] ${font.linespace} ${alignment} ${!(ink instanceof Color)} DrawText`);
  }

  private color(ink: Ink): string {
    const color = ink instanceof Color ? ink : ink.color;
    const parts = [color.red, color.green, color.blue].map((part) => ((part >> 8) / 255).toFixed(3));
    return this.mappedColors.get(color.rgb) ?? `${parts.join(" ")} setrgbcolor AdjustColor`;
  }

  /** Translucent pixels are blended with the white of paper. */
  private samples(pixels: Uint8Array): Uint8Array {
    const blended = pixels
      .map((part, at) => 255 - ((255 - part) * pixels[at | 3]) / 255)
      .filter((_, at) => at % 4 !== 3);
    if (this.settings.isInColor) return blended;
    const gray = (at: number): number => 0.3 * blended[at] + 0.59 * blended[at + 1] + 0.11 * blended[at + 2] + 0.5;
    return Uint8Array.from({ length: blended.length / 3 }, (_, pixel) => gray(3 * pixel));
  }

  private fontFor(fontName: string, font: Font): [name: string, size: number] {
    const { fontmap } = this.settings;
    const entry = fontmap === "" ? undefined : this.app.interp.variables.find(`${fontmap}(${fontName})`);
    if (entry === undefined) {
      const actual = this.app.state(Fonts).actual(font);
      return [postScriptFontName(font.attributes.family, actual), Math.abs(actual.size)];
    }
    const words = toStrings(entry);
    const size = words.length === 2 && words[0] !== "" ? (parseDouble(words[1]) ?? 0) : 0;
    if (size > 0) return [words[0], Math.trunc(size)];
    throw new TclError(`bad font map entry for "${fontName}": "${str(entry)}"`, "TK CANVAS PS FONTMAP");
  }
}

/** A row as `DrawText` takes it. Characters that a printer's font is unlikely to have go as the screen's pixels. */
function textPieces(row: string, font: Font, size: number): string {
  const pieces = row.match(/[\0-\xff]+|./gsu) ?? [""];
  return pieces
    .map((piece) => {
      const codePoint = piece.codePointAt(0) ?? 0;
      if (codePoint < 256) return stringLiteral(piece);
      const name = characterName(piece);
      return name ? `/${name}` : pixelPiece(font, size, font.glyph(codePoint), font.advance(codePoint));
    })
    .join("");
}

function pixelPiece(font: Font, size: number, glyph: Glyph, advance: number): string {
  const metrics = [size / font.pixelSize, advance, glyph.left, glyph.top, glyph.width, glyph.height];
  return `[${metrics.map(real).join(" ")} <${packedBits(glyph)}>]`;
}

/** The same for text that is shaped or reordered. */
function shapedPieces(passage: Passage, font: Font, size: number): string {
  const { shapes, width } = placeShapes(font, passage);
  shapes.sort((one, other) => one.x - other.x);
  const pieces = shapes.map(({ text, x }, index) =>
    isSimple(text)
      ? textPieces(text, font, size)
      : pixelPiece(font, size, font.glyph(text), (shapes[index + 1]?.x ?? width) - x),
  );
  return pieces.join("");
}
