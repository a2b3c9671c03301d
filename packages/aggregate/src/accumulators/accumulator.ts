import type { Order } from '../stage'

/** One field of one group. Its result depends only on the values now in it, not on those that have come and gone. */
export interface Accumulator {
  add(value: unknown, rank: unknown): void
  remove(value: unknown, rank: unknown): void
  result(): unknown
}

/** One that is not live never has a value removed. */
export type CreateAccumulator = (isLive: boolean, order: Order) => Accumulator
