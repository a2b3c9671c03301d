import { check, parsePath } from '../checks'
import type { Change, Row, Stage } from '../stage'

/** As in MongoDB, no rows give no row, rather than a count of 0. */
export function count(field: unknown): Stage {
  check(parsePath(field, 'The name').length === 1, 'The name must have no dot.', field)
  const rowOf = (total: number): Row | undefined =>
    total === 0 ? undefined : { id: 0, rank: 0, document: { [field as string]: total } }

  return {
    output: { order: () => 0, idField: '_id' },
    start() {
      let total = 0
      return (changes): Change[] => {
        const old = total
        for (const { before, after } of changes) total += Number(!before) - Number(!after)
        return total === old ? [] : [{ before: rowOf(old), after: rowOf(total) }]
      }
    },
  }
}
