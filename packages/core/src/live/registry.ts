import type { Store } from '../engine/store'
import type { Change } from '../engine/table'
import type { LiveQuery } from './live-query'
import { Router } from './router'
import { later, schedule } from './scheduler'

/**
 * The live queries that nobody is subscribed to, of all collections, oldest first. They are kept for a moment,
 * because an effect lets go of its queries just before it runs again and asks for the same ones.
 */
const idle = new Map<LiveQuery, LiveQueries>()
const MAX_IDLE = 1024
const IDLE_MILLISECONDS = 1000
let isSweepDue = false

function sweep(): void {
  isSweepDue = false
  for (const [live, registry] of idle) registry.detach(live)
}

/** The live queries of one collection. */
export class LiveQueries {
  readonly router: Router
  readonly attached = new Set<LiveQuery>()
  isClosed = false
  private readonly byKey = new Map<string, LiveQuery>()

  constructor(
    readonly store: Store,
    readonly collection: object,
  ) {
    this.router = new Router(store.table.name)
  }

  /** The live query with this key, if there is one to share. */
  get(key: string): LiveQuery | undefined {
    return this.byKey.get(key)
  }

  /** Starts to route writes to a live query. Returns false if the collection is disposed. */
  attach(live: LiveQuery): boolean {
    if (this.isClosed) return false
    live.isAttached = true
    this.attached.add(live)
    this.router.add(live)
    if (live.key !== undefined && !this.byKey.has(live.key)) this.byKey.set(live.key, live)
    this.setIdle(live, live.subscriptions.size === 0)
    return true
  }

  detach(live: LiveQuery): void {
    live.isAttached = false
    live.outdate()
    idle.delete(live)
    this.attached.delete(live)
    this.router.remove(live)
    if (this.byKey.get(live.key!) === live) this.byKey.delete(live.key!)
    live.released?.()
  }

  setIdle(live: LiveQuery, isIdle: boolean): void {
    if (!isIdle) {
      idle.delete(live)
      if (!live.isAttached) this.attach(live)
      return
    }
    if (!live.isAttached) return
    if (idle.set(live, this).size > MAX_IDLE) {
      const [[oldest, registry]] = idle as unknown as [[LiveQuery, LiveQueries]]
      registry.detach(oldest)
    }
    if (!isSweepDue) later(sweep, IDLE_MILLISECONDS)
    isSweepDue = true
  }

  route(changes: readonly Change[]): void {
    if (this.attached.size > 0) for (const change of changes) this.router.route(change)
  }

  /** Has live queries computed afresh, and their subscribers told if that changes them. Call it inside a batch. */
  outdate(which: (live: LiveQuery) => boolean = () => true): void {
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
