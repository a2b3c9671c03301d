import { compareAsWritten } from '../values/compare'
import { distinct, ValueMap } from '../values/value-map'

export interface TallyEntry {
  value: unknown
  count: number
}

/** How many documents hold each value. Counts may go negative, so a tally can also describe a change to another. */
export class Tally {
  readonly #entries = new ValueMap<TallyEntry>()
  readonly #countsMissing: boolean

  /** With `countsMissing`, a missing value counts as null. Without, it does not count. */
  constructor(countsMissing: boolean) {
    this.#countsMissing = countsMissing
  }

  /** Counts what a path read from a document. An array counts once for each distinct element. */
  addRead(value: unknown, count: number): void {
    if (!Array.isArray(value)) this.add(value, count)
    else for (const element of distinct(value.filter((item) => this.#counts(item)))) this.add(element, count)
  }

  /** Returns whether the value appeared or disappeared. */
  add(value: unknown, count: number): boolean {
    if (!this.#counts(value)) return false
    const entry = this.#entries.get(value)
    if (!entry) this.#entries.set(value, { value: value ?? null, count })
    else if ((entry.count += count) === 0) this.#entries.delete(value)
    else return false
    return true
  }

  /** The entries in the order of their values, null last. */
  sorted(): TallyEntry[] {
    const nullness = (entry: TallyEntry): number => Number(entry.value === null)
    return this.#entries.values().sort((a, b) => nullness(a) - nullness(b) || compareAsWritten(a.value, b.value))
  }

  #counts(value: unknown): boolean {
    return value !== undefined || this.#countsMissing
  }
}
