/* eslint-disable @typescript-eslint/no-explicit-any -- only a collection's document type matters here */
import { type Collection, EddyError, type ObserveCallbacks, QueryError } from '@eddydb/core'
import { isCollection, isPlainObject, ListCursor, type LiveList, warnOfUnknownOptions } from '@eddydb/core/extend'
import { countingPipeline } from './planning/plan'
import { plannedFor } from './planning/plan-cache'
import { LivePipeline } from './running/live-pipeline'
import type { AnyCollection } from './stage'
import type { PipelineResult } from './types/result'
import type { Pipeline } from './types/stages'
import type { Doc } from './values/document'
import { exactKey } from './values/exact-key'

/**
 * The rows of a pipeline. A read inside `watch`, a binding or an adapter's computation is reactive, and keeps the
 * rows patched on each write. Rows are deeply frozen.
 */
export interface Aggregation<R> extends Iterable<R> {
  /** The rows, in a new array. */
  fetch(): R[]
  /** The number of rows. A reader of it is not rerun by edits that leave it the same. */
  count(): number
  /** Reads the rows as `fetch` does, and returns what the callback makes of each. */
  map<V>(callback: (row: R, index: number) => V): V[]
  /** Reads the rows as `fetch` does, and calls back with each in order. */
  forEach(callback: (row: R, index: number) => void): void
  /**
   * Reports each change of the rows, starting with the present ones unless `skipInitial`. Returns a stop function.
   *
   * @example
   * const counts = aggregate(todos, [{ $group: { _id: '$done', total: { $sum: 1 } } }])
   * const stop = counts.observeChanges({ changed: (row) => console.log(row._id, row.total) })
   */
  observeChanges(callbacks: ObserveCallbacks<R>, skipInitial?: boolean): () => void
}

/** A string that only pipelines with the same meaning share. There is none if a function takes part. */
function keyOf(collection: AnyCollection, pipeline: readonly unknown[]): string | undefined {
  let hasFunction = false
  try {
    const key = exactKey(pipeline, () => (hasFunction = true))
    return hasFunction ? undefined : key
  } catch (error) {
    throw error instanceof EddyError ? new QueryError(error.message, { collection: collection.name }) : error
  }
}

class PipelineCursor extends ListCursor<Doc> implements Aggregation<Doc> {
  readonly #collection: AnyCollection
  /** A copy, since the caller's objects may change before `count` needs them. */
  readonly #pipeline: readonly unknown[]
  readonly #rows: LivePipeline
  #count: PipelineCursor | undefined

  constructor(collection: AnyCollection, given: readonly unknown[]) {
    super()
    const key = keyOf(collection, given)
    this.#collection = collection
    const { pipeline, plan } = plannedFor(collection, given, key)
    this.#pipeline = pipeline
    this.#rows = LivePipeline.find(collection, key) ?? new LivePipeline(plan, key)
  }

  override get [Symbol.toStringTag](): string {
    return 'Aggregation'
  }

  count(): number {
    this.#count ??= new PipelineCursor(this.#collection, countingPipeline(this.#pipeline))
    return (this.#count.fetch()[0]?.total as number | undefined) ?? 0
  }

  protected list(): LiveList {
    return this.#rows.list
  }
}

/**
 * Checks and compiles a MongoDB pipeline over a collection's stored documents. It runs when it is read.
 *
 * @example
 * const votesByTag = aggregate(todos, [
 *   { $unwind: '$tags' },
 *   { $group: { _id: '$tags', votes: { $sum: '$votes' } } },
 *   { $sort: { votes: -1 } },
 * ])
 * watch(() => votesByTag.fetch(), console.log)
 */
export function aggregate<T extends Record<string, any>, K extends string, const P extends Pipeline>(
  collection: Collection<T, any, any, any, K>,
  pipeline: P,
): Aggregation<PipelineResult<T, P, K>>
/**
 * Compiles a pipeline whose rows have a type that you state, for where it cannot be inferred.
 *
 * @example
 * const pipeline: Pipeline = [{ $count: 'total' }]
 * aggregate<{ total: number }>(todos, pipeline).fetch()
 */
export function aggregate<R>(collection: Collection<any, any, any, any, any>, pipeline: Pipeline): Aggregation<R>
export function aggregate(collection: unknown, pipeline: unknown, options?: unknown): Aggregation<any> {
  if (!isCollection(collection)) {
    throw new QueryError('aggregate needs a collection as its first argument.', { value: collection })
  }
  if (!Array.isArray(pipeline)) {
    throw new QueryError('A pipeline must be an array of stages.', { collection: collection.name, value: pipeline })
  }
  // MongoDB takes options here, such as a collation. A program that passes some may be working as it is.
  if (isPlainObject(options)) warnOfUnknownOptions('aggregate', options, [])
  return new PipelineCursor(collection, pipeline)
}
