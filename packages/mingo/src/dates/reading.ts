import { need } from '../operands'
import { dateAt, DAY, dayNumber, daysInMonth, HOUR, isoDayNumber, modulo, MONTHS, partsOf, weekdayOf } from './calendar'
import { offsetOf, UTC, type Zone } from './zone'

/** What has been read from the text of a date. */
export interface Reading {
  year?: number
  month?: number
  day?: number
  /** Days after 1 January, in place of a month and a day. */
  daysIntoYear?: number
  isoWeekYear?: number
  isoWeek?: number
  isoDayOfWeek?: number
  /** Moves the date on to the next such day, unless it is one. Sunday is 0. */
  weekday?: number
  /** What phrases such as `+1 month` add. A day that the new month lacks carries over. */
  shift?: { months: number; days: number; milliseconds: number }
  hour?: number
  minute?: number
  second?: number
  millisecond?: number
  /** Milliseconds ahead of UTC. */
  offset?: number
}

const ROMAN_MONTHS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii']

/** The source of a pattern for the name of a month. */
export function monthPattern(): string {
  const names = [...MONTHS, 'sept', ...MONTHS.map((name) => name.slice(0, 3)), ...ROMAN_MONTHS]
  return `(?:${names.join('|')})(?![a-z])`
}

export function monthNamed(name: string): number {
  const start = name.slice(0, 3).toLowerCase()
  return (
    ROMAN_MONTHS.indexOf(name.toLowerCase()) + 1 || MONTHS.findIndex((one) => one.toLowerCase().startsWith(start)) + 1
  )
}

/** Hours ahead of UTC. Where an abbreviation has had several meanings, as IST, KST and NDT have, this is MongoDB's. */
const ABBREVIATIONS: Record<string, number> = {
  utc: 0,
  gmt: 0,
  wet: 0,
  west: 1,
  bst: 1,
  cet: 1,
  cest: 2,
  met: 1,
  mest: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  ...{
    nst: -3.5,
    ndt: -9052 / 3600,
    ast: -4,
    adt: -3,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  },
  akst: -9,
  akdt: -8,
  hst: -10,
  wat: 1,
  cat: 2,
  sast: 2,
  eat: 3,
  ist: 2,
  pkt: 5,
  hkt: 8,
  jst: 9,
  kst: 8.5,
  awst: 8,
  acst: 9.5,
  acdt: 10.5,
  aest: 10,
  aedt: 11,
  nzst: 12,
  nzdt: 13,
  uct: 0,
  idt: 3,
  msd: 4,
  wib: 7,
  wita: 8,
  wit: 9,
  chst: 10,
  sst: -11,
}

/** The military zones, from 12 hours behind UTC to 12 ahead. */
const LETTERS = 'yxwvutsrqponzabcdefghiklm'

/** The source of a pattern for an offset or a zone's abbreviation. */
export function offsetPattern(): string {
  const digits = String.raw`(?:2[0-4]|[01]?\d)(?:(?:[0-5]\d){1,2}|(?::[0-5]?\d){1,2})?(?!\d)`
  return String.raw`(?:gmt)?[+-]${digits}|\(?(?:${Object.keys(ABBREVIATIONS).join('|')}|[${LETTERS}])(?![a-z])\)?`
}

export function offsetNamed(text: string): number {
  const [, sign, digits] = /([+-])(.*)/.exec(text) ?? []
  if (!sign || !digits) {
    const name = text.replace(/[()]/g, '').toLowerCase()
    return Math.round((ABBREVIATIONS[name] ?? LETTERS.indexOf(name) - 12) * HOUR)
  }
  const isSplit = digits.includes(':') || digits.length <= 2
  return offsetOf(sign, ...(isSplit ? digits.split(':') : digits.padStart(4, '0').match(/../g)!))
}

function daysOf(reading: Reading, text: string): number {
  const { year, month, day, daysIntoYear, isoWeekYear, isoWeek = 1, isoDayOfWeek = 1 } = reading
  if ((isoWeekYear ?? reading.isoWeek ?? reading.isoDayOfWeek) !== undefined) {
    need(isoWeekYear !== undefined && (year ?? month ?? day) === undefined, 'an ISO week with an ISO year only', text)
    need(isoWeek >= 1 && isoWeek <= 53 && isoDayOfWeek >= 1 && isoDayOfWeek <= 7, 'a date that exists', text)
    return isoDayNumber(isoWeekYear, isoWeek, isoDayOfWeek)
  }
  if (year !== undefined && daysIntoYear !== undefined) return dayNumber(year, 1, 1 + daysIntoYear)
  need(year !== undefined && month !== undefined && day !== undefined, 'a year, a month and a day', text)
  need(month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month), 'a date that exists', text)
  return dayNumber(year, month, day)
}

export function dateOf(reading: Reading, text: string, zone: Zone): Date {
  const { hour = 0, minute = 0, second = 0, millisecond = 0, weekday, shift, offset } = reading
  need(hour < 24 && minute < 60 && second < 60, 'a time of day that exists', text)
  need(offset === undefined || zone === UTC, 'a time zone either in the text or beside it', text)
  let days = daysOf(reading, text)
  if (weekday !== undefined) days += modulo(weekday - weekdayOf(days), 7)
  if (shift) {
    const { year, month, day } = partsOf(days * DAY)
    days = dayNumber(year, month + shift.months, day + shift.days)
  }
  const local = days * DAY + ((hour * 60 + minute) * 60 + second) * 1000
  const instant = offset === undefined ? zone.toInstant(local) : local - offset
  // A part of a millisecond is dropped, towards 1970.
  const fraction = instant < 0 ? Math.ceil(millisecond) : Math.floor(millisecond)
  return dateAt(instant + fraction + (shift?.milliseconds ?? 0))
}
