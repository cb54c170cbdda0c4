/** Time zones, and the ways to describe one in text: a fixed offset, or POSIX rules. */
import { Calendar, dayAt, startOfDay, weekdayOnOrBefore } from "./calendar.ts";

/** What the clocks of a place show for a while. */
export interface Period {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly name: string;
}

/** Gives the period that is in force at a time, in seconds since 1970. */
export type Zone = (seconds: number) => Period;

export function fixedZone(offset: number, name: string): Zone {
  const period = { offset, name };
  return () => period;
}

/** The time at which a zone's clocks show `localSeconds`. Near a change, the first offset to recur is taken. */
export function toUniversal(zone: Zone, localSeconds: number): number {
  const seen: number[] = [];
  let { offset } = zone(localSeconds);
  while (!seen.includes(offset)) {
    seen.push(offset);
    offset = zone(localSeconds - offset).offset;
  }
  return localSeconds - offset;
}

/** `+hhmm`, with seconds only if there are any. */
export function formatOffset(offset: number): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].slice(0, size % 60 === 0 ? 2 : 3);
  return (offset < 0 ? "-" : "+") + parts.map((part) => String(part).padStart(2, "0")).join("");
}

export const NUMERIC_ZONE = String.raw`[-+]\d\d(?::?\d\d(?::?\d\d)?)?`;

export function parseNumericZone(text: string): Zone | undefined {
  if (!new RegExp(`^${NUMERIC_ZONE}$`).test(text)) return undefined;
  return fixedZone(parseDuration(text[0] + (text.match(/\d\d/g) ?? []).join(":")), text);
}

/** Seconds in `[+-]h[:m[:s]]`. */
function parseDuration(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.replace(/^[-+]/, "").split(":").map(Number);
  const size = hours * 3600 + minutes * 60 + seconds;
  return text.startsWith("-") ? 0 - size : size;
}

const NAME = "([a-z]+|<[a-z0-9+-]+>)";
const DURATION = String.raw`([-+]?\d{1,3}(?::\d\d?){0,2})`;
const RULE = String.raw`,(J?\d+|M\d+\.\d+\.\d+)(?:/${DURATION})?`;
const POSIX_ZONE = `^${NAME}${DURATION}(?:${NAME}${DURATION}?(?:${RULE}${RULE})?)?$`;

/** A day of each year in POSIX's notation, and the local time on it at which clocks change. */
type Change = readonly [day: string, time: number];

/** A zone in the syntax of the TZ environment variable, such as `CET-1CEST,M3.5.0,M10.5.0/3`. */
export function parsePosixZone(text: string): Zone | undefined {
  const match = new RegExp(POSIX_ZONE, "i").exec(text);
  if (!match) return undefined;
  const [, name, west, summerName, summerWest, startDay, startTime = "2", endDay, endTime = "2"] = match;
  const standard = { offset: 0 - parseDuration(west), name: name.replace(/[<>]/g, "") };
  if (summerName === undefined) return () => standard;
  const summerOffset = summerWest === undefined ? standard.offset + 3600 : 0 - parseDuration(summerWest);
  const summer = { offset: summerOffset, name: summerName.replace(/[<>]/g, "") };
  const [start, end]: readonly Change[] =
    startDay === undefined
      ? defaultChanges(standard.offset)
      : [
          [startDay, parseDuration(startTime)],
          [endDay, parseDuration(endTime)],
        ];
  const calendar = new Calendar();
  return (seconds) => {
    const { year } = calendar.dateOf(dayAt(seconds + standard.offset));
    const from = timeOfChange(calendar, year, start) - standard.offset;
    const until = timeOfChange(calendar, year, end) - summer.offset;
    const isSummer = from < until ? seconds >= from && seconds < until : seconds >= from || seconds < until;
    return isSummer ? summer : standard;
  };
}

/** Europe's rules from Greenwich eastwards, and otherwise those of the United States. */
function defaultChanges(offset: number): readonly Change[] {
  if (offset < 0 || offset > 12 * 3600) {
    return [
      ["M3.2.0", 7200],
      ["M11.1.0", 7200],
    ];
  }
  const time = offset <= 7200 ? offset + 3600 : 7200;
  return [
    ["M3.5.0", time],
    ["M10.5.0", time + 3600],
  ];
}

function timeOfChange(calendar: Calendar, year: number, [rule, time]: Change): number {
  const [first, week, weekday] = rule.replace(/^\D/, "").split(".").map(Number);
  let day: number;
  if (week !== undefined) {
    const latest = Math.min(7 * week, calendar.daysInMonth(year, first));
    day = weekdayOnOrBefore(weekday, calendar.dayOf(year, first, latest));
  } else if (/^\d/.test(rule)) {
    day = calendar.dayOf(year, 1, first + 1);
  } else {
    // `Jn` never counts the leap day.
    day = first < 60 ? calendar.dayOf(year, 1, first) : calendar.dayOf(year, 3, first - 59);
  }
  return startOfDay(day) + time;
}

/** Offsets in hours, and the abbreviations that stand for them in text to be scanned. */
const ABBREVIATIONS = `
  -12 idlw y; -11 nt x; -10 hst cat ahst w; -9 yst hdt v; -8 pst ydt u; -7 mst pdt t; -6 cst mdt s; -5 est cdt r;
  -4 ast edt q; -3.5 nft nst; -3 adt p; -2.5 ndt; -2 at o; -1 wat n; 0 gmt ut utc uct wet z;
  1 bst cet met mewt swt fwt a; 2 cest mest sst fst eet b; 3 eest bt c; 3.5 it; 4 zp4 d; 5 zp5 e; 5.5 ist; 6 zp6 f;
  7 wast g; 7.5 jt; 8 wadt cct h; 9 jst kst i; 9.5 cast; 10 kdt jdt east gst k; 10.5 cadt eadt; 11 l;
  12 nzt nzst idle m; 13 nzdt`;

export function offsetOfAbbreviation(name: string): number | undefined {
  for (const entry of ABBREVIATIONS.split(";")) {
    const [hours, ...names] = entry.trim().split(" ");
    if (names.includes(name.toLowerCase())) return Number(hours) * 3600;
  }
  return undefined;
}
