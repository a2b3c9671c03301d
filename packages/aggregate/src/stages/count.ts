import { check, parsePath } from '../checks'
import type { Change, Row, Stage, Stream } from '../stage'

/** As in MongoDB, no rows give no row, rather than a count of 0. */
export function countChange(field: string, before: number, after: number): Change[] {
  const rowOf = (total: number): Row | undefined =>
    total === 0 ? undefined : { id: 0, rank: 0, document: { [field]: total } }
  return before === after ? [] : [{ before: rowOf(before), after: rowOf(after) }]
}

export function count(field: unknown, input: Stream): Stage {
  check(parsePath(field, 'The name').length === 1, 'The name must have no dot.', field)
  return {
    output: { ...input, order: () => 0, idField: '_id' },
    start() {
      let total = 0
      return {
        apply(changes) {
          const old = total
          for (const { before, after } of changes) total += Number(!before) - Number(!after)
          return countChange(field as string, old, total)
        },
      }
    },
  }
}
