import { orderedMap } from '../values/ordered-map'
import type { Accumulator } from './accumulator'

/** NaN for what a median ignores. Adding 0 turns -0 into 0, so the result does not depend on which came first. */
const numberOf = (value: unknown): number =>
  typeof value === 'number' || typeof value === 'bigint' ? Number(value) + 0 : NaN

/**
 * The middle number, or the lower of the middle two. It counts each distinct number, and keeps a mark among them that
 * a change moves by at most one step.
 */
export class Median implements Accumulator {
  private readonly counts = orderedMap<number, number>((a, b) => Number(a > b) - Number(a < b))
  private size = 0
  /** The last result, which may have left since. */
  private mark = -Infinity
  private belowMark = 0

  add(value: unknown): void {
    this.tally(numberOf(value), 1)
  }

  remove(value: unknown): void {
    this.tally(numberOf(value), -1)
  }

  result(): number | null {
    if (this.size === 0) return null
    const middle = (this.size - 1) >>> 1
    while (this.belowMark > middle) {
      this.mark = this.counts.nextLowerKey(this.mark)!
      this.belowMark -= this.countOf(this.mark)
    }
    while (this.belowMark + this.countOf(this.mark) <= middle) {
      this.belowMark += this.countOf(this.mark)
      this.mark = this.counts.nextHigherKey(this.mark)!
    }
    return this.mark
  }

  private countOf(value: number): number {
    return this.counts.get(value) ?? 0
  }

  private tally(value: number, weight: 1 | -1): void {
    if (Number.isNaN(value)) return
    const count = this.countOf(value) + weight
    if (count === 0) this.counts.delete(value)
    else this.counts.set(value, count)
    this.size += weight
    if (value < this.mark) this.belowMark += weight
  }
}
