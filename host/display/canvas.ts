/** The Canvas 2D library, which rasterises glyphs and decodes JPEG and SVG. It is loaded on first use. */
import type * as Skia from "@napi-rs/canvas";
import type { NodeHost } from "../node/host.ts";

export type Context = Skia.SKRSContext2D;

export class CanvasLibrary {
  private loaded: typeof Skia | undefined;
  private readonly families = new Map<string, string>();

  constructor(private readonly host: NodeHost) {}

  createContext(width: number, height: number): Context {
    return this.skia.createCanvas(width, height).getContext("2d");
  }

  /** The library's first use of a font takes a tenth of a second, which is best spent while waiting for something. */
  prepareFonts(): void {
    this.skia.GlobalFonts.has("");
  }

  /** The name by which a context's `font` picks the typeface in a file. */
  familyOf(path: string): string {
    let family = this.families.get(path);
    if (family === undefined) {
      // The library's fonts belong to the whole process, so the name must follow from the path alone.
      family = `tswish${Buffer.from(path).toString("hex")}`;
      this.skia.GlobalFonts.registerFromPath(path, family);
      this.families.set(path, family);
    }
    return family;
  }

  decode(data: Uint8Array): Skia.Image {
    const image = new this.skia.Image();
    image.onerror = () => {};
    image.src = Buffer.from(data);
    return image;
  }

  private get skia(): typeof Skia {
    if (this.loaded) return this.loaded;
    // Fonts are named by file, so the library need not open every installed one, which it otherwise does on loading.
    const { env } = process;
    const wasSet = "DISABLE_SYSTEM_FONTS_LOAD" in env;
    env.DISABLE_SYSTEM_FONTS_LOAD ??= "1";
    try {
      this.loaded = this.host.require("@napi-rs/canvas") as typeof Skia;
      return this.loaded;
    } finally {
      if (!wasSet) delete env.DISABLE_SYSTEM_FONTS_LOAD;
    }
  }
}
