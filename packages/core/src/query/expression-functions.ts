import { ExactSum } from '../structures/exact-sum'
import { compareOperands } from '../values/compare'
import { isPlainObject } from '../values/document'
import { assertArgument } from './operand'

/**
 * An expression operator that evaluates all of its arguments. The signature has a letter for each: `n` number,
 * `s` string, `l` list, `t` anything, as text, and `a` anything. `?` makes the last one optional and `*` repeats it.
 * A null or missing `n`, `s` or `l` makes the result null, as in MongoDB.
 */
type Definition = [signature: string, apply: (...values: never[]) => unknown]

function toText(value: unknown): string {
  if (value instanceof Date) return value.toJSON()
  if (typeof value === 'number') return String(value).replace(/e-(\d)$/, 'e-0$1')
  return Array.isArray(value) || isPlainObject(value) ? JSON.stringify(value, asJson) : String(value ?? '')
}

/** JSON has no NaN, infinity or BigInt. */
function asJson(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value)
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
}

function nonZero(operator: string, divisor: number): number {
  assertArgument(divisor !== 0, operator, 'a divisor other than 0', divisor)
  return divisor
}

function toNumber(operator: string, value: unknown): number {
  assertArgument(
    typeof value === 'number' || typeof value === 'bigint' || value instanceof Date,
    operator,
    'numbers',
    value,
  )
  return Number(value)
}

const isDate = (value: unknown): boolean => value instanceof Date

function wholeMilliseconds(value: number): number {
  assertArgument(Number.isFinite(value), 'A date', 'a finite number', value)
  return Math.sign(value) * Math.round(Math.abs(value))
}

function add(...terms: unknown[]): unknown {
  let hasDate = false
  let sum = 0
  for (const term of terms) {
    if (term == null) return null
    const number = toNumber('$add', term)
    assertArgument(!hasDate || !isDate(term), '$add', 'at most one date', term)
    hasDate ||= isDate(term)
    sum = hasDate ? wholeMilliseconds(sum) + wholeMilliseconds(number) : sum + number
  }
  return hasDate ? new Date(sum) : sum
}

function subtract(a: unknown, b: unknown): unknown {
  if (a == null || b == null) return null
  assertArgument(isDate(a) || !isDate(b), '$subtract', 'a date first', a)
  return add(isDate(b) ? Number(a) : a, -toNumber('$subtract', b))
}

/** Works on the exact decimal digits, as MongoDB does: 2.675 is a little less than that. A half goes to the even side. */
function toPlaces(rounds: boolean, value: number, places = 0): number {
  assertArgument(Number.isInteger(places) && places <= 100, 'Rounding', 'a whole number of places', places)
  if (!(Math.abs(value) < 1e21) || (places >= 0 && Number.isInteger(value))) return value
  const digits = BigInt(Math.abs(value).toFixed(100).replace('.', ''))
  const unit = 10n ** BigInt(100 - places)
  const kept = digits / unit
  const goesUp = rounds && 2n * (digits % unit) + (kept % 2n) > unit
  return Math.sign(value) * Number(`${kept + BigInt(goesUp)}e${-places}`)
}

/** `$sum`, `$avg`, `$min` and `$max` take several values, or one list of them. */
const spread = (values: unknown[]): unknown[] => (values.length === 1 ? values.flat() : values)

function sumOf(values: unknown[]): ExactSum {
  const sum = new ExactSum()
  sum.addRead(spread(values), 1)
  return sum
}

export function isTruthy(value: unknown): boolean {
  return value != null && value !== false && value !== 0 && value !== 0n
}

/** In an expression, unlike in a selector, a missing field is less than null. */
export function expressionOrder(collator: Intl.Collator | undefined): (a: unknown, b: unknown) => number {
  return (a, b) => compareOperands(a, b, collator) || Number(b === undefined) - Number(a === undefined)
}

function definitions(collator: Intl.Collator | undefined): Record<string, Definition> {
  const order = expressionOrder(collator)
  const sorted = (values: unknown[]): unknown[] =>
    spread(values)
      .filter((value) => value != null)
      .sort(order)
  return {
    $eq: ['aa', (a, b) => order(a, b) === 0],
    $ne: ['aa', (a, b) => order(a, b) !== 0],
    $gt: ['aa', (a, b) => order(a, b) > 0],
    $gte: ['aa', (a, b) => order(a, b) >= 0],
    $lt: ['aa', (a, b) => order(a, b) < 0],
    $lte: ['aa', (a, b) => order(a, b) <= 0],
    $cmp: ['aa', (a, b) => Math.sign(order(a, b))],
    $not: ['a', (value) => !isTruthy(value)],

    $add: ['a*', add],
    $subtract: ['aa', subtract],
    $multiply: ['n*', (...factors: number[]) => factors.reduce((product, factor) => product * factor, 1)],
    $divide: ['nn', (a: number, b: number) => a / nonZero('$divide', b)],
    $mod: ['nn', (a: number, b: number) => a % nonZero('$mod', b)],
    $pow: ['nn', (a: number, b: number) => (a === 1 || (a === -1 && b * b === Infinity) ? 1 : a ** b)],
    $sqrt: ['n', Math.sqrt],
    $abs: ['n', Math.abs],
    $ceil: ['n', Math.ceil],
    $floor: ['n', Math.floor],
    $round: ['nn?', (value: number, places?: number) => toPlaces(true, value, places)],
    $trunc: ['nn?', (value: number, places?: number) => toPlaces(false, value, places)],
    $sum: ['a*', (...values) => sumOf(values).value],
    $avg: ['a*', (...values) => sumOf(values).mean ?? null],
    $min: ['a*', (...values) => sorted(values)[0] ?? null],
    $max: ['a*', (...values) => sorted(values).at(-1) ?? null],

    $concat: ['s*', (...texts: string[]) => texts.join('')],
    $toLower: ['t', (text: string) => text.toLowerCase()],
    $toUpper: ['t', (text: string) => text.toUpperCase()],
    $toString: ['a', (value) => (value == null ? null : toText(value))],
    $split: ['ss', (text: string, separator: string) => text.split(separator)],
    $strLenCP: ['s', (text: string) => [...text].length],
    $substrCP: ['tnn', (text: string, start: number, length: number) => [...text].splice(start, length).join('')],

    $size: ['l', (list: unknown[]) => list.length],
    $in: ['al', (value, list: unknown[]) => list.some((member) => order(member, value) === 0)],
    $isArray: ['a', Array.isArray],
    $arrayElemAt: ['ln', (list: unknown[], position: number) => list.at(position)],
    $first: ['l', (list: unknown[]) => list[0]],
    $last: ['l', (list: unknown[]) => list.at(-1)],
    $concatArrays: ['l*', (...lists: unknown[][]) => lists.flat()],
    $slice: [
      'lnn?',
      (list: unknown[], from: number, count?: number) =>
        count === undefined && from >= 0 ? list.slice(0, from) : list.slice(from).slice(0, count),
    ],
  }
}

let uncollated: Record<string, Definition> | undefined

/** Returns the function behind an operator that is given `count` arguments, if there is one. */
export function expressionFunction(
  operator: string,
  count: number,
  collator: Intl.Collator | undefined,
): ((values: unknown[]) => unknown) | undefined {
  const definition = (collator ? definitions(collator) : (uncollated ??= definitions(undefined)))[operator]
  if (!definition) return undefined
  const [signature, apply] = definition
  const letters = signature.replace(/[?*]/, '')
  const fits = count === letters.length || (signature.endsWith('?') && count === letters.length - 1)
  assertArgument(fits || signature.endsWith('*'), operator, `${letters.length} argument(s)`, count)
  return (values) => {
    // Here MongoDB looks for null before it looks at any type.
    if (letters[0] === 'l' && letters[1] && values.some((value) => value == null)) return null
    for (const [i, value] of values.entries()) {
      const letter = letters[i] ?? letters[0]
      if (letter === 't') values[i] = toText(value)
      else if (letter === 'a') continue
      else if (value == null) return null
      else if (letter === 's') assertArgument(typeof value === 'string', operator, 'a string', value)
      else if (letter === 'l') assertArgument(Array.isArray(value), operator, 'an array', value)
      else {
        assertArgument(typeof value === 'number' || typeof value === 'bigint', operator, 'a number', value)
        values[i] = Number(value)
      }
    }
    return apply(...(values as never[]))
  }
}
