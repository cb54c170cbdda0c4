/** Faces from font files, with the metrics that stock gets from Xft: advances rounded, and heights rounded up. */
import type { BidiAlgorithm, Face, FaceRequest, Typesetter } from "../../../tk/fonts/typesetter.ts";
import type { Rasterizer } from "./rasterizer.ts";
import type { Catalog, Metrics, Style, Typeface } from "./typeface.ts";

/** No font has it, so it brings out the glyph that stands for missing ones. */
const MISSING_CHARACTER = "\u{10fffd}";
/** A canvas hides it, and stock shows it. */
const SOFT_HYPHEN = "\u00ad";
/** A cluster that is a picture by default, or is asked to be one. */
const EMOJI = /^(?!.\ufe0e)(\p{Emoji_Presentation}|\p{Emoji}[\ufe0f\u20e3\p{Emoji_Modifier}])/u;
const EMOJI_STYLE: Style = { family: "emoji", isBold: false, isItalic: false };
const MAX_STYLES = 4096;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;

/** Those for which a font must have glyphs. */
function codePointsOf(text: string): number[] {
  const needed = text.length > 1 ? text.replace(IGNORABLE, "") || text : text;
  return Array.from(needed, (character) => character.codePointAt(0) as number);
}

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
  private bidi: BidiAlgorithm | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly rasterizer: Rasterizer,
    private readonly loadBidi: () => BidiAlgorithm,
  ) {}

  families(): string[] {
    return this.catalog.families();
  }

  face(request: FaceRequest): Face {
    const family = this.familyOf(request);
    const { primary } = family;
    const source = (text: string): OpenTypeface => this.choose(family, request, text);
    // FreeType works in 64ths of a pixel.
    const size = Math.floor(request.pixelSize * 64) / 64;
    const scaled = (length: number): number => Math.round(length * size * 64) / 64;
    const advance = (codePoint: number): number =>
      Math.round(scaled(source(String.fromCodePoint(codePoint)).file.advance(codePoint)));
    return {
      family: primary.typeface.family,
      isBold: primary.typeface.isBold,
      isItalic: primary.typeface.isItalic,
      isFixed: primary.typeface.isFixed,
      ascent: Math.ceil(scaled(primary.file.ascent)),
      descent: Math.ceil(scaled(primary.file.descent)),
      advance,
      familyOf: (codePoint) => source(String.fromCodePoint(codePoint)).typeface.family,
      measure: (word, pieces) => {
        const { typeface, file } = source(word);
        const [first] = codePointsOf(word);
        if (word === String.fromCodePoint(first) || !file.has(first)) return pieces.map(() => advance(first));
        return pieces.map((piece) => Math.round(this.rasterizer.measure(typeface, size, piece)));
      },
      rasterize: (text, angle, scale) => {
        const { typeface, file } = source(text);
        const shown = file.has(codePointsOf(text)[0]) ? text.replace(SOFT_HYPHEN, "-") : MISSING_CHARACTER;
        return this.rasterizer.rasterize(typeface, size * scale, shown, angle);
      },
      bidi: () => {
        this.bidi ??= this.loadBidi();
        return this.bidi;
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
      if (this.styles.size >= MAX_STYLES) this.styles.clear();
      this.styles.set(key, family);
    }
    return family;
  }

  /** The typeface for a character, cluster or word: one that has all of it, or else its start. */
  private choose(family: Family, style: Style, text: string): OpenTypeface {
    const codePoints = codePointsOf(text);
    const emoji = text >= "\u2000" || text.length > 1 ? this.emojiTypeface(text) : undefined;
    if (emoji?.file.has(codePoints[0])) return emoji;
    return this.find(family, style, codePoints) ?? this.find(family, style, codePoints.slice(0, 1)) ?? family.primary;
  }

  private emojiTypeface(text: string): OpenTypeface | undefined {
    return EMOJI.test(text) ? this.familyOf(EMOJI_STYLE).primary : undefined;
  }

  private find(family: Family, style: Style, codePoints: readonly number[]): OpenTypeface | undefined {
    const hasAll = (opened: OpenTypeface | undefined): boolean => codePoints.every((each) => opened?.file.has(each));
    if (codePoints[0] < 32 || hasAll(family.primary)) return family.primary;
    family.fallbacks ??= this.catalog.all(style);
    for (const typeface of family.fallbacks) {
      const opened = codePoints.some((each) => typeface.covers?.(each) === false) ? undefined : this.open(typeface);
      if (hasAll(opened)) return opened;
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
