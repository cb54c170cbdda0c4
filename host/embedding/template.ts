import { str } from "../../interp/values/value.ts";
import { importValue, type TclInput } from "./value.ts";

/**
 * A command substitution that gives a text. Unlike a quoted word, it means the same in a word of its own, between
 * quotes, in an expression and in a script within braces. No character that Tcl acts on is left in it.
 */
function substitutionFor(text: string): string {
  const inHex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return text === "" ? "[::string cat]" : `[::string cat ${text.replace(/[^\w.,:/=@+\-\u0080-\uffff]/g, inHex)}]`;
}

/**
 * Makes a script from a template. Each interpolation stands for its value just as `$name` would: it is never split
 * into words, and never read as code. Backslashes are Tcl's.
 */
export function tcl(template: TemplateStringsArray, ...values: TclInput[]): string {
  return template.raw
    .map((text) => text.replace(/\\(`|\$\{)|\\./gs, (sequence, escaped) => escaped ?? sequence))
    .map((text, index) => (index === 0 ? text : substitutionFor(str(importValue(values[index - 1]))) + text))
    .join("");
}
