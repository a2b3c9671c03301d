import type { FeedSource } from '@eddydb/core/extend'
import type { Scope } from '../scope'
import type { AnyCollection, AnyCursor, Order, Stage, Stream } from '../stage'
import type { Doc } from '../values/document'

/** What the leading stages of a pipeline ask of its collection. */
export interface Source {
  collection: AnyCollection
  /** The part of the leading `$match` stages that uses no variable. */
  cursor: AnyCursor
  feeds: FeedSource
  /** The other part. */
  test: ((document: Doc, variables: Doc) => boolean) | undefined
  /** Values such that each document which passes `test` holds one at the feeds' key path, where they can be named. */
  keysOf: ((variables: Doc) => unknown[] | undefined) | undefined
}

/** A stage that knows where it was written. */
export interface PlacedStage extends Stage {
  step: { name: string; specification?: unknown; blame(error: unknown): unknown }
}

/** How much of its source a pipeline reads. */
export type Pull =
  | { kind: 'all' }
  /** The stages start from one empty row, and read the collection by themselves. */
  | { kind: 'nothing' }
  /** Only the number of matches, in place of a leading `$count`. `rest` are the stages after it. */
  | { kind: 'count'; field: string; rest: readonly PlacedStage[] }
  /** One page. `rest` are the stages without the `$skip` and `$limit` that this stands for. */
  | { kind: 'window'; window: { skip: number; limit: number }; rest: readonly PlacedStage[] }
  /** The first `size` matches, and more for as long as the stages between leave the `$limit` at `limitAt` short. */
  | { kind: 'until full'; size: number; limitAt: number }

/** A checked and compiled pipeline. */
export interface Plan {
  source: Source
  pull: Pull
  stages: readonly PlacedStage[]
  order: Order
  /** A cursor of each collection that it reads, its own first. */
  inputs: readonly AnyCursor[]
  /** Whether each document gives at most one row. */
  neverMultiplies: boolean
}

/** Compiles the pipelines that are nested in a stage. */
export interface Planner {
  /** One that reads a collection. With a `keyPath`, each run is for the documents that hold some keys there. */
  plan(collection: AnyCollection, pipeline: unknown, scope: Scope, keyPath?: string): Plan
  /** One that reads the stage's own input. Errors call it by `name`. */
  stages(pipeline: unknown, input: Stream, name: string): PlacedStage[]
}
