import { isPlainObject } from '@eddydb/core/extend'
import { toBase64 } from './binary'
import {
  descend,
  type Json,
  mapFields,
  mapMembers,
  MAX_DEPTH,
  MAX_DIGITS,
  refuse,
  TAG,
  type Trail,
  warnOfArgument,
} from './json'

const tagged = (type: string, value: Json): Json => ({ [TAG]: type, value })

function encodeObject(value: object, trail: Trail): Json {
  if (trail.length >= MAX_DEPTH)
    refuse('encode', `it has a cycle or is nested over ${MAX_DEPTH} levels deep`, trail, value)
  if (Array.isArray(value)) return mapMembers(value, trail, encodeAt)
  if (isPlainObject(value)) {
    const fields = mapFields(value, trail, encodeAt)
    return Object.hasOwn(fields, TAG) ? tagged('Object', fields) : fields
  }
  if (value instanceof Date) return tagged('Date', value.toJSON())
  if (value instanceof RegExp) return tagged('RegExp', [value.source, value.flags])
  if (value instanceof Set) return tagged('Set', mapMembers(value, trail, encodeAt))
  if (value instanceof Map) {
    return tagged(
      'Map',
      [...value].map((entry, i) => entry.map((part) => descend(part, i, trail, encodeAt))),
    )
  }
  // The tag, unlike the constructor's name, calls Node's Buffer a Uint8Array.
  const type = Object.prototype.toString.call(value).slice(8, -1)
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return tagged(type, toBase64(value))
  if (type === 'Blob' || type === 'File') {
    refuse('encode', `a ${type} has no text form. Store its bytes as a Uint8Array, or use IndexedDB`, trail, value)
  }
  const name = (Object.getPrototypeOf(value) as object).constructor?.name || 'a class'
  refuse('encode', `an instance of ${name} would not come back as one. Store plain data`, trail, value)
}

function encodeAt(value: unknown, trail: Trail): Json {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value
    case 'number':
      if (Object.is(value, -0)) return tagged('Number', '-0')
      return Number.isFinite(value) ? value : tagged('Number', String(value))
    case 'undefined':
      return { [TAG]: 'undefined' }
    case 'bigint': {
      const digits = String(value)
      if (digits.length > MAX_DIGITS) refuse('encode', `it has over ${MAX_DIGITS} digits`, trail, value)
      return tagged('BigInt', digits)
    }
    case 'object':
      return value && encodeObject(value, trail)
    default:
      refuse('encode', `a ${typeof value} has no text form`, trail, value)
  }
}

/**
 * A copy of a value that JSON carries without loss. Throws a `ValidationError` with the path of what it cannot keep.
 *
 * @example
 * encode({ at: new Date(0) }) // { at: { $eddy: 'Date', value: '1970-01-01T00:00:00.000Z' } }
 */
export function encode(value: unknown): Json {
  return encodeAt(value, [])
}

/**
 * Like `JSON.stringify`, but keeps dates, maps, sets, binary data and the other values that JSON would change. Throws a
 * `ValidationError` for one that it cannot keep, such as a function.
 *
 * @example
 * const text = stringify({ at: new Date(0), tags: new Set(['home']) })
 * parse(text) // { at: Date, tags: Set }
 */
export function stringify(value: unknown): string
export function stringify(value: unknown, replacer?: unknown, space?: unknown): string {
  // What `list.map(stringify)` passes, an index and the list, is no mistake.
  if (typeof replacer === 'function' || Array.isArray(replacer)) warnOfArgument('stringify()', 'replacer')
  if (typeof space === 'number' || typeof space === 'string') warnOfArgument('stringify()', 'space')
  return JSON.stringify(encode(value))
}
