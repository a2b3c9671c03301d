import { compareValues, isPlainObject } from '@eddydb/core/extend'
import { check, parsePath } from '../checks'
import { eachRow, type Row, type Stage, type Stream } from '../stage'
import { type Doc, valuesAt } from '../values/document'

/** The key of an empty array, which MongoDB puts below null. */
const EMPTY = Symbol()

function compareKeys(a: unknown, b: unknown): number {
  return a === EMPTY || b === EMPTY ? Number(b === EMPTY) - Number(a === EMPTY) : compareValues(a, b)
}

/** Of several values, a document sorts by the one that would come first. */
function keyOf(document: Doc, path: readonly string[], direction: number): unknown {
  const values = valuesAt(document, path)
  if (values.length <= 1 && !Array.isArray(values[0])) return values[0]
  return values
    .flatMap((value) => (Array.isArray(value) && value.length === 0 ? EMPTY : value))
    .reduce((first, value) => (direction * compareKeys(value, first) < 0 ? value : first))
}

/**
 * Only gives each row a new rank: its sort keys, then its old rank, which settles ties. The rows are put in order by
 * the first stage that needs them so.
 */
export function sort(specification: unknown, input: Stream): Stage {
  const entries = isPlainObject(specification) ? Object.entries(specification) : []
  check(entries.length > 0, 'Expected an object such as { name: 1 }.', specification)
  const keys = entries.map(([field, direction]) => {
    check(direction === 1 || direction === -1, `The direction of "${field}" must be 1 or -1.`, direction)
    return { path: parsePath(field, `"${field}"`), direction }
  })

  const order = (a: unknown, b: unknown): number => {
    for (let i = 0; i < keys.length; i++) {
      const difference = compareKeys((a as unknown[])[i], (b as unknown[])[i])
      if (difference !== 0) return keys[i]!.direction * difference
    }
    return input.order((a as unknown[])[keys.length], (b as unknown[])[keys.length])
  }
  const ranked = ({ id, rank: tie, document }: Row): Row => {
    const rank = new Array<unknown>(keys.length + 1)
    keys.forEach(({ path, direction }, i) => (rank[i] = keyOf(document, path, direction)))
    rank[keys.length] = tie
    return { id, rank, document }
  }
  return { output: { ...input, order }, start: () => eachRow(ranked) }
}
