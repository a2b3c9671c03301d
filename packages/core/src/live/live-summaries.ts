import type { Query } from '../query/query'
import type { SortKey } from '../query/sort'
import { ExactSum } from '../structures/exact-sum'
import { Tally } from '../structures/tally'
import { isUnchanged } from '../values/compare'
import type { Doc } from '../values/document'
import type { Path } from '../values/path'
import { LiveQuery } from './live-query'
import { LiveRows } from './live-rows'
import type { LiveQueries } from './registry'

// The live queries whose result is one value. For all but the tally the stamp is that value.

export function countInWindow(total: number, { skip, limit }: Query): number {
  return Math.max(0, Math.min(total - skip, limit))
}

export class LiveCount extends LiveQuery {
  #total = 0

  currentStamp(): number {
    return countInWindow(this.#total, this.query)
  }

  protected rerun(): void {
    this.#total = this.store.count(this.query)
  }

  protected patch(_: number, before: Doc | undefined, after: Doc | undefined): void {
    this.#total += Number(!!after) - Number(!!before)
  }
}

export class LiveSum extends LiveQuery {
  #sum = new ExactSum()
  readonly #path: Path
  readonly #isMean: boolean

  constructor(registry: LiveQueries, query: Query, key: string | undefined, path: Path, isMean: boolean) {
    super(registry, query, key)
    this.#path = path
    this.#isMean = isMean
    this.fields = [path.root]
  }

  currentStamp(): number | undefined {
    return this.#isMean ? this.#sum.mean : this.#sum.value
  }

  protected rerun(): void {
    this.#sum = this.store.sum(this.query, this.#path)
  }

  protected patch(_: number, before: Doc | undefined, after: Doc | undefined): void {
    if (before) this.#sum.addRead(this.#path.read(before), -1)
    if (after) this.#sum.addRead(this.#path.read(after), 1)
  }
}

/** The least or the greatest value is the first row of a sort by it. */
export class LiveExtreme extends LiveRows {
  #value: unknown
  readonly #by: SortKey

  constructor(registry: LiveQueries, query: Query, key: string | undefined, by: SortKey) {
    super(registry, query.with({ sort: [by], limit: 1 }), key)
    this.#by = by
  }

  override currentStamp(): unknown {
    const [first] = this.rows.documents
    const value = first && (this.#by.read(first) ?? undefined)
    return isUnchanged(value, this.#value) ? this.#value : (this.#value = value)
  }
}

/** Serves `countBy`, or without `withCounts`, `distinct`, which only hears of a value that comes or goes. */
export class LiveTally extends LiveQuery {
  tally: Tally
  /** The patches of one round are summed first, since they may cancel out. */
  #change: Tally
  #version = 0
  readonly #path: Path
  readonly #withCounts: boolean

  constructor(registry: LiveQueries, query: Query, key: string | undefined, path: Path, withCounts: boolean) {
    super(registry, query, key)
    this.#path = path
    this.#withCounts = withCounts
    this.fields = [path.root]
    this.tally = new Tally(withCounts)
    this.#change = new Tally(withCounts)
  }

  protected currentStamp(): number {
    return this.#version
  }

  protected rerun(): void {
    const seen = (tally: Tally): unknown[] => tally.sorted().map((entry) => (this.#withCounts ? entry : entry.value))
    const tally = this.store.tally(this.query, this.#path, this.#withCounts)
    if (this.#version === 0 || !isUnchanged(seen(tally), seen(this.tally))) this.#version++
    this.tally = tally
    this.#change = new Tally(this.#withCounts)
  }

  protected patch(_: number, before: Doc | undefined, after: Doc | undefined): void {
    if (before) this.#change.addRead(this.#path.read(before), -1)
    if (after) this.#change.addRead(this.#path.read(after), 1)
  }

  protected override settle(): boolean {
    for (const { value, count } of this.#change.sorted()) {
      if (this.tally.add(value, count) || this.#withCounts) this.#version++
    }
    this.#change = new Tally(this.#withCounts)
    return true
  }
}
