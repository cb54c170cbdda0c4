const NAMED: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const LAST_CODE_POINT = 0x10ffff;

export interface Escape {
  readonly text: string;
  readonly end: number;
}

/** Reads the backslash sequence that starts at `start`. */
export function readBackslash(source: string, start: number): Escape {
  const letter = source[start + 1];
  let end = start + 2;
  if (letter === undefined) return { text: "\\", end: start + 1 };
  if (letter === "\n") {
    while (source[end] === " " || source[end] === "\t") end++;
    return { text: " ", end };
  }
  if (letter >= "0" && letter <= "7") return readCode(source, start + 1, 8, 3, 0xff);
  if (letter in HEX_DIGITS) {
    const code = readCode(source, end, 16, HEX_DIGITS[letter], LAST_CODE_POINT);
    if (code.end > end) return code;
  }
  return { text: NAMED[letter] ?? letter, end };
}

function readCode(source: string, start: number, radix: number, maxDigits: number, maxCode: number): Escape {
  let code = 0;
  let end = start;
  for (; end < start + maxDigits; end++) {
    const next = code * radix + Number.parseInt(source.charAt(end), radix);
    if (!(next <= maxCode)) break;
    code = next;
  }
  return { text: String.fromCodePoint(code), end };
}

/** Replaces every backslash sequence. */
export function substituteBackslashes(source: string): string {
  let text = "";
  let done = 0;
  for (let at = source.indexOf("\\"); at >= 0; at = source.indexOf("\\", done)) {
    const sequence = readBackslash(source, at);
    text += source.slice(done, at) + sequence.text;
    done = sequence.end;
  }
  return done === 0 ? source : text + source.slice(done);
}
