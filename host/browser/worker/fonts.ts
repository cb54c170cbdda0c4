/** The shipped fonts, fetched as they are needed, and the browser's own for the characters that those lack. */
import type { FileSystem } from "../../../interp/host.ts";
import { FontFile } from "../../display/fonts/font-file.ts";
import type { GlyphCanvas } from "../../display/fonts/rasterizer.ts";
import {
  type Catalog,
  type Metrics,
  SHIPPED,
  type Style,
  shippedTypeface,
  type Typeface,
} from "../../display/fonts/typeface.ts";
import { FONTS } from "../site.ts";

declare const self: DedicatedWorkerGlobalScope;

/** The path of the typeface that stands for all of the browser's. */
const BROWSERS = "sans-serif";
const MEASURING_SIZE = 1000;

export class BrowserFonts implements Catalog, GlyphCanvas {
  private readonly names = new Map([[BROWSERS, BROWSERS]]);

  constructor(private readonly files: FileSystem) {}

  best(style: Style): Typeface {
    const typeface = shippedTypeface(style);
    return { ...typeface, path: `${FONTS}/${typeface.path}` };
  }

  all(style: Style): Typeface[] {
    const sans = this.best({ ...style, family: "" });
    const imitated = { needsEmboldening: style.isBold, needsSlanting: style.isItalic };
    return [sans, { ...sans, ...imitated, family: BROWSERS, path: BROWSERS }];
  }

  /** The one font that is sure to have come, since it is fetched at the start. */
  shipped(): Typeface {
    return this.best({ family: "", isBold: false, isItalic: false });
  }

  families(): string[] {
    return [...SHIPPED];
  }

  open({ path }: Typeface): Metrics {
    return path === BROWSERS ? this.measured() : new FontFile(this.files.readFile(path), 0);
  }

  createContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    return context as OffscreenCanvasRenderingContext2D;
  }

  familyOf({ path }: Typeface): string {
    let name = this.names.get(path);
    if (name === undefined) {
      name = `tswish${this.names.size}`;
      self.fonts.add(new FontFace(name, this.files.readFile(path) as Uint8Array<ArrayBuffer>));
      this.names.set(path, name);
    }
    return name;
  }

  private measured(): Metrics {
    const context = Object.assign(this.createContext(1, 1), { font: `${MEASURING_SIZE}px ${BROWSERS}` });
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText("");
    return {
      ascent: fontBoundingBoxAscent / MEASURING_SIZE,
      descent: fontBoundingBoxDescent / MEASURING_SIZE,
      has: () => true,
      advance: (codePoint) => context.measureText(String.fromCodePoint(codePoint)).width / MEASURING_SIZE,
    };
  }
}
