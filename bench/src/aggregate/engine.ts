import type { Fields, Row, Value } from '../data/shape'
import type { MaybePromise } from '../harness/measure'

export type Side = 'rows' | 'groups'

/** One row of a live result, which leads with its key. */
export type Line = Value[]

/** The rows of a data set, and for the join one `{ id, name }` for each value of their `group` field. */
export interface Engine {
  update(side: Side, id: string, patch: Record<string, Value>): MaybePromise<unknown>
  /**
   * Opens a live result, and returns a function that reads it. `heard` is called with each row that a later write
   * changes.
   * - `group`: `[owner, count, sum of unindexed, greatest order]` for each owner.
   * - `join`: `[id, unindexed, name of its group]` for each row.
   */
  open(query: 'group' | 'join', heard: (line: Line) => void): MaybePromise<() => Line[]>
}

export type Load = (tables: Record<Side, Row[]>, fields: Fields) => Engine
