/* eslint-disable @typescript-eslint/no-explicit-any -- a stage is typed without regard to the one before it */
import type { Collection } from '@eddydb/core'

type Fields = Readonly<Record<string, unknown>>
type AnyCollection = Collection<any, any, any, any, any>
type Selector = object | ((document: any) => unknown)
type Sort = Readonly<Record<string, 1 | -1>>

type Bounds = readonly [lower: number | 'current' | 'unbounded', upper: number | 'current' | 'unbounded']
type Unit = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond'
type Window = { readonly documents: Bounds } | { readonly range: Bounds; readonly unit?: Unit }

/** One stage, written as in MongoDB, except that `from` and `coll` take the collection itself. */
export type PipelineStage =
  | { readonly $match: Selector }
  | { readonly $group: { readonly _id: unknown } & Fields }
  | { readonly $sort: Sort }
  | { readonly $skip: number }
  | { readonly $limit: number }
  | { readonly $project: Fields }
  | { readonly $addFields: Fields }
  | { readonly $set: Fields }
  | { readonly $unset: string | readonly string[] }
  | { readonly $replaceRoot: { readonly newRoot: string | Fields } }
  | { readonly $replaceWith: string | Fields }
  | { readonly $count: string }
  | {
      readonly $unwind:
        | `$${string}`
        | {
            readonly path: `$${string}`
            readonly includeArrayIndex?: string
            readonly preserveNullAndEmptyArrays?: boolean
          }
    }
  | {
      readonly $lookup: {
        readonly from: AnyCollection
        readonly let?: Fields
        readonly as: string
      } & (
        | { readonly localField: string; readonly foreignField: string; readonly pipeline?: Pipeline }
        | { readonly localField?: undefined; readonly foreignField?: undefined; readonly pipeline: Pipeline }
      )
    }
  | {
      readonly $graphLookup: {
        readonly from: AnyCollection
        readonly startWith: unknown
        readonly connectFromField: string
        readonly connectToField: string
        readonly as: string
        readonly maxDepth?: number
        readonly depthField?: string
        readonly restrictSearchWithMatch?: Selector
      }
    }
  | { readonly $unionWith: AnyCollection | { readonly coll: AnyCollection; readonly pipeline?: Pipeline } }
  | { readonly $facet: { readonly [name: string]: Pipeline } }
  | { readonly $sortByCount: `$${string}` | Fields }
  | {
      readonly $bucket: {
        readonly groupBy: `$${string}` | Fields
        readonly boundaries: readonly unknown[]
        readonly default?: unknown
        readonly output?: Fields
      }
    }
  | {
      readonly $setWindowFields: {
        readonly partitionBy?: unknown
        readonly sortBy?: Sort
        readonly output: Readonly<Record<string, { readonly window?: Window } & Fields>>
      }
    }

/** Stages in the order that they run. A pipeline given this type loses the inferred type of its rows. */
export type Pipeline = readonly PipelineStage[]
