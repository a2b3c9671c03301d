/* eslint-disable @typescript-eslint/no-explicit-any -- only a collection's document type matters here */
import type { Collection } from '@eddydb/core'
import type { Evaluated, Flatten, MissingAsNull } from './expression'

type Unknown = Record<string, unknown>

type Accumulated<T, A> = A extends { $sum: unknown } | { $count: unknown }
  ? number
  : A extends { $avg: infer E }
    ? number | (Evaluated<T, E> extends number ? never : null)
    : A extends { $push: infer E } | { $addToSet: infer E }
      ? Exclude<Evaluated<T, E>, undefined>[]
      : MissingAsNull<Evaluated<T, A[keyof A]>>

type Grouped<T, S> = {
  -readonly [Field in keyof S]: Field extends '_id' ? MissingAsNull<Evaluated<T, S[Field]>> : Accumulated<T, S[Field]>
}

/** Unlike `Omit`, it keeps the named fields of a type that also has an index signature. */
type Without<T, Fields> = { [Field in keyof T as Field extends Fields ? never : Field]: T[Field] }

/** A dotted path leaves the type of its first field unknown. */
type With<T, Path, V> = Path extends `${infer Head}.${string}`
  ? Flatten<Without<T, Head> & Record<Head, unknown>>
  : Flatten<Without<T, Path> & Record<Path & string, V>>

type RootOf<Path> = Path extends `${infer Head}.${string}` ? Head : Path

/** Whether a field is given as a dotted path or as an object of fields, and so changes the inside of another. */
type IsNested<Field, V> = Field extends `${string}.${string}`
  ? true
  : V extends Unknown
    ? [keyof V & `$${string}`] extends [never]
      ? true
      : false
    : false

type Added<T, S> = Flatten<
  Without<T, RootOf<keyof S>> & {
    -readonly [Field in keyof S as RootOf<Field>]: IsNested<Field, S[Field]> extends true
      ? unknown
      : Evaluated<T, S[Field]>
  }
>

type Flagged<S, Flag> = { [Field in keyof S]: S[Field] extends Flag ? Field : never }[keyof S]

type Dropped<T, Paths> = Flatten<Without<T, RootOf<Paths>> & Record<RootOf<Paths & `${string}.${string}`>, unknown>>

/** A root that is no object is an error, and so no row. */
type Rooted<V> = unknown extends V ? Unknown : Extract<V, object>

type Projected<T, S, Id> = [Flagged<S, 0 | false>] extends [never]
  ? Included<T, S, Id>
  : keyof S extends Flagged<S, 0 | false>
    ? Dropped<T, keyof S>
    : Included<T, Without<S, Flagged<S, 0 | false>>, Exclude<Id, keyof S>>

type Included<T, S, Id, Kept = Flagged<S, number | boolean>> = Flatten<
  Pick<T, (Exclude<Id, keyof S> | Kept) & keyof T> & {
    -readonly [Field in keyof S as Field extends Kept & keyof T ? never : RootOf<Field>]: IsNested<
      Field,
      S[Field]
    > extends true
      ? unknown
      : Field extends Kept
        ? unknown
        : Evaluated<T, S[Field]>
  }
>

type ElementOf<V> = V extends readonly (infer Element)[] ? Element : V

type Unwound<T, S> = S extends `$${infer Path}`
  ? With<T, Path, NonNullable<ElementOf<Evaluated<T, S>>>>
  : S extends { includeArrayIndex: infer Index }
    ? With<Unwound<T, Without<S, 'includeArrayIndex'>>, Index, number | null>
    : S extends { path: `$${infer Path}`; preserveNullAndEmptyArrays: infer Keeps }
      ? true extends Keeps
        ? With<T, Path, ElementOf<Evaluated<T, S['path']>> | undefined>
        : Unwound<T, S['path']>
      : S extends { path: infer Path }
        ? Unwound<T, Path>
        : Unknown

/** The rows that a nested pipeline gives. */
type Joined<S> = S extends { from: Collection<infer Foreign, any, any, any, infer Id> }
  ? S extends { pipeline: infer Stages }
    ? PipelineResult<Foreign, Stages, Id>
    : Foreign
  : Unknown

type Staged<T, S, Id> = S extends { $group: infer Specification }
  ? Flatten<Grouped<T, Specification>>
  : S extends { $project: infer Specification }
    ? Projected<T, Specification, Id | '_id'>
    : S extends { $addFields: infer Specification } | { $set: infer Specification }
      ? Added<T, Specification>
      : S extends { $unset: infer Paths }
        ? Dropped<T, ElementOf<Paths>>
        : S extends { $replaceRoot: { newRoot: infer Root } } | { $replaceWith: infer Root }
          ? Rooted<Evaluated<T, Root>>
          : S extends { $unwind: infer Specification }
            ? Unwound<T, Specification>
            : S extends { $count: infer Field extends string }
              ? Record<Field, number>
              : S extends { $lookup: infer Specification extends { as: unknown } }
                ? With<T, Specification['as'], Joined<Specification>[]>
                : T

/** The type of the rows that stages make of documents of type `T`. Only a list of known length is followed. */
export type PipelineResult<T, Stages, Id> = Stages extends readonly []
  ? T
  : Stages extends readonly [infer First, ...infer Rest]
    ? PipelineResult<Staged<T, First, Id>, Rest, First extends { $group: unknown } | { $count: unknown } ? '_id' : Id>
    : Unknown
