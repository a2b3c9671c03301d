import { Misfit, need } from '../operands'
import { dateAt, DAY, dayNumber, daysInMonth, HOUR, MINUTE, modulo, weekdayOf, WEEKDAYS } from './calendar'
import type { Zone } from './zone'

/** Months and days follow a zone's calendar, so their length varies. Shorter units are elapsed time. */
export interface Unit {
  base: 'month' | 'day' | 'millisecond'
  size: number
}

const UNITS: Record<string, Unit> = {
  year: { base: 'month', size: 12 },
  quarter: { base: 'month', size: 3 },
  month: { base: 'month', size: 1 },
  week: { base: 'day', size: 7 },
  day: { base: 'day', size: 1 },
  hour: { base: 'millisecond', size: HOUR },
  minute: { base: 'millisecond', size: MINUTE },
  second: { base: 'millisecond', size: 1000 },
  millisecond: { base: 'millisecond', size: 1 },
}

/** What divides time into periods. */
export interface Scale {
  unit: Unit
  zone: Zone
  /** Sunday is 0. */
  weekStart: number
}

export function asUnit(name: unknown): Unit {
  if (typeof name === 'string' && Object.hasOwn(UNITS, name)) return UNITS[name]!
  throw new Misfit(`one of ${Object.keys(UNITS).join(', ')} as unit`, name)
}

export function asWeekday(name: unknown): number {
  const given = typeof name === 'string' ? name.toLowerCase() : ''
  const weekday = WEEKDAYS.findIndex((day) => day === given || day.slice(0, 3) === given)
  need(weekday >= 0, 'a day of the week as startOfWeek', name)
  return weekday
}

/** Keeps the time of day. A day that the new month lacks becomes its last. */
function addMonths(local: number, months: number): number {
  const date = dateAt(local)
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1 + months]
  return dayNumber(year, month, Math.min(date.getUTCDate(), daysInMonth(year, month))) * DAY + modulo(local, DAY)
}

export function add(instant: number, { base, size }: Unit, amount: number, zone: Zone): number {
  if (base === 'millisecond' || amount === 0) return instant + amount * size
  const local = zone.toLocal(instant)
  return zone.toInstant(base === 'day' ? local + amount * size * DAY : addMonths(local, amount * size), instant)
}

/** MongoDB counts periods from the start of 2000, and weeks from the first that starts in it. */
const ORIGIN_YEAR = 2000

function originDay({ unit, weekStart }: Scale): number {
  const first = dayNumber(ORIGIN_YEAR, 1, 1)
  return unit === UNITS.week ? first + modulo(weekStart - weekdayOf(first), 7) : first
}

/** The whole months or days from the origin to an instant. */
function calendarCount(instant: number, scale: Scale): number {
  const local = scale.zone.toLocal(instant)
  if (scale.unit.base === 'day') return Math.floor(local / DAY) - originDay(scale)
  const date = dateAt(local)
  return (date.getUTCFullYear() - ORIGIN_YEAR) * 12 + date.getUTCMonth()
}

/** How many times a new period starts between two instants. */
export function difference(start: number, end: number, scale: Scale): number {
  const { unit, zone } = scale
  if (unit.base !== 'millisecond') {
    const periodOf = (instant: number): number => Math.floor(calendarCount(instant, scale) / unit.size)
    return periodOf(end) - periodOf(start)
  }
  // A zone's hours need not start when UTC's do. So count by its clocks, less the whole units by which they were moved.
  const onClock = (instant: number): number => Math.floor(zone.toLocal(instant) / unit.size)
  return onClock(end) - onClock(start) - Math.trunc((zone.offsetAt(end) - zone.offsetAt(start)) / unit.size)
}

/** The start of the period of `binSize` units that holds the instant. */
export function truncate(instant: number, binSize: number, scale: Scale): number {
  const { unit, zone } = scale
  const length = unit.size * binSize
  if (unit.base === 'millisecond') return instant - modulo(instant - zone.toInstant(originDay(scale) * DAY), length)
  const count = Math.floor(calendarCount(instant, scale) / length) * length
  return zone.toInstant((unit.base === 'day' ? originDay(scale) + count : dayNumber(ORIGIN_YEAR, 1 + count, 1)) * DAY)
}
