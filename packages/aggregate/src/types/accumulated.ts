import type { Evaluated, Flatten, MissingAsNull } from './expression'
import type { RootOf, Unknown, Without } from './reshaping'

/** Null too, unless every row has a number. */
type Statistic<T, E> = number | (Evaluated<T, E> extends number ? never : null)

type OptionOf<Operand, Name extends string> = Operand extends Record<Name, infer Value> ? Value : unknown

type OutputOf<T, Operand> = MissingAsNull<Evaluated<T, OptionOf<Operand, 'output'>>>

/** With no object among the values, the result is `{}`. */
type MergedOf<V> = unknown extends V ? Unknown : [V] extends [object] ? V : Partial<Extract<V, object>>

/** What each accumulator and window function gives for the operand `E`, over at least one row. */
interface Results<T, E> {
  $sum: number
  $count: number
  $avg: Statistic<T, E>
  $stdDevPop: Statistic<T, E>
  $stdDevSamp: number | null
  $median: Statistic<T, OptionOf<E, 'input'>>
  $push: Exclude<Evaluated<T, E>, undefined>[]
  $addToSet: Exclude<Evaluated<T, E>, undefined>[]
  $top: OutputOf<T, E>
  $bottom: OutputOf<T, E>
  $topN: OutputOf<T, E>[]
  $bottomN: OutputOf<T, E>[]
  $mergeObjects: MergedOf<Evaluated<T, E>>
  $rank: number
  $denseRank: number
  $documentNumber: number
  $shift:
    | Exclude<Evaluated<T, OptionOf<E, 'output'>>, undefined>
    | (E extends { default: infer Fallback } ? Evaluated<T, Fallback> : null)
}

/** The others, such as `$min` and `$first`, give one of the values. */
type Accumulated<T, A> = A extends unknown
  ? keyof A extends keyof Results<T, never>
    ? Results<T, A[keyof A]>[keyof A]
    : MissingAsNull<Evaluated<T, A[keyof A]>>
  : never

export type Grouped<T, S> = Flatten<{
  -readonly [Field in keyof S]: Field extends '_id' ? MissingAsNull<Evaluated<T, S[Field]>> : Accumulated<T, S[Field]>
}>

export type Bucketed<T, S> = Flatten<
  {
    _id:
      | (S extends { boundaries: readonly (infer Boundary)[] } ? Evaluated<T, Boundary> : unknown)
      | (S extends { default: infer Others } ? Evaluated<T, Others> : never)
  } & (S extends { output: infer Output } ? Grouped<T, Output> : { count: number })
>

type NeverNull = '$sum' | '$count' | '$push' | '$addToSet' | '$topN' | '$bottomN' | '$mergeObjects'
type Bounds<Lower, Upper> = { documents: readonly [Lower, Upper] } | { range: readonly [Lower, Upper] }
type Upper = 'unbounded' | 'current' | 0

/** Whether a window is known to include the current row, as a running or a trailing one does. */
type HoldsRow<Window> =
  Window extends Bounds<infer Lower, Upper>
    ? Lower extends Upper
      ? true
      : `${Lower & number}` extends `-${string}`
        ? true
        : false
    : false

/** An empty window gives null for a mean or a value. */
type OverWindow<T, F, A = Without<F, 'window'>> =
  | Accumulated<T, A>
  | (F extends { window: infer Window }
      ? keyof A extends NeverNull
        ? never
        : HoldsRow<Window> extends true
          ? never
          : null
      : never)

export type Windowed<T, S, Output = OptionOf<S, 'output'>> = Flatten<
  Without<T, RootOf<keyof Output>> & {
    -readonly [Field in keyof Output as RootOf<Field>]: Field extends `${string}.${string}`
      ? unknown
      : OverWindow<T, Output[Field]>
  }
>
