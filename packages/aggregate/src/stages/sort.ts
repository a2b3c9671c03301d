import { getField, isPlainObject } from '@eddydb/core/extend'
import { check, parsePath } from '../checks'
import { eachRow, type Order, type Row, type Stage, type Stream } from '../stage'
import { type Doc, valuesAt } from '../values/document'
import { compareStrictly } from '../values/strict-order'

/** The key of an empty array, which MongoDB puts below null. */
const EMPTY = Symbol()

function compareKeys(a: unknown, b: unknown): number {
  return a === EMPTY || b === EMPTY ? Number(b === EMPTY) - Number(a === EMPTY) : compareStrictly(a, b)
}

/** Of several values, a document sorts by the one that would come first. */
function keyOf(document: Doc, path: readonly string[], direction: number): unknown {
  const top = getField(document, path[0]!)
  if (path.length === 1 && !Array.isArray(top)) return top
  const values = valuesAt(document, path)
  if (values.length <= 1 && !Array.isArray(values[0])) return values[0]
  return values
    .flatMap((value) => (Array.isArray(value) && value.length === 0 ? EMPTY : value))
    .reduce((first, value) => (direction * compareKeys(value, first) < 0 ? value : first))
}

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
      read: (document) => keyOf(document, fields, direction),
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
