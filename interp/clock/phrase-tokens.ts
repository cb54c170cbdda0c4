/** The words and numbers of a free-form date. */
import { offsetOfAbbreviation } from "./zone.ts";

export type Unit = "months" | "days" | "seconds";

/** `digits` is a number of six digits or more, which may be a whole date or time. Other kinds are single characters. */
export type Kind =
  Unit | "number" | "digits" | "month" | "weekday" | "meridian" | "zone" | Keyword | Punctuation | "unknown" | "end";
type Keyword = (typeof KEYWORDS)[number];
type Punctuation = (typeof PUNCTUATION)[number];

export interface Token {
  readonly kind: Kind;
  readonly value: number;
  readonly text: string;
  /** The position after its last character. */
  readonly end: number;
}

const KEYWORDS = ["next", "ago", "epoch", "stardate", "dst"] as const;
const PUNCTUATION = [":", "/", ",", ".", "+", "-"] as const;
const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

const UNITS: Readonly<Record<string, readonly [Kind, number]>> = {
  year: ["months", 12],
  month: ["months", 1],
  fortnight: ["days", 14],
  week: ["days", 7],
  day: ["days", 1],
  hour: ["seconds", 3600],
  minute: ["seconds", 60],
  min: ["seconds", 60],
  second: ["seconds", 1],
  sec: ["seconds", 1],
};

const OTHER_WORDS: Readonly<Record<string, readonly [Kind, number]>> = {
  am: ["meridian", 0],
  "a.m.": ["meridian", 0],
  pm: ["meridian", 12],
  "p.m.": ["meridian", 12],
  sept: ["month", 9],
  tues: ["weekday", 2],
  wednes: ["weekday", 3],
  thur: ["weekday", 4],
  thurs: ["weekday", 4],
  tomorrow: ["days", 1],
  yesterday: ["days", -1],
  today: ["days", 0],
  now: ["seconds", 0],
  last: ["number", -1],
};

function classifyWord(word: string): readonly [Kind, number] {
  if (Object.hasOwn(OTHER_WORDS, word)) return OTHER_WORDS[word];
  const isNamed = (name: string) => name === word || name.slice(0, 3) === word.replace(/\.$/, "");
  const month = MONTHS.split(" ").findIndex(isNamed);
  if (month >= 0) return ["month", month + 1];
  const weekday = WEEKDAYS.split(" ").findIndex(isNamed);
  if (weekday >= 0) return ["weekday", weekday];
  const unit = word.replace(/s$/, "");
  if (Object.hasOwn(UNITS, unit)) return UNITS[unit];
  const offset = offsetOfAbbreviation(word.replaceAll(".", ""));
  if (offset !== undefined) return ["zone", offset];
  return [[...KEYWORDS, ...PUNCTUATION].find((kind) => kind === word) ?? "unknown", 0];
}

/** Text in parentheses is a comment. The last token is always `end`. */
export function tokenize(phrase: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const { 0: text, index } of phrase.matchAll(/\d+|[a-z][a-z.]*|\S/gi)) {
    const end = index + text.length;
    if (text === "(") depth++;
    else if (depth > 0) depth -= text === ")" ? 1 : 0;
    else if (/^\d/.test(text))
      tokens.push({ kind: text.length < 6 ? "number" : "digits", value: Number(text), text, end });
    else {
      const [kind, value] = classifyWord(text.toLowerCase());
      tokens.push({ kind, value, text, end });
    }
  }
  tokens.push({ kind: "end", value: 0, text: "", end: phrase.length + 1 });
  return tokens;
}
