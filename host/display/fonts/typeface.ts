/** What the typesetter needs to know of typefaces on any platform, and the DejaVu fonts that ship with us. */
export interface Style {
  readonly family: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

export interface Typeface extends Style {
  readonly path: string;
  /** The place of the font in a collection. */
  readonly index: number;
  readonly isFixed: boolean;
  /** Whether the file is upright, or of normal weight, and the style has to be imitated. */
  readonly needsSlanting?: boolean;
  readonly needsEmboldening?: boolean;
  /** A quick test, where the answer is known without opening the file. */
  covers?(codePoint: number): boolean;
}

/** Lengths are fractions of the font's size. */
export interface Metrics {
  readonly ascent: number;
  readonly descent: number;
  has(codePoint: number): boolean;
  advance(codePoint: number): number;
}

export interface Catalog {
  /** The best match, quickly. */
  best(style: Style): Typeface;
  /** All that can add characters, best first. */
  all(style: Style): Typeface[];
  shipped(style: Style): Typeface;
  families(): string[];
  /** Throws if the typeface cannot be read. */
  open(typeface: Typeface): Metrics;
}

export const SHIPPED = ["DejaVu Sans", "DejaVu Sans Mono", "DejaVu Serif"];

/** The nearest of the shipped typefaces. Its path is only the name of its file. */
export function shippedTypeface({ family: wanted, isBold, isItalic }: Style): Typeface {
  const isFixed = /mono|courier|consol|typewriter/i.test(wanted);
  const isSerif = !isFixed && /^(?!.*sans).*(serif|times|georgia|palatino|bookman|century)/i.test(wanted);
  const family = SHIPPED[isFixed ? 1 : isSerif ? 2 : 0];
  const variant = (isBold ? "Bold" : "") + (isItalic ? (isSerif ? "Italic" : "Oblique") : "");
  const path = `${family.replaceAll(" ", "")}${variant && `-${variant}`}.ttf`;
  return { family, isBold, isItalic, isFixed, path, index: 0 };
}
