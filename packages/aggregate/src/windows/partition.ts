import { isUnchanged } from '@eddydb/core/extend'
import type { Setting } from '../accumulators/accumulator'
import { search } from '../running/result'
import type { Calculator, Entry, WindowFunction } from './window-function'

/** Up to this many entries are spliced in or out one by one. For more, the partition is sorted and computed anew. */
const MAX_SPLICES = 32

/** The rows with one value of `partitionBy`, in order, each with the outputs of all window functions. */
export class Partition {
  private entries: Entry[] = []
  private calculators: Calculator[] = []
  /** What the next `settle` takes out and puts in. */
  leaving: Entry[] = []
  joining: Entry[] = []

  constructor(
    readonly key: unknown,
    private readonly functions: readonly WindowFunction[],
    private readonly setting: Setting,
  ) {}

  get isEmpty(): boolean {
    return this.entries.length === 0
  }

  entryAt(rank: unknown): Entry | undefined {
    const entry = this.entries[this.positionOf(rank)]
    return entry && this.setting.order(entry.rank, rank) === 0 ? entry : undefined
  }

  /** Adds to `changed` the entries that are new or have other outputs. */
  settle(changed: Set<Entry>): void {
    const { leaving, joining } = this
    this.leaving = []
    this.joining = []
    for (const entry of joining) changed.add(entry)
    if (this.isEmpty || leaving.length + joining.length > MAX_SPLICES) {
      this.rebuild(new Set(leaving), joining)
      this.functions.forEach((_, column) => this.compute(column, 0, this.entries.length, changed))
      return
    }
    for (const entry of leaving) this.splice(entry, -1)
    for (const entry of joining) this.splice(entry, 1)
    const places = [...leaving, ...joining].map(({ rank }) => this.positionOf(rank)).sort((a, b) => a - b)
    this.functions.forEach((_, column) => this.computeAround(column, places, changed))
  }

  private positionOf(rank: unknown): number {
    return search(this.entries, rank, this.setting.order)
  }

  private rebuild(leaving: Set<Entry>, joining: Entry[]): void {
    const { setting, key } = this
    const staying = this.entries.filter((entry) => !leaving.has(entry))
    this.entries = staying.concat(joining).sort((a, b) => setting.order(a.rank, b.rank))
    this.calculators = this.functions.map((one, column) => one.start(this.entries, column, setting, key))
  }

  private splice(entry: Entry, weight: 1 | -1): void {
    const position = this.positionOf(entry.rank)
    if (weight === 1) this.entries.splice(position, 0, entry)
    else this.entries.splice(position, 1)
    for (const calculator of this.calculators) calculator.spliced?.(position, entry, weight)
  }

  /** Computes each output whose reach includes or borders on a place where an entry has come or gone. */
  private computeAround(column: number, places: readonly number[], changed: Set<Entry>): void {
    const { entries } = this
    const { reach } = this.functions[column]!
    let done = 0
    for (const place of places) {
      let start = Math.max(place, done)
      let end = start
      while (start > done && reach(entries, start - 1).end >= place) start--
      while (end < entries.length && reach(entries, end).start <= place) end++
      this.compute(column, start, end, changed)
      done = end
    }
  }

  private compute(column: number, start: number, end: number, changed: Set<Entry>): void {
    for (let position = start; position < end; position++) {
      const entry = this.entries[position]!
      const output = this.calculators[column]!.outputAt(position)
      if (isUnchanged(entry.outputs[column], output)) continue
      entry.outputs[column] = output
      changed.add(entry)
    }
  }
}
