import { LiveQuery } from '../live/live-query'
import { LiveRows } from '../live/live-rows'
import { LiveCount } from '../live/live-summaries'
import type { LiveQueries } from '../live/registry'
import type { Query } from '../query/query'
import { compareDocuments } from '../query/sort'
import { Subscription } from '../reactive/source'
import { matchesOf, type ViewChange } from '../read/live-view'
import type { Doc } from '../values/document'
import type { CountFeed, Feed, Follower } from './feed'

// Feeds that are live queries of their own, so they are planned and routed as any query is.

/** Ties a follower to a live query that nobody else reads. */
class Tie {
  #subscription: Subscription | undefined
  readonly #registry: LiveQueries
  readonly #live: LiveQuery
  readonly #follower: Follower

  constructor(registry: LiveQueries, live: LiveQuery, follower: Follower) {
    this.#registry = registry
    this.#live = live
    this.#follower = follower
    this.#subscription = new Subscription(live, { run() {}, touch: () => follower.touch() })
  }

  lose(): void {
    if (this.#subscription) this.#follower.lose()
  }

  close(): void {
    const subscription = this.#subscription
    this.#subscription = undefined
    // Detached first, since it is of no use to keep while idle.
    this.#registry.detach(this.#live)
    subscription?.stop()
  }
}

/** All the matches of a query. It holds none of them. */
export class MatchFeed extends LiveQuery implements Feed {
  readonly isWindow = false
  #changes: ViewChange[] = []
  readonly #tie: Tie

  constructor(registry: LiveQueries, query: Query, follower: Follower) {
    super(registry, query, undefined)
    this.#tie = new Tie(registry, this, follower)
  }

  take(): ViewChange[] {
    this.stamp()
    const changes = this.#changes
    this.#changes = []
    return changes
  }

  close(): void {
    this.#tie.close()
  }

  override outdate(): void {
    super.outdate()
    this.#tie.lose()
  }

  protected currentStamp(): undefined {}

  protected rerun(): void {
    this.registry.router.hold(this, undefined)
    this.#changes = matchesOf({ registry: this.registry, query: this.query })
  }

  protected patch(position: number, before: Doc | undefined, after: Doc | undefined): void {
    if (before !== after) this.#changes.push({ position, before, after })
  }
}

/** One page of a query. A write costs a pass over the page, as it does to hand the page to a reader. */
export class WindowFeed extends LiveRows implements Feed {
  readonly isWindow = true
  /** The page as the follower last saw it. */
  #seenSlots: readonly number[] = []
  #seenDocuments: readonly Doc[] = []
  readonly #tie: Tie

  constructor(registry: LiveQueries, query: Query, follower: Follower) {
    super(registry, query, undefined)
    this.#tie = new Tie(registry, this, follower)
  }

  take(): ViewChange[] {
    this.stamp()
    const { query } = this
    const seenSlots = this.#seenSlots
    const seenDocuments = this.#seenDocuments
    // A window's list is replaced, never changed, so it can be kept.
    const documents = this.visibleRows()
    const start = query.skip - this.offset
    const slots = this.rows.slots.slice(start, start + documents.length)
    this.#seenSlots = slots
    this.#seenDocuments = documents

    // Both pages are in the same order, so one pass through the two finds what only one of them has.
    const leaving: ViewChange[] = []
    const joining: ViewChange[] = []
    for (let i = 0, j = 0; i < seenSlots.length || j < slots.length;) {
      const [before, after] = [seenDocuments[i], documents[j]]
      if (before === after && seenSlots[i] === slots[j]) {
        i++
        j++
      } else if (
        before &&
        (!after || (compareDocuments(query.sort, before, after) || seenSlots[i]! - slots[j]!) <= 0)
      ) {
        leaving.push({ position: seenSlots[i++]!, before, after: undefined })
      } else joining.push({ position: slots[j++]!, before: undefined, after })
    }
    return leaving.length > 0 ? leaving.concat(joining) : joining
  }

  close(): void {
    this.#tie.close()
  }

  override outdate(): void {
    super.outdate()
    this.#tie.lose()
  }
}

export class MatchCount extends LiveCount implements CountFeed {
  readonly #tie: Tie

  constructor(registry: LiveQueries, query: Query, follower: Follower) {
    super(registry, query, undefined)
    this.#tie = new Tie(registry, this, follower)
  }

  count(): number {
    this.stamp()
    return this.currentStamp()
  }

  close(): void {
    this.#tie.close()
  }
}
