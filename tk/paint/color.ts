import { TclError } from "../../interp/errors.ts";
import { findNamedColor } from "./color-names.ts";

const FULL = 0xffff;
const MOST_KNOWN = 1024;

/** Components run from 0 to 65535, as `winfo rgb` gives them. Any colour can serve as a 3-D border. */
export class Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  /** 0xRRGGBB. */
  readonly rgb: number;
  private lightShadow: Color | undefined;
  private darkShadow: Color | undefined;

  constructor(red: number, green: number, blue: number) {
    this.red = red;
    this.green = green;
    this.blue = blue;
    this.rgb = ((red >> 8) << 16) | (green & 0xff00) | (blue >> 8);
    this.lightShadow = undefined;
    this.darkShadow = undefined;
  }

  static fromRgb(rgb: number): Color {
    return new Color(((rgb >> 16) & 255) * 257, ((rgb >> 8) & 255) * 257, (rgb & 255) * 257);
  }

  /** The lit side of a border. A colour that is nearly white gets a slightly darker one, to stay visible. */
  get light(): Color {
    this.lightShadow ??=
      this.green > FULL * 0.95
        ? this.map((part) => part * 0.9)
        : this.map((part) => Math.max(Math.min(FULL, (part * 14) / 10), (FULL + part) / 2));
    return this.lightShadow;
  }

  /** The shaded side of a border. A colour that is nearly black gets a lighter one. */
  get dark(): Color {
    this.darkShadow ??=
      0.5 * this.red ** 2 + this.green ** 2 + 0.28 * this.blue ** 2 < 0.05 * FULL ** 2
        ? this.map((part) => (FULL + 3 * part) / 4)
        : this.map((part) => (part * 60) / 100);
    return this.darkShadow;
  }

  private map(change: (part: number) => number): Color {
    return new Color(Math.floor(change(this.red)), Math.floor(change(this.green)), Math.floor(change(this.blue)));
  }
}

export const BLACK = Color.fromRgb(0);
export const WHITE = Color.fromRgb(0xffffff);

/** A name, `#` and 3, 6, 9 or 12 hexadecimal digits, or `rgb:r/g/b`. */
export function findColor(text: string): Color | undefined {
  if (/^#[\da-f]{6}$/i.test(text)) return Color.fromRgb(Number.parseInt(text.slice(1), 16));
  const digits = /^#((?:[\da-f]{3}){1,4})$/i.exec(text)?.[1];
  const size = (digits?.length ?? 0) / 3;
  const parts = digits
    ? [digits.slice(0, size), digits.slice(size, 2 * size), digits.slice(2 * size)]
    : /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/i.exec(text)?.slice(1);
  if (parts) {
    // The screen has eight bits for each component.
    const [red, green, blue] = parts.map((part) => Number.parseInt(part.repeat(2).slice(0, 2), 16) * 257);
    return new Color(red, green, blue);
  }
  const rgb = findNamedColor(text);
  return rgb === undefined ? undefined : Color.fromRgb(rgb);
}

export function parseColor(text: string): Color {
  const color = findColor(text);
  if (color) return color;
  if (text.startsWith("#")) throw new TclError(`invalid color name "${text}"`, "TK VALUE COLOR");
  throw new TclError(`unknown color name "${text}"`, ["TK", "LOOKUP", "COLOR", text]);
}

/** The colours that an application has lately named. Programs name the same few again and again. */
export class Colors {
  private readonly known = new Map<string, Color>();

  get(text: string): Color {
    let color = this.known.get(text);
    if (color === undefined) {
      color = parseColor(text);
      if (this.known.size >= MOST_KNOWN) this.known.clear();
      this.known.set(text, color);
    }
    return color;
  }
}
