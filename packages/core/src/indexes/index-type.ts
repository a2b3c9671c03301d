import type { IndexOperator, OperatorCompiler } from '../query/condition'
import type { Path } from '../values/path'
import type { Index } from './contract'

/** The slots that an index finds. They need stay valid only until the next write. */
export interface Candidates {
  /** How many there are. It may be an estimate, unless they are `exact` and have no `count`. */
  size: number
  /** Their true number, where that costs more than an estimate. */
  count?(): number
  /** Set if each of them matches. Otherwise the engine tests them one by one. */
  exact?: boolean
  /** Each slot once, in any order. */
  slots(): Iterable<number>
  /** A quick test of one slot, if there is one. */
  has?(slot: number): boolean
}

/**
 * An equality or a range, for an index that serves the built-in operators. A document matches if its value does, or
 * an element of it. Missing counts as null. `locate` places a value before the range (negative), in it (0) or after
 * it (positive), in the order of `compareValues`.
 */
export type Lookup =
  | { values: readonly unknown[] }
  | {
      /** Negative before the range, 0 inside it and positive after it. */
      locate(value: unknown): number
    }

/**
 * One index over one field. A slot is a small whole number that stands for a document; slots rise in insertion order.
 * `value` is what the document holds in the field, or an array of all that the path reaches.
 */
export interface CustomIndex<O extends IndexOperator = IndexOperator, C extends Candidates = Candidates> {
  /**
   * Throws if the index cannot hold a value. A write is then refused before it changes anything. A stored document
   * with such a value is kept, but left out of the index, so the `test` of an operator must return false for it.
   */
  check?(value: unknown): void
  /** Takes in the value of a document that is new to the index. */
  add(slot: number, value: unknown): void
  /** `value` is the one that was added for this slot. */
  remove(slot: number, value: unknown): void
  /** Fills the new, empty index, in place of an `add` for each entry. */
  load?(entries: readonly (readonly [slot: number, value: unknown])[]): void
  /** Finds at least the slots that match one of the type's operators. */
  find?(operator: O): C | undefined
  /** The slots that match it, no others, best first and ties by rising slot. It is read only as far as needed. */
  rank?(operator: O): Iterable<number> | undefined
  /** Finds at least the slots that match an equality or a range. */
  lookup?(lookup: Lookup): C | undefined
  /** Called when the index is dropped or replaced by a rebuilt one, and when its collection is disposed. */
  dispose?(): void
}

/** Where an index stands. */
export interface IndexContext {
  collectionName: string
  field: string
}

/** What `defineIndexType` makes a kind of index from. */
export interface IndexTypeDefinition<O extends IndexOperator = IndexOperator, C extends Candidates = Candidates> {
  /** Shown by `listIndices()`. A field can have one index of each name. */
  name: string
  /**
   * The operators that the index adds to its field, by name. Each checks and compiles its operand. One that only
   * qualifies another, as `$maxDistance` does, returns nothing.
   */
  operators?: Record<string, OperatorCompiler<O>>
  /** Makes an empty index for one field. */
  create(context: IndexContext): CustomIndex<O, C>
  /** Intersects exact candidates from two indexes of this type, where the type does that faster than the engine. */
  intersect?(a: C, b: C): C
  /**
   * Answers an operator at the top of a selector for several fields at once. Without it, one field must match by
   * itself. The lists have one entry for each index. It is used only if all those indexes share this object.
   */
  across?: {
    /** Whether a document with these values in the indexed fields matches. */
    test(operators: readonly O[], values: readonly unknown[]): boolean
    /** Finds at least the slots that match. */
    find(operators: readonly O[], indexes: readonly CustomIndex<O, C>[]): C
    /** The slots that match, no others, best first and ties by rising slot. */
    rank(operators: readonly O[], indexes: readonly CustomIndex<O, C>[]): Iterable<number>
  }
}

/** A kind of index, as the `type` option of `createIndex` takes it. Only `defineIndexType` makes one. */
export interface IndexType {
  readonly name: string
  /** For the engine. It travels with the type, so that an app with no such index does not bundle the host. */
  readonly '~host': unknown
}

export type MakeHost = (name: string, paths: readonly Path[], collectionName: string) => Index
