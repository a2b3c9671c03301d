import type { Computed } from '../scope'
import type { Order } from '../stage'
import type { Doc } from '../values/document'

/** One field of one group. Its result depends only on the values now in it, not on those that have come and gone. */
export interface Accumulator {
  add(value: unknown, rank: unknown): void
  remove(value: unknown, rank: unknown): void
  result(): unknown
}

/** What the accumulators of one operator have in common. */
export interface Setting {
  /** If not, no value is ever removed. */
  readonly isLive: boolean
  /** The order of the ranks. */
  readonly order: Order
  readonly variables: Doc
}

/** A compiled accumulator, such as `{ $sum: '$total' }`. */
export interface Accumulation {
  /** The value that a row puts in. */
  read: Computed
  /** `key` is that of the group or partition. */
  create(setting: Setting, key: unknown): Accumulator
  /** The expression behind `read`, where the order of the rows does not count. Columns may then supply the values. */
  columnExpression?: unknown
}
