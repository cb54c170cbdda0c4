/** @napi-rs/canvas, which is Skia. It is loaded on first use. */
import type * as Skia from "@napi-rs/canvas";
import type { NodeHost } from "../../node/host.ts";
import type { Typeface } from "../fonts/typeface.ts";
import { aliasOf, type CanvasLibrary, type Context, type Image, imageFrom } from "./library.ts";

export class SkiaCanvas implements CanvasLibrary {
  private loaded: typeof Skia | undefined;
  private readonly families = new Map<string, string>();

  constructor(private readonly host: NodeHost) {}

  createContext(width: number, height: number): Context {
    return this.skia.createCanvas(width, height).getContext("2d");
  }

  /** The library's first use of a font takes a tenth of a second. */
  prepareFonts(): void {
    this.skia.GlobalFonts.has("");
  }

  familyOf({ path }: Typeface): string {
    let family = this.families.get(path);
    if (family === undefined) {
      family = aliasOf(path);
      this.skia.GlobalFonts.registerFromPath(path, family);
      this.families.set(path, family);
    }
    return family;
  }

  decode(data: Uint8Array): Image {
    return imageFrom(this.skia.Image, data);
  }

  encodeJpeg({ canvas }: Context, quality: number): Uint8Array {
    return canvas.encodeSync("jpeg", quality);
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
