import { compareValues } from '@eddydb/core'
import { orderedMap } from '../values/ordered-map'
import type { Accumulator } from './accumulator'

/** `$min`, `$max` and `$addToSet`: the distinct values in order, so the next is at hand when an extreme leaves. */
export class DistinctValues implements Accumulator {
  private readonly counts = orderedMap<unknown, { count: number }>(compareValues)
  private list: unknown[] | undefined

  constructor(private readonly gives: 'min' | 'max' | 'all') {}

  add(value: unknown): void {
    if (this.ignores(value)) return
    const entry = this.counts.get(value)
    if (entry) entry.count++
    else {
      this.counts.set(value, { count: 1 })
      this.list = undefined
    }
  }

  remove(value: unknown): void {
    if (this.ignores(value) || --this.counts.get(value)!.count > 0) return
    this.counts.delete(value)
    this.list = undefined
  }

  result(): unknown {
    if (this.gives === 'all') return (this.list ??= this.counts.keysArray())
    return (this.gives === 'min' ? this.counts.minKey() : this.counts.maxKey()) ?? null
  }

  private ignores(value: unknown): boolean {
    return value === undefined || (value === null && this.gives !== 'all')
  }
}
