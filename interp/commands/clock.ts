/** `clock`. The work is done in interp/clock/. */
import { choose, findChoice } from "../choice.ts";
import { compileFormatter } from "../clock/format.ts";
import { FormatCache, type Locale, Locales } from "../clock/locale.ts";
import { addDays, addMonths, type Reckoning } from "../clock/moment.ts";
import { scanPhrase } from "../clock/phrase.ts";
import { checkTime, compileScanner } from "../clock/scan.ts";
import type { Zone } from "../clock/zone.ts";
import { ZoneDatabase } from "../clock/zone-database.ts";
import { command, type Definition, ensemble } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { type Integer, integerOf, integerTooLarge, parseInteger, toBoolean, toInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

const COMMON_OPTIONS = "?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?";
const ADD_SYNOPSIS = `clockval ?number units?... ${COMMON_OPTIONS}`;
const FORMAT_SYNOPSIS = `clockval ?-format string? ${COMMON_OPTIONS}`;
const SCAN_SYNOPSIS = `string ?-base seconds? ?-format string? ${COMMON_OPTIONS}`;

const ADD_OPTIONS = ["-gmt", "-locale", "-timezone"] as const;
const FORMAT_OPTIONS = ["-format", ...ADD_OPTIONS] as const;
const SCAN_OPTIONS = ["-base", ...FORMAT_OPTIONS] as const;
type Option = (typeof SCAN_OPTIONS)[number];
type Options = Partial<Record<Option, Value>>;

const DEFAULT_FORMAT = "%a %b %d %H:%M:%S %Z %Y";
const UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"] as const;
/** Calendar arithmetic is done in floating point, which is exact up to here. */
const LARGEST_CALENDAR_TIME = 2 ** 52;

class Formats {
  readonly formatters = new FormatCache(compileFormatter);
  readonly scanners = new FormatCache(compileScanner);
}

function ticks(interp: Interp, perMillisecond: number): number {
  return Math.floor(interp.host.clock.now() * perMillisecond);
}

function currentSeconds(interp: Interp): number {
  return Math.floor(ticks(interp, 1) / 1000);
}

/** A subcommand that takes one argument and then pairs. */
function withPairs(
  name: string,
  synopsis: string,
  run: (interp: Interp, first: Value, pairs: readonly Value[]) => Value,
): Definition {
  return command(name, { text: synopsis, min: 0 }, (interp, args) => {
    if (args.length % 2 === 1) return run(interp, args[0], args.slice(1));
    throw new TclError(`wrong # args: should be "clock ${name} ${synopsis}"`, "CLOCK wrongNumArgs");
  });
}

function parseOptions(pairs: readonly Value[], known: readonly Option[], advice: string): Options {
  const options: Options = {};
  for (let at = 0; at < pairs.length; at += 2) {
    const word = str(pairs[at]);
    const option = findChoice(word, known);
    if (option === undefined) throw new TclError(`bad option "${word}"${advice}`, ["CLOCK", "badOption", word]);
    options[option] = pairs[at + 1];
  }
  return options;
}

function zoneOf(interp: Interp, options: Options): Zone {
  return interp.state(ZoneDatabase).get(toBoolean(options["-gmt"] ?? 0) ? ":GMT" : str(options["-timezone"] ?? ""));
}

function onlyZoneOf(interp: Interp, options: Options): Zone {
  if (options["-gmt"] !== undefined && options["-timezone"] !== undefined) {
    throw new TclError("cannot use -gmt and -timezone in same call", "CLOCK gmtWithTimezone");
  }
  return zoneOf(interp, options);
}

function localeOf(interp: Interp, options: Options): Locale {
  return interp.state(Locales).get(str(options["-locale"] ?? ""));
}

function toCalendarTime(time: Integer): number {
  if (!(Math.abs(Number(time)) <= LARGEST_CALENDAR_TIME)) throw integerTooLarge();
  return Number(time);
}

function format(interp: Interp, time: Value, pairs: readonly Value[]): Value {
  const options = parseOptions(pairs, FORMAT_OPTIONS, ": must be -format, -gmt, -locale, or -timezone");
  const seconds = checkTime(toInteger(time));
  const zone = onlyZoneOf(interp, options);
  const formatter = interp
    .state(Formats)
    .formatters.get(str(options["-format"] ?? DEFAULT_FORMAT), localeOf(interp, options));
  return formatter(seconds, zone);
}

function scan(interp: Interp, text: Value, pairs: readonly Value[]): Value {
  const options = parseOptions(pairs, SCAN_OPTIONS, ", must be -base, -format, -gmt, -locale or -timezone");
  const base = toCalendarTime(toInteger(options["-base"] ?? currentSeconds(interp)));
  const zone = onlyZoneOf(interp, options);
  if (options["-format"] !== undefined) {
    return interp.state(Formats).scanners.get(str(options["-format"]), localeOf(interp, options))(
      str(text),
      base,
      zone,
    );
  }
  if (options["-locale"] !== undefined) {
    throw new TclError("legacy [clock scan] does not support -locale", "CLOCK flagWithLegacyFormat");
  }
  return toCalendarTime(scanPhrase(str(text), base, zone));
}

function addUnits(time: Integer, count: Integer, unitName: string, reckoning: Reckoning): Integer {
  const unit = findChoice(unitName, UNITS);
  switch (unit) {
    case "years":
    case "months":
      return toCalendarTime(
        addMonths(toCalendarTime(time), toCalendarTime(count) * (unit === "years" ? 12 : 1), reckoning),
      );
    case "weeks":
    case "days":
      return toCalendarTime(
        addDays(toCalendarTime(time), toCalendarTime(count) * (unit === "weeks" ? 7 : 1), reckoning),
      );
    case undefined: {
      const message = `unknown unit "${unitName}", must be  years, months, weeks, days, hours, minutes or seconds`;
      throw new TclError(message, ["CLOCK", "badUnit", unitName]);
    }
    default:
      return integerOf(BigInt(time) + BigInt(count) * (unit === "hours" ? 3600n : unit === "minutes" ? 60n : 1n));
  }
}

function add(interp: Interp, start: Value, pairs: readonly Value[]): Value {
  const amounts: [count: Integer, unit: string][] = [];
  const optionPairs: Value[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const count = parseInteger(pairs[at]);
    if (count === undefined) optionPairs.push(pairs[at], pairs[at + 1]);
    else amounts.push([count, str(pairs[at + 1])]);
  }
  const options = parseOptions(optionPairs, ADD_OPTIONS, ", must be -gmt, -locale or -timezone");
  const reckoning = { zone: zoneOf(interp, options), calendar: localeOf(interp, options).calendar };
  return amounts.reduce((time, [count, unit]) => addUnits(time, count, unit, reckoning), checkTime(toInteger(start)));
}

export const CLOCK_COMMANDS: readonly Definition[] = [
  ensemble("clock", [
    withPairs("add", ADD_SYNOPSIS, add),
    command("clicks", "?-switch?", (interp, [unit = "-microseconds"]) =>
      ticks(interp, choose(unit, ["-milliseconds", "-microseconds"]) === "-milliseconds" ? 1 : 1000),
    ),
    withPairs("format", FORMAT_SYNOPSIS, format),
    command("microseconds", "", (interp) => ticks(interp, 1000)),
    command("milliseconds", "", (interp) => ticks(interp, 1)),
    withPairs("scan", SCAN_SYNOPSIS, scan),
    command("seconds", "", currentSeconds),
  ]),
  command("::tcl::clock::ClearCaches", "", (interp) => interp.state(ZoneDatabase).clear()),
];
