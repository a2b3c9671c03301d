/* eslint-disable @typescript-eslint/no-explicit-any -- a stage is typed without regard to the one before it */
import type { Collection } from '@eddydb/core'

type Fields = Readonly<Record<string, unknown>>

/** One stage, written as in MongoDB, except that `$lookup` takes the collection itself as `from`. */
export type PipelineStage =
  | { readonly $match: object | ((document: any) => unknown) }
  | { readonly $group: { readonly _id: unknown } & Fields }
  | { readonly $sort: Readonly<Record<string, 1 | -1>> }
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
        readonly from: Collection<any, any, any, any, any>
        readonly let?: Fields
        readonly as: string
      } & (
        | { readonly localField: string; readonly foreignField: string; readonly pipeline?: Pipeline }
        | { readonly localField?: undefined; readonly foreignField?: undefined; readonly pipeline: Pipeline }
      )
    }

/** Stages in the order that they run. A pipeline given this type loses the inferred type of its rows. */
export type Pipeline = readonly PipelineStage[]
