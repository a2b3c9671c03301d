import { createHash } from 'node:crypto'
import { stringify } from '@eddydb/codec'
import { isPlainObject } from '@eddydb/core/extend'

// A key is hexadecimal text that sorts as its value does in a query. The key of a compound index is those of its fields
// in a row. A value whose order text cannot hold has a hash for a key, which still serves equality.

/** Part of a feed's signature. Raise it when keys change, and they are made anew. */
export const KEY_FORMAT = 1
/** Sorts after every key that begins with what stands before it. */
export const AFTER = 'g'

/** Null and missing sort last. They do so in a descending sort too, which a walk has to allow for. */
export const NULL_KEY = '80'

const MAX_STRING_BYTES = 120
/** Queries and PostgreSQL may order these characters differently, and a zero would end the key. */
const UNORDERED = /[\0\ud800-\uffff]/

function numberKey(value: number): string {
  const bytes = Buffer.alloc(8)
  bytes.writeDoubleBE(value === 0 ? 0 : value)
  if (value < 0) bytes.forEach((byte, i) => (bytes[i] = ~byte))
  else bytes[0]! |= 0x80
  return bytes.toString('hex')
}

const asNumber = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isFinite(Number(value)) && BigInt(Number(value)) === value ? Number(value) : value

/** The first two characters stand for the type. Gives nothing for a value that has only a hash. */
export function orderedKey(given: unknown): string | undefined {
  const value = asNumber(given)
  if (value == null) return NULL_KEY
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : `20${numberKey(value)}`
  if (typeof value === 'boolean') return value ? '601' : '600'
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : `70${numberKey(value.getTime())}`
  if (typeof value !== 'string' || Buffer.byteLength(value) > MAX_STRING_BYTES || UNORDERED.test(value))
    return undefined
  return `30${Buffer.from(value).toString('hex')}00`
}

/** The same for values that a query finds equal. */
function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return ['list', ...value.map(canonical)]
  if (!isPlainObject(value)) return asNumber(value)
  return Object.keys(value)
    .sort()
    .map((field) => [field, canonical(value[field])])
}

export function keyOf(value: unknown): string {
  const hash = (): string =>
    createHash('sha256')
      .update(stringify([canonical(value)]))
      .digest('hex')
  return orderedKey(value) ?? `f0${hash().slice(0, 32)}`
}
