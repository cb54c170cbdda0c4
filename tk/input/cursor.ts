import type { Bitmap } from "../paint/bitmap.ts";
import type { Color } from "../paint/color.ts";

export interface Cursor {
  /** A name from X's cursor font, "none", or a bitmap with a hot spot. */
  readonly shape: string | Bitmap;
  readonly mask?: Bitmap;
  readonly foreground: Color;
  /** Transparent if absent. */
  readonly background?: Color;
}
