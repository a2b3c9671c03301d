/* eslint-disable @typescript-eslint/no-explicit-any -- the same generic parameters and defaults as SignalDB's */
import { Cell } from '../live/cell'
import type { ReactivityAdapter } from '../live/dependency'
import { batch, later } from '../live/scheduler'
import type { Changeset, LoadResponse, PersistenceAdapter, StorageContext } from '../persistence/adapter'
import { combinePersistenceAdapters } from '../persistence/combine'
import { resolveIncoming, type Versions } from '../persistence/incoming'
import { toSelector } from '../query/query'
import type { CollectionOptions } from '../types/options'
import type { AnyItem, BaseItem } from '../types/paths'
import type { Selector } from '../types/selector'
import { keyOf } from '../values/compare'
import type { Doc } from '../values/document'
import { EddyError, SyncError } from '../values/errors'
import { Collection } from './collection'

export interface AutoFetchCollectionOptions<
  T extends AnyItem,
  I = any,
  E extends AnyItem = T,
  U = E,
  K extends string = 'id' | '_id',
> extends CollectionOptions<T, I, E, U, K> {
  fetchQueryItems: (selector: Selector<T>) => Promise<LoadResponse<T>>
  /** How many milliseconds the items of a query stay after its last observer has gone. 10,000 by default. */
  purgeDelay?: number
  /** Gets a function to call when the server's data has changed. It fetches all open queries again. */
  registerRemoteChange?: (onChange: () => Promise<void>) => Promise<void>
  /** Joins two versions of an item that two queries gave. By default the fields of the later one win. */
  mergeItems?: (itemA: T, itemB: T) => T
  /** Sends local writes. A failed push is tried again, as a failed save is. */
  push?(changes: Changeset<T>, items: T[]): Promise<void>
}

interface OpenQuery {
  selector: Doc
  observers: number
  /** Counts fetches and purges that were started, so that one which has been overtaken can tell. */
  fetches: number
  purges: number
  items: Versions
  isLoading: boolean
}

/** The queries that are observed, each with the items that the server gave for it, as an adapter. */
class Fetcher {
  /** In the order of their latest answers. */
  private readonly queries = new Map<string, OpenQuery>()
  /** A cell for each key that has been asked about while it was open. The empty key stands for any. */
  private readonly loading = new Map<string, Cell<boolean>>()
  /** Changes whenever a query opens or closes. */
  private readonly roster = new Cell({})
  private deliver!: (data: LoadResponse<Doc>) => void | Promise<void>
  private context!: StorageContext<Doc>
  readonly adapter: PersistenceAdapter

  constructor(private readonly options: AutoFetchCollectionOptions<Doc>) {
    this.adapter = {
      changesOnly: !options.push,
      register: async (onChange, context) => {
        this.deliver = onChange
        this.context = context!
        await options.registerRemoteChange?.(async () => {
          await Promise.all([...this.queries].map(([key, query]) => this.fetch(key, query)))
        })
      },
      load: async () => ({ patches: [] }),
      save: async (items, changes) => options.push?.(changes, items),
      unregister: async () => this.queries.clear(),
    }
  }

  open(selector: Doc): void {
    const key = keyOf(selector)
    const known = this.queries.get(key)
    const query = known ?? { selector, observers: 0, fetches: 0, purges: 0, items: new Map(), isLoading: true }
    query.observers++
    query.purges++
    if (known) return
    this.queries.set(key, query)
    // A query opens during a read, where no reader may be notified.
    queueMicrotask(() => void this.fetch(key, query))
  }

  close(selector: Doc): void {
    const key = keyOf(selector)
    const query = this.queries.get(key)
    if (!query || query.observers === 0 || --query.observers > 0) return
    const purge = ++query.purges
    later(() => {
      if (query.purges !== purge || !this.queries.delete(key)) return
      this.showLoading(key)
      this.loading.delete(key)
      this.publish(query.items).catch(this.context.report)
    }, this.options.purgeDelay ?? 10_000)
  }

  isLoading(selector: Doc | undefined, adapter: ReactivityAdapter | undefined): boolean {
    const key = selector ? keyOf(selector) : ''
    if (key && !this.queries.has(key)) return !this.roster.get(adapter)
    if (!this.loading.has(key)) this.loading.set(key, new Cell(false))
    const cell = this.loading.get(key)!
    cell.value ||= this.isBusy(key)
    return cell.get(adapter)
  }

  private isBusy(key: string): boolean {
    return key ? !!this.queries.get(key)?.isLoading : [...this.queries.values()].some((query) => query.isLoading)
  }

  private showLoading(key: string): void {
    batch(() => {
      this.roster.set({})
      for (const one of [key, '']) this.loading.get(one)?.set(this.isBusy(one))
    })
  }

  private async fetch(key: string, query: OpenQuery): Promise<void> {
    const fetch = ++query.fetches
    const isCurrent = (): boolean => query.fetches === fetch && this.queries.get(key) === query
    try {
      query.isLoading = true
      this.showLoading(key)
      const data = await this.options.fetchQueryItems(query.selector)
      if (!isCurrent()) return
      const { items } = query
      const versions = resolveIncoming(data, this.context.primaryKey, {
        get: (id) => items.get(id),
        ids: () => items.keys(),
      })
      for (const [id, item] of versions) {
        if (item) items.set(id, item)
        else items.delete(id)
      }
      this.queries.delete(key)
      this.queries.set(key, query)
      await this.publish(versions)
    } catch (cause) {
      this.context.report(
        cause instanceof EddyError ? cause : new SyncError(`Fetching a query failed: ${String(cause)}`, { cause }),
      )
    }
    if (!isCurrent()) return
    query.isLoading = false
    this.showLoading(key)
  }

  /** Gives each of these ids the merged versions of all queries that hold it, or removes it if none does. */
  private async publish(touched: Versions): Promise<void> {
    const { mergeItems = (a: Doc, b: Doc) => ({ ...a, ...b }) } = this.options
    const changes: Changeset<Doc> = { added: [], modified: [], removed: [] }
    const queries = [...this.queries.values()]
    for (const id of touched.keys()) {
      const versions = queries.map(({ items }) => items.get(id)).filter((item) => item !== undefined)
      if (versions.length > 0) changes.modified.push(versions.reduce((a, b) => mergeItems(a, b)))
      else changes.removed.push({ [this.context.primaryKey]: id })
    }
    await this.deliver({ changes })
  }
}

/** A predicate cannot be sent to a server, so it asks for everything. */
function toRemote(filter: unknown): Doc {
  const selector = toSelector(filter ?? {})
  return typeof selector === 'function' ? {} : selector
}

/** A collection that fetches the items of each query when it is first observed, and drops them when none needs them. */
export class AutoFetchCollection<
  T extends AnyItem = BaseItem,
  I = any,
  E extends AnyItem = T,
  U = E,
  K extends string = 'id',
> extends Collection<T, I, E, U, K> {
  readonly #fetcher: Fetcher
  readonly #reactivity: ReactivityAdapter | undefined

  constructor(options: AutoFetchCollectionOptions<T, I, E, U, K | '_id'>) {
    const fetcher = new Fetcher(options as unknown as AutoFetchCollectionOptions<Doc>)
    const remote = fetcher.adapter as PersistenceAdapter<T, I>
    super({
      ...options,
      persistence: options.persistence ? combinePersistenceAdapters(remote, options.persistence) : remote,
    })
    this.#fetcher = fetcher
    this.#reactivity = options.reactivity
    this.on('observer.created', (selector) => fetcher.open(toRemote(selector)))
    this.on('observer.disposed', (selector) => fetcher.close(toRemote(selector)))
  }

  /** Fetches and keeps a query's items as if it had an observer, until `unregisterQuery`. */
  registerQuery(selector: Selector<T>): void {
    this.#fetcher.open(toRemote(selector))
  }

  unregisterQuery(selector: Selector<T>): void {
    this.#fetcher.close(toRemote(selector))
  }

  /** Whether this query is being fetched. Without one, whether anything is being fetched, loaded or pushed. Reactive. */
  override isLoading(selector?: Selector<T>): boolean {
    return this.#fetcher.isLoading(selector && toRemote(selector), this.#reactivity) || (!selector && super.isLoading())
  }
}
