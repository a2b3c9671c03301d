import type { Store } from '../engine/store'
import type { Change } from '../engine/table'
import { later, schedule } from '../reactive/scheduler'
import { shared } from '../reactive/shared'
import type { Source } from '../reactive/source'
import { type Routed, Router } from './router'

/** A live query, as its registry sees it. */
export interface Registered extends Source, Routed {
  /** Equal for results that can be shared. */
  readonly key: string | undefined
  /** Has the result computed afresh when it is next needed. */
  outdate(): void
  /** The registry has let go of it. It can be read again, and then runs afresh. */
  onDetached(): void
}

// Live queries that nobody is subscribed to are kept for a moment, because an effect lets go of its queries just before
// it runs again and asks for the same ones.
const MAX_IDLE = 1024
const IDLE_MILLISECONDS = 1000

function sweep(): void {
  shared.isSweepDue = false
  for (const letGo of shared.idle.values()) letGo()
}

/** The live queries of one collection. */
export class LiveQueries {
  readonly router: Router
  readonly attached = new Set<Registered>()
  isClosed = false
  private readonly byKey = new Map<string, Registered>()

  constructor(
    readonly store: Store,
    readonly collection: object,
  ) {
    this.router = new Router(store.table.primaryKey)
  }

  /** The live query with this key, if there is one to share. */
  get(key: string): Registered | undefined {
    return this.byKey.get(key)
  }

  /** Starts to route writes to a live query. The collection must not be disposed. */
  attach(live: Registered): void {
    this.attached.add(live)
    this.router.add(live)
    if (live.key !== undefined && !this.byKey.has(live.key)) this.byKey.set(live.key, live)
    this.setIdle(live, live.subscriptions.size === 0)
  }

  detach(live: Registered): void {
    shared.idle.delete(live)
    this.attached.delete(live)
    this.router.remove(live)
    if (this.byKey.get(live.key!) === live) this.byKey.delete(live.key!)
    live.onDetached()
  }

  /** For a live query that is attached. */
  setIdle(live: Registered, isIdle: boolean): void {
    const { idle } = shared
    if (!isIdle) {
      idle.delete(live)
      return
    }
    idle.set(live, () => this.detach(live))
    if (idle.size > MAX_IDLE) {
      const [letOldestGo] = idle.values()
      letOldestGo!()
    }
    if (!shared.isSweepDue) later(sweep, IDLE_MILLISECONDS)
    shared.isSweepDue = true
  }

  route(changes: readonly Change[]): void {
    if (this.attached.size > 0) for (const change of changes) this.router.route(change)
  }

  /** Has live queries computed afresh, and their subscribers told if that changes them. Call it inside a batch. */
  outdate(which: (live: Registered) => boolean = () => true): void {
    for (const live of this.attached) {
      if (!which(live)) continue
      live.outdate()
      schedule(live)
    }
  }

  /** Leaves every reader with what it last saw. */
  close(): void {
    this.isClosed = true
    for (const live of this.attached) {
      for (const subscription of live.subscriptions) subscription.stop()
      this.detach(live)
    }
  }
}
