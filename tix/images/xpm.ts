/** The XPM format: C source whose strings give a size, a table of colours, and rows of keys into that table. */
import { TclError } from "../../interp/errors.ts";
import { findColor } from "../../tk/paint/color.ts";
import { blankPicture, type Picture, setPixel } from "../../tk/paint/picture.ts";

/** The kinds of display for which a colour may be given, the best first. */
const VISUALS = ["c", "g", "g4", "m"];

/** 0xRRGGBB, or undefined for a transparent colour. One that is unknown is black. */
function parseColorLine(line: string): number | undefined {
  const words = line.trim().split(/(?:^|\s+)(c|g4|g|m|s)\s+/);
  const visual = VISUALS.find((key) => words.indexOf(key) % 2 === 1);
  const name = visual === undefined ? "" : words[words.indexOf(visual) + 1];
  return name.toLowerCase() === "none" ? undefined : (findColor(name)?.rgb ?? 0);
}

export function parseXpm(source: string): Picture {
  const tokens = /^\s*\/\* XPM/.test(source) ? source.matchAll(/\/\*[\s\S]*?(?:\*\/|$)|"([^"\n]*)"/g) : [];
  const [header = "", ...lines] = [...tokens].flatMap(([, text]) => (text === undefined ? [] : [text]));
  const [width, height, colorCount, keyLength] = (/^\s*(\d+)\s+(\d+)\s+(\d+)\s+([1-9]\d*)/.exec(header) ?? [])
    .slice(1)
    .map(Number);
  if (!(lines.length >= colorCount + height)) throw new TclError("File format error");
  const colors = new Map(
    lines.slice(0, colorCount).map((line) => [line.slice(0, keyLength), parseColorLine(line.slice(keyLength))]),
  );
  const picture = blankPicture(width, height);
  for (let y = 0; y < height; y++) {
    const row = lines[colorCount + y];
    for (let x = 0; x < width && x * keyLength < row.length; x++) {
      const rgb = colors.get(row.slice(x * keyLength, (x + 1) * keyLength));
      if (rgb !== undefined) setPixel(picture, y * width + x, rgb);
    }
  }
  return picture;
}
