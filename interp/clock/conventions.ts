/**
 * How each locale writes dates. The keys are those of stock's message catalogue for `clock`, through which a script
 * may override them. Names and the order of a date's fields come from `Intl`; the rest is listed here.
 */
import { listOf } from "../values/list.ts";
import type { Value } from "../values/value.ts";

const ROOT = {
  AM: "am",
  PM: "pm",
  BCE: "B.C.E.",
  CE: "C.E.",
  DAYS_OF_WEEK_ABBREV: "Sun Mon Tue Wed Thu Fri Sat",
  DAYS_OF_WEEK_FULL: "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
  MONTHS_ABBREV: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
  MONTHS_FULL: "January February March April May June July August September October November December",
  DATE_FORMAT: "%m/%d/%Y",
  DATE_TIME_FORMAT: "%a %b %e %H:%M:%S %Y",
  TIME_FORMAT: "%H:%M:%S",
  TIME_FORMAT_12: "%I:%M:%S %P",
  TIME_FORMAT_24: "%H:%M",
  TIME_FORMAT_24_SECS: "%H:%M:%S",
  LOCALE_DATE_FORMAT: "%m/%d/%Y",
  LOCALE_DATE_TIME_FORMAT: "%a %b %e %H:%M:%S %Y",
  LOCALE_TIME_FORMAT: "%H:%M:%S",
  LOCALE_YEAR_FORMAT: "%EC%Ey",
  /** Each era's start in local seconds, its name, and the year before its first. */
  LOCALE_ERAS: "",
  /** The numbers from 0 to 99. Empty means two digits. */
  LOCALE_NUMERALS: "",
  GREGORIAN_CHANGE_DATE: 2299161,
} as const;

export type Key = keyof typeof ROOT;
export type Conventions = Partial<Record<Key, Value>>;

const WEEKDAY_FIRST = "%a %d %b %Y %X %z";
const GERMAN_MONTHS = "Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez";

const PARTICULARS: Readonly<Record<string, Conventions>> = {
  "": ROOT,
  da: { DATE_FORMAT: "%d-%m-%Y", GREGORIAN_CHANGE_DATE: 2342032 },
  de: { AM: "vorm.", PM: "nachm.", MONTHS_ABBREV: GERMAN_MONTHS },
  de_at: { DATE_FORMAT: "%Y-%m-%d", DATE_TIME_FORMAT: WEEKDAY_FIRST, GREGORIAN_CHANGE_DATE: 2299527 },
  de_de: { GREGORIAN_CHANGE_DATE: 2342032 },
  el: { GREGORIAN_CHANGE_DATE: 2423480 },
  en: { GREGORIAN_CHANGE_DATE: 2361222 },
  en_au: { DATE_FORMAT: "%e/%m/%Y" },
  en_ca: { DATE_FORMAT: "%d/%m/%y", DATE_TIME_FORMAT: WEEKDAY_FIRST, TIME_FORMAT: "%r", TIME_FORMAT_12: "%I:%M:%S %p" },
  en_gb: { DATE_FORMAT: "%d/%m/%y", DATE_TIME_FORMAT: WEEKDAY_FIRST, TIME_FORMAT_12: "%T" },
  es: { DATE_FORMAT: "%e de %B de %Y" },
  fr: { DATE_FORMAT: "%e %B %Y", GREGORIAN_CHANGE_DATE: 2299227 },
  fr_be: { GREGORIAN_CHANGE_DATE: 2299238 },
  fr_ca: { DATE_TIME_FORMAT: WEEKDAY_FIRST },
  fr_ch: { GREGORIAN_CHANGE_DATE: 2361342 },
  hu: { GREGORIAN_CHANGE_DATE: 2301004 },
  it: { DATE_FORMAT: "%d %B %Y" },
  it_ch: { GREGORIAN_CHANGE_DATE: 2361342 },
  ja: {
    TIME_FORMAT_12: "%P %I:%M:%S",
    LOCALE_DATE_FORMAT: "%EY年%m月%d日",
    LOCALE_TIME_FORMAT: "%H時%M分%S秒",
    LOCALE_DATE_TIME_FORMAT: "%Ex (%a) %EX %z",
    LOCALE_ERAS: `{-9223372036854775808 西暦 0} {-3061011600 明治 1867} {-1812186000 大正 1911}
      {-1357635600 昭和 1925} {600220800 平成 1988} {1556668800 令和 2018}`,
  },
  ko: { DATE_FORMAT: "%Y-%m-%d", TIME_FORMAT_12: "%P %l:%M:%S" },
  nb: { GREGORIAN_CHANGE_DATE: 2342032 },
  nl: { DATE_FORMAT: "%e %B %Y", GREGORIAN_CHANGE_DATE: 2342165 },
  nl_be: { GREGORIAN_CHANGE_DATE: 2299238 },
  nn: { GREGORIAN_CHANGE_DATE: 2342032 },
  no: { GREGORIAN_CHANGE_DATE: 2342032 },
  pl: { DATE_FORMAT: "%Y-%m-%d" },
  pt: { DATE_FORMAT: "%d-%m-%Y" },
  ro: { GREGORIAN_CHANGE_DATE: 2422063 },
  ru: { GREGORIAN_CHANGE_DATE: 2421639 },
  sv: { GREGORIAN_CHANGE_DATE: 2361390 },
};

/** What exactly this locale says, without what it inherits. The name is in lower case, such as `de_at`. */
export function conventionsOf(locale: string): Conventions {
  const particulars = Object.hasOwn(PARTICULARS, locale) ? PARTICULARS[locale] : {};
  const tag = locale.replace("_", "-");
  const isKnown = /^[a-z]{2,3}(-[a-z]{2})?$/.test(tag) && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  if (!isKnown || tag === "en") return particulars;
  const [language, country] = tag.split("-");
  if (country === undefined) return { ...namesIn(tag), ...formatsIn(tag), ...particulars };
  // A country keeps its language's conventions unless it orders dates differently.
  const formats = formatsIn(tag);
  return formats.DATE_FORMAT === formatsIn(language).DATE_FORMAT ? particulars : { ...formats, ...particulars };
}

function formatter(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" });
}

function formatsIn(tag: string): Conventions {
  const groups: Readonly<Record<string, string>> = { year: "%Y", month: "%m", day: "%d" };
  const parts = formatter(tag, { year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0);
  return { DATE_FORMAT: parts.map((part) => groups[part.type] ?? part.value).join(""), DATE_TIME_FORMAT: "%x %X %z" };
}

function namesIn(tag: string): Conventions {
  // 1 January 2023 was a Sunday.
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, day + 1));
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 1));
  const names = (times: readonly number[], options: Intl.DateTimeFormatOptions) => {
    const format = formatter(tag, options);
    return listOf(times.map((time) => (tag === "fr" ? format.format(time) : format.format(time).replace(/\.$/, ""))));
  };
  const part = (type: string, options: Intl.DateTimeFormatOptions, time: number) =>
    formatter(tag, options)
      .formatToParts(time)
      .find((each) => each.type === type)?.value ?? "";
  const halfOfDay = (hour: number) =>
    part("dayPeriod", { hour: "numeric", hour12: true }, hour * 3_600_000).toLowerCase();
  return {
    DAYS_OF_WEEK_ABBREV: names(days, { weekday: "short" }),
    DAYS_OF_WEEK_FULL: names(days, { weekday: "long" }),
    MONTHS_ABBREV: names(months, { month: "short" }),
    MONTHS_FULL: names(months, { month: "long" }),
    AM: halfOfDay(9),
    PM: halfOfDay(15),
    BCE: part("era", { era: "short" }, Date.UTC(-100, 0)),
    CE: part("era", { era: "short" }, 0),
  };
}
