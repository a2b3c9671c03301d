import type { Collection } from '@eddydb/core'
import type { Doc } from './values/document'
import type { MapKey } from './values/map-key'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a collection of anything
export type AnyCollection = Collection<any, any, any, any, any>

/** A document on its way from one stage to the next. No two rows of one stream share an id or a rank. */
export interface Row {
  /** What makes it the same row after a write. */
  readonly id: MapKey
  /** Its place, which only the stream's `order` can read. Rows travel in any order. */
  readonly rank: unknown
  readonly document: Doc
}

/**
 * A row that leaves a stream, one that joins it, or two versions of one. In a list of changes every `before` is of
 * the old stream and every `after` of the new, so a stage takes out all of the former before it puts in any of the
 * latter. A `before` equals the row that once joined, but need not be the same object.
 */
export interface Change {
  before: Row | undefined
  after: Row | undefined
}

export type Order = (a: unknown, b: unknown) => number

/** What is known of the rows between two stages. */
export interface Stream {
  order: Order
  /** The field that `$project` keeps unasked, beside `_id`. */
  idField: string
}

/** Changes in, changes out. `foreign` holds those of the collection that the stage joins. */
export type Operator = (changes: Change[], foreign: Change[]) => Change[]

/** A compiled stage. It has no state; its operators do. */
export interface Stage {
  output: Stream
  /** An operator that is not live is called once, with rows that join, and keeps nothing for later changes. */
  start(isLive: boolean): Operator
  join?: {
    from: AnyCollection
    /** A selector for at least the documents that these rows join with. */
    narrow(changes: Change[]): Doc
  }
  /** Computes the output from columns of the input, unless `read` lacks one. */
  fromColumns?(read: (fields: string[]) => unknown[][] | undefined): Change[] | undefined
}

/** An operator without state, for a stage that turns each row into one or none. */
export function eachRow(convert: (row: Row) => Row | undefined): Operator {
  return (changes) => {
    const output: Change[] = []
    for (const change of changes) {
      const before = change.before && convert(change.before)
      const after = change.after && convert(change.after)
      if (before === change.before && after === change.after) output.push(change)
      else if (before || after) output.push({ before, after })
    }
    return output
  }
}

/** Reports that some rows take the place of others. Those with one id at one index make one change. */
export function replaceRows(output: Change[], olds: readonly Row[], news: readonly Row[]): void {
  for (let i = 0; i < olds.length || i < news.length; i++) {
    const before = olds[i]
    const after = news[i]
    if (!before || !after || before.id === after.id) output.push({ before, after })
    else output.push({ before, after: undefined }, { before: undefined, after })
  }
}

/** Orders ranks of the form `[parent's rank, number]`. */
export function withinParent(order: Order): Order {
  type Pair = [unknown, number]
  return (a, b) => order((a as Pair)[0], (b as Pair)[0]) || (a as Pair)[1] - (b as Pair)[1]
}
