/**
 * The calendar: Julian up to a changeover day, and Gregorian from then on. Days are Julian Day Numbers, and years
 * are astronomical, so 1 BCE is year 0.
 */

export const SECONDS_PER_DAY = 86400;
/** 1 January 1970. */
const EPOCH_DAY = 2440588;

/** 1 March of year 0. Years that start in March have their leap day last, which keeps the sums simple. */
const GREGORIAN_ORIGIN = 1721120;
const JULIAN_ORIGIN = 1721118;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly dayOfMonth: number;
}

export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: number): number {
  return modulo(day, 7) + 1;
}

/** Sunday may be 0 or 7. */
export function weekdayOnOrBefore(weekday: number, day: number): number {
  return day - modulo(weekdayOf(day) - weekday, 7);
}

export function dayAt(localSeconds: number): number {
  return Math.floor(localSeconds / SECONDS_PER_DAY) + EPOCH_DAY;
}

export function startOfDay(day: number): number {
  return (day - EPOCH_DAY) * SECONDS_PER_DAY;
}

function firstOfMarch(year: number, isGregorian: boolean): number {
  const days = 365 * year + Math.floor(year / 4);
  return isGregorian ? GREGORIAN_ORIGIN + days - Math.floor(year / 100) + Math.floor(year / 400) : JULIAN_ORIGIN + days;
}

function daysBefore(monthsAfterMarch: number): number {
  return Math.floor((153 * monthsAfterMarch + 2) / 5);
}

export class Calendar {
  private readonly changeover: number;

  /** `changeover` is the first Gregorian day. */
  constructor(changeover = -Infinity) {
    this.changeover = changeover;
  }

  /** A month or day out of range carries over. */
  dayOf(year: number, month: number, dayOfMonth: number): number {
    const marchYear = year + Math.floor((month - 3) / 12);
    const offset = daysBefore(modulo(month - 3, 12)) + dayOfMonth - 1;
    const day = firstOfMarch(marchYear, true) + offset;
    return day >= this.changeover ? day : firstOfMarch(marchYear, false) + offset;
  }

  dateOf(day: number): CalendarDate {
    const isGregorian = day >= this.changeover;
    // The estimate is at most two years late.
    let year = Math.floor((day - JULIAN_ORIGIN) / (isGregorian ? 365.2425 : 365.25)) + 1;
    for (let tries = 0; tries < 3 && firstOfMarch(year, isGregorian) > day; tries++) year--;
    const offset = day - firstOfMarch(year, isGregorian);
    const months = Math.floor((5 * offset + 2) / 153);
    return {
      year: months >= 10 ? year + 1 : year,
      month: ((months + 2) % 12) + 1,
      dayOfMonth: offset - daysBefore(months) + 1,
    };
  }

  dayOfYear(day: number): number {
    return day - firstOfMarch(this.dateOf(day).year - 1, day >= this.changeover) - daysBefore(10) + 1;
  }

  daysInMonth(year: number, month: number): number {
    if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
    return this.daysInYear(year) - 337;
  }

  daysInYear(year: number): number {
    const isGregorian = firstOfMarch(year, true) >= this.changeover;
    return firstOfMarch(year, isGregorian) - firstOfMarch(year - 1, isGregorian);
  }

  /** The year and week of ISO 8601, in which a week belongs to the year of its Thursday. */
  weekOf(day: number): { readonly year: number; readonly week: number } {
    const { year } = this.dateOf(weekdayOnOrBefore(1, day) + 3);
    return { year, week: Math.floor((day - this.dayOfWeekDate(year, 1, 1)) / 7) + 1 };
  }

  dayOfWeekDate(year: number, week: number, weekday: number): number {
    return weekdayOnOrBefore(1, this.dayOf(year, 1, 4)) + 7 * (week - 1) + weekday - 1;
  }
}
