import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { IdleTask } from "../idle.ts";
import { DEFAULT_ATTRIBUTES, parseDescription } from "./description.ts";
import { Font, type FontAttributes } from "./font.ts";
import type { Face } from "./typesetter.ts";

const STANDARD_FONTS: Readonly<Record<string, Partial<FontAttributes>>> = {
  TkCaptionFont: { size: 12, weight: "bold" },
  TkSmallCaptionFont: { size: 9 },
  TkTooltipFont: { size: 9 },
  TkFixedFont: { family: "monospace" },
  TkHeadingFont: { weight: "bold" },
  TkMenuFont: {},
  TkIconFont: {},
  TkTextFont: {},
  TkDefaultFont: {},
};

const DEFAULT_POINTS = 12;
const MAX_PIXEL_SIZE = 32767;
/** How many described fonts are remembered. A program that zooms its text can make any number. */
const CACHE_SIZE = 256;

interface NamedFont {
  attributes: FontAttributes;
  /** Made when first asked for. */
  font?: Font;
  /** A deleted font keeps its name while widgets use it, and comes back to them if it is created again. */
  isDeleted?: boolean;
}

/** An application's fonts: `app.state(Fonts)`. */
export class Fonts {
  private readonly named = new Map<string, NamedFont>();
  private readonly described = new Map<string, Font>();
  private readonly announcement: IdleTask;
  private cachedScale: number;
  private sweepSize = CACHE_SIZE;

  constructor(private readonly app: App) {
    this.announcement = new IdleTask(app, () => this.announce());
    this.cachedScale = app.pixelsPerMm;
    for (const [name, attributes] of Object.entries(STANDARD_FONTS)) {
      this.named.set(name, { attributes: { ...DEFAULT_ATTRIBUTES, family: "sans-serif", size: 10, ...attributes } });
    }
  }

  /** The font with a name or description. */
  get(description: Value): Font {
    const text = str(description);
    const named = this.named.get(text);
    if (named && (!named.isDeleted || this.optionValues().has(named.font))) {
      named.font ??= new Font(...this.resolve(named.attributes));
      return named.font;
    }
    if (this.cachedScale !== this.app.pixelsPerMm || this.described.size > CACHE_SIZE) {
      this.cachedScale = this.app.pixelsPerMm;
      this.described.clear();
    }
    const font = this.described.get(text) ?? new Font(...this.resolve(parseDescription(description)));
    this.described.set(text, font);
    return font;
  }

  names(): string[] {
    return [...this.named.keys()].filter((name) => this.has(name));
  }

  has(name: string): boolean {
    return this.named.has(name) && !this.named.get(name)?.isDeleted;
  }

  attributesOf(name: string): FontAttributes {
    return this.existing(name).attributes;
  }

  /** Creates a named font, or changes it for all that use it. */
  define(name: string, attributes: FontAttributes): void {
    const font = this.named.get(name)?.font;
    this.named.set(name, { attributes, font });
    if (!font) return;
    font.become(...this.resolve(attributes));
    this.announcement.schedule();
  }

  delete(name: string): void {
    const named = this.existing(name);
    if (named.font) named.isDeleted = true;
    else this.named.delete(name);
    if (this.named.size > this.sweepSize) this.forgetUnused();
  }

  /** What `font actual` tells: the family that was found, for one character if given, and the size in points. */
  actual(font: Font, codePoint?: number): FontAttributes {
    const { face } = font;
    return {
      ...font.attributes,
      family: codePoint === undefined ? face.family : face.familyOf(codePoint),
      size: Math.round(this.points(font.attributes.size)),
      weight: face.isBold ? "bold" : "normal",
      slant: face.isItalic ? "italic" : "roman",
    };
  }

  private announce(): void {
    this.app.worldChanged();
    for (const window of this.app.allWindows()) window.sendVirtual("TkWorldChanged", "FontChanged");
  }

  private existing(name: string): NamedFont {
    if (this.has(name)) return this.named.get(name) as NamedFont;
    throw new TclError(`named font "${name}" doesn't exist`, ["TK", "LOOKUP", "FONT", name]);
  }

  private optionValues(): Set<unknown> {
    return new Set(this.app.allWindows().flatMap((window) => Object.values(window.widget?.options ?? {})));
  }

  private forgetUnused(): void {
    const used = this.optionValues();
    for (const [name, { isDeleted, font }] of this.named) if (isDeleted && !used.has(font)) this.named.delete(name);
    this.sweepSize = 2 * this.named.size + CACHE_SIZE;
  }

  private points(size: number): number {
    return size < 0 ? (-size * 72) / (25.4 * this.app.pixelsPerMm) : size || DEFAULT_POINTS;
  }

  private resolve(attributes: FontAttributes): [FontAttributes, Face, number] {
    const { screen, typesetter } = this.app.display;
    // As in stock, `tk scaling` follows the screen's width, and fonts its height.
    const aspect = (screen.height * screen.widthInMillimeters) / (screen.heightInMillimeters * screen.width);
    const dotsPerInch = screen.fontDotsPerInch ?? 25.4 * this.app.pixelsPerMm * aspect;
    const pixelSize = Math.max(1, Math.min(MAX_PIXEL_SIZE, (this.points(attributes.size) * dotsPerInch) / 72));
    const { family, weight, slant } = attributes;
    const face = typesetter.face({ family, pixelSize, isBold: weight === "bold", isItalic: slant === "italic" });
    return [attributes, face, pixelSize];
  }
}
