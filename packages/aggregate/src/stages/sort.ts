import { isPlainObject } from '@eddydb/core/extend'
import { check, parsePath } from '../checks'
import { eachRow, type Order, type Row, type Stage, type Stream } from '../stage'
import type { Doc } from '../values/document'
import { compareKeys, keyReader } from '../values/sort-key'

export interface SortKey {
  path: string
  direction: 1 | -1
  read(document: Doc): unknown
  /** Compares what `read` gives, with the direction applied. */
  order: Order
}

export function parseSort(specification: unknown): SortKey[] {
  const entries = isPlainObject(specification) ? Object.entries(specification) : []
  check(entries.length > 0, 'Expected an object such as { name: 1 }.', specification)
  return entries.map(([path, direction]) => {
    check(direction === 1 || direction === -1, `The direction of "${path}" must be 1 or -1.`, direction)
    const fields = parsePath(path, `"${path}"`)
    return {
      path,
      direction,
      read: keyReader(fields, direction),
      order: (a, b) => direction * compareKeys(a, b),
    }
  })
}

/** Ranks that consist of a row's sort keys, and then of its old rank, which settles ties. */
export function ranking(keys: readonly SortKey[], ties: Order): { order: Order; rankOf(row: Row): unknown[] } {
  return {
    order(a, b) {
      for (let i = 0; i < keys.length; i++) {
        const difference = compareKeys((a as unknown[])[i], (b as unknown[])[i])
        if (difference !== 0) return keys[i]!.direction * difference
      }
      return ties((a as unknown[])[keys.length], (b as unknown[])[keys.length])
    },
    rankOf({ rank: tie, document }) {
      const rank = new Array<unknown>(keys.length + 1)
      for (let i = 0; i < keys.length; i++) rank[i] = keys[i]!.read(document)
      rank[keys.length] = tie
      return rank
    },
  }
}

/** Only gives each row a new rank. The rows are put in order by the first stage that needs them so. */
export function sort(specification: unknown, input: Stream): Stage {
  const { order, rankOf } = ranking(parseSort(specification), input.order)
  return {
    output: { ...input, order },
    start: eachRow((row) => ({ id: row.id, rank: rankOf(row), document: row.document })),
  }
}
