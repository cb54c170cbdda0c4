import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Bitmap } from "../paint/bitmap.ts";
import { builtInBitmap } from "./built-in-bitmaps.ts";
import { findXbmFile } from "./formats/xbm.ts";

/** The values of `-bitmap` and `-stipple` options: `app.state(Bitmaps)`. */
export class Bitmaps {
  private readonly named = new Map<string, Bitmap>();

  constructor(private readonly app: App) {}

  /** A name, or `@file`. */
  get(value: Value): Bitmap {
    const name = str(value);
    if (name.startsWith("@")) return this.read(name.slice(1));
    const bitmap = this.named.get(name) ?? builtInBitmap(name);
    if (!bitmap) throw new TclError(`bitmap "${name}" not defined`, ["TK", "LOOKUP", "BITMAP", name]);
    this.define(name, bitmap);
    return bitmap;
  }

  define(name: string, bitmap: Bitmap): void {
    this.named.set(name, bitmap);
  }

  private read(path: string): Bitmap {
    const { interp, isSafe } = this.app;
    if (isSafe) throw new TclError("can't specify bitmap with '@' in a safe interpreter", "TK SAFE BITMAP_FILE");
    const bitmap = findXbmFile(interp, path);
    if (!bitmap) throw new TclError(`error reading bitmap file "${path}"`, "TK BITMAP FILE_ERROR");
    return bitmap;
  }
}
