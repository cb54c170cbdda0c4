/** Bracket expressions, such as `[^a-z[:digit:]]`. */
import { type CharacterSet, isBracketClassName, union } from "./characters.ts";
import { badPattern, isAlphanumeric, isDigit, NO_CASE, type Scanner } from "./scanner.ts";

/** POSIX's names for characters. Each run starts at its code, and `/` separates the names of one character. */
const CHARACTER_NAMES: readonly (readonly [number, string])[] = [
  [0, "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab FF/form-feed"],
  [13, "CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4/FS IS3/GS IS2/RS IS1/US"],
  [32, "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe"],
  [40, "left-parenthesis right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus period/full-stop"],
  [47, "slash/solidus zero one two three four five six seven eight nine colon semicolon less-than-sign"],
  [61, "equals-sign greater-than-sign question-mark commercial-at"],
  [91, "left-square-bracket backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent"],
  [95, "underscore/low-line grave-accent"],
  [123, "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL"],
];

/** Reads what follows the opening bracket. */
export function readBrackets(scanner: Scanner): CharacterSet {
  const isNegated = scanner.take("^");
  const members: CharacterSet[] = [];
  do {
    if (members.length > 0 && seesRangeDash(scanner)) throw badPattern("ERANGE");
    members.push(readMember(scanner));
  } while (!scanner.take("]"));
  return isNegated ? scanner.allBut(union(members)) : union(members);
}

function seesRangeDash(scanner: Scanner): boolean {
  return scanner.sees("-") && !scanner.sees("-]");
}

function readMember(scanner: Scanner): CharacterSet {
  const first = readElement(scanner);
  if (typeof first !== "number") return first;
  if (!seesRangeDash(scanner)) return scanner.characters(first);
  scanner.next();
  if (scanner.sees("[:") || scanner.sees("[=")) throw badPattern("ERANGE");
  const last = readElement(scanner);
  if (scanner.peek() === "") throw badPattern("EBRACK");
  if (typeof last !== "number" || last < first) throw badPattern("ERANGE");
  if (last !== first) scanner.notes.add("UNPORT");
  return scanner.characters(first, last);
}

/** One character, which may be the end of a range, or a class, which may not. */
function readElement(scanner: Scanner): number | CharacterSet {
  if (scanner.take("[.")) return namedCharacter(scanner, readName(scanner, ".]"));
  if (scanner.take("[=")) {
    scanner.notes.add("LOCALE");
    return scanner.characters(namedCharacter(scanner, readName(scanner, "=]")));
  }
  if (scanner.take("[:")) return namedClass(scanner, readName(scanner, ":]"));
  const character = scanner.next();
  if (character === "") throw badPattern("EBRACK");
  if (character !== "\\") return character.charCodeAt(0);
  scanner.notes.add("BBS");
  return scanner.flavour === "advanced" ? readEscape(scanner) : character.charCodeAt(0);
}

function readEscape(scanner: Scanner): number | CharacterSet {
  scanner.notes.add("NONPOSIX");
  const letter = scanner.next();
  const isBackReference = isDigit(letter) && letter !== "0" && !isDigit(scanner.peek());
  if (letter === "" || isBackReference) throw badPattern("EESCAPE");
  if (!isAlphanumeric(letter)) return letter.charCodeAt(0);
  return "dsw".includes(letter) ? scanner.shorthand(letter) : scanner.characterEscape(letter);
}

function readName(scanner: Scanner, terminator: string): string {
  const start = scanner.at;
  const end = scanner.pattern.indexOf(terminator, start);
  scanner.at = end + terminator.length;
  if (end < 0 || scanner.peek() === "") throw badPattern("EBRACK");
  return scanner.pattern.slice(start, end);
}

function namedCharacter(scanner: Scanner, name: string): number {
  if (name.length === 1) return name.charCodeAt(0);
  scanner.notes.add("LOCALE");
  for (const [code, run] of CHARACTER_NAMES) {
    const offset = run.split(" ").findIndex((names) => names.split("/").includes(name));
    if (offset >= 0) return code + offset;
  }
  throw badPattern("ECOLLATE");
}

function namedClass(scanner: Scanner, name: string): CharacterSet {
  if (!isBracketClassName(name)) throw badPattern("ECTYPE");
  scanner.notes.add("LOCALE");
  const isCaseless = scanner.flags & NO_CASE && (name === "upper" || name === "lower");
  return scanner.classes.get(isCaseless ? "alnum" : name);
}
