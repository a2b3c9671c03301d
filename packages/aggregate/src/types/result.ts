/* eslint-disable @typescript-eslint/no-explicit-any -- only a collection's document type matters here */
import type { Collection } from '@eddydb/core'
import type { Bucketed, Grouped, Windowed } from './accumulated'
import type { Evaluated, Flatten, MissingAsNull } from './expression'
import type { Added, Dropped, ElementOf, Projected, Rooted, Unknown, Unwound, With } from './reshaping'
import type { Substituted } from './variables'

/** The rows of another collection, after the `pipeline` of the options `S` if they have one. */
type RowsOf<From, S> =
  From extends Collection<infer Foreign, any, any, any, infer Id>
    ? S extends { pipeline: infer Stages }
      ? PipelineResult<Foreign, Stages, Id>
      : Foreign
    : Unknown

/** The options of a `$lookup` over rows of type `T`, with the types of its `let` put into its pipeline. */
type WithVariables<T, S> = S extends { let: infer Definitions; pipeline: infer Stages }
  ? { pipeline: Substituted<Stages, Evaluated<T, Definitions>> }
  : S

type WithDepth<Row, S> = S extends { depthField: infer Field } ? With<Row, Field, number> : Row

/** What each stage with the specification `S` makes of rows of type `T`. The others leave the type as it is. */
interface Outputs<T, S, Id> {
  $project: Projected<T, S, Id | '_id'>
  $addFields: Added<T, S>
  $set: Added<T, S>
  $unset: Dropped<T, ElementOf<S>>
  $replaceRoot: Rooted<Evaluated<T, S[keyof S]>>
  $replaceWith: Rooted<Evaluated<T, S>>
  $unwind: Unwound<T, S>
  $group: Grouped<T, S>
  $bucket: Bucketed<T, S>
  $sortByCount: { _id: MissingAsNull<Evaluated<T, S>>; count: number }
  $count: Record<S & string, number>
  $setWindowFields: Windowed<T, S>
  $facet: Flatten<{ -readonly [Name in keyof S]: PipelineResult<T, S[Name], Id>[] }>
  $lookup: S extends { from: infer From; as: infer As } ? With<T, As, RowsOf<From, WithVariables<T, S>>[]> : Unknown
  $graphLookup: S extends { from: infer From; as: infer As } ? With<T, As, WithDepth<RowsOf<From, S>, S>[]> : Unknown
  $unionWith: T | (S extends { coll: infer From } ? RowsOf<From, S> : RowsOf<S, unknown>)
}

type StageName = keyof Outputs<never, never, never>

/** The name of a stage. In a union of stages, each has the names of the others too, as optional fields. */
type NameOf<Stage> = { [Name in keyof Stage]-?: Stage extends Record<Name, unknown> ? Name : never }[keyof Stage]

type Staged<T, Stage, Id> = Stage extends unknown
  ? [NameOf<Stage> & StageName] extends [never]
    ? T
    : Outputs<T, Stage[NameOf<Stage>], Id>[NameOf<Stage> & StageName]
  : never

/** The stages whose rows no longer have the collection's primary key. */
type Summarising = '$group' | '$bucket' | '$sortByCount' | '$count' | '$facet'

/** The type of the rows that stages make of documents of type `T`. Only a list of known length is followed. */
export type PipelineResult<T, Stages, Id> = Stages extends readonly []
  ? T
  : Stages extends readonly [infer First, ...infer Rest]
    ? PipelineResult<Staged<T, First, Id>, Rest, keyof First extends Summarising ? '_id' : Id>
    : Unknown
