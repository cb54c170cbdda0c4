import { TclError } from "../../interp/errors.ts";
import { toStrings } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { findXbmFile } from "../images/formats/xbm.ts";
import type { Bitmap } from "../paint/bitmap.ts";
import { BLACK, type Color, findColor, WHITE } from "../paint/color.ts";

export interface Cursor {
  /** A name from X's cursor font, "none", or a bitmap with a hot spot. */
  readonly shape: string | Bitmap;
  readonly mask?: Bitmap;
  readonly foreground: Color;
  /** Transparent if absent. */
  readonly background?: Color;
}

/** In the order of X's cursor font. */
export const CURSOR_NAMES: readonly string[] = `
  X_cursor arrow based_arrow_down based_arrow_up boat bogosity bottom_left_corner bottom_right_corner bottom_side
  bottom_tee box_spiral center_ptr circle clock coffee_mug cross cross_reverse crosshair diamond_cross dot dotbox
  double_arrow draft_large draft_small draped_box exchange fleur gobbler gumby hand1 hand2 heart icon iron_cross
  left_ptr left_side left_tee leftbutton ll_angle lr_angle man middlebutton mouse pencil pirate plus question_arrow
  right_ptr right_side right_tee rightbutton rtl_logo sailboat sb_down_arrow sb_h_double_arrow sb_left_arrow
  sb_right_arrow sb_up_arrow sb_v_double_arrow shuttle sizing spider spraycan star target tcross top_left_arrow
  top_left_corner top_right_corner top_side top_tee trek ul_angle umbrella ur_angle watch xterm`
  .trim()
  .split(/\s+/);

/** `name ?foreground? ?background?`, `@file foreground` or `@file maskFile foreground background`. */
export function parseCursor(app: App, value: Value): Cursor {
  const words = toStrings(value);
  const [name = "", foreground, background] = words;
  if (name.startsWith("@") && app.isSafe) {
    throw new TclError("can't get cursor from a file in a safe interpreter", "TK SAFE CURSOR_FILE");
  }
  if (name.startsWith("@") && (words.length === 2 || words.length === 4)) return readCursor(app, words);
  if (words.length > 3 || (name !== "none" && !CURSOR_NAMES.includes(name))) {
    throw new TclError(`bad cursor spec "${str(value)}"`, "TK VALUE CURSOR");
  }
  if (foreground === undefined) return { shape: name, foreground: BLACK, background: WHITE };
  return {
    shape: name,
    foreground: cursorColor(foreground),
    background: background === undefined ? undefined : cursorColor(background),
  };
}

function cursorColor(text: string): Color {
  const color = findColor(text);
  if (!color) throw new TclError(`invalid color name "${text}"`, "TK CURSOR COLOR");
  return color;
}

function readCursor(app: App, words: readonly string[]): Cursor {
  const path = words[0].slice(1);
  const shape = findXbmFile(app.interp, path);
  if (!shape) throw new TclError(`cleanup reading bitmap file "${path}"`, "TK CURSOR BITMAP_FILE");
  if (!shape.hotSpot) throw new TclError(`bad hot spot in bitmap file "${path}"`, "TK CURSOR HOTSPOT");
  if (words.length === 2) return { shape, foreground: cursorColor(words[1]) };
  const mask = findXbmFile(app.interp, words[1]);
  if (!mask) throw new TclError(`error reading bitmap file "${words[1]}"`, "TK CURSOR MASK_FILE");
  if (mask.width !== shape.width || mask.height !== shape.height) {
    throw new TclError("source and mask bitmaps have different sizes", "TK CURSOR SIZE_MATCH");
  }
  return { shape, mask, foreground: cursorColor(words[2]), background: cursorColor(words[3]) };
}
