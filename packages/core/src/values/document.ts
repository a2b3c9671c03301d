/** A document, or any plain object inside one. */
export type Doc = Record<string, unknown>

/** The deepest nesting of a document or a selector. It keeps every recursion far from the end of the stack. */
export const MAX_DEPTH = 100

export function isObject(value: unknown): value is Doc {
  return typeof value === 'object' && value !== null
}

/** An object of any class, but no array. */
export function isRecord(value: unknown): value is Doc {
  return isObject(value) && !Array.isArray(value)
}

/** An object literal, of this realm or another, or a framework's proxy of one. */
export function isPlainObject(value: unknown): value is Doc {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

/** The name of a value's built-in class, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isThenable(value: unknown): boolean {
  return isObject(value) && typeof value.then === 'function'
}

/** Reads a field without ever reaching the prototype. */
export function getField(object: Doc, field: string): unknown {
  return Object.hasOwn(object, field) ? object[field] : undefined
}

/** The value at the end of some field names and positions. */
export function valueAt(document: Doc, parts: readonly string[]): unknown {
  return parts.reduce<unknown>((parent, part) => (isObject(parent) ? getField(parent, part) : undefined), document)
}

/** Writes a field. Plain assignment to `__proto__` would replace the prototype. */
export function setField(object: Doc, field: string, value: unknown): void {
  if (field !== '__proto__') object[field] = value
  else Object.defineProperty(object, field, { value, enumerable: true, writable: true, configurable: true })
}
