import { compareValues, valueKey } from '@eddydb/core/extend'

export type MapKey = string | number | boolean | null

/** A key of a `Map` that two values share exactly when a query finds them equal. Most primitives are their own. */
export function mapKey(value: unknown): MapKey {
  if (typeof value === 'string' ? value.charCodeAt(0) !== 0 : typeof value === 'number' || typeof value === 'boolean') {
    return value as MapKey
  }
  if (value == null) return null
  if (typeof value === 'bigint' && compareValues(value, Number(value)) === 0) return Number(value)
  return `\0${valueKey(value)}`
}
