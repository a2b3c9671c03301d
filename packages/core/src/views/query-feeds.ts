import { LiveQuery } from '../live/live-query'
import { LiveRows } from '../live/live-rows'
import { LiveCount } from '../live/live-summaries'
import type { LiveQueries } from '../live/registry'
import type { Query } from '../query/query'
import { Subscription } from '../reactive/source'
import { matchesOf, type ViewChange } from '../read/live-view'
import type { Doc } from '../values/document'
import type { CountFeed, Feed, Follower } from './feed'
import { Page } from './page'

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
  readonly #page = new Page(this.query.sort)
  readonly #tie: Tie

  constructor(registry: LiveQueries, query: Query, follower: Follower) {
    super(registry, query, undefined)
    this.#tie = new Tie(registry, this, follower)
  }

  take(): ViewChange[] {
    this.stamp()
    // A window's list is replaced, never changed, so it can be kept.
    const documents = this.visibleRows()
    const start = this.query.skip - this.offset
    return this.#page.turnTo(this.rows.slots.slice(start, start + documents.length), documents)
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
