import type { Order } from '../stage'
import { type OrderedMap, orderedMap } from '../values/ordered-map'
import type { Accumulator } from './accumulator'

/** `$first`, `$last` and `$push`: the values in the order of their rows. */
export class RankedValues implements Accumulator {
  private readonly values: OrderedMap<unknown, unknown>
  private list: unknown[] | undefined

  constructor(
    private readonly gives: 'first' | 'last' | 'all',
    order: Order,
  ) {
    this.values = orderedMap(order)
  }

  add(value: unknown, rank: unknown): void {
    if (value === undefined && this.gives === 'all') return
    this.values.set(rank, value ?? null)
    this.list = undefined
  }

  remove(_value: unknown, rank: unknown): void {
    if (this.values.delete(rank)) this.list = undefined
  }

  result(): unknown {
    const { values, gives } = this
    if (gives === 'all') return (this.list ??= values.valuesArray())
    return values.get(gives === 'first' ? values.minKey() : values.maxKey())
  }
}
