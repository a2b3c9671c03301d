import { need } from '../operands'

// An instant is the milliseconds since 1970 in UTC. A local time is the instant at which UTC's clock shows the same.

export const MINUTE = 60_000
export const HOUR: number = 60 * MINUTE
export const DAY: number = 24 * HOUR

export const MONTHS: readonly string[] = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
]

export const WEEKDAYS: readonly string[] = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
]

export interface Parts {
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
  millisecond: number
  /** Sunday is 1. */
  dayOfWeek: number
  dayOfYear: number
  /** Week 1 starts on the first Sunday of the year. */
  week: number
  isoWeekYear: number
  isoWeek: number
  /** Monday is 1. */
  isoDayOfWeek: number
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  const remainder = value % divisor
  return remainder < 0 ? remainder + divisor : remainder + 0
}

export function dateAt(instant: number): Date {
  const date = new Date(instant)
  need(!Number.isNaN(date.getTime()), 'a time within 100 million days of 1970', instant)
  return date
}

/** The days since 1970. A month or a day beyond its range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  // `Date.UTC` would read the years up to 99 as 1900 and later.
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1)
}

/** Sunday is 0. The day 0 was a Thursday. */
export function weekdayOf(days: number): number {
  return modulo(days + 4, 7)
}

const mondayOf = (days: number): number => days - modulo(weekdayOf(days) - 1, 7)

/** The days since 1970 of an ISO week date. Week 1 is the one with 4 January. */
export function isoDayNumber(year: number, week: number, day: number): number {
  return mondayOf(dayNumber(year, 1, 4)) + 7 * (week - 1) + day - 1
}

export function partsOf(local: number): Parts {
  const date = dateAt(local)
  const days = Math.floor(local / DAY)
  const year = date.getUTCFullYear()
  const dayOfYear = days - dayNumber(year, 1, 0)
  // An ISO week belongs to the year of its Thursday.
  const thursday = mondayOf(days) + 3
  const isoWeekYear = new Date(thursday * DAY).getUTCFullYear()
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    dayOfWeek: weekdayOf(days) + 1,
    dayOfYear,
    week: Math.floor((dayOfYear + 6 - weekdayOf(days)) / 7),
    isoWeekYear,
    isoWeek: Math.floor((thursday - dayNumber(isoWeekYear, 1, 1)) / 7) + 1,
    isoDayOfWeek: weekdayOf(days) || 7,
  }
}
