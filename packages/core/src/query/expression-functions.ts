import { compare } from '../values/compare'
import { assertArgument } from './operand'

/**
 * An expression operator that evaluates all of its arguments. The signature has a letter for each: `n` number,
 * `s` string, `l` list, `t` anything, as text, and `a` anything. `?` makes the last one optional and `*` repeats it.
 * A null or missing `n`, `s` or `l` makes the result null, as in MongoDB.
 */
type Definition = [signature: string, apply: (...values: never[]) => unknown]

const toText = (value: unknown): string => (value instanceof Date ? value.toJSON() : String(value ?? ''))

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

function add(...terms: unknown[]): unknown {
  if (terms.some((term) => term == null)) return null
  const sum = terms.reduce<number>((total, term) => total + toNumber('$add', term), 0)
  return terms.some((term) => term instanceof Date) ? new Date(sum) : sum
}

function subtract(a: unknown, b: unknown): unknown {
  if (a == null || b == null) return null
  const difference = toNumber('$subtract', a) - toNumber('$subtract', b)
  return a instanceof Date && !(b instanceof Date) ? new Date(difference) : difference
}

/** MongoDB rounds a half to the even neighbour. */
function round(value: number, places = 0): number {
  const scaled = value * 10 ** places
  return (Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / 10 ** places
}

/** `$sum`, `$avg`, `$min` and `$max` take several values, or one list of them. */
const spread = (values: unknown[]): unknown[] => (values.length === 1 ? values.flat() : values)
const numbersIn = (values: unknown[]): number[] => spread(values).filter((value) => typeof value === 'number')
const total = (numbers: number[]): number => numbers.reduce((sum, value) => sum + value, 0)

export function isTruthy(value: unknown): boolean {
  return value != null && value !== false && value !== 0 && value !== 0n
}

/** In an expression, unlike in a selector, a missing field is less than null. */
export function expressionOrder(collator: Intl.Collator | undefined): (a: unknown, b: unknown) => number {
  return (a, b) => compare(a, b, collator) || Number(b === undefined) - Number(a === undefined)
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
    $pow: ['nn', Math.pow],
    $sqrt: ['n', Math.sqrt],
    $abs: ['n', Math.abs],
    $ceil: ['n', Math.ceil],
    $floor: ['n', Math.floor],
    $round: ['nn?', round],
    $trunc: ['nn?', (value: number, places: number = 0) => Math.trunc(value * 10 ** places) / 10 ** places],
    $sum: ['a*', (...values) => total(numbersIn(values))],
    $avg: [
      'a*',
      (...values) => (numbersIn(values).length ? total(numbersIn(values)) / numbersIn(values).length : null),
    ],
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

/** Returns the function behind an operator that is given `count` arguments, if there is one. */
export function expressionFunction(
  operator: string,
  count: number,
  collator: Intl.Collator | undefined,
): ((values: unknown[]) => unknown) | undefined {
  const definition = definitions(collator)[operator]
  if (!definition) return undefined
  const [signature, apply] = definition
  const letters = signature.replace(/[?*]/, '')
  const fits = count === letters.length || (signature.endsWith('?') && count === letters.length - 1)
  assertArgument(fits || signature.endsWith('*'), operator, `${letters.length} argument(s)`, count)
  return (values) => {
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
