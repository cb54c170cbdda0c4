/**
 * Where the tables of stock's encodings come from: the host's character sets, and the charts in library/encodings for
 * what those lack or have otherwise.
 */
import { TclError } from "../errors.ts";
import type { Host } from "../host.ts";
import { required } from "../system/posix.ts";
import { latin1Text } from "../values/bytes.ts";
import { CodeTable } from "./table.ts";

interface Recipe {
  readonly charset?: string;
  /** "mixed" has codes of one and two bytes. "raw" is the two-byte part of an EUC set, without the high bits. */
  readonly form?: "mixed" | "raw";
  /** The bytes that select that part. */
  readonly prefix?: readonly number[];
  readonly fallback?: number;
  /** Whether ASCII text is written as it is, to be shown in a font of symbols. */
  readonly isSymbolic?: boolean;
}

const SINGLE_BYTE = `cp437 cp737 cp775 cp850 cp852 cp855 cp857 cp860 cp861 cp862 cp863 cp864 cp865 cp866 cp869 cp874
  cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 iso8859-2 iso8859-3 iso8859-4 iso8859-5 iso8859-6
  iso8859-7 iso8859-8 iso8859-9 iso8859-10 iso8859-11 iso8859-13 iso8859-14 iso8859-15 iso8859-16 koi8-r koi8-u
  macCentEuro macCroatian macCyrillic macGreek macIceland macRoman macRomania macThai macTurkish macUkraine tis-620`;
const MIXED = "big5 cp932 cp936 cp949 cp950 euc-jp euc-kr gb2312 shiftjis";

export const RECIPES: ReadonlyMap<string, Recipe> = new Map<string, Recipe>([
  ...SINGLE_BYTE.split(/\s+/).map((name) => [name, { charset: name }] as const),
  ...MIXED.split(" ").map((name) => [name, { charset: name, form: "mixed" }] as const),
  ["cns11643", { form: "raw", fallback: 0x2134 }],
  ["dingbats", { isSymbolic: true }],
  ["ebcdic", { fallback: 0x6f }],
  ["euc-cn", { charset: "gb2312", form: "mixed" }],
  ["gb12345", { charset: "gb2312", form: "raw", fallback: 0x233f }],
  ["gb1988", { charset: "iso646-cn" }],
  ["gb2312-raw", { charset: "gb2312", form: "raw", fallback: 0x233f }],
  ["jis0201", { charset: "shiftjis" }],
  ["jis0208", { charset: "euc-jp", form: "raw", fallback: 0x2129 }],
  ["jis0212", { charset: "euc-jp", form: "raw", prefix: [0x8f], fallback: 0x2244 }],
  ["ksc5601", { charset: "euc-kr", form: "raw", fallback: 0x233f }],
  ["macDingbats", { isSymbolic: true }],
  ["macJapan", { charset: "shiftjis", form: "mixed" }],
  ["symbol", { isSymbolic: true }],
]);

const JAPANESE_SHIFTS = { "\x1b(J": "jis0201", "\x1b$B": "jis0208", "\x1b$@": "jis0208", "\x1b$(D": "jis0212" };
const FURTHER_SHIFTS = { "\x1b$A": "gb2312-raw", "\x1b$(C": "ksc5601" };

/** The ISO 2022 encodings: the table that each sequence shifts to, in order of preference. */
export const SHIFTING: ReadonlyMap<string, { opening: string; shifts: Record<string, string> }> = new Map([
  [
    "iso2022",
    { opening: "", shifts: { "\x1b(B": "iso8859-1", ...JAPANESE_SHIFTS, ...FURTHER_SHIFTS, "\x1b(T": "gb1988" } },
  ],
  ["iso2022-jp", { opening: "", shifts: { "\x1b(B": "ascii", ...JAPANESE_SHIFTS, ...FURTHER_SHIFTS } }],
  ["iso2022-kr", { opening: "\x1b$)C", shifts: { "\x0f": "iso8859-1", "\x0e": "ksc5601" } }],
] as [string, { opening: string; shifts: Record<string, string> }][]);

/** Asks a decoder for each code, from the top down, so that the lowest code for a character is the one written. */
function probe(table: CodeTable, decode: (bytes: Uint8Array) => string, { form, prefix = [] }: Recipe): void {
  const learn = (code: number, bytes: readonly number[]): boolean => {
    const text = decode(Uint8Array.from(bytes));
    const isKnown = text.length === 1 && text !== "\ufffd";
    if (isKnown) table.define(code, text.charCodeAt(0));
    return isKnown;
  };
  for (let first = 0xff; first > 0; first--) {
    if (form === undefined || (form === "mixed" && first <= 0x80)) learn(first, [first]);
    else if (form === "raw" && first > 0xa0) {
      for (let last = 0xfe; last > 0xa0; last--) learn(((first << 8) | last) & 0x7f7f, [...prefix, first, last]);
    } else if (form === "mixed" && !learn(first, [first])) {
      for (let last = 0xfe; last >= 0x40; last--) learn((first << 8) | last, [first, last]);
    }
  }
}

/**
 * Each line of a chart is a code, a colon, and the characters of that code and the next ones, all in hexadecimal. With
 * `<` for the colon, the character is only written so.
 */
function applyChart(table: CodeTable, chart: string): void {
  for (const [, start, mark, characters] of chart.matchAll(/^(\w+)([:<]) (.*)$/gm)) {
    for (const [index, character] of characters.split(" ").entries()) {
      table[mark === ":" ? "define" : "defineStandIn"](
        Number.parseInt(start, 16) + index,
        Number.parseInt(character, 16),
      );
    }
  }
}

/** A table in which each code below `limit` is the character with that number. */
export function identityTable(limit: number): CodeTable {
  const table = new CodeTable(false);
  for (let code = 0; code < limit; code++) table.define(code, code);
  return table;
}

export function buildTable(host: Host, name: string, recipe: Recipe): CodeTable {
  const table = new CodeTable(recipe.form === "raw");
  table.fallback = recipe.fallback ?? table.fallback;
  if (recipe.charset) probe(table, required(host.loadCharset?.(recipe.charset), `the encoding "${name}"`), recipe);
  const path = `${host.libraryPath}/encodings/${name}.txt`;
  if (!recipe.charset || host.files?.allows(path, "exist")) {
    applyChart(table, latin1Text(required(host.files, `the encoding "${name}"`).readFile(path)));
  }
  for (let code = 1; recipe.isSymbolic && code <= 0xff; code++)
    if (table.characterOf(code) && !table.codeOf(code)) table.defineStandIn(code, code);
  return table;
}

/** A table from a file in the format of stock's `.enc` files, such as an application may bring. */
export function parseEncodingFile(name: string, text: string): CodeTable {
  const header = /^(?:#.*\n)*([SDM])\s+([\da-f]+) +\d+ +\d+\s+([^R]*)/i.exec(text);
  if (!header) throw new TclError(`invalid encoding file "${name}"`, ["TCL", "LOOKUP", "ENCODING", name]);
  const table = new CodeTable(header[1] === "D");
  table.fallback = Number.parseInt(header[2], 16);
  for (const [, page, digits] of header[3].replace(/\s/g, "").matchAll(/(..)(.{1024})/g)) {
    for (let low = 0; low <= 0xff; low++) {
      const character = Number.parseInt(digits.slice(4 * low, 4 * low + 4), 16);
      if (character > 0) table.define((Number.parseInt(page, 16) << 8) | low, character);
    }
  }
  return table;
}
