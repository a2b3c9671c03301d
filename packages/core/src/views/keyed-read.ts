import { countInWindow } from '../live/live-summaries'
import { isInTransaction } from '../reactive/journal'
import { Source } from '../reactive/source'
import type { QueryResults } from '../read/query-results'
import { sizeOf } from '../structures/postings'
import type { Doc } from '../values/document'
import { pathOf } from '../values/path'
import { type KeyListener, type KeyRouter, keyRouterOf, MAX_FEW } from './key-router'

const areSame = (a: readonly Doc[], b: readonly Doc[]): boolean =>
  a.length === b.length && a.every((one, i) => one === b[i])

/**
 * A query for the few documents under one key of an index, as most reads in the rows of `derive` are. It is asked again
 * after a write under that key. That costs about what a patch would, and it opens in a fraction of a live query's time.
 */
export class KeyedRead extends Source implements KeyListener {
  #value: readonly Doc[] | number | undefined = undefined
  #isDue = true
  readonly #results: QueryResults
  readonly #isCount: boolean
  readonly #router: KeyRouter
  readonly #key: unknown

  /** Returns nothing for a query of another kind. A count may be of any size, since the index knows it. */
  static of(results: QueryResults, isCount: boolean): KeyedRead | undefined {
    const { registry, query } = results
    if (query.equalities !== 1 || registry.isClosed || isInTransaction()) return undefined
    const entry = registry.store.entryFor(query)
    return entry !== undefined && (isCount || sizeOf(entry) <= MAX_FEW) ? new KeyedRead(results, isCount) : undefined
  }

  private constructor(results: QueryResults, isCount: boolean) {
    super()
    const selector = results.query.selector!
    const field = Object.keys(selector)[0]!
    this.#results = results
    this.#isCount = isCount
    this.#router = keyRouterOf(results.registry, pathOf(field))
    this.#key = selector[field]
  }

  /** The documents or their number. */
  stamp(): unknown {
    const { registry, query } = this.#results
    if (!this.#isDue || registry.isClosed) return this.#value
    this.#isDue = false
    if (this.#isCount) return (this.#value = countInWindow(registry.store.count(query), query))
    const documents = registry.store.fetch(query)
    if (!this.#value || !areSame(documents, this.#value as Doc[])) this.#value = documents
    return this.#value
  }

  hear(): void {
    this.#isDue = true
    this.touch()
  }

  lose(): void {
    this.hear()
  }

  override collections(): readonly object[] {
    return [this.#results.registry.collection]
  }

  override watched(isWatched: boolean): void {
    if (isWatched) this.#router.add(this.#key, this)
    else this.#router.remove(this.#key, this)
  }
}
