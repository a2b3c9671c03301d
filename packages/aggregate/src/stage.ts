import type { Collection, Cursor } from '@eddydb/core'
import type { Doc } from './values/document'
import type { MapKey } from './values/map-key'
import type { Scope } from './scope'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a collection of anything
export type AnyCollection = Collection<any, any, any, any, any>

export type AnyCursor = Cursor<Doc, Doc, unknown>

/** A document on its way from one stage to the next. No two rows of one stream share an id or a rank. */
export interface Row {
  /** What makes it the same row after a write. */
  readonly id: MapKey
  /** Its place, which only the stream's `order` can read. Rows travel in any order. */
  readonly rank: unknown
  /** A result that takes the row in may put an equal document in its place. */
  document: Doc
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
  /** The `$$` variables that expressions may use. */
  scope: Scope
}

/** One opening of a whole pipeline, with all that is nested in it. */
export interface View {
  /** If not, each operator gets only rows that join, and need keep nothing for later changes. */
  readonly isLive: boolean
  /** State that all the operators of one stage share. It is made when first asked for, and closed with the view. */
  shared<S extends { close(): void }>(stage: object, create: () => S): S
  /** Some feed has news. */
  touch(): void
  /** Some feed has lost track, so the view must be opened afresh. */
  lose(): void
}

/** What an operator runs in: the pipeline itself, or a nested one for the rows that share a key. */
export interface Context {
  readonly view: View
  readonly variables: Doc
  /** Asks for another round, as when a joined collection has been written to. */
  touch(): void
}

/** The one contract of all stages at work: changes in, changes out. */
export interface Operator {
  /** Called in every round, also with no changes. It must not alter the list. */
  apply(changes: readonly Change[], context: Context): readonly Change[]
  /** Called when the nested pipeline that it is part of is no longer needed. */
  release?(): void
  /** For `$limit`: whether it would pass on more rows if it got them. */
  readonly wantsMore?: boolean
}

/** A compiled stage. It has no state; its operators do. */
export interface Stage {
  output: Stream
  start(context: Context): Operator
  /** Cursors of the other collections that it reads. */
  inputs?: readonly AnyCursor[]
  /** Computes the output from columns of the input, unless `read` lacks one. */
  fromColumns?(read: (fields: string[]) => unknown[][] | undefined): readonly Change[] | undefined
}

/** Thrown for a change that does not fit the state, as when a predicate has answered twice differently about one row. */
export class OutOfStep extends Error {}

/** The `start` of a stage that turns each row into one or none. Its one operator has no state, so all runs share it. */
export function eachRow(convert: (row: Row, variables: Doc) => Row | undefined): Stage['start'] {
  const operator: Operator = {
    apply(changes, { variables }) {
      const output: Change[] = []
      for (const change of changes) {
        const before = change.before && convert(change.before, variables)
        const after = change.after && convert(change.after, variables)
        if (before === change.before && after === change.after) output.push(change)
        else if (before || after) output.push({ before, after })
      }
      return output
    },
  }
  return () => operator
}

/** A stage that gives each row another document. */
export function reshaping(input: Stream, reshape: (document: Doc, variables: Doc) => unknown): Stage {
  return {
    output: input,
    start: eachRow(({ id, rank, document }, variables) => ({
      id,
      rank,
      document: reshape(document, variables) as Doc,
    })),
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

export const byNumber: Order = (a, b) => (a as number) - (b as number)

/** Orders ranks of the form `[parent's rank, own rank]`. A row that stands in for none has no rank of its own. */
export function withinParent(parents: Order, children: Order = byNumber): Order {
  type Pair = [unknown, unknown]
  return (a, b) => {
    const [first, second] = [(a as Pair)[1], (b as Pair)[1]]
    const lacksOne = first === undefined || second === undefined
    return (
      parents((a as Pair)[0], (b as Pair)[0]) ||
      (lacksOne ? Number(first !== undefined) - Number(second !== undefined) : children(first, second))
    )
  }
}
