/** Which font files stand for a family: those that fontconfig names, and the DejaVu fonts that ship with us. */
import type * as ChildProcess from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { NodeHost } from "../../node/host.ts";
import { FontFile } from "./font-file.ts";
import { type Catalog, type Metrics, SHIPPED, type Style, shippedTypeface, type Typeface } from "./typeface.ts";

const GENERIC = /^(|sans|sans-serif|serif|monospace)$/i;
const FIELDS = "%{file}\t%{index}\t%{family[0]}\t%{weight}\t%{slant}\t%{spacing}\t%{embolden}\t%{matrix}";
const MEDIUM_WEIGHT = 100;
const DUAL_SPACING = 90;

export class FontCatalog implements Catalog {
  private hasFontconfig = true;

  /** With `isPortable`, the generic families are always the shipped ones, so that layout is the same everywhere. */
  constructor(
    private readonly host: NodeHost,
    private readonly isPortable: boolean,
  ) {}

  best(style: Style): Typeface {
    const isShipped = SHIPPED.some((family) => family.toLowerCase() === style.family.toLowerCase());
    if (isShipped || (this.isPortable && GENERIC.test(style.family))) return this.shipped(style);
    const pattern = patternOf(style);
    const [first, format] = this.match(pattern);
    if (!first || format === "TrueType" || format === "CFF") return first ?? this.shipped(style);
    // Older formats cannot be read, but a Type 1 font often has an OpenType twin.
    const [twin] = this.match(`${pattern}:fontformat=CFF`);
    return twin?.family === first.family ? twin : (this.match(`${pattern}:fontformat=TrueType`)[0] ?? first);
  }

  all(style: Style): Typeface[] {
    const installed = this.ask("fc-match", "-s", "-f", `${FIELDS}\t%{charset}\n`, patternOf(style)).map(parseTypeface);
    return [...installed, this.shipped({ ...style, family: "" })];
  }

  families(): string[] {
    return [...new Set([...this.ask("fc-list", "-f", "%{family[0]}\n"), ...SHIPPED])];
  }

  shipped(style: Style): Typeface {
    const typeface = shippedTypeface(style);
    const { resolve } = createRequire(join(this.host.root, "package.json"));
    return { ...typeface, path: resolve(`dejavu-fonts-ttf/ttf/${typeface.path}`) };
  }

  open({ path, index }: Typeface): Metrics {
    return new FontFile(readFileSync(path), index);
  }

  private match(pattern: string): [typeface?: Typeface, format?: string] {
    const [line, format] = this.ask("fc-match", "-f", `${FIELDS}\n%{fontformat}`, pattern);
    return line ? [parseTypeface(line), format] : [];
  }

  /** The lines that one of fontconfig's tools prints; none where it is not installed. */
  private ask(tool: string, ...args: string[]): string[] {
    if (!this.hasFontconfig) return [];
    const { spawnSync } = this.host.require("node:child_process") as typeof ChildProcess;
    const { stdout, error } = spawnSync(tool, args, { encoding: "utf8", maxBuffer: 2 ** 26, timeout: 30_000 });
    this.hasFontconfig = error === undefined;
    return stdout?.match(/.+/g) ?? [];
  }
}

function patternOf({ family, isBold, isItalic }: Style): string {
  const name = family
    .slice(0, 256)
    .replaceAll("\0", "")
    .replace(/[\\\-:,]/g, "\\$&");
  return `${name}:weight=${isBold ? 200 : MEDIUM_WEIGHT}:slant=${isItalic ? 100 : 0}`;
}

function parseTypeface(line: string): Typeface {
  const [path, index, family, weight, slant, spacing, embolden, matrix, charset] = line.split("\t");
  let ranges: number[][] | undefined;
  return {
    path,
    index: Number(index),
    family,
    isBold: Number(weight) > MEDIUM_WEIGHT,
    isItalic: Number(slant) > 0,
    isFixed: Number(spacing) >= DUAL_SPACING,
    needsEmboldening: embolden === "True",
    needsSlanting: Number(matrix?.split(" ")[1]) > 0,
    covers(codePoint) {
      ranges ??= charset?.split(" ").map((range) => range.split("-").map((digits) => Number.parseInt(digits, 16)));
      return ranges?.some(([first, last = first]) => codePoint >= first && codePoint <= last) ?? true;
    },
  };
}
