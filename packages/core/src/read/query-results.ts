import type { Explanation } from '../engine/explanation'
import { diff, type ListChange } from '../live/list-changes'
import type { LiveQuery } from '../live/live-query'
import { LiveRows } from '../live/live-rows'
import { countInWindow, LiveCount, LiveExtreme, LiveSum, LiveTally } from '../live/live-summaries'
import type { LiveQueries, Registered } from '../live/registry'
import type { Query } from '../query/query'
import type { SortKey } from '../query/sort'
import { depend, dependOnTransaction } from '../reactive/dependency'
import { isInTransaction } from '../reactive/journal'
import { attempt, batch } from '../reactive/scheduler'
import { countRead } from '../reactive/scope'
import { currentReadings, type Owner, Subscription } from '../reactive/source'
import type { Tally } from '../structures/tally'
import { keyOf } from '../values/compare'
import { type Doc, getField } from '../values/document'
import type { Path } from '../values/path'
import type { Presenter } from './presenter'
import { oneField, partsOfCursor, Results, type Scope, type KeyedProjection } from './results'

type LiveClass<L, A extends unknown[]> = new (
  registry: LiveQueries,
  query: Query,
  key: string | undefined,
  ...rest: A
) => L

/** Serves a cursor from a collection: from a shared live query when the read is reactive, else from the store. */
export class QueryResults extends Results {
  /** Called on each read. */
  onRead: ((milliseconds: number) => void) | undefined

  constructor(
    readonly registry: LiveQueries,
    override readonly query: Query,
    readonly presenter: Presenter,
  ) {
    super()
  }

  documents(scope: Scope | undefined, projection?: KeyedProjection): readonly Doc[] {
    return this.#timed(() => {
      const few = projection ? undefined : this.#followFew(scope, false)
      if (few) return few as Doc[]
      const live = this.#follow(scope, () => this.rows(projection))
      if (live) return live.visibleRows()
      const documents = this.registry.store.fetch(this.query)
      return projection ? documents.map(projection.project) : documents
    })
  }

  override count(scope: Scope | undefined): number {
    const { query } = this
    return this.#timed(() => {
      const few = this.#followFew(scope, true)
      if (few !== undefined) return few as number
      const live = this.#follow(scope, () => this.#share(`count${query.skip},${query.limit}`, LiveCount))
      return live ? live.currentStamp() : countInWindow(this.registry.store.count(query), query)
    })
  }

  override sum(scope: Scope | undefined, path: Path, isMean: boolean): number | undefined {
    if (this.query.isWindow) return super.sum(scope, path, isMean)
    const live = this.#follow(scope, () => this.#share(`sum${isMean}${keyOf(path.text)}`, LiveSum, path, isMean))
    if (live) return live.currentStamp()
    const sum = this.registry.store.sum(this.query, path)
    return isMean ? sum.mean : sum.value
  }

  override extreme(scope: Scope | undefined, key: SortKey): unknown {
    if (this.query.isWindow) return super.extreme(scope, key)
    const live = this.#follow(scope, () =>
      this.#share(`first${key.direction}${keyOf(key.path.text)}`, LiveExtreme, key),
    )
    if (live) return live.currentStamp()
    return this.registry.store.fetch(this.query.with({ sort: [key], limit: 1 })).map(key.read)[0] ?? undefined
  }

  override tally(scope: Scope | undefined, path: Path, withCounts: boolean): Tally {
    if (this.query.isWindow) return super.tally(scope, path, withCounts)
    const live = this.#follow(scope, () =>
      this.#share(`tally${withCounts}${keyOf(path.text)}`, LiveTally, path, withCounts),
    )
    return live ? live.tally : this.registry.store.tally(this.query, path, withCounts)
  }

  explain(): Explanation {
    return this.registry.store.explain(this.query)
  }

  requery(): void {
    const { condition, filterKey } = this.query
    const isOwn = ({ query }: Registered): boolean =>
      filterKey ? query.filterKey === filterKey : query.condition === condition
    batch(() => this.registry.outdate(isOwn))
  }

  /** The read itself depends only on which documents there are, in what order and with which fields. */
  override tracked(
    scope: Scope,
    projection: KeyedProjection | undefined,
    currentScope: () => Scope | undefined,
  ): readonly Doc[] {
    const { store } = this.registry
    const { table } = store
    const show = projection?.project ?? ((document: Doc) => document)
    const outline = (document: Doc): Doc => ({ id: table.idOf(document), fields: Object.keys(show(document)) })
    const run = currentReadings()

    return this.documents(scope, { key: `outline${projection?.key}`, project: outline }).map(({ id, fields }) => {
      let latest = table.get(id)!
      const readLate = new Set<string>()
      const dependOn = (field: string, on: Scope): unknown =>
        new QueryResults(this.registry, store.compile({ [table.primaryKey]: id }), this.presenter).documents(
          on,
          oneField(field),
        )
      const get = (field: string): unknown => {
        const current = currentScope()
        countRead()
        if (current) dependOn(field, current)
        // A tracked function may return the document, for a component to read its fields afterwards.
        else if (!readLate.has(field)) {
          readLate.add(field)
          run?.extend?.(() => dependOn(field, { owner: scope.owner }))
        }
        const document = table.get(id) ?? latest
        if (!isInTransaction()) latest = document
        return getField(show(document), field)
      }
      const tracked: Doc = {}
      for (const field of fields as string[]) {
        Object.defineProperty(tracked, field, { enumerable: true, get: () => get(field) })
      }
      return tracked
    })
  }

  override observe(
    projection: KeyedProjection | undefined,
    deliver: (change: ListChange) => void,
    skipInitial: boolean,
    owner: Owner,
  ): Subscription {
    const live = this.rows(projection)
    live.stamp()
    const mailbox = skipInitial ? [] : diff([], live.visibleRows(), live.idOf)
    live.mailboxes.add(mailbox)
    const run = (): void => {
      if (subscription.isOpen) live.stamp()
      for (const change of mailbox.splice(0)) if (subscription.isOpen) attempt(() => deliver(change))
    }
    const subscription = new Subscription(live, { queuedAt: undefined, run }, owner, () =>
      live.mailboxes.delete(mailbox),
    )
    try {
      batch(run)
    } catch (error) {
      subscription.stop()
      throw error
    }
    return subscription
  }

  /** The live query of its documents. */
  rows(projection: KeyedProjection | undefined): LiveRows {
    return this.#share(`rows${this.query.orderKey} ${projection?.key}`, LiveRows, projection?.project)
  }

  /** Finds the live query of this kind for the selector, or makes one. */
  #share<L extends LiveQuery, A extends unknown[]>(kind: string, Live: LiveClass<L, A>, ...rest: A): L {
    const { registry, query } = this
    const { filterKey } = query
    const key = filterKey && `${kind} ${filterKey}`
    return ((key && registry.get(key)) as L | undefined) || new Live(registry, query, key, ...rest)
  }

  #followFew(scope: Scope | undefined, isCount: boolean): unknown {
    return scope && !scope.adapter ? currentReadings()?.followFew?.(this, scope.owner, isCount) : undefined
  }

  /** Depends on a live query and returns it, up to date. Returns nothing if the read must go to the store. */
  #follow<L extends LiveQuery>(scope: Scope | undefined, find: () => L): L | undefined {
    if (!scope || this.registry.isClosed || dependOnTransaction(scope.adapter)) return undefined
    const live = find()
    depend(live, scope.adapter, scope.owner)
    return live
  }

  #timed<R>(read: () => R): R {
    if (!this.onRead) return read()
    const start = performance.now()
    const result = read()
    this.onRead(performance.now() - start)
    return result
  }
}

/** What stands behind a cursor, if that is a collection's. */
export function queryResultsOf(cursor: object): QueryResults | undefined {
  const results = partsOfCursor(cursor)?.results
  return results?.query && (results as QueryResults)
}
