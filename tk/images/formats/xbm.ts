/** X bitmap files: fragments of C that define a width, a height and an array of bytes. */
import { TclError } from "../../../interp/errors.ts";
import { readFile } from "../../../interp/files/access.ts";
import type { Interp } from "../../../interp/interp.ts";
import { latin1Text } from "../../../interp/values/bytes.ts";
import type { Bitmap } from "../../paint/bitmap.ts";

function formatError(): TclError {
  return new TclError("format error in bitmap data", "TK IMAGE BITMAP FORMAT");
}

/** A number in C's notation at the start of a word. */
function leadingNumber(word = "", isWhole = true): number {
  const digits = /^[-+]?(0x[\da-f]+|\d+)/i.exec(word)?.[0];
  if (digits === undefined || (isWhole && digits !== word)) throw formatError();
  return Number.parseInt(digits, /x/i.test(digits) ? 16 : digits.startsWith("0") ? 8 : 10);
}

export function parseXbm(text: string): Bitmap {
  const words: string[] = text.replaceAll("{", " { ").match(/[^\s,]+/g) ?? [];
  const fields = new Map<string, number>();
  let index = 0;
  for (; index < words.length && words[index] !== "char"; index++) {
    const field = /_(width|height|x_hot|y_hot)$/.exec(words[index])?.[1];
    if (field) fields.set(field, leadingNumber(words[++index]));
    if (words[index] === "{") {
      const message = "format error in bitmap data; looks like it's an obsolete X10 bitmap file";
      throw new TclError(message, "TK IMAGE BITMAP OBSOLETE");
    }
  }
  const start = words.indexOf("{", index) + 1;
  const [width = 0, height = 0, x = -1, y = -1] = ["width", "height", "x_hot", "y_hot"].map((name) => fields.get(name));
  const stride = (width + 7) >> 3;
  if (start === 0 || width <= 0 || height <= 0 || Math.ceil(width / 8) * height > words.length - start) {
    throw formatError();
  }
  const bytes = words.slice(start, start + stride * height).map((word) => leadingNumber(word, false));
  const bitmap = drawBitmap(width, height, (column, row) => (bytes[row * stride + (column >> 3)] >> (column & 7)) & 1);
  return x >= 0 && y >= 0 && x < width && y < height ? { ...bitmap, hotSpot: { x, y } } : bitmap;
}

export function drawBitmap(width: number, height: number, isSet: (x: number, y: number) => boolean | number): Bitmap {
  const coverage = new Uint8Array(width * height).map((_, at) => (isSet(at % width, Math.floor(at / width)) ? 255 : 0));
  return { width, height, coverage };
}

/** Undefined if the file cannot be read or is no bitmap. */
export function findXbmFile(interp: Interp, path: string): Bitmap | undefined {
  try {
    return parseXbm(latin1Text(readFile(interp, path)));
  } catch (thrown) {
    if (thrown instanceof TclError) return undefined;
    throw thrown;
  }
}
