import { isPlainObject } from '@eddydb/core/extend'
import { isInt32, isNumeric, need } from '../operands'

/** The numbers of BSON's types. */
const TYPES: Record<string, number> = {
  missing: 0,
  double: 1,
  string: 2,
  object: 3,
  array: 4,
  binData: 5,
  undefined: 6,
  objectId: 7,
  bool: 8,
  date: 9,
  null: 10,
  regex: 11,
  dbPointer: 12,
  javascript: 13,
  symbol: 14,
  javascriptWithScope: 15,
  int: 16,
  timestamp: 17,
  long: 18,
  decimal: 19,
  minKey: -1,
  maxKey: 127,
}

/** The type under which MongoDB's driver would store the value. */
export function typeOf(value: unknown): string {
  if (value == null) return value === null ? 'null' : 'missing'
  if (typeof value === 'number') return isInt32(value) ? 'int' : 'double'
  if (typeof value === 'bigint') return 'long'
  if (typeof value === 'boolean') return 'bool'
  if (typeof value === 'string') return 'string'
  if (Array.isArray(value)) return 'array'
  if (value instanceof Date) return 'date'
  if (value instanceof RegExp) return 'regex'
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer ? 'binData' : 'object'
}

/** The name of the type that the `to` of `$convert` gives by name, by number or as `{ type }`. */
export function targetOf(to: unknown): string {
  const { type, subtype } = isPlainObject(to) ? to : { type: to, subtype: 0 }
  if (type === 'boolean') return 'bool'
  if (type === 'number') return 'double'
  const name = isNumeric(type) ? Object.keys(TYPES).find((one) => TYPES[one] === Number(type)) : type
  need(typeof name === 'string' && Object.hasOwn(TYPES, name), 'the name or number of a type to convert to', type)
  need(name !== 'binData' || !subtype, 'the subtype 0, as a Uint8Array has no other', subtype)
  return name
}
