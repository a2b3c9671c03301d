import type { Accumulator } from '../accumulators/accumulator'
import type { Frame } from './frame'
import type { Calculator, Entry } from './window-function'

/**
 * One accumulator that slides along a partition. It stays where it was last needed, so a row that is appended to a
 * running total costs one addition.
 *
 * Invariant: the accumulator holds the inputs of the entries from `start` up to `end`.
 */
export class SlidingWindow implements Calculator {
  private accumulator: Accumulator
  private start = 0
  private end = 0

  constructor(
    private readonly entries: readonly Entry[],
    private readonly column: number,
    private readonly frame: Frame,
    private readonly create: () => Accumulator,
  ) {
    this.accumulator = create()
  }

  outputAt(position: number): unknown {
    const { entries } = this
    const span = this.frame.spanAt(entries, position)
    const { start } = span
    const end = Math.max(start, span.end)
    if (start > this.end || end < this.start) {
      this.accumulator = this.create()
      this.start = this.end = start
    }
    while (this.end < end) this.tally(entries[this.end++]!, 1)
    while (this.start > start) this.tally(entries[--this.start]!, 1)
    while (this.end > end) this.tally(entries[--this.end]!, -1)
    while (this.start < start) this.tally(entries[this.start++]!, -1)
    return this.accumulator.result() ?? null
  }

  spliced(position: number, entry: Entry, weight: 1 | -1): void {
    if (position >= this.end) return
    if (position >= this.start) this.tally(entry, weight)
    else this.start += weight
    this.end += weight
  }

  private tally({ inputs, rank }: Entry, weight: 1 | -1): void {
    if (weight === 1) this.accumulator.add(inputs[this.column], rank)
    else this.accumulator.remove(inputs[this.column], rank)
  }
}
