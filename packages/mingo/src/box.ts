import { compileSelector, valueKey } from '@eddydb/core/extend'
import { isObject } from 'mingo/util'

/** The names that `$type` knows, apart from `array`. */
export const TYPE_NAMES: readonly string[] = [
  ...['number', 'decimal', 'double', 'int', 'long'],
  ...['string', 'object', 'binData', 'bool', 'boolean', 'date', 'null', 'regex'],
]

/**
 * A value as a JSON validator can see it, though it may be a date, a BigInt or binary. Each part is computed when
 * the validator asks for it, so fields that a schema does not name cost next to nothing.
 */
export interface Box {
  readonly types: string[]
  /** Equal for equal values. */
  readonly key: string
  /** With boxes for its fields or elements. Null if JSON has no such value, since no keyword applies to null. */
  readonly json: unknown
}

let typeTests: [name: string, test: (holder: { value: unknown }) => boolean][] | undefined

function typesOf(value: unknown): string[] {
  // `$type` would look into an array.
  if (Array.isArray(value)) return ['array']
  typeTests ??= TYPE_NAMES.map((name) => [name, compileSelector({ value: { $type: name } })])
  return typeTests.filter(([, test]) => test({ value })).map(([name]) => name)
}

function jsonOf(value: unknown): unknown {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value)
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return value.map((element) => box(element ?? null))
  if (!isObject(value)) return null
  const fields: Record<string, Box> = Object.create(null)
  for (const [field, inner] of Object.entries(value)) if (inner !== undefined) fields[field] = box(inner)
  return fields
}

export function box(value: unknown): Box {
  return {
    get types() {
      return typesOf(value)
    },
    get key() {
      return valueKey(value)
    },
    get json() {
      return jsonOf(value)
    },
  }
}
