import { compareValues } from '@eddydb/core/extend'
import { orderedMap } from '../values/ordered-map'
import type { Accumulator } from './accumulator'

interface Tally {
  value: unknown
  count: number
}

const byValue = (a: Tally, b: Tally): number => compareValues(a.value, b.value)

/** `$min`, `$max` and `$addToSet`: the distinct values in order, so the next is at hand when an extreme leaves. */
export class DistinctValues implements Accumulator {
  private readonly counts = orderedMap<Tally, Tally>(byValue)
  private list: unknown[] | undefined

  constructor(private readonly gives: 'min' | 'max' | 'all') {}

  add(value: unknown): void {
    if (this.ignores(value)) return
    const first = { value, count: 1 }
    const entry = this.counts.get(first)
    if (entry) entry.count++
    else {
      this.counts.set(first, first)
      this.list = undefined
    }
  }

  remove(value: unknown): void {
    if (this.ignores(value)) return
    const entry = this.counts.get({ value, count: 0 })!
    entry.count--
    if (entry.count > 0) return
    this.counts.delete(entry)
    this.list = undefined
  }

  result(): unknown {
    if (this.gives === 'all') return (this.list ??= this.counts.keysArray().map(({ value }) => value))
    return (this.gives === 'min' ? this.counts.minKey() : this.counts.maxKey())?.value ?? null
  }

  private ignores(value: unknown): boolean {
    return value === undefined || (value === null && this.gives !== 'all')
  }
}
