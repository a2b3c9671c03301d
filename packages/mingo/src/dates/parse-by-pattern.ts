import { need } from '../operands'
import { MINUTE } from './calendar'
import { checkFormat } from './format'
import { dateOf, monthNamed, monthPattern, offsetNamed, offsetPattern, type Reading } from './reading'
import type { Zone } from './zone'

type Specifier = [pattern: RegExp, read: (text: string) => Reading]

const digits = (pattern: RegExp, part: keyof Reading): Specifier => [pattern, (text) => ({ [part]: Number(text) })]

function compileSpecifiers(): Record<string, Specifier> {
  const month: Specifier = [new RegExp(`^${monthPattern()}`, 'i'), (name) => ({ month: monthNamed(name) })]
  return {
    Y: digits(/^\d{1,4}/, 'year'),
    m: digits(/^\d\d?/, 'month'),
    b: month,
    B: month,
    d: digits(/^\d\d?/, 'day'),
    // MongoDB reads it from 0, though it writes it from 1.
    j: digits(/^\d{1,3}/, 'daysIntoYear'),
    G: digits(/^\d{1,4}/, 'isoWeekYear'),
    V: digits(/^\d\d?/, 'isoWeek'),
    u: digits(/^\d/, 'isoDayOfWeek'),
    H: digits(/^\d\d?/, 'hour'),
    M: digits(/^\d\d/, 'minute'),
    S: digits(/^\d\d/, 'second'),
    L: [/^\d{1,3}/, (text) => ({ millisecond: Number(text.padEnd(3, '0')) })],
    z: [new RegExp(`^(?:${offsetPattern()})`, 'i'), (text) => ({ offset: offsetNamed(text) })],
    Z: [/^[+-]\d+/, (text) => ({ offset: Number(text) * MINUTE })],
    '%': [/^%/, () => ({})],
  }
}

let compiled: Record<string, Specifier> | undefined

const specifiers = (): Record<string, Specifier> => (compiled ??= compileSpecifiers())

export function checkPattern(format: string): string {
  return checkFormat(format, specifiers())
}

/** Reads a date by a format that has been checked. */
export function parseByPattern(text: string, format: string, zone: Zone): Date {
  const needs = `a date in the format "${format}"`
  const reading: Reading = {}
  let rest = text
  for (const [token, letter] of format.matchAll(/%(.)|[^%]+/g)) {
    const [pattern, read] = letter ? specifiers()[letter]! : []
    const found = pattern ? pattern.exec(rest)?.[0] : token
    need(found !== undefined && rest.startsWith(found), needs, text)
    need(letter !== 'j' || reading.year !== undefined, 'a format with %Y before %j', format)
    Object.assign(reading, read?.(found))
    rest = rest.slice(found.length)
  }
  need(rest === '', needs, text)
  return dateOf(reading, text, zone)
}
