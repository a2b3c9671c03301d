/* eslint-disable @typescript-eslint/no-explicit-any -- documents may be untyped, as in SignalDB */

/** A document with an id of type `I` and any other fields. */
export type BaseItem<I = any> = { id: I } & Record<string, any>

/** Any document type. Interfaces, which have no index signature, are assignable to this and not to one of `unknown`. */
export type AnyItem = Record<string, any>

/** Values that a path never leads into. */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...parameters: never[]) => unknown)

type IsAny<T> = 0 extends 1 & T ? true : false

/** Paths are spelt out for four levels, and any path below that is accepted. That bounds recursive types. */
type Shallower = [never, 0, 1, 2, 3]

type PathsBelow<V, Step extends string, Depth extends number> =
  IsAny<V> extends true
    ? string
    : unknown extends V
      ? string
      : V extends Leaf
        ? never
        : Depth extends 0
          ? string
          : V extends readonly (infer Element)[]
            ? | Step
              | (PathsBelow<Element, Step, Shallower[Depth]> extends infer P extends string
                  ? P | `${Step}.${P}`
                  : never)
            : PathsOf<V, Step, Shallower[Depth]>

type PathsOf<T, Step extends string, Depth extends number> = {
  [K in keyof T & string]-?: K | `${K}.${PathsBelow<T[K], Step, Depth>}`
}[keyof T & string]

/** The dotted paths of a document type. `Step` is what may stand for a position in an array. */
export type FieldPath<T, Step extends string = `${number}`> =
  IsAny<T> extends true ? string : T extends unknown ? (string extends keyof T ? string : PathsOf<T, Step, 4>) : never

/** The paths of an update, which may also pick elements by `$`, `$[]` and `$[name]`. */
export type UpdatePath<T> = FieldPath<T, `${number}` | '$' | `$[${string}]`>

type Child<T, Key extends string> =
  IsAny<T> extends true
    ? any
    : unknown extends T
      ? any
      : T extends readonly (infer Element)[]
        ? Key extends `${number}` | `$${string}`
          ? Element
          : Child<Element, Key>
        : Key extends keyof T
          ? T[Key]
          : T extends Leaf
            ? Extract<T, undefined>
            : never

/** Whether a path is a pattern, such as `tags.${number}`, and so an index signature in a mapped type. */
export type IsPattern<P extends string> = Record<never, never> extends Record<P, 1> ? true : false

type Follow<T, P extends string> = P extends `${infer Head}.${infer Rest}` ? Follow<Child<T, Head>, Rest> : Child<T, P>

/**
 * The type of the value at a path. A pattern may lead to anything: an object with a computed key, as in
 * `{ [field]: value }`, must fit every index signature.
 */
export type ValueAt<T, P extends string> = P extends unknown ? (IsPattern<P> extends true ? any : Follow<T, P>) : never

/** A value, or an element if it is an array. */
export type ElementOf<V> = V extends readonly (infer Element)[] ? Element : V
