import { ChurnMap, compareValues, isPlainObject } from '@eddydb/core/extend'
import { OutOfStep } from '../stage'
import { type MapKey, mapKey } from '../values/map-key'
import { orderedMap } from '../values/ordered-map'
import type { Accumulator } from './accumulator'

interface Tally {
  value: unknown
  count: number
}

const byValue = (a: Tally, b: Tally): number => compareValues(a.value, b.value)

const hasParts = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value)

/** `$min`, `$max` and `$addToSet`: the distinct values in order, so the next is at hand when an extreme leaves. */
export class DistinctValues implements Accumulator {
  private readonly counts = orderedMap<Tally, Tally>(byValue)
  /** Equal objects with their fields in another order lie apart, so the tree cannot find one by the other. */
  private composites: ChurnMap<MapKey, Tally> | undefined = undefined
  private list: unknown[] | undefined

  constructor(private readonly gives: 'min' | 'max' | 'all') {}

  add(value: unknown): void {
    if (this.ignores(value)) return
    const known = this.find(value)
    if (known) {
      known.count++
      return
    }
    const first = { value, count: 1 }
    this.counts.set(first, first)
    if (hasParts(value)) (this.composites ??= new ChurnMap()).set(mapKey(value), first)
    this.list = undefined
  }

  remove(value: unknown): void {
    if (this.ignores(value)) return
    const tally = this.find(value)
    if (!tally) throw new OutOfStep()
    tally.count--
    if (tally.count > 0) return
    this.counts.delete(tally)
    if (hasParts(value)) this.composites?.delete(mapKey(value))
    this.list = undefined
  }

  result(): unknown {
    if (this.gives === 'all') return (this.list ??= this.counts.keysArray().map(({ value }) => value))
    return (this.gives === 'min' ? this.counts.minKey() : this.counts.maxKey())?.value ?? null
  }

  private find(value: unknown): Tally | undefined {
    return hasParts(value) ? this.composites?.get(mapKey(value)) : this.counts.get({ value, count: 0 })
  }

  private ignores(value: unknown): boolean {
    return value === undefined || (value === null && this.gives !== 'all')
  }
}
