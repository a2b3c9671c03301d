import { isEqual } from '@eddydb/core'

export type Doc = Record<string, unknown>

/** An object literal of any realm: the only kind of object that a stage adds fields to or takes them from. */
export function isDoc(value: unknown): value is Doc {
  const prototype: unknown = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined
  if (prototype === undefined) return false
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

export function ownField(document: object, field: string): unknown {
  return Object.hasOwn(document, field) ? (document as Doc)[field] : undefined
}

/** Sets a field, or removes it if the value is missing. */
export function putField(document: Doc, field: string, value: unknown): void {
  if (value === undefined) delete document[field]
  else if (field === '__proto__') Object.defineProperty(document, field, { ...PLAIN_FIELD, value })
  else document[field] = value
}

const PLAIN_FIELD = { configurable: true, enumerable: true, writable: true }

/** Not a spread, because V8 gives each frozen spread a hidden class of its own. */
export function copyOf(document: Doc): Doc {
  const copy: Doc = {}
  for (const field of Object.keys(document)) putField(copy, field, document[field])
  return copy
}

/** A copy with one nested field replaced. Whatever is in the way and is not an object becomes one. */
export function withField(document: Doc, path: readonly string[], value: unknown, depth = 0): Doc {
  const copy = copyOf(document)
  const field = path[depth]!
  if (depth < path.length - 1) {
    const inner = ownField(document, field)
    value = withField(isDoc(inner) ? inner : {}, path, value, depth + 1)
  }
  putField(copy, field, value)
  return copy
}

/** The values that a selector would find at a path, which passes through arrays. A missing one is `undefined`. */
export function valuesAt(value: unknown, path: readonly string[], depth = 0): unknown[] {
  const field = path[depth]
  if (field === undefined) return [value]
  if (typeof value !== 'object' || value === null) return [undefined]
  if (!Array.isArray(value)) return valuesAt(ownField(value, field), path, depth + 1)
  if (/^\d+$/.test(field)) return valuesAt(value[Number(field)], path, depth + 1)
  return value.filter(isDoc).flatMap((element) => valuesAt(element, path, depth))
}

/** Freezes what the stages built. Stored parts are frozen throughout, so the walk stops at them. */
export function freeze<T>(value: T): T {
  if (typeof value !== 'object' || Object.isFrozen(value) || !(Array.isArray(value) || isDoc(value))) return value
  for (const part of Object.values(value)) freeze(part)
  return Object.freeze(value)
}

/** `isEqual`, but quick for two versions of a row, which share most of their parts. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((one, i) => isSame(one, b[i]))
  if (!isDoc(a) || !isDoc(b)) return isEqual(a, b)
  const fields = Object.keys(a)
  return (
    fields.length === Object.keys(b).length &&
    fields.every((field) => Object.hasOwn(b, field) && isSame(a[field], b[field]))
  )
}
