import { bytesOf, decodeUtf8 } from '../conversions/binary'
import { asDate, asNumber, asString, type Doc, isInt32, isNumeric, need } from '../operands'
import { named, type Operator, type Operators, positional } from '../operator'
import { toRegExp } from '../regexp'
import { searchBounds } from './arrays'

/** What MongoDB trims. Unlike JavaScript's white space, it has the null character and lacks the rarest spaces. */
const WHITE_SPACE = '\0\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a'

/** As C's `%g` writes it, to six digits. */
function shortNumber(number: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'nan' : number > 0 ? 'inf' : '-inf'
  const [digits, exponent] = number.toExponential(5).split('e').map(Number) as [number, number]
  if (exponent >= -4 && exponent < 6) return String(Number(number.toPrecision(6)))
  return `${digits}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

/** The oldest string operators also take null, numbers and dates. */
function coerced(value: unknown): string {
  if (value == null) return ''
  if (value instanceof Date) return asDate(value).toISOString()
  if (!isNumeric(value)) return asString(value)
  return typeof value === 'bigint' || isInt32(value) ? String(value) : shortNumber(value)
}

function trimming(sides: { start?: true; end?: true }): Operator {
  return named('input chars?', (values) => {
    if (values.input == null) return null
    const characters = [...asString(values.input)]
    const chars = 'chars' in values ? values.chars : WHITE_SPACE
    if (chars == null) return null
    const trimmed = new Set(asString(chars))
    let [start, end] = [0, characters.length]
    while (sides.start && start < end && trimmed.has(characters[start]!)) start++
    while (sides.end && start < end && trimmed.has(characters[end - 1]!)) end--
    return characters.slice(start, end).join('')
  })
}

/** The first position from `first` to `last` at which the sought units stand, or -1. */
function indexOf(text: ArrayLike<unknown>, sought: unknown[], first: number, last: number): number {
  for (let at = first; at <= last; at++) if (sought.every((unit, i) => text[at + i] === unit)) return at
  return -1
}

/** The whole match must lie before the end. */
function indexOfBytes(values: unknown[]): number | null {
  if (values[0] == null) return null
  const [text, sought] = [bytesOf(asString(values[0])), bytesOf(asString(values[1]))]
  const [start, end] = searchBounds(values)
  return indexOf(text, [...sought], start, Math.min(end, text.length) - sought.length)
}

/** Only the start of the match must lie before the end. */
function indexOfCodePoints(values: unknown[]): number | null {
  if (values[0] == null) return null
  const [text, sought] = [[...asString(values[0])], [...asString(values[1])]]
  const [start, end] = searchBounds(values)
  return indexOf(text, sought, start, text.length === 0 ? 0 : Math.min(end, text.length) - 1)
}

function substrBytes([input, from, count]: unknown[]): string {
  const bytes = bytesOf(coerced(input))
  const [start, length] = [Math.trunc(asNumber(from)), Math.trunc(asNumber(count))]
  need(start >= 0 && start < 2 ** 63, 'a start from 0', from)
  need(Math.abs(length) < 2 ** 63, 'a finite length', count)
  const end = length < 0 ? bytes.length : start + length
  for (const at of [start, end]) need((bytes[at] ?? 0) >> 6 !== 0b10, 'a range that cuts no character in two', at)
  return decodeUtf8(bytes.subarray(start, end))
}

/** Only ASCII letters have a case here, and texts are ordered by their bytes. */
function strcasecmp(values: unknown[]): number {
  const folded = (value: unknown): Uint8Array => bytesOf(coerced(value).replace(/[a-z]+/g, (run) => run.toUpperCase()))
  const [a, b] = [folded(values[0]), folded(values[1])]
  const at = a.findIndex((byte, i) => byte !== b[i])
  return Math.sign(at < 0 ? a.length - b.length : a[at]! - (b[at] ?? -1))
}

function replace({ input, find, replacement }: Doc, isGlobal: boolean): string | null {
  for (const value of [input, replacement]) if (value != null) asString(value)
  need(find == null || typeof find === 'string' || find instanceof RegExp, 'a string or a RegExp to find', find)
  if (input == null || find == null || replacement == null) return null
  const text = asString(input)
  // A function, so that `$&` in the replacement means nothing.
  const insert = (): string => asString(replacement)
  if (typeof find === 'string' && find !== '')
    return isGlobal ? text.replaceAll(find, insert) : text.replace(find, insert)
  // As a pattern, an empty text is found between characters and never inside one.
  const { source, flags } = find instanceof RegExp ? find : { source: '', flags: '' }
  return text.replace(toRegExp(source, flags, isGlobal), insert)
}

export function stringOperators(): Operators {
  return {
    $trim: trimming({ start: true, end: true }),
    $ltrim: trimming({ start: true }),
    $rtrim: trimming({ end: true }),
    $indexOfBytes: positional(2, 4, indexOfBytes),
    $indexOfCP: positional(2, 4, indexOfCodePoints),
    $strLenBytes: positional(1, 1, ([text]) => bytesOf(asString(text)).length),
    $substr: positional(3, 3, substrBytes),
    $substrBytes: positional(3, 3, substrBytes),
    $strcasecmp: positional(2, 2, strcasecmp),
    $replaceOne: named('input find replacement', (values) => replace(values, false)),
    $replaceAll: named('input find replacement', (values) => replace(values, true)),
  }
}
