/** SVG, with the options of Tk 9 and tksvg. The platform renders it, once its size has been worked out and checked. */
import { choose } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { latin1Text, toBytes } from "../../../interp/values/bytes.ts";
import { toDouble } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { Codecs } from "../../display.ts";
import type { Size } from "../../paint/geometry.ts";
import { checkPictureSize } from "../../paint/picture.ts";
import type { PhotoFormat } from "../image.ts";
import { head } from "./bytes.ts";

const ROOT = /<svg\s[^<>]*>|<svg>/;
const SIZE_ATTRIBUTES = /\s(width|height|viewBox)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const OPTIONS = ["-dpi", "-scale", "-scaletoheight", "-scaletowidth"] as const;
const UNITS_PER_INCH: Readonly<Record<string, number>> = { in: 1, cm: 2.54, mm: 25.4, pt: 72, pc: 6 };

type Scaling = Partial<Record<(typeof OPTIONS)[number], number>>;

function svgError(message: string): TclError {
  return new TclError(message, "TK IMAGE SVG");
}

function parseScaling(options: readonly Value[]): Scaling {
  const scaling: Scaling = {};
  for (let at = 0; at < options.length; at += 2) {
    const name = choose(options[at], OPTIONS);
    const value = toDouble(options[at + 1] ?? "");
    if (value <= 0) throw svgError(`${str(name)} value must be positive`);
    scaling[name] = value;
  }
  return scaling;
}

function naturalSize(attributes: Map<string, string>, dotsPerInch: number): Size {
  const box = (attributes.get("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = ["width", "height"].map((name) => {
    const [, number, unit] = /^\s*([\d.e+]+)\s*(px|in|cm|mm|pt|pc|)\s*$/.exec(attributes.get(name) ?? "") ?? [];
    return Number(number) * (unit in UNITS_PER_INCH ? dotsPerInch / UNITS_PER_INCH[unit] : 1);
  });
  const size = {
    width: width || (height * box[2]) / box[3] || box[2],
    height: height || (width * box[3]) / box[2] || box[3],
  };
  if (!(size.width > 0 && size.height > 0)) throw svgError("SVG image has no size");
  return size;
}

export function svgFormat(codecs: Codecs): PhotoFormat {
  return {
    name: "svg",
    matches: (data) => /^(\xef\xbb\xbf)?\s*</.test(head(data, 256)) && /<svg[\s>]/.test(head(data, 4096)),
    read(data, options) {
      const scaling = parseScaling(options);
      const text = latin1Text(data);
      const root = ROOT.exec(text)?.[0] ?? "";
      const attributes = new Map([...root.matchAll(SIZE_ATTRIBUTES)].map((match) => [match[1], match[2] ?? match[3]]));
      const natural = naturalSize(attributes, scaling["-dpi"] ?? 96);
      const { "-scaletowidth": toWidth = 0, "-scaletoheight": toHeight = 0, "-scale": factor = 1 } = scaling;
      const scale = toWidth / natural.width || toHeight / natural.height || factor;
      const [width, height] = [natural.width, natural.height].map((length) => Math.ceil(length * scale - 1e-6));
      checkPictureSize(width, height);
      const box = attributes.get("viewBox")?.replaceAll('"', "") ?? `0 0 ${natural.width} ${natural.height}`;
      const sized = `<svg width="${width}" height="${height}" viewBox="${box}"${root.slice(4).replace(SIZE_ATTRIBUTES, "")}`;
      const picture = codecs.renderSvg(toBytes(text.replace(ROOT, () => sized)));
      if (!picture) throw svgError("cannot parse SVG image");
      return picture;
    },
  };
}
