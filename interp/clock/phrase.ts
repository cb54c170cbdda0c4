/** `clock scan` without a format: phrases such as `next monday 5pm` and `Tue Mar 4 12:10:45 UTC 2025`. */
import { TclError } from "../errors.ts";
import { Calendar, type CalendarDate, weekdayOnOrBefore } from "./calendar.ts";
import { addDays, addMonths, type Moment, momentAt, type Reckoning, timeOf } from "./moment.ts";
import { type Kind, type Token, tokenize, type Unit } from "./phrase-tokens.ts";
import { fixedZone, type Zone } from "./zone.ts";

/** Free-form dates change calendars when Britain did. */
const CHANGEOVER = 2361222;
const LARGEST_NUMBER = 1e14;
const UNIT_KINDS: readonly Kind[] = ["months", "days", "seconds"];

interface Ordinal {
  readonly count: number;
  readonly which: number;
}

/** Everything that a phrase says. Only one of each is allowed, which is checked once it has been read. */
class Phrase {
  readonly dates: CalendarDate[] = [];
  readonly times: number[] = [];
  readonly offsets: number[] = [];
  readonly weekdays: Ordinal[] = [];
  readonly months: Ordinal[] = [];
  shift: Record<Unit, number> | undefined;
  private readonly text: string;
  private readonly tokens: readonly Token[];
  private readonly baseYear: number;
  private at = 0;

  constructor(text: string, baseYear: number) {
    this.text = text;
    this.tokens = tokenize(text);
    this.baseYear = baseYear;
    if (this.tokens.some(({ value }) => value > LARGEST_NUMBER)) throw this.problem("number too large");
    while (!this.sees("end")) this.readItem();
    const counted = {
      date: this.dates,
      "time of day": this.times,
      "time zone": this.offsets,
      weekday: this.weekdays,
      "ordinal month": this.months,
    };
    for (const [noun, found] of Object.entries(counted)) {
      if (found.length > 1) throw this.problem(`more than one ${noun} in string`);
    }
  }

  private problem(reason: string): TclError {
    return new TclError(`unable to convert date-time string "${this.text}": ${reason}`);
  }

  private syntaxError(): TclError {
    return this.problem(
      `syntax error (characters ${this.tokens[this.at - 1]?.end ?? 0}-${this.tokens[this.at].end - 1})`,
    );
  }

  private sees(...kinds: Kind[]): boolean {
    return kinds.every((kind, ahead) => this.tokens[this.at + ahead]?.kind === kind);
  }

  private seesUnit(): boolean {
    return UNIT_KINDS.includes(this.tokens[this.at].kind);
  }

  private skip(kind: Kind): boolean {
    if (!this.sees(kind)) return false;
    this.at++;
    return true;
  }

  private take(kind: Kind): number {
    if (!this.sees(kind)) throw this.syntaxError();
    return this.tokens[this.at++].value;
  }

  private takeAfter(separator: Kind, kind: Kind = "number"): number {
    this.take(separator);
    return this.take(kind);
  }

  private readItem(): void {
    if (this.sees("number")) this.readAfterNumber();
    else if (this.sees("digits")) this.readCompact();
    else if (this.sees("+") || this.sees("-")) this.readSigned();
    else if (this.skip("next")) this.readAfterNext();
    else if (this.sees("month")) {
      const month = this.take("month");
      const dayOfMonth = this.take("number");
      this.addDate(this.sees(",") ? this.takeAfter(",") : this.baseYear, month, dayOfMonth);
    } else if (this.sees("weekday")) {
      this.weekdays.push({ count: 1, which: this.take("weekday") });
      this.skip(",");
    } else if (this.sees("zone")) this.offsets.push(this.take("zone") + (this.skip("dst") ? 3600 : 0));
    else if (this.skip("epoch")) this.addDate(1970, 1, 1);
    else if (this.skip("stardate")) this.readStardate();
    else this.readShift(1);
  }

  private readAfterNumber(): void {
    const { text } = this.tokens[this.at];
    const number = this.take("number");
    if (this.sees(":")) {
      const minute = this.takeAfter(":");
      this.addTime(number, minute, this.sees(":") ? this.takeAfter(":") : 0);
    } else if (this.sees("meridian")) this.addTime(number, 0, 0);
    else if (this.sees("/")) {
      const dayOfMonth = this.takeAfter("/");
      this.addDate(this.sees("/") ? this.takeAfter("/") : this.baseYear, number, dayOfMonth);
    } else if (this.skip("-")) this.readDashedDate(number);
    else if (this.sees("month")) {
      const month = this.take("month");
      this.addDate(this.sees("number") ? this.take("number") : this.baseYear, month, number);
    } else if (this.sees("weekday")) this.weekdays.push({ count: number, which: this.take("weekday") });
    else if (this.seesUnit()) this.readShift(number);
    else this.addLoneNumber(number, text.length);
  }

  /** After a date and a time it is the year, and otherwise a time: hh or hhmm. */
  private addLoneNumber(number: number, digitCount: number): void {
    const last = this.dates.length - 1;
    if (last >= 0 && this.times.length > 0 && !this.shift) this.dates[last] = { ...this.dates[last], year: number };
    else if (digitCount <= 2) this.addTime(number, 0, 0);
    else this.addTime(Math.trunc(number / 100), number % 100, 0);
  }

  private readDashedDate(first: number): void {
    if (this.sees("month")) {
      const month = this.take("month");
      this.addDate(this.takeAfter("-"), month, first);
    } else {
      this.addDate(first, this.take("number"), this.takeAfter("-"));
      this.readIsoTime();
    }
  }

  private readCompact(): void {
    this.addDate(...inPairs(this.take("digits")));
    if (this.sees("digits")) this.addTime(...inPairs(this.take("digits")));
    else this.readIsoTime();
  }

  /** The T of ISO 8601 looks like a military time zone, and no other zone may stand between a date and a time. */
  private readIsoTime(): void {
    if (!this.sees("zone", "digits") && !this.sees("zone", "number")) return;
    if (this.tokens[this.at].text.toUpperCase() !== "T") throw this.syntaxError();
    this.at++;
    if (this.sees("digits")) this.addTime(...inPairs(this.take("digits")));
    else this.addTime(this.take("number"), this.takeAfter(":"), this.takeAfter(":"));
  }

  private readSigned(): void {
    const sign = this.tokens[this.at++].kind === "-" ? -1 : 1;
    const number = this.take("number");
    if (this.seesUnit()) this.readShift(sign * number);
    else if (this.sees("weekday")) this.weekdays.push({ count: sign * number, which: this.take("weekday") });
    else this.offsets.push(sign * 60 * (60 * Math.trunc(number / 100) + (number % 100)));
  }

  private readAfterNext(): void {
    if (this.sees("weekday")) {
      this.weekdays.push({ count: 2, which: this.take("weekday") });
      return;
    }
    const count = this.sees("number") ? this.take("number") : 1;
    if (this.sees("month")) this.months.push({ count, which: this.take("month") });
    else this.readShift(count);
  }

  private readStardate(): void {
    const whole = this.take("number");
    const year = 1946 + Math.trunc(whole / 1000);
    this.addDate(year, 1, 1 + Math.trunc(((whole % 1000) * new Calendar().daysInYear(year)) / 1000));
    this.times.push(8640 * this.takeAfter("."));
  }

  /** `ago` turns round everything relative that came before it. */
  private readShift(count: number): void {
    if (!this.seesUnit()) throw this.syntaxError();
    const unit = this.tokens[this.at].kind as Unit;
    this.shift ??= { months: 0, days: 0, seconds: 0 };
    this.shift[unit] += count * this.take(unit);
    const { months, days, seconds } = this.shift;
    if (this.skip("ago")) this.shift = { months: -months, days: -days, seconds: -seconds };
  }

  private addDate(year: number, month: number, dayOfMonth: number): void {
    this.dates.push({ year, month, dayOfMonth });
  }

  /** As in stock, a time that no clock shows counts as the second before midnight. */
  private addTime(hour: number, minute: number, second: number): void {
    const half = this.sees("meridian") ? this.take("meridian") : undefined;
    const isValid =
      minute < 60 && second < 60 && (half === undefined ? hour >= 0 && hour < 24 : hour >= 1 && hour <= 12);
    this.times.push(isValid ? 3600 * (half === undefined ? hour : (hour % 12) + half) + 60 * minute + second : -1);
  }
}

/** The parts of yyyymmdd or hhmmss. */
function inPairs(number: number): [number, number, number] {
  return [Math.trunc(number / 10000), Math.trunc(number / 100) % 100, number % 100];
}

/** The time that a phrase names, before anything relative is added. Whole days of difference start from midnight. */
function anchorOf(phrase: Phrase, base: Moment, { calendar, zone }: Reckoning): number {
  const { dates, times, weekdays, months, shift } = phrase;
  const namesDay = dates.length + weekdays.length + months.length > 0 || shift?.months || shift?.days;
  const { year, month, dayOfMonth } = dates[0] ?? base;
  const century = dates.length === 0 || year >= 100 ? 0 : year < 39 ? 2000 : 1900;
  return timeOf(calendar.dayOf(century + year, month, dayOfMonth), times[0] ?? (namesDay ? 0 : base.secondOfDay), zone);
}

export function scanPhrase(text: string, baseTime: number, defaultZone: Zone): number {
  const calendar = new Calendar(CHANGEOVER);
  const base = momentAt(baseTime, { zone: defaultZone, calendar });
  const phrase = new Phrase(text, base.year);
  const reckoning = { calendar, zone: phrase.offsets.length > 0 ? fixedZone(phrase.offsets[0], "") : defaultZone };
  let time = anchorOf(phrase, base, reckoning);
  if (phrase.shift) {
    const { months, days, seconds } = phrase.shift;
    time = addDays(addMonths(time, months, reckoning), days, reckoning) + seconds;
  }
  for (const { count, which } of phrase.dates.length === 0 ? phrase.weekdays : []) {
    const { day } = momentAt(time, reckoning);
    const target = weekdayOnOrBefore(which, day + 6) + 7 * (count > 0 ? count - 1 : count);
    time = timeOf(target, phrase.times[0] ?? 0, reckoning.zone);
  }
  for (const { count, which } of phrase.months) {
    const ahead = which - (phrase.dates[0] ?? base).month;
    time = addMonths(time, (ahead > 0 ? ahead : ahead + 12) + 12 * (count - 1), reckoning);
  }
  return time;
}
