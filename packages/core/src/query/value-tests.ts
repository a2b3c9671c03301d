import { ARRAY, BINARY, compare, DATE, kindOf, NULL, NUMBER, OBJECT } from '../values/compare'
import { QueryError } from '../values/errors'
import type { ValueRange } from '../values/range'
import { firstWhere } from '../values/search'
import { ValueMap } from '../values/value-map'
import type { Test } from './condition'
import { assertArgument, isCount } from './operand'

// Tests of one value. How they apply to paths and to the elements of arrays is the selector compiler's business.

export function isOneOf(operands: readonly unknown[], collator?: Intl.Collator): Test {
  const [only] = operands
  if (operands.length === 1 && !collator) {
    if (typeof only === 'string' || typeof only === 'boolean') return (value) => value === only
    if (typeof only === 'number' && only === only) {
      return (value) => value === only || (typeof value === 'bigint' && compare(value, only) === 0)
    }
  }
  if (operands.length === 1) return (value) => compare(value, only, collator) === 0
  if (collator) {
    // A collation gives no key to hash, only an order.
    const order = (a: unknown, b: unknown): number => compare(a, b, collator)
    const sorted = operands.map((operand) => operand ?? null).sort(order)
    return (value) => {
      const at = firstWhere(sorted.length, (position) => order(sorted[position], value) >= 0)
      return at < sorted.length && order(sorted[at], value) === 0
    }
  }
  // Where an index answers the condition, nothing is ever tested.
  let members: ValueMap<true> | undefined
  return (value) => {
    if (!members) {
      members = new ValueMap()
      for (const operand of operands) members.set(operand, true)
    }
    return members.get(value) === true
  }
}

export function toRegExp(pattern: unknown, options: unknown, path: string): RegExp {
  assertArgument(
    typeof pattern === 'string' || pattern instanceof RegExp,
    '$regex',
    'a string or a RegExp',
    pattern,
    path,
  )
  const flags = options ?? (typeof pattern === 'string' ? '' : pattern.flags)
  assertArgument(typeof flags === 'string', '$options', 'a string', flags, path)
  let source = typeof pattern === 'string' ? pattern : pattern.source
  // MongoDB's `x` drops white space and comments, except where they are escaped or in a class.
  if (flags.includes('x')) source = source.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|\s|#.*/g, '$1')
  try {
    // `g` and `y` would make each test start where the last one ended.
    return new RegExp(source, flags.replace(/[gyx]/g, ''))
  } catch (cause) {
    throw new QueryError(`$regex on "${path}": ${(cause as Error).message}`, { path, value: pattern, cause })
  }
}

/** The range of strings in which every match of a pattern such as `/^abc/` lies. */
export function prefixRange({ source, flags }: RegExp): ValueRange | undefined {
  // The last character of the prefix does not count if a quantifier may drop it.
  const prefix = /[im]/.test(flags) || source.includes('|') ? undefined : /^\^([\w -]+)(?![*?{])/.exec(source)?.[1]
  if (!prefix) return undefined
  const next = prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1)
  return { lower: { value: prefix, inclusive: true }, upper: { value: next, inclusive: false } }
}

const isNumeric: Test = (value) => typeof value === 'number' || typeof value === 'bigint'
const isInt: Test = (value) => typeof value === 'number' && (value | 0) === value

/** MongoDB's names and numbers for each type. JavaScript has one type of number, so `double` covers `int`. */
const types: [names: unknown[], test: Test][] = [
  [['number', 'decimal', 19], isNumeric],
  [['double', 1], (value) => typeof value === 'number'],
  [['int', 16], isInt],
  [['long', 18], (value) => typeof value === 'bigint' || (Number.isInteger(value) && !isInt(value))],
  [['string', 2], (value) => typeof value === 'string'],
  [['object', 3], (value) => kindOf(value) === OBJECT],
  [['array', 4], (value) => kindOf(value) === ARRAY],
  [['binData', 5], (value) => kindOf(value) === BINARY],
  [['bool', 'boolean', 8], (value) => typeof value === 'boolean'],
  [['date', 9], (value) => kindOf(value) === DATE],
  [['null', 10], (value) => value === null],
  [['regex', 11], (value) => value instanceof RegExp],
]

export function hasType(operand: unknown, path: string): Test {
  const tests = [operand].flat().map((name) => {
    const type = types.find(([names]) => names.includes(name))
    assertArgument(type, '$type', 'the name or number of a type', name, path)
    return type[1]
  })
  return (value) => tests.some((test) => test(value))
}

export function hasRemainder(operand: unknown, path: string): Test {
  const [divisor, remainder] = Array.isArray(operand) && operand.every(Number.isFinite) ? operand.map(Math.trunc) : []
  const valid = divisor && (operand as unknown[]).length === 2
  assertArgument(valid, '$mod', 'a divisor other than 0 and a remainder', operand, path)
  return (value) => {
    if (typeof value === 'bigint') return Number(value % BigInt(divisor)) === remainder
    return typeof value === 'number' && Math.trunc(value) % divisor === remainder
  }
}

function toBits(value: unknown): bigint | undefined {
  if (value instanceof Uint8Array) return value.reduceRight((bits, byte) => (bits << 8n) | BigInt(byte), 0n)
  return typeof value === 'bigint' || Number.isInteger(value) ? BigInt(value as number) : undefined
}

/** The four `$bits` operators. The operand is a mask or a list of bit positions. */
export function hasBits(operator: string, operand: unknown, path: string): Test {
  const isList = Array.isArray(operand) && operand.every((bit) => isCount(bit) && bit < 0x10000)
  const mask = isList ? (operand as number[]).reduce((bits, bit) => bits | (1n << BigInt(bit)), 0n) : toBits(operand)
  assertArgument(mask !== undefined && mask >= 0n, operator, 'a mask or a list of bit positions', operand, path)
  const all = operator.includes('All')
  const set = operator.endsWith('Set')
  return (value) => {
    const bits = toBits(value)
    if (bits === undefined) return false
    const found = (set ? bits : ~bits) & mask
    return all ? found === mask : found !== 0n
  }
}

/**
 * Whether an index, which holds the elements of arrays in code unit order, can look this operand up. It cannot find
 * a whole array, or text under a collation.
 */
export function isIndexable(operand: unknown, collator: Intl.Collator | undefined): boolean {
  const kind = kindOf(operand)
  return collator ? kind === NULL || kind === NUMBER || kind === DATE || typeof operand === 'boolean' : kind !== ARRAY
}
