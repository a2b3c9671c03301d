import { compileSelector, isPlainObject, valueKey } from '@eddydb/core/extend'
import { asSafeInteger, asString, type Doc, fieldsOf, isNumeric, need } from '../operands'
import { toRegExp } from '../regexp'

export type Test = (value: unknown) => boolean

export interface Place {
  /** The schema that the keyword stands in. */
  schema: Doc
  /** Compiles a schema in the keyword's operand. */
  compile(schema: unknown, key?: string | number): Test
}

/** A keyword that concerns one type of value lets all others pass. */
export type Keyword = (operand: unknown, place: Place) => Test

export const PASS: Test = () => true

export function asFlag(operand: unknown): boolean {
  need(typeof operand === 'boolean', 'true or false', operand)
  return operand
}

const areDistinct = (values: readonly unknown[]): boolean =>
  new Set(values.map((value) => valueKey(value))).size === values.length

export function asList(operand: unknown): readonly unknown[] {
  need(Array.isArray(operand) && operand.length > 0, 'an array that is not empty', operand)
  return operand
}

const JSON_TYPES = ['object', 'array', 'number', 'boolean', 'string', 'null']
const BSON_TYPES = [...JSON_TYPES, 'decimal', 'double', 'int', 'long', 'binData', 'bool', 'date', 'regex']

function typeAmong(known: string[]): Keyword {
  return (operand) => {
    const names = asList([operand].flat()) as string[]
    for (const name of names) need(known.includes(name), `some of ${known.join(', ')}`, name)
    const hasType = compileSelector({ value: { $type: names } })
    // `$type` would look into an array.
    return (value) => (Array.isArray(value) ? names.includes('array') : hasType({ value }))
  }
}

function bound(flag: string, isWithin: (value: number | bigint, limit: number | bigint) => boolean): Keyword {
  return (limit, { schema }) => {
    need(isNumeric(limit), 'a number', limit)
    const isAtLimit = (value: unknown): boolean => !schema[flag] && valueKey(value) === valueKey(limit)
    return (value) => !isNumeric(value) || isWithin(value, limit) || isAtLimit(value)
  }
}

/** `bound` reads it from the schema. */
const exclusive: Keyword = (operand) => {
  asFlag(operand)
  return PASS
}

/** MongoDB divides decimals of 15 digits, so 0.3 is a multiple of 0.1. */
function decimalOf(value: number | bigint): { digits: bigint; exponent: number } {
  if (typeof value === 'bigint') return { digits: value, exponent: 0 }
  const [digits, exponent] = value.toExponential(14).replace('.', '').split('e')
  return { digits: BigInt(digits!), exponent: Number(exponent) - 14 }
}

const multipleOf: Keyword = (operand) => {
  need(isNumeric(operand) && operand > 0 && operand < Infinity, 'a number above 0', operand)
  const divisor = decimalOf(operand)
  return (value) => {
    if (!isNumeric(value)) return true
    if (!Number.isFinite(Number(value))) return false
    const { digits, exponent } = decimalOf(value)
    const scale = 10n ** BigInt(Math.abs(exponent - divisor.exponent))
    return (exponent > divisor.exponent ? (digits * scale) % divisor.digits : digits % (divisor.digits * scale)) === 0n
  }
}

function sizes(name: string, sizeOf: (value: unknown) => number | undefined): Record<string, Keyword> {
  const limited =
    (sign: number): Keyword =>
    (operand) => {
      const limit = asSafeInteger(operand, 'the limit', 0)
      return (value) => sign * ((sizeOf(value) ?? limit) - limit) >= 0
    }
  return { [`min${name}`]: limited(1), [`max${name}`]: limited(-1) }
}

/** The keywords that hold no schema. */
export function plainKeywords(): Record<string, Keyword> {
  return {
    type: typeAmong(JSON_TYPES),
    bsonType: typeAmong(BSON_TYPES),
    enum: (operand) => {
      const keys = new Set(asList(operand).map((member) => valueKey(member)))
      return (value) => keys.has(valueKey(value))
    },
    minimum: bound('exclusiveMinimum', (value, limit) => value > limit),
    maximum: bound('exclusiveMaximum', (value, limit) => value < limit),
    exclusiveMinimum: exclusive,
    exclusiveMaximum: exclusive,
    multipleOf,
    pattern: (operand) => {
      const regExp = toRegExp(asString(operand))
      return (value) => typeof value !== 'string' || regExp.test(value)
    },
    uniqueItems: (operand) => (asFlag(operand) ? (value) => !Array.isArray(value) || areDistinct(value) : PASS),
    ...sizes('Length', (value) => (typeof value === 'string' ? [...value].length : undefined)),
    ...sizes('Items', (value) => (Array.isArray(value) ? value.length : undefined)),
    ...sizes('Properties', (value) => (isPlainObject(value) ? fieldsOf(value).length : undefined)),
    title: () => PASS,
    description: () => PASS,
  }
}
