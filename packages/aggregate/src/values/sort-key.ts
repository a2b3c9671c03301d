import { getField, isPlainObject } from '@eddydb/core/extend'
import { type Doc, hasFields } from './document'
import { compareStrictly } from './strict-order'

/** The key of an empty array, which MongoDB puts below null. */
const EMPTY = Symbol()

export function compareKeys(a: unknown, b: unknown): number {
  return a === EMPTY || b === EMPTY ? Number(b === EMPTY) - Number(a === EMPTY) : compareStrictly(a, b)
}

/** Of several keys, a document sorts by the one that would come first. */
function firstOf(keys: readonly unknown[], direction: number): unknown {
  return keys.reduce((first, key) => (direction * compareKeys(key, first) < 0 ? key : first))
}

function keyOfValue(value: unknown, direction: number): unknown {
  if (!Array.isArray(value)) return value
  return value.length === 0 ? EMPTY : firstOf(value, direction)
}

/** Reads the key at a path. A number in it is a position where the array has one, and else a field of its objects. */
export function keyReader(path: readonly string[], direction: number): (document: Doc) => unknown {
  const keyAt = (value: unknown, depth: number): unknown => {
    const field = path[depth]
    if (field === undefined) return keyOfValue(value, direction)
    if (!Array.isArray(value)) return hasFields(value) ? keyAt(getField(value, field), depth + 1) : null
    if (!/^\d+$/.test(field) || Number(field) >= value.length) {
      // Only the objects count, as in an index, which may stand in for this key. MongoDB's engines differ here.
      const keys = value.filter(isPlainObject).map((element) => keyAt(element, depth))
      return keys.length === 0 ? null : firstOf(keys, direction)
    }
    const element: unknown = value[Number(field)]
    // An array that the path names by its position sorts as a whole.
    const isWhole = depth + 1 === path.length && Array.isArray(element) && element.length > 0
    return isWhole ? element : keyAt(element, depth + 1)
  }
  const root = path[0]!
  if (path.length === 1) return (document) => keyOfValue(getField(document, root), direction)
  return (document) => keyAt(getField(document, root), 1)
}
