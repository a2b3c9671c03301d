// The upgrade leaves a collection's records as they were. They are read in place until its pages are first rewritten.

import { isPlainObject } from '@eddydb/core/extend'
import { areEntries, type Entry, type Found, isCount } from './format'

/** A head of format 1, in today's shape. None of today's log is folded into it. */
export function upgradeHead(collection: string, value: unknown): unknown {
  return isPlainObject(value) && isCount(value.folded) ? { ...value, collection, repairs: 0, folded: 0 } : undefined
}

/** The number in a key of the form `[collection, number]`, and NaN for any other. */
export function numberOf({ key }: Found): number {
  const [, number, ...rest] = key as unknown[]
  return Number.isInteger(number) && rest.length === 0 ? (number as number) : NaN
}

export interface OldLog {
  readonly saves: { readonly entries: readonly Entry[]; readonly weight: number }[]
  readonly damaged: Found[]
  readonly missing: number
}

/** Each collection numbered its own saves, without a gap, from the one after its head's `folded`. */
export function checkOldLog(head: Found, records: readonly Found[]): OldLog {
  const { folded, primaryKey } = head.value as { folded: number; primaryKey: string }
  const saves: OldLog['saves'] = []
  const damaged: Found[] = []
  let last = folded
  let missing = 0
  for (const record of records) {
    const number = numberOf(record)
    const {
      number: own,
      entries,
      weight,
    } = isPlainObject(record.value) ? record.value : ({} as Record<string, unknown>)
    if (number > last && own === number && isCount(weight) && areEntries(entries, primaryKey)) {
      saves.push({ entries, weight })
    } else damaged.push(record)
    if (number > last) {
      missing += number - last - 1
      last = number
    }
  }
  return { saves, damaged, missing }
}
