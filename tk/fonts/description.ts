/** The ways to describe a font: `-option value` pairs, `family ?size? ?style ...?`, and X's logical font names. */
import { choose } from "../../interp/choice.ts";
import { TclError } from "../../interp/errors.ts";
import { listOf, toList, toStrings } from "../../interp/values/list.ts";
import { toBoolean, toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { FontAttributes } from "./font.ts";

export const DEFAULT_ATTRIBUTES: FontAttributes = {
  family: "",
  size: 0,
  weight: "normal",
  slant: "roman",
  underline: false,
  overstrike: false,
};

const OPTIONS = ["-family", "-size", "-weight", "-slant", "-underline", "-overstrike"] as const;

const STYLES = new Map<string, Partial<FontAttributes>>([
  ["normal", { weight: "normal" }],
  ["bold", { weight: "bold" }],
  ["roman", { slant: "roman" }],
  ["italic", { slant: "italic" }],
  ["underline", { underline: true }],
  ["overstrike", { overstrike: true }],
]);

function attributeName(option: Value): keyof FontAttributes {
  return choose(option, OPTIONS).slice(1) as keyof FontAttributes;
}

function parseAttribute(name: keyof FontAttributes, value: Value): string | number | boolean {
  if (name === "family") return str(value);
  if (name === "size") return toInt(value);
  if (name === "underline" || name === "overstrike") return toBoolean(value);
  const [plain, other] = name === "weight" ? ["normal", "bold"] : ["roman", "italic"];
  const text = str(value);
  if (text === plain || text === other) return text;
  throw new TclError(`bad -${name} value "${text}": must be ${plain}, or ${other}`, ["TK", "LOOKUP", `-${name}`, text]);
}

export function withOptions(attributes: FontAttributes, words: readonly Value[]): FontAttributes {
  let result = attributes;
  for (let index = 0; index < words.length; index += 2) {
    const name = attributeName(words[index]);
    if (index + 1 === words.length) {
      throw new TclError(`value for "${str(words[index])}" option missing`, "TK FONT NO_ATTRIBUTE");
    }
    result = { ...result, [name]: parseAttribute(name, words[index + 1]) };
  }
  return result;
}

/** One option's value, or all options with their values. */
export function describe(attributes: FontAttributes, option?: Value): Value {
  if (option === undefined) return listOf(OPTIONS.flatMap((name) => [name, describe(attributes, name)]));
  const value = attributes[attributeName(option)];
  return typeof value === "boolean" ? Number(value) : value;
}

export function parseDescription(description: Value): FontAttributes {
  const text = str(description);
  const looksLikeXlfd = /^(\*|-\*|-[^-]*[^-\s]-|--)/.test(text);
  const fromXlfd = looksLikeXlfd ? parseXlfd(text) : undefined;
  if (fromXlfd) return fromXlfd;
  if (text.startsWith("-")) {
    try {
      return withOptions(DEFAULT_ATTRIBUTES, toList(description));
    } catch (thrown) {
      if (!looksLikeXlfd) throw thrown;
    }
  }
  const [family, size = 0, ...rest] = wordsOf(description);
  let attributes = { ...DEFAULT_ATTRIBUTES, family: str(family), size: toInt(size) };
  for (const style of rest.length === 1 ? toStrings(rest[0]) : rest.map(str)) {
    if (!STYLES.has(style)) throw new TclError(`unknown font style "${style}"`, ["TK", "LOOKUP", "FONT_STYLE", style]);
    attributes = { ...attributes, ...STYLES.get(style) };
  }
  return attributes;
}

function wordsOf(description: Value): readonly Value[] {
  try {
    const words = toList(description);
    if (words.length > 0) return words;
  } catch {
    // What is no list is no font either, and is reported as that.
  }
  throw new TclError(`font "${str(description)}" doesn't exist`, ["TK", "LOOKUP", "FONT", description]);
}

/** `-foundry-family-weight-slant-width-style-pixels-decipoints-…`, of which any tail may be left out. */
function parseXlfd(text: string): FontAttributes | undefined {
  const fields = text.replace(/^-/, "").toLowerCase().split("-");
  if (fields.length < 2) return undefined;
  // A common mistake leaves out the style, so that the size comes one field early.
  if (Number.parseInt(fields[5], 10)) fields.splice(5, 0, "*");
  const [, family = "", weight = "", slant, , , pixels, decipoints] = fields.map((field) =>
    /^[*?]/.test(field) ? undefined : field,
  );
  const sizeIn = (field: string, unit: number): number =>
    field.startsWith("[") ? Number.parseFloat(field.slice(1)) || 0 : /^\d+$/.test(field) ? Number(field) / unit : NaN;
  const pointSize = decipoints === undefined ? 12 : sizeIn(decipoints, 10);
  const size = pixels === undefined ? pointSize : sizeIn(pixels, 1);
  if (Number.isNaN(pointSize + size)) return undefined;
  return {
    ...DEFAULT_ATTRIBUTES,
    family,
    // As in stock, even the point size counts as pixels.
    size: -size,
    weight: ["bold", "demi", "demibold"].includes(weight) ? "bold" : "normal",
    slant: slant === "i" || slant === "o" ? "italic" : "roman",
  };
}
