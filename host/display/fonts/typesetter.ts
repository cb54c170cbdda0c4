/** Faces from font files, with the metrics that stock gets from Xft: advances rounded, and heights rounded up. */
import type { Face, FaceRequest, Typesetter } from "../../../tk/fonts/typesetter.ts";
import type { Rasterizer } from "./rasterizer.ts";
import type { Catalog, Metrics, Style, Typeface } from "./typeface.ts";

/** No font has it, so it brings out the glyph that stands for missing ones. */
const MISSING_CHARACTER = "\u{10fffd}";

interface OpenTypeface {
  readonly typeface: Typeface;
  readonly file: Metrics;
}

/** The typefaces for one style, at any size. */
interface Family {
  readonly primary: OpenTypeface;
  /** Looked up when the first character is missing. */
  fallbacks?: readonly Typeface[];
}

export class FileTypesetter implements Typesetter {
  private readonly files = new Map<string, Metrics | undefined>();
  private readonly styles = new Map<string, Family>();

  constructor(
    private readonly catalog: Catalog,
    private readonly rasterizer: Rasterizer,
  ) {}

  families(): string[] {
    return this.catalog.families();
  }

  face(request: FaceRequest): Face {
    const family = this.familyOf(request);
    const { primary } = family;
    const source = (codePoint: number): OpenTypeface => this.findCharacter(family, request, codePoint) ?? primary;
    // FreeType works in 64ths of a pixel.
    const size = Math.floor(request.pixelSize * 64) / 64;
    const scaled = (length: number): number => Math.round(length * size * 64) / 64;
    return {
      family: primary.typeface.family,
      isBold: primary.typeface.isBold,
      isItalic: primary.typeface.isItalic,
      isFixed: primary.typeface.isFixed,
      ascent: Math.ceil(scaled(primary.file.ascent)),
      descent: Math.ceil(scaled(primary.file.descent)),
      advance: (codePoint) => Math.round(scaled(source(codePoint).file.advance(codePoint))),
      familyOf: (codePoint) => source(codePoint).typeface.family,
      rasterize: (codePoint, angle, scale) => {
        const { typeface, file } = source(codePoint);
        const character = file.has(codePoint) ? String.fromCodePoint(codePoint) : MISSING_CHARACTER;
        return this.rasterizer.rasterize(typeface, size * scale, character, angle);
      },
    };
  }

  private familyOf(style: Style): Family {
    const key = `${style.isBold} ${style.isItalic} ${style.family.toLowerCase()}`;
    let family = this.styles.get(key);
    if (family === undefined) {
      const primary = this.open(this.catalog.best(style)) ?? this.open(this.catalog.shipped(style));
      if (!primary) throw new Error("cannot read the fonts in the package dejavu-fonts-ttf");
      family = { primary };
      this.styles.set(key, family);
    }
    return family;
  }

  private findCharacter(family: Family, style: Style, codePoint: number): OpenTypeface | undefined {
    if (codePoint < 32 || family.primary.file.has(codePoint)) return family.primary;
    family.fallbacks ??= this.catalog.all(style);
    for (const typeface of family.fallbacks) {
      const opened = typeface.covers?.(codePoint) === false ? undefined : this.open(typeface);
      if (opened?.file.has(codePoint)) return opened;
    }
    return undefined;
  }

  private open(typeface: Typeface): OpenTypeface | undefined {
    const key = `${typeface.index} ${typeface.path}`;
    if (!this.files.has(key)) this.files.set(key, this.read(typeface));
    const file = this.files.get(key);
    return file && { typeface, file };
  }

  /** Undefined for a file that is damaged, or in an older format such as Type 1. */
  private read(typeface: Typeface): Metrics | undefined {
    try {
      return this.catalog.open(typeface);
    } catch {
      return undefined;
    }
  }
}
