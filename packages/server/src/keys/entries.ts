import { getField, isPlainObject } from '@eddydb/core/extend'
import type { Doc } from '../access'
import { keyOf, orderedKey } from './encode'

/** A declared index, as the table of keys holds it. */
export interface KeyedIndex {
  /** Its place among those of its collection. */
  place: number
  fields: readonly string[]
  unique: boolean
}

export interface Entry {
  place: number
  key: string
  /** Whether no other document of the feed may have it. */
  isClaim: boolean
}

// A document whose keys do not tell all has a mark too, under the index's `markPlace`.

/** It has an array or a hashed value, so it may match a range, or sort, unlike any one of its keys. */
export const UNORDERED = '1'
/** It has too many combinations of values to list, so every lookup must consider it. */
export const UNLISTED = '2'

export const markPlace = (place: number): number => -1 - place

const MAX_COMBINATIONS = 10_000

/** Adds all that a path may be compared with. Returns whether it led through an array. */
function collect(value: unknown, path: readonly string[], values: unknown[]): boolean {
  const [field, ...rest] = path
  if (Array.isArray(value)) {
    if (field !== undefined && /^\d+$/.test(field)) collect(value[Number(field)], rest, values)
    for (const member of value) {
      if (field === undefined) values.push(member)
      else collect(member, path, values)
    }
    if (value.length === 0) values.push(undefined)
    return true
  }
  if (field !== undefined) return collect(isPlainObject(value) ? getField(value, field) : undefined, rest, values)
  values.push(value)
  return false
}

function entriesIn({ place, fields, unique }: KeyedIndex, document: Doc): Entry[] {
  let entries: Entry[] = [{ place, key: '', isClaim: unique }]
  let isOrdered = true
  for (const field of fields) {
    const values: unknown[] = []
    if (collect(document, field.split('.'), values) || orderedKey(values[0]) === undefined) isOrdered = false
    const keys = [...new Map(values.map((value) => [keyOf(value), value != null]))]
    if (entries.length > 1 && entries.length * keys.length > MAX_COMBINATIONS) {
      return [{ place: markPlace(place), key: UNLISTED, isClaim: false }]
    }
    entries = entries.flatMap(({ key, isClaim }) =>
      keys.map(([part, isPresent]) => ({ place, key: key + part, isClaim: isClaim && isPresent })),
    )
  }
  return isOrdered ? entries : [...entries, { place: markPlace(place), key: UNORDERED, isClaim: false }]
}

export function entriesOf(indexes: readonly KeyedIndex[], document: Doc | undefined): Entry[] {
  return document ? indexes.flatMap((index) => entriesIn(index, document)) : []
}
