import type { Evaluated, Flatten } from './expression'

export type Unknown = Record<string, unknown>

/** Unlike `Omit`, it keeps the named fields of a type that also has an index signature. */
export type Without<T, Fields> = { [Field in keyof T as Field extends Fields ? never : Field]: T[Field] }

/** A dotted path leaves the type of its first field unknown. */
export type With<T, Path, V> = Path extends `${infer Head}.${string}`
  ? Flatten<Without<T, Head> & Record<Head, unknown>>
  : Flatten<Without<T, Path> & Record<Path & string, V>>

export type RootOf<Path> = Path extends `${infer Head}.${string}` ? Head : Path

/** Whether a field is given as a dotted path or as an object of fields, and so changes the inside of another. */
type IsNested<Field, V> = Field extends `${string}.${string}`
  ? true
  : V extends Unknown
    ? [keyof V & `$${string}`] extends [never]
      ? true
      : false
    : false

export type Added<T, S> = Flatten<
  Without<T, RootOf<keyof S>> & {
    -readonly [Field in keyof S as RootOf<Field>]: IsNested<Field, S[Field]> extends true
      ? unknown
      : Evaluated<T, S[Field]>
  }
>

type Flagged<S, Flag> = { [Field in keyof S]: S[Field] extends Flag ? Field : never }[keyof S]

export type Dropped<T, Paths> = Flatten<
  Without<T, RootOf<Paths>> & Record<RootOf<Paths & `${string}.${string}`>, unknown>
>

/** A root that is no object is an error, and so no row. */
export type Rooted<V> = unknown extends V ? Unknown : Extract<V, object>

export type Projected<T, S, Id> = [Flagged<S, 0 | false>] extends [never]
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

export type ElementOf<V> = V extends readonly (infer Element)[] ? Element : V

export type Unwound<T, S> = S extends `$${infer Path}`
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
