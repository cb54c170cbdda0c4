/** Classes of characters, as `string is` knows them. */

/** The white space beyond ASCII's controls. */
export const WIDE_SPACES = "\\p{Z}\\x85\\u180e\\u200b\\u2060\\ufeff";

/** For each class, the inside of a bracket expression for a RegExp with the `u` flag. */
export const CHARACTER_CLASSES = {
  alnum: "\\p{L}\\p{Nd}",
  alpha: "\\p{L}",
  ascii: "\\0-\\x7f",
  control: "\\p{Cc}\\p{Cf}\\ue000-\\uf8ff",
  digit: "\\p{Nd}",
  graph: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  lower: "\\p{Ll}",
  print: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Z}",
  punct: "\\p{P}",
  space: `\\t-\\r${WIDE_SPACES}`,
  upper: "\\p{Lu}",
  wordchar: "\\p{L}\\p{Nd}\\p{Pc}",
  xdigit: "0-9a-fA-F",
} as const;

export type CharacterClass = keyof typeof CHARACTER_CLASSES;

/** Tests for the classes. Each is compiled on first use, since Unicode properties are slow to look up. */
export class ClassTests {
  private readonly outsiders = new Map<CharacterClass, RegExp>();

  /** The index of the first character that is not in a class, or -1. */
  firstOutside(name: CharacterClass, text: string): number {
    let outsider = this.outsiders.get(name);
    if (outsider === undefined) {
      outsider = new RegExp(`[^${CHARACTER_CLASSES[name]}]`, "u");
      this.outsiders.set(name, outsider);
    }
    return text.search(outsider);
  }
}

const WIDE_SPACE = /[\s\x85\u180e\u200b\u2060]/;

/** Whether a UTF-16 unit is in the class `space`. */
export function isUnicodeSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return WIDE_SPACE.test(String.fromCharCode(code));
}
