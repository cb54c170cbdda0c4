/** A time as a zone's clocks and a calendar show it, and arithmetic on that. */
import { type Calendar, type CalendarDate, dayAt, modulo, SECONDS_PER_DAY, startOfDay } from "./calendar.ts";
import { type Period, toUniversal, type Zone } from "./zone.ts";

export interface Reckoning {
  readonly zone: Zone;
  readonly calendar: Calendar;
}

export interface Moment extends CalendarDate {
  readonly period: Period;
  readonly localSeconds: number;
  readonly day: number;
  readonly secondOfDay: number;
}

export function momentAt(seconds: number, { zone, calendar }: Reckoning): Moment {
  const period = zone(seconds);
  const localSeconds = seconds + period.offset;
  const day = dayAt(localSeconds);
  const { year, month, dayOfMonth } = calendar.dateOf(day);
  return { year, month, dayOfMonth, period, localSeconds, day, secondOfDay: modulo(localSeconds, SECONDS_PER_DAY) };
}

export function timeOf(day: number, secondOfDay: number, zone: Zone): number {
  return toUniversal(zone, startOfDay(day) + secondOfDay);
}

/** Keeps the local time of day. */
export function addDays(seconds: number, count: number, reckoning: Reckoning): number {
  const { day, secondOfDay } = momentAt(seconds, reckoning);
  return timeOf(day + count, secondOfDay, reckoning.zone);
}

/** Keeps the day of the month too, or takes the last one if the month is too short. */
export function addMonths(seconds: number, count: number, reckoning: Reckoning): number {
  const { calendar, zone } = reckoning;
  const from = momentAt(seconds, reckoning);
  const year = from.year + Math.floor((from.month - 1 + count) / 12);
  const month = modulo(from.month - 1 + count, 12) + 1;
  const dayOfMonth = Math.min(from.dayOfMonth, calendar.daysInMonth(year, month));
  return timeOf(calendar.dayOf(year, month, dayOfMonth), from.secondOfDay, zone);
}
