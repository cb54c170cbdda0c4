/** `clock scan -format`: a format becomes a regular expression, and a choice of which fields give the date and time. */
import { TclError } from "../errors.ts";
import { type Integer, integerOf, integerTooLarge } from "../values/number.ts";
import { type Calendar, weekdayOnOrBefore } from "./calendar.ts";
import { literalText, NUMERAL_GROUP } from "./format.ts";
import type { Locale } from "./locale.ts";
import { type Moment, momentAt, timeOf } from "./moment.ts";
import { fixedZone, NUMERIC_ZONE, offsetOfAbbreviation, parseNumericZone, type Zone } from "./zone.ts";

export type Scanner = (text: string, base: number, zone: Zone) => Integer;

/** For each numeric group, the fields that it sets and the digits of each. */
const NUMBERS = {
  C: [["century", "{1,2}"]],
  d: [["dayOfMonth", "{1,2}"]],
  e: [["dayOfMonth", "{1,2}"]],
  g: [["weekYear", "{2}"]],
  G: [
    ["weekCentury", "{2}"],
    ["weekYear", "{2}"],
  ],
  H: [["hour", "{1,2}"]],
  I: [["hourOnDial", "{1,2}"]],
  j: [["dayOfYear", "{1,3}"]],
  J: [["day", "+"]],
  k: [["hour", "{1,2}"]],
  l: [["hourOnDial", "{1,2}"]],
  m: [["month", "{1,2}"]],
  M: [["minute", "{1,2}"]],
  N: [["month", "{1,2}"]],
  S: [["second", "{1,2}"]],
  u: [["weekday", ""]],
  U: [["ignored", "{1,2}"]],
  V: [["week", "{1,2}"]],
  w: [["weekday", ""]],
  W: [["ignored", "{1,2}"]],
  y: [["year", "{1,2}"]],
  Y: [
    ["century", "{2}"],
    ["year", "{2}"],
  ],
} as const;

type NumberLetter = keyof typeof NUMBERS;
/** `year` and `weekYear` are within the century. */
type FieldName = (typeof NUMBERS)[NumberLetter][number][0] | "isAfternoon" | "isBeforeCommonEra";
type Fields = Record<FieldName, number>;

interface Capture {
  readonly field: FieldName | "seconds" | "zone";
  /** For a field that is given by name, what each name means. */
  readonly meanings?: ReadonlyMap<string, number>;
}

interface Context {
  readonly calendar: Calendar;
  base(): Moment;
}

/** A way to work something out, and the fields that it needs. */
type Method = readonly [needs: readonly FieldName[], compute: (fields: Fields, context: Context) => number];

function fullYear({ century, year, isBeforeCommonEra }: Fields): number {
  return isBeforeCommonEra ? 1 - (100 * century + year) : 100 * century + year;
}

function nearYear(year: number): number {
  return year + (year < 38 ? 2000 : 1900);
}

/** The three ways to give a day within a year. */
function withinYear(
  yearFields: readonly FieldName[],
  yearOf: Method[1],
  weekYearFields: readonly FieldName[],
  weekYearOf: Method[1],
): Method[] {
  return [
    [
      [...yearFields, "month", "dayOfMonth"],
      (fields, context) => context.calendar.dayOf(yearOf(fields, context), fields.month, fields.dayOfMonth),
    ],
    [
      [...yearFields, "dayOfYear"],
      (fields, context) => context.calendar.dayOf(yearOf(fields, context), 1, fields.dayOfYear),
    ],
    [
      [...weekYearFields, "week", "weekday"],
      (fields, context) =>
        context.calendar.dayOfWeekDate(weekYearOf(fields, context), fields.week, fields.weekday || 7),
    ],
  ];
}

/** In ranks, best first. */
function dayMethods(): Method[][] {
  return [
    [[["day"], ({ day }) => day]],
    withinYear(
      ["century", "year"],
      fullYear,
      ["weekCentury", "weekYear"],
      (fields) => 100 * fields.weekCentury + fields.weekYear,
    ),
    withinYear(
      ["year"],
      ({ year }) => nearYear(year),
      ["weekYear"],
      ({ weekYear }) => nearYear(weekYear),
    ),
    withinYear(
      [],
      (_, { base }) => base().year,
      [],
      (_, { base, calendar }) => calendar.weekOf(base().day).year,
    ),
    [[["dayOfMonth"], ({ dayOfMonth }, { base, calendar }) => calendar.dayOf(base().year, base().month, dayOfMonth)]],
    [[["weekday"], ({ weekday }, { base }) => weekdayOnOrBefore(1, base().day) + (weekday || 7) - 1]],
    [[[], (_, { base }) => base().day]],
  ];
}

function timeMethods(): Method[][] {
  const ranks = ([["minute", "second"], ["minute"], []] as const).map((finer): Method[] => {
    const rest = ({ minute, second }: Fields) => (finer.length > 0 ? 60 * minute : 0) + (finer.length > 1 ? second : 0);
    const dial = ({ hourOnDial, isAfternoon }: Fields) => (hourOnDial === 12 ? 0 : hourOnDial) + 12 * isAfternoon;
    return [
      [["hourOnDial", "isAfternoon", ...finer], (fields) => 3600 * dial(fields) + rest(fields)],
      [["hour", ...finer], (fields) => 3600 * fields.hour + rest(fields)],
    ];
  });
  return [...ranks, [[[], () => 0]]];
}

/** Of the best rank that the format can serve, the method whose fields stand furthest to the right. */
function chooseMethod(ranks: readonly (readonly Method[])[], captures: readonly Capture[]): Method[1] {
  const places = new Map(captures.map(({ field }, place) => [field, place]));
  const usable = ranks.map((rank) => rank.filter(([needs]) => needs.every((field) => places.has(field))));
  const weight = ([needs]: Method) => needs.reduce((sum, field) => sum + (1n << BigInt(places.get(field) ?? 0)), 0n);
  const candidates = usable.find((rank) => rank.length > 0) ?? [];
  return candidates.reduce((best, method) => (weight(method) > weight(best) ? method : best))[1];
}

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Each name, and each prefix of only one name. The names of one list have consecutive meanings. */
function abbreviations(lists: readonly (readonly string[])[], first = 0): Map<string, number> {
  const entries = lists.flatMap((names) => names.map((name, index) => [name.toLowerCase(), first + index] as const));
  const meanings = new Map<string, number>();
  for (const [name, meaning] of entries) {
    for (let length = 1; length <= name.length; length++) {
      const prefix = name.slice(0, length);
      const isClear = entries.every(([other]) => other === name || !other.startsWith(prefix));
      if (isClear || length === name.length) meanings.set(prefix, meaning);
    }
  }
  return meanings;
}

class PatternBuilder {
  readonly captures: Capture[] = [];
  private source = "";
  private endsInSpace = true;
  private readonly locale: Locale;

  constructor(format: string, locale: Locale) {
    this.locale = locale;
    for (const piece of locale.split(format)) this.addPiece(piece);
  }

  regexp(): RegExp {
    return new RegExp(
      `^${this.source.startsWith("\\s") ? "" : "\\s*"}${this.source}${this.endsInSpace ? "" : "\\s*"}$`,
      "i",
    );
  }

  private addPiece(piece: string): void {
    const { locale } = this;
    const letter = piece.at(-1) as NumberLetter;
    if (/^%[aA]$/.test(piece)) {
      this.addNames("weekday", abbreviations([locale.names("DAYS_OF_WEEK_ABBREV"), locale.names("DAYS_OF_WEEK_FULL")]));
    } else if (/^%[bBh]$/.test(piece)) {
      this.addNames("month", abbreviations([locale.names("MONTHS_ABBREV"), locale.names("MONTHS_FULL")], 1));
    } else if (/^%[pP]$/.test(piece)) {
      this.addNames("isAfternoon", abbreviations([[locale.text("AM"), locale.text("PM")]]));
    } else if (piece === "%EE") {
      this.addNames(
        "isBeforeCommonEra",
        abbreviations([
          [locale.text("CE"), locale.text("BCE")],
          ["C.E.", "B.C.E."],
          ["A.D.", "B.C."],
        ]),
      );
    } else if (piece === "%EC") {
      const names = locale.eras().map((era) => era.name);
      this.addNames("ignored", abbreviations([names.length > 0 ? names : locale.numerals()]));
    } else if (piece === "%Ey" || NUMERAL_GROUP.test(piece)) {
      const numerals = new Map(locale.numerals().map((numeral, value) => [numeral.toLowerCase(), value]));
      this.addNames(piece === "%Ey" ? "ignored" : NUMBERS[letter][0][0], numerals);
    } else if (piece === "%s") {
      this.allowSpace();
      this.add({ field: "seconds" }, "[-+]?\\d+");
    } else if (/^%[zZ]$/.test(piece)) {
      this.add({ field: "zone" }, `${NUMERIC_ZONE}|[a-z\\d]{1,4}`);
    } else if (piece === `%${letter}` && letter in NUMBERS) {
      this.allowSpace();
      for (const [field, count] of NUMBERS[letter]) this.add({ field }, `\\d${count}`);
    } else {
      this.addText(literalText(piece), !piece.startsWith("%"));
    }
  }

  private add(capture: Capture, pattern: string): void {
    this.captures.push(capture);
    this.source += `(${pattern})`;
    this.endsInSpace = false;
  }

  private addNames(field: FieldName, meanings: ReadonlyMap<string, number>): void {
    const longestFirst = [...meanings.keys()].sort((one, other) => other.length - one.length);
    this.add({ field, meanings }, longestFirst.map(quote).join("|"));
  }

  /** Two patterns for white space in a row would make backtracking slow. */
  private allowSpace(): void {
    if (!this.endsInSpace) this.source += "\\s*";
  }

  private addText(text: string, isSpaceFlexible: boolean): void {
    this.source += isSpaceFlexible ? quote(text).replace(/\s+/g, "\\s+") : quote(text);
    this.endsInSpace = isSpaceFlexible && /\s$/.test(text);
  }
}

function zoneNamed(name: string): Zone {
  const offset = offsetOfAbbreviation(name);
  const zone = offset === undefined ? parseNumericZone(name) : fixedZone(offset, name);
  if (!zone) throw new TclError(`time zone "${name}" not found`, ["CLOCK", "badTZName", name]);
  return zone;
}

/** Unlike other 64-bit integers, a time does not wrap. */
export function checkTime(seconds: Integer): Integer {
  if (typeof seconds === "bigint" && BigInt.asIntN(64, seconds) !== seconds) throw integerTooLarge();
  return seconds;
}

/** 31 December 9999. */
const LAST_DAY = 5373484;

export function compileScanner(format: string, locale: Locale): Scanner {
  const builder = new PatternBuilder(format, locale);
  const { captures } = builder;
  const regexp = builder.regexp();
  const dayOf = chooseMethod(dayMethods(), captures);
  const secondOfDay = chooseMethod(timeMethods(), captures);
  const { calendar } = locale;
  return (text, base, defaultZone) => {
    const match = regexp.exec(text);
    if (!match) throw new TclError("input string does not match supplied format", "CLOCK badInputString");
    const fields = {} as Fields;
    let zone = defaultZone;
    let seconds: Integer | undefined;
    captures.forEach(({ field, meanings }, index) => {
      const found = match[index + 1];
      if (field === "zone") zone = zoneNamed(found.toLowerCase());
      else if (field === "seconds") seconds = checkTime(integerOf(BigInt(found)));
      else fields[field] = meanings ? (meanings.get(found.toLowerCase()) ?? 0) : Number(found);
    });
    if (fields.weekday > 7) throw new TclError("day of week is greater than 7", "CLOCK badDayOfWeek");
    if (seconds !== undefined) return seconds;
    const context = { calendar, base: () => momentAt(base, { zone, calendar }) };
    const day = dayOf(fields, context);
    if (day > LAST_DAY) throw new TclError("requested date too large to represent", "CLOCK dateTooLarge");
    return timeOf(day, secondOfDay(fields, context), zone);
  };
}
