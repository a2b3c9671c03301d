import { QueryError } from '@eddydb/core'
import { isCollection, isPlainObject, valueKey } from '@eddydb/core/extend'

const MAX_DEPTH = 100
const serials = new WeakMap<object, number>()
let lastSerial = 0

function serialOf(value: object): number {
  if (!serials.has(value)) serials.set(value, ++lastSerial)
  return serials.get(value)!
}

/**
 * A string that only values with the same meaning share. Unlike `valueKey`, it minds the order of fields, as `$sort`
 * does, and the types of values. `onFunction` is told if a function takes part, since that may read anything.
 */
export function exactKey(value: unknown, onFunction?: () => void, depth = 0): string {
  if (typeof value === 'string') return `${value.length}"${value}`
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`
  if (typeof value === 'function') onFunction?.()
  if (typeof value !== 'object' || value === null) return `${typeof value}:${valueKey(value)}`
  if (depth > MAX_DEPTH) throw new QueryError(`The pipeline has a cycle, or is nested over ${MAX_DEPTH} levels deep.`)
  if (Array.isArray(value)) {
    let key = '['
    for (const element of value) key += `${exactKey(element, onFunction, depth + 1)},`
    return `${key}]`
  }
  if (isPlainObject(value)) {
    let key = '{'
    for (const field of Object.keys(value)) key += `${exactKey(field)}${exactKey(value[field], onFunction, depth + 1)},`
    return `${key}}`
  }
  if (isCollection(value)) return `#${serialOf(value)}`
  // What `where()` builds.
  const filter = value as { toSelector?: () => unknown }
  if (typeof filter.toSelector === 'function') return `?${exactKey(filter.toSelector(), onFunction, depth + 1)}`
  // Another instance may have private state.
  return value instanceof Date || value instanceof RegExp ? valueKey(value) : `#${serialOf(value)}`
}
