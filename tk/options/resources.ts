/** The syntax of X resource files: `pattern: value`, one to a line. */
import { TclError } from "../../interp/errors.ts";

function unescaped(value: string): string {
  return value.replace(/^\\(?=[ \t])/, "").replace(/\\([n\\]|[0-3][0-7]{2})/g, (_all, escaped: string) => {
    if (escaped.length === 3) return String.fromCharCode(Number.parseInt(escaped, 8));
    return escaped === "n" ? "\n" : escaped;
  });
}

/** Gives each pattern and value in turn, so that those before a faulty line still count. */
export function* parseResources(text: string): Generator<[pattern: string, value: string]> {
  const lines = text.split("\n");
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index];
    while (line.endsWith("\\") && index + 1 < lines.length) line = line.slice(0, -1) + lines[++index];
    if (/^[ \t]*([#!]|$)/.test(line)) continue;
    const colon = line.indexOf(":");
    if (colon < 0) throw new TclError(`missing colon on line ${index + 1}`, "TK OPTIONDB COLON");
    const value = line.slice(colon + 1).replace(/^[ \t]+/, "");
    if (index + 1 === lines.length) {
      const missing = value === "" ? "value" : "newline";
      throw new TclError(`missing ${missing} on line ${index + 1}`, ["TK", "OPTIONDB", missing.toUpperCase()]);
    }
    yield [line.slice(0, colon).trim(), unescaped(value)];
  }
}
