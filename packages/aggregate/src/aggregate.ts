/* eslint-disable @typescript-eslint/no-explicit-any -- only a collection's document type matters here */
import { type Collection, type ObserveCallbacks, QueryError } from '@eddydb/core'
import { isCollection } from '@eddydb/core/extend'
import { LivePipeline } from './live-pipeline'
import { observe } from './observe'
import { pipelineKey } from './pipeline-key'
import { compilePlan, countingPlan } from './plan'
import { runOnce } from './run'
import type { AnyCollection, Row } from './stage'
import type { PipelineResult } from './types/result'
import type { Pipeline } from './types/stages'
import type { Doc } from './values/document'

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

const rowsOf = (pipeline: LivePipeline): Row[] => pipeline.read()?.rows() ?? runOnce(pipeline.plan)

class PipelineCursor implements Aggregation<Doc> {
  readonly #key: string | undefined
  readonly #rows: LivePipeline
  #count: LivePipeline | undefined

  constructor(collection: AnyCollection, pipeline: readonly unknown[]) {
    const key = pipelineKey(pipeline, collection.name)
    this.#key = key
    this.#rows = LivePipeline.find(collection, key) ?? new LivePipeline(compilePlan(collection, pipeline), key)
  }

  /** Keeps Vue from making a proxy of it. */
  get [Symbol.toStringTag](): string {
    return 'Aggregation'
  }

  fetch(): Doc[] {
    return rowsOf(this.#rows).map((row) => row.document)
  }

  count(): number {
    const { plan } = this.#rows
    if (plan.stages.length === 0) return plan.source.count()
    this.#count ??= new LivePipeline(countingPlan(plan), this.#key && `count ${this.#key}`)
    return (rowsOf(this.#count)[0]?.document.total as number | undefined) ?? 0
  }

  map<V>(callback: (row: Doc, index: number) => V): V[] {
    return Array.from(this.fetch(), callback)
  }

  forEach(callback: (row: Doc, index: number) => void): void {
    this.map(callback)
  }

  [Symbol.iterator](): Iterator<Doc> {
    return this.fetch().values()
  }

  observeChanges(callbacks: ObserveCallbacks<Doc>, skipInitial = false): () => void {
    return observe(this.#rows, callbacks, skipInitial)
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
export function aggregate(collection: unknown, pipeline: unknown): Aggregation<any> {
  if (!isCollection(collection)) {
    throw new QueryError('aggregate needs a collection as its first argument.', { value: collection })
  }
  if (!Array.isArray(pipeline)) {
    throw new QueryError('A pipeline must be an array of stages.', { collection: collection.name, value: pipeline })
  }
  return new PipelineCursor(collection, pipeline)
}
