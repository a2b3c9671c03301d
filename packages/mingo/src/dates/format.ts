import { Misfit, need } from '../operands'
import { MINUTE, MONTHS, type Parts, partsOf } from './calendar'
import { UTC, type Zone } from './zone'

const padded = (value: number, width: number): string => String(value).padStart(width, '0')

function fourDigits(year: number): string {
  need(year >= 0 && year <= 9999, 'a year from 0 to 9999', year)
  return padded(year, 4)
}

/** What each letter after `%` stands for. The offset is in minutes. */
const SPECIFIERS: Record<string, (parts: Parts, offset: number) => string | number> = {
  Y: ({ year }) => fourDigits(year),
  m: ({ month }) => padded(month, 2),
  b: ({ month }) => MONTHS[month - 1]!.slice(0, 3),
  B: ({ month }) => MONTHS[month - 1]!,
  d: ({ day }) => padded(day, 2),
  j: ({ dayOfYear }) => padded(dayOfYear, 3),
  w: ({ dayOfWeek }) => dayOfWeek,
  U: ({ week }) => padded(week, 2),
  G: ({ isoWeekYear }) => fourDigits(isoWeekYear),
  V: ({ isoWeek }) => padded(isoWeek, 2),
  u: ({ isoDayOfWeek }) => isoDayOfWeek,
  H: ({ hour }) => padded(hour, 2),
  M: ({ minute }) => padded(minute, 2),
  S: ({ second }) => padded(second, 2),
  L: ({ millisecond }) => padded(millisecond, 3),
  z: (_, offset) =>
    (offset < 0 ? '-' : '+') + padded(Math.floor(Math.abs(offset) / 60), 2) + padded(Math.abs(offset) % 60, 2),
  Z: (_, offset) => offset,
  '%': () => '%',
}

/** Refuses a format in which `%` is followed by anything but one of these letters. */
export function checkFormat(format: string, letters: object = SPECIFIERS): string {
  for (const [specifier, letter] of format.matchAll(/%(.?)/gs)) {
    if (!Object.hasOwn(letters, letter!)) throw new Misfit(`a format of %${Object.keys(letters).join(' %')}`, specifier)
  }
  return format
}

export function formatDate(instant: number, zone: Zone, format?: string): string {
  const offset = zone.offsetAt(instant)
  const parts = partsOf(instant + offset)
  const iso = `%Y-%m-%dT%H:%M:%S.%L${zone === UTC ? 'Z' : ''}`
  return (format ?? iso).replace(/%(.)/g, (_, letter: string) =>
    String(SPECIFIERS[letter]!(parts, Math.trunc(offset / MINUTE))),
  )
}
