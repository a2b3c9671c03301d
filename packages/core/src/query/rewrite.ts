import { type Doc, getField, isPlainObject, setField } from '../values/document'
import { QueryError, show } from '../values/errors'
import { isArrayIndex } from '../values/path'
import { type FieldUpdate, REMOVE } from './update-operators'

/** The most empty places that an update may add to an array to reach a position. */
const MAX_PADDING = 10_000

export function badPath(parts: readonly string[], problem: string, value?: unknown): QueryError {
  const path = parts.join('.')
  return new QueryError(`Invalid modifier: the path "${path}" ${problem}.`, { path, value })
}

/**
 * Applies an edit at a path of `draft`, which it changes. Whatever is nested in it is copied, never changed, apart from
 * the `copies` that earlier edits of the same draft have made.
 */
export function rewrite(draft: Doc, parts: readonly string[], edit: FieldUpdate, copies?: Set<unknown>): void {
  function own<V extends Doc | unknown[]>(value: V): V {
    if (value === draft || copies?.has(value)) return value
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as V
    copies?.add(copy)
    return copy
  }

  function put(object: Doc, field: string, value: unknown): Doc {
    if (value === REMOVE) delete object[field]
    else setField(object, field, value)
    return object
  }

  /** Returns `value` itself where the edit leaves it alone, so that no parent is created for nothing. */
  function descend(value: unknown, depth: number): unknown {
    const part = parts[depth]
    if (part === undefined) return edit(value)
    if (Array.isArray(value) && isArrayIndex(part)) return descendArray(value, Number(part), depth)
    const current = isPlainObject(value) ? getField(value, part) : undefined
    const next = descend(current, depth + 1)
    if (isPlainObject(value)) return Object.is(next, current) ? value : put(own(value), part, next)
    if (next === REMOVE) return value === undefined ? REMOVE : value
    if (value != null) throw badPath(parts, `cannot create the field "${part}" in ${show(value)}`, value)
    return next === undefined ? value : put({}, part, next)
  }

  function descendArray(elements: unknown[], position: number, depth: number): unknown[] {
    const next = descend(elements[position], depth + 1)
    if (Object.is(next, elements[position]) || (next === REMOVE && position >= elements.length)) return elements
    if (position - elements.length > MAX_PADDING) {
      throw badPath(parts, `would pad an array by over ${MAX_PADDING} slots`)
    }
    const result = own(elements)
    while (result.length < position) result.push(null)
    // Removing an element would shift the others, so it becomes null, as in MongoDB.
    result[position] = next === REMOVE ? null : next
    return result
  }

  descend(draft, 0)
}
