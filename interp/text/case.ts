/** Letter case. Tcl maps one UTF-16 unit to one, so `ß` stays `ß` in upper case and context plays no part. */

const NOT_ASCII = /[\u0080-\uffff]/;
/** The characters that JavaScript converts in another way than Tcl, or that might be. */
const UNUSUAL =
  /[\u00df\u0130\u0149\u0180-\u03a3\u03b0\u0587\u1d00-\u1fff\u2c60-\u2c7f\ua700-\ua7ff\ud800-\udfff\ufb00-\ufb17]/;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export function lowerCode(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

export function upperCode(code: number): number {
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  const upper = String.fromCharCode(code).toUpperCase();
  if (upper.length === 1) return upper.charCodeAt(0);
  // Greek letters with an iota subscript have a one-character capital, which JavaScript spells out.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? code + 9 : code;
}

export function titleCode(code: number): number {
  if (code >= 0x1c4 && code <= 0x1cc) return code - ((code - 0x1c4) % 3) + 1;
  if (code >= 0x1f1 && code <= 0x1f3) return 0x1f2;
  return isGeorgian(code) ? code : upperCode(code);
}

function isGeorgian(code: number): boolean {
  return code >= 0x10d0 && code <= 0x10ff;
}

function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
}

/** As in stock, a character stays as it is if the converted one would be longer in UTF-8. */
function convert(text: string, mapping: (code: number) => number): string {
  let converted = "";
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const mapped = mapping(code);
    converted += String.fromCharCode(utf8Length(mapped) > utf8Length(code) ? code : mapped);
  }
  return converted;
}

export function toLower(text: string): string {
  return UNUSUAL.test(text) ? convert(text, lowerCode) : text.toLowerCase();
}

export function toUpper(text: string): string {
  return UNUSUAL.test(text) ? convert(text, upperCode) : text.toUpperCase();
}

export function toTitle(text: string): string {
  // Georgian capitals are only for text that is all in capitals, and are left alone.
  const rest = text.slice(1).replace(/[^\u1c90-\u1cbf]+/g, toLower);
  return convert(text.slice(0, 1), titleCode) + rest;
}

/** The text as it is compared when case is ignored. Its length stays the same. */
export function foldCase(text: string): string {
  if (!UNUSUAL.test(text)) return text.toLowerCase();
  let folded = "";
  for (let at = 0; at < text.length; at++) folded += String.fromCharCode(lowerCode(text.charCodeAt(at)));
  return folded;
}
