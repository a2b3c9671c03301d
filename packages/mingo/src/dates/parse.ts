import { need } from '../operands'
import { asUnit } from './arithmetic'
import { dateAt, WEEKDAYS } from './calendar'
import { dateOf, monthNamed, monthPattern, offsetNamed, offsetPattern, type Reading } from './reading'
import { UTC, type Zone } from './zone'

// `new Date(text)` is no help: it reads in the machine's zone, carries 30 February over, and differs between engines.

const MIDNIGHT = { hour: 0, minute: 0, second: 0, millisecond: 0 }

/** Each of these overrides a time that came before it. */
const WORDS: Record<string, { hour?: number; days?: number }> = {
  midnight: {},
  today: {},
  noon: { hour: 12 },
  tomorrow: { days: 1 },
  yesterday: { days: -1 },
}

/** The pieces that a date may consist of, in any order. At each place in the text the longest one is taken. */
function compilePieces(): RegExp[] {
  const YEAR = String.raw`(?<year>\d{4})`
  const SHORT_YEAR = String.raw`(?<year>\d{1,4})(?![\d:])`
  const MONTH = String.raw`(?<month>1[0-2]|0?\d)`
  const DAY = String.raw`(?<day>3[01]|[0-2]?\d)(?:st|nd|rd|th)?`
  const NAME = `(?<monthName>${monthPattern()})`
  const GAP = String.raw`[ \t.-]*`
  const HOUR = String.raw`(?<hour>2[0-4]|[01]?\d)`
  const MINUTE = String.raw`(?<minute>[0-5]?\d)`
  const SECOND = String.raw`(?<second>60|[0-5]?\d)`

  return [
    String.raw`(?<year>[+-]\d{4,}|\d{1,4})-${MONTH}-${DAY}`,
    `${YEAR}/${MONTH}/${DAY}`,
    String.raw`${YEAR}(?<month>0\d|1[0-2])(?<day>[0-2]\d|3[01])`,
    String.raw`${YEAR}:(?<month>\d\d):(?<day>\d\d)(?= \d\d:\d\d:\d\d)`,
    `${YEAR}-${MONTH}(?<first>)`,
    String.raw`(?<isoWeekYear>\d{4})-?W(?<isoWeek>\d\d)(?:-?(?<isoDayOfWeek>\d))?`,
    `${MONTH}/${DAY}(?:/${SHORT_YEAR})?`,
    `${DAY}[.-]${MONTH}[.-]${YEAR}`,
    `${DAY}${GAP}${NAME}(?:${GAP}${SHORT_YEAR})?`,
    `${DAY}/${NAME}/${YEAR}:`,
    String.raw`${NAME}${GAP}${DAY}(?![\d:])(?:[ \t,.]+${SHORT_YEAR})?`,
    `${NAME}-${DAY}-${SHORT_YEAR}`,
    `${YEAR}-${NAME}-${DAY}`,
    `${NAME}${GAP}${YEAR}(?<first>)`,
    `${YEAR}${GAP}${NAME}(?<first>)`,
    String.raw`t?${HOUR}[:.]${MINUTE}(?:[:.]${SECOND}(?<fraction>\.\d+)?)?`,
    String.raw`t?(?<hour>[01]\d|2[0-4])(?<minute>[0-5]\d)(?<second>[0-5]\d|60)`,
    `t${HOUR}`,
    String.raw`(?<hour>1[0-2]|0?[1-9])(?:[:.]${MINUTE}(?:[:.]${SECOND})?)?[ \t]*(?<half>[ap])\.?m\.?(?![^ \t])`,
    YEAR,
    `(?<weekday>${WEEKDAYS.join('|')}|tues|wednes|thurs?|${WEEKDAYS.map((name) => name.slice(0, 3)).join('|')})(?![a-z])`,
    String.raw`(?<count>[+-]?\d+|next|last)[ \t]*(?<unit>year|month|week|day|hour|minute|second)s?(?<ago> ago)?(?![a-z])`,
    `(?<word>${Object.keys(WORDS).join('|')})(?![a-z])`,
    `(?<zone>${offsetPattern()})`,
    String.raw`[\s,.]+`,
  ].map((source) => new RegExp(`^(?:${source})`, 'i'))
}

let pieces: RegExp[] | undefined

/** A year of fewer than four digits is one from 1970 to 2069, if it can be. */
function yearOf(digits: string): number {
  const year = Number(digits)
  if (digits.length >= 4 || year >= 100) return year
  return year + (year < 70 ? 2000 : 1900)
}

function readingOf(groups: Record<string, string | undefined>): Reading {
  const { year, monthName, first, fraction, half, weekday, zone, ...numerals } = groups
  const reading: Reading = Object.fromEntries(
    Object.entries(numerals).flatMap(([part, digits]) => (digits === undefined ? [] : [[part, Number(digits)]])),
  )
  if (year) reading.year = yearOf(year)
  if (monthName) reading.month = monthNamed(monthName)
  if (first !== undefined) reading.day = 1
  if (fraction) reading.millisecond = Number(fraction.slice(1, 7).padEnd(6, '0')) / 1000
  if (half) reading.hour = (reading.hour! % 12) + (half.toLowerCase() === 'p' ? 12 : 0)
  if (weekday) reading.weekday = WEEKDAYS.findIndex((name) => name.startsWith(weekday.toLowerCase()))
  if (zone) reading.offset = offsetNamed(zone)
  return reading
}

function addShift(reading: Reading, amount: number, unit: string): void {
  const { base, size } = asUnit(unit.toLowerCase())
  reading.shift ??= { months: 0, days: 0, milliseconds: 0 }
  reading.shift[`${base}s`] += amount * size
}

function addPiece(reading: Reading, groups: Record<string, string | undefined>, text: string): void {
  const { count, unit, ago, word } = groups
  if (count && unit) {
    const amount = { next: 1, last: -1 }[count.toLowerCase()] ?? Number(count)
    addShift(reading, ago ? -amount : amount, unit)
  } else if (word) {
    const { hour = 0, days = 0 } = WORDS[word.toLowerCase()]!
    Object.assign(reading, MIDNIGHT, { hour })
    addShift(reading, days, 'day')
  } else {
    const read = readingOf(groups)
    need(!Object.keys(read).some((part) => part in reading), 'only one date, one time and one zone', text)
    Object.assign(reading, read)
  }
}

function longestPiece(text: string): RegExpExecArray | undefined {
  let longest: RegExpExecArray | undefined
  pieces ??= compilePieces()
  for (const piece of pieces) {
    const found = piece.exec(text)
    if (found && found[0].length > (longest?.[0].length ?? 0)) longest = found
  }
  return longest
}

/** Reads a date that comes without a format. */
export function parseDate(text: string, zone: Zone = UTC): Date {
  if (zone === UTC && /^@-?\d+$/.test(text)) return dateAt(Number(text.slice(1)) * 1000)
  const reading: Reading = {}
  for (let rest = text; rest !== '';) {
    const piece = longestPiece(rest)
    need(piece, "a date such as '2024-03-05T14:30:00Z' or 'March 5, 2024'", text)
    addPiece(reading, piece.groups ?? {}, text)
    rest = rest.slice(piece[0].length)
  }
  return dateOf(reading, text, zone)
}
