import { getField, isPlainObject, setField, setPath, unsetPath } from '@eddydb/core/extend'

export type Doc = Record<string, unknown>

/** Sets a field, or removes it if the value is missing. */
export function putField(document: Doc, field: string, value: unknown): void {
  if (value === undefined) delete document[field]
  else setField(document, field, value)
}

/** Not a spread, because V8 gives each frozen spread a hidden class of its own. */
export function copyOf(document: Doc): Doc {
  const copy: Doc = {}
  for (const field of Object.keys(document)) putField(copy, field, document[field])
  return copy
}

/** A deep copy of a pipeline that is known to have no cycle. Collections and filters are kept as they are. */
export function specificationCopy<T>(value: T): T {
  if (Array.isArray(value)) return Array.from(value, specificationCopy) as T
  if (!isPlainObject(value)) return value instanceof Date ? (new Date(value) as T) : value
  const copy: Doc = {}
  for (const field of Object.keys(value)) setField(copy, field, specificationCopy(value[field]))
  return copy as T
}

/** A copy with one nested field replaced, or removed. Whatever is in the way and is not an object becomes one. */
export function withField(document: Doc, path: readonly string[], value: unknown): Doc {
  const copy = copyOf(document)
  // `$unwind` comes here for each element, nearly always with a top-level field, which needs no record of copies.
  if (path.length === 1) {
    putField(copy, path[0]!, value)
    return copy
  }
  setPath(copy, path, value)
  if (value === undefined) unsetPath(copy, path)
  return copy
}

/** Whether a path goes on into a value that is not an array. Bytes are one value. */
export function hasFields(value: unknown): value is Doc {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
}

/** The values that a selector would find at a path, which passes through arrays. A missing one is `undefined`. */
export function valuesAt(value: unknown, path: readonly string[], depth = 0): unknown[] {
  const field = path[depth]
  if (field === undefined) return [value]
  if (!Array.isArray(value)) return hasFields(value) ? valuesAt(getField(value, field), path, depth + 1) : [undefined]
  if (/^\d+$/.test(field)) return valuesAt(value[Number(field)], path, depth + 1)
  return value.filter(isPlainObject).flatMap((element) => valuesAt(element, path, depth))
}

/** The values that a row joins by. An array stands for its elements. */
export function keysAt(document: Doc, path: readonly string[]): unknown[] {
  const values = valuesAt(document, path)
  if (values.length === 1 && !Array.isArray(values[0])) return values
  const present = values.filter((value) => value !== undefined)
  return present.length > 0 ? present.flat() : [null]
}

/** Freezes what the stages built. Stored parts are frozen throughout, so the walk stops at them. */
export function freeze<T>(value: T): T {
  if (typeof value !== 'object' || Object.isFrozen(value) || !(Array.isArray(value) || isPlainObject(value)))
    return value
  for (const part of Object.values(value)) freeze(part)
  return Object.freeze(value)
}
