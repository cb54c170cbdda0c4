/** The groups of `clock format`. */
import type { Integer } from "../values/number.ts";
import { type Calendar, weekdayOf } from "./calendar.ts";
import type { Key } from "./conventions.ts";
import type { Locale } from "./locale.ts";
import { type Moment, momentAt } from "./moment.ts";
import { formatOffset, type Zone } from "./zone.ts";

export type Formatter = (seconds: Integer, zone: Zone) => string;

type Writer = (moment: Moment, seconds: Integer) => string;
type Field = (moment: Moment, calendar: Calendar) => number;

/** A year as it is written: counted backwards before year 1. */
function written(year: number): number {
  return year > 0 ? year : 1 - year;
}

const hour: Field = ({ secondOfDay }) => Math.floor(secondOfDay / 3600);
const hourOnDial: Field = ({ secondOfDay }) => Math.floor(secondOfDay / 3600) % 12 || 12;
const dayOfMonth: Field = (moment) => moment.dayOfMonth;
const month: Field = (moment) => moment.month;
const weekYear: Field = ({ day }, calendar) => written(calendar.weekOf(day).year);

/** For each numeric group, its value, width and padding. */
const NUMBERS: Readonly<Record<string, readonly [Field, number, "0" | " "]>> = {
  C: [({ year }) => Math.floor(written(year) / 100), 2, "0"],
  d: [dayOfMonth, 2, "0"],
  e: [dayOfMonth, 2, " "],
  g: [(moment, calendar) => weekYear(moment, calendar) % 100, 2, "0"],
  G: [weekYear, 2, "0"],
  H: [hour, 2, "0"],
  I: [hourOnDial, 2, "0"],
  j: [({ day }, calendar) => calendar.dayOfYear(day), 3, "0"],
  J: [({ day }) => day, 7, "0"],
  k: [hour, 2, " "],
  l: [hourOnDial, 2, " "],
  m: [month, 2, "0"],
  M: [({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60, 2, "0"],
  N: [month, 2, " "],
  S: [({ secondOfDay }) => secondOfDay % 60, 2, "0"],
  u: [({ day }) => weekdayOf(day), 1, "0"],
  U: [({ day }, calendar) => Math.floor((calendar.dayOfYear(day) + 6 - (weekdayOf(day) % 7)) / 7), 2, "0"],
  V: [({ day }, calendar) => calendar.weekOf(day).week, 2, "0"],
  w: [({ day }) => weekdayOf(day) % 7, 1, "0"],
  W: [({ day }, calendar) => Math.floor((calendar.dayOfYear(day) + 7 - weekdayOf(day)) / 7), 2, "0"],
  y: [({ year }) => written(year) % 100, 2, "0"],
  Y: [({ year }) => written(year), 4, "0"],
};

/** The groups that `%O` writes in the locale's own numerals. */
export const NUMERAL_GROUP = /^%O[deHIklmMSuwy]$/;

function padded(number: number, width: number, padding = "0"): string {
  return number < 0 ? `-${padded(-number, width - 1, padding)}` : String(number).padStart(width, padding);
}

function numberWriter(group: string, locale: Locale): Writer | undefined {
  const { calendar } = locale;
  if (NUMERAL_GROUP.test(group)) {
    const [field] = NUMBERS[group[2]];
    const numerals = locale.numerals();
    return (moment) => numerals[field(moment, calendar)] ?? "";
  }
  if (!Object.hasOwn(NUMBERS, group.slice(1))) return undefined;
  const [field, width, padding] = NUMBERS[group[1]];
  return (moment) => padded(field(moment, calendar), width, padding);
}

function nameWriter(names: readonly string[], index: (moment: Moment) => number): Writer {
  return (moment) => names[index(moment)] ?? "";
}

/** Where the locale has no era, the century stands in for one. */
function eraWriter(locale: Locale, wantsYear: boolean): Writer {
  const eras = locale.eras();
  const numerals = locale.numerals();
  return ({ localSeconds, year }) => {
    const era = eras.findLast(({ start }) => start <= localSeconds);
    if (!wantsYear) return era?.name ?? padded(Math.floor(written(year) / 100), 2);
    const yearOfEra = era ? written(year) - era.yearZero : written(year) % 100;
    return (yearOfEra < 100 ? numerals[yearOfEra] : undefined) ?? String(yearOfEra);
  };
}

function stardate({ year, day, secondOfDay }: Moment, calendar: Calendar): string {
  const thousandths = Math.floor((1000 * (calendar.dayOfYear(day) - 1)) / calendar.daysInYear(year));
  return `Stardate ${padded(year - 1946, 2)}${padded(thousandths, 3)}.${Math.floor(secondOfDay / 8640)}`;
}

function writerFor(piece: string, locale: Locale): Writer {
  const weekdays = (key: Key) => nameWriter(locale.names(key), ({ day }) => weekdayOf(day) % 7);
  const months = (key: Key) => nameWriter(locale.names(key), (moment) => moment.month - 1);
  const halves = (names: readonly string[]) => nameWriter(names, ({ secondOfDay }) => (secondOfDay < 43200 ? 0 : 1));
  switch (piece) {
    case "%a":
      return weekdays("DAYS_OF_WEEK_ABBREV");
    case "%A":
      return weekdays("DAYS_OF_WEEK_FULL");
    case "%b":
    case "%h":
      return months("MONTHS_ABBREV");
    case "%B":
      return months("MONTHS_FULL");
    case "%p":
      return halves([locale.text("AM").toUpperCase(), locale.text("PM").toUpperCase()]);
    case "%P":
      return halves([locale.text("AM"), locale.text("PM")]);
    case "%EE":
      return nameWriter([locale.text("BCE"), locale.text("CE")], ({ year }) => (year > 0 ? 1 : 0));
    case "%EC":
    case "%Ey":
      return eraWriter(locale, piece === "%Ey");
    case "%Q":
      return (moment) => stardate(moment, locale.calendar);
    case "%s":
      return (_moment, seconds) => String(seconds);
    case "%z":
      return ({ period }) => formatOffset(period.offset);
    case "%Z":
      return ({ period }) => period.name;
    default: {
      const text = literalText(piece);
      return (piece.startsWith("%") ? numberWriter(piece, locale) : undefined) ?? (() => text);
    }
  }
}

/** What a piece of a format stands for if it is no field. */
export function literalText(piece: string): string {
  return piece === "%%" ? "%" : piece === "%n" ? "\n" : piece === "%t" ? "\t" : piece;
}

export function compileFormatter(format: string, locale: Locale): Formatter {
  const writers = locale.split(format).map((piece) => writerFor(piece, locale));
  return (seconds, zone) => {
    const moment = momentAt(Number(seconds), { zone, calendar: locale.calendar });
    let text = "";
    for (const write of writers) text += write(moment, seconds);
    return text;
  };
}
