import { type Doc, isObject, isPlainObject, MAX_DEPTH } from './document'
import { originalOf } from './originals'

// The kinds of value, in MongoDB's order. A range never leaves its kind, which is why NaN has one of its own.
export const NULL = 0
const NAN = 1
export const NUMBER = 2
const STRING = 3
export const OBJECT = 4
export const ARRAY = 5
export const BINARY = 6
const BOOLEAN = 7
export const DATE = 8
export const OTHER = 9

export function kindOf(value: unknown): number {
  if (typeof value === 'number') return value === value ? NUMBER : NAN
  if (typeof value === 'string') return STRING
  if (value == null) return NULL
  if (typeof value === 'boolean') return BOOLEAN
  if (typeof value === 'bigint') return NUMBER
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? OTHER : DATE
  if (Array.isArray(value)) return ARRAY
  if (isPlainObject(value)) return OBJECT
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer ? BINARY : OTHER
}

const serials = new WeakMap<object, number>()
let lastSerial = 0

/** Orders values that show nothing of their content, such as blobs and functions, by identity. */
function serialOf(value: object): number {
  if (!serials.has(value)) serials.set(value, ++lastSerial)
  return serials.get(value)!
}

function fieldsOf(object: Doc): unknown[] {
  const parts: unknown[] = []
  for (const field of Object.keys(object).sort()) parts.push(field, object[field])
  return parts
}

/**
 * What a composite value consists of. Order, equality and keys all rest on this one list, so they agree.
 * The order of an object's fields, or of a map's or a set's members, does not count.
 */
function partsOf(value: unknown, depth: number): ArrayLike<unknown> {
  if (typeof value === 'symbol') return [String(value)]
  const object = value as Doc
  // Only a class instance can lead this deep, through a cycle.
  if (depth > 2 * MAX_DEPTH || typeof value === 'function') return [serialOf(object)]
  if (Array.isArray(value)) return value
  if (isPlainObject(value)) return fieldsOf(value)
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  if (value instanceof Map || value instanceof Set) {
    return [value instanceof Map, ...[...value].sort((a, b) => compare(a, b, undefined, depth + 1))]
  }
  const prototype = Object.getPrototypeOf(value) as Doc
  const parts = fieldsOf(object)
  if (parts.length === 0) parts.push(prototype.toString === Object.prototype.toString ? serialOf(object) : `${value}`)
  return [serialOf(prototype), ...parts]
}

/**
 * A total order in which equal values tie, as queries see them: `undefined` is null, `1n` is `1`, and the order of an
 * object's fields does not count. Indexes keep this one. It is the order that users see for all but objects and arrays.
 */
export function compare(a: unknown, b: unknown, collator?: Intl.Collator, depth = 0): number {
  if (a === b) return 0
  if (typeof a === 'string' && typeof b === 'string') return collator ? collator.compare(a, b) : a < b ? -1 : 1
  if (typeof a === 'number' && typeof b === 'number' && a === a && b === b) return a < b ? -1 : 1
  const kind = kindOf(a)
  const difference = kind - kindOf(b)
  if (difference !== 0 || kind <= NAN) return difference
  if (kind === DATE) return (a as Date).getTime() - (b as Date).getTime()
  if (kind === NUMBER || kind === BOOLEAN) return a! < b! ? -1 : a! > b! ? 1 : 0
  const left = partsOf(a, depth)
  const right = partsOf(b, depth)
  if (kind === BINARY && left.length !== right.length) return left.length - right.length
  return compareLists(left, right, (one, other) => compare(one, other, collator, depth + 1))
}

function compareLists<V>(left: ArrayLike<V>, right: ArrayLike<V>, compareOne: (a: V, b: V) => number): number {
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compareOne(left[i]!, right[i]!)
    if (order !== 0) return order
  }
  return left.length - right.length
}

/**
 * MongoDB's order, which sorts use. Objects go by their fields as written, each by the kind of its value, its name and
 * its value. So two equal objects need not tie.
 */
export function compareAsWritten(a: unknown, b: unknown, collator?: Intl.Collator): number {
  const kind = isObject(a) && kindOf(a)
  if ((kind !== OBJECT && kind !== ARRAY) || kind !== kindOf(b)) return compare(a, b, collator)
  const rankOf = (value: unknown): number => kindOf(Number.isNaN(value) ? 0 : value)
  return compareLists(
    Object.entries(a as Doc),
    Object.entries(b as Doc),
    ([name, value], [otherName, other]) =>
      rankOf(value) - rankOf(other) || compare(name, otherName) || compareAsWritten(value, other, collator),
  )
}

/** What operators such as `$lt` go by: equal values tie, and all others are ordered as written. */
export function compareOperands(a: unknown, b: unknown, collator?: Intl.Collator): number {
  const order = compare(a, b, collator)
  return order !== 0 && isObject(a) ? compareAsWritten(a, b, collator) : order
}

const membersOf = (value: object): unknown[] => [...(originalOf(value) as Iterable<unknown>)]

function isEqualAt(a: unknown, b: unknown, isStrict: boolean, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return false
  const kind = kindOf(a)
  if (kind !== kindOf(b) || (kind === BINARY && a.constructor !== b.constructor)) return false
  if (kind === DATE || kind === BINARY)
    return isStrict ? compare(originalOf(a), originalOf(b)) === 0 : compare(a, b) === 0
  if (kind === OBJECT && depth <= 2 * MAX_DEPTH) {
    const fields = Object.keys(a)
    const isSame = (field: string): boolean =>
      Object.hasOwn(b, field) && isEqualAt(a[field], b[field], isStrict, depth + 1)
    return fields.every(isSame) && fields.length === Object.keys(b).length
  }
  if (isStrict && kind === OTHER && !(a instanceof RegExp || a instanceof Date)) {
    const isListed = (a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set)
    return isListed && isEqualAt(membersOf(a), membersOf(b), true, depth + 1)
  }
  const left = partsOf(a, depth) as unknown[]
  const right = partsOf(b, depth)
  return (
    left.length === right.length && left.findIndex((part, i) => !isEqualAt(part, right[i], isStrict, depth + 1)) < 0
  )
}

/** Deep equality. Stricter than a query's: null is not `undefined`, and `1n` is not `1`. */
export function isEqual<T, K>(a: T, b: K): boolean {
  return isEqualAt(a, b, false, 0)
}

/**
 * Whether one value can stand in for another. Stricter still: the order of a map's or a set's members counts, and an
 * instance of another class, whose state may be private, equals only itself. A stored value that was
 * changed in place counts as it was stored.
 */
export function isUnchanged(a: unknown, b: unknown): boolean {
  return isEqualAt(a, b, true, 0)
}

/**
 * A string that two values share exactly when `compare` finds them equal. With `isExact`, null and `undefined` differ,
 * and so do `1n` and `1`.
 */
export function keyOf(value: unknown, isExact = false, depth = 0): string {
  const kind = kindOf(value)
  if (kind === STRING) return `${(value as string).length}"${value}`
  if (kind === NULL) return isExact ? String(value) : 'null'
  if (kind === DATE) return `@${(value as Date).getTime()}`
  if (isExact && typeof value === 'bigint') return `${value}n`
  if (kind === NUMBER || kind === NAN || kind === BOOLEAN) return String(primitiveKey(value))
  const parts = partsOf(value, depth)
  let key = `${kind}(`
  for (let i = 0; i < parts.length; i++) key += `${keyOf(parts[i], isExact, depth + 1)},`
  return `${key})`
}

/** Maps primitives that `compare` finds equal to one key of a `Map` or a `Set`. */
export function primitiveKey(value: unknown): unknown {
  if (typeof value !== 'bigint') return value ?? null
  return compare(Number(value), value) === 0 ? Number(value) : value
}
