/** Fonts and characters in PostScript's terms. */
import type { FontAttributes } from "../../../fonts/font.ts";

/** The printer's own families: the names that stand for each, and what it calls its upright and slanted faces. */
const RESIDENT_FAMILIES = [
  { name: "Helvetica", aliases: /^(helvetica|arial|geneva|nimbus sans)$/i, upright: "", slanted: "Oblique" },
  { name: "Times", aliases: /^(times|times new roman|new york|nimbus roman)$/i, upright: "Roman", slanted: "Italic" },
  { name: "Courier", aliases: /^(courier|courier new|monaco|nimbus mono ps)$/i, upright: "", slanted: "Oblique" },
];

/** Characters beyond Latin-1 that ordinary PostScript fonts have, and their names there. */
const NAMED_CHARACTERS = "€–—‘’“”•…™Œœ−†‡‰";
const CHARACTER_NAMES =
  "Euro endash emdash quoteleft quoteright quotedblleft quotedblright bullet ellipsis trademark OE oe minus dagger daggerdbl perthousand";

/** `requestedFamily` is what the script asked for, and `actual` what the screen shows. */
export function postScriptFontName(requestedFamily: string, actual: FontAttributes): string {
  const resident = RESIDENT_FAMILIES.find(
    ({ aliases }) => aliases.test(requestedFamily) || aliases.test(actual.family),
  );
  const family =
    resident?.name ?? actual.family.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()).replace(/[^\w-]/g, "");
  const slant = actual.slant === "italic" ? (resident?.slanted ?? "Italic") : "";
  const style = `${actual.weight === "bold" ? "Bold" : ""}${slant}` || resident?.upright;
  return style ? `${family}-${style}` : family;
}

export function characterName(character: string): string | undefined {
  return CHARACTER_NAMES.split(" ")[NAMED_CHARACTERS.indexOf(character)];
}

/** A string literal of Latin-1 text, in seven bits. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(
    /[^ -~]|[()\\]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return `(${escaped})`;
}
