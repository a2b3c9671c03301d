import { QueryError } from '@eddydb/core'
import { isCollection, isPlainObject, valueKey } from '@eddydb/core/extend'

const MAX_DEPTH = 100
const serials = new WeakMap<object, number>()
let lastSerial = 0

/**
 * A string that only pipelines with the same meaning share. Unlike `valueKey`, it minds the order of fields, as
 * `$sort` does, and the types of values. There is none if a function takes part, since that may read anything.
 */
export function pipelineKey(pipeline: readonly unknown[], collection: string): string | undefined {
  let hasFunction = false
  const keyOf = (value: unknown, depth: number): string => {
    if (typeof value === 'function') hasFunction = true
    if (typeof value !== 'object' || value === null) return `${typeof value}:${valueKey(value)}`
    if (depth > MAX_DEPTH) {
      throw new QueryError(`The pipeline has a cycle, or is nested over ${MAX_DEPTH} levels deep.`, { collection })
    }
    if (Array.isArray(value)) return `[${value.map((element) => keyOf(element, depth + 1)).join()}]`
    if (isPlainObject(value)) {
      return `{${Object.keys(value)
        .map((field) => valueKey(field) + keyOf(value[field], depth + 1))
        .join()}}`
    }
    if (isCollection(value)) {
      if (!serials.has(value)) serials.set(value, ++lastSerial)
      return `#${serials.get(value)}`
    }
    // What `where()` builds.
    const filter = value as { toSelector?: () => unknown }
    return typeof filter.toSelector === 'function' ? `?${keyOf(filter.toSelector(), depth + 1)}` : valueKey(value)
  }
  const key = keyOf(pipeline, 0)
  return hasFunction ? undefined : key
}
