import type { Versions } from '../engine/table'
import type { Changeset, LoadResponse, PersistenceAdapter, StorageContext } from '../persistence/adapter'
import { resolveIncoming } from '../persistence/incoming'
import { toSelector } from '../query/query'
import type { ReactivityAdapter } from '../reactive/dependency'
import { ReactiveValue } from '../reactive/reactive-value'
import { batch, later } from '../reactive/scheduler'
import type { AnyItem } from '../types/paths'
import type { Selector } from '../types/selector'
import { keyOf } from '../values/compare'
import type { Doc } from '../values/document'
import { EddyError, SyncError } from '../values/errors'

/** What an `AutoFetchCollection` takes beyond a collection's options. */
export interface FetchOptions<T extends AnyItem> {
  /** Gets the items of a query from the server, when the query is first observed. */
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
export class Fetcher {
  /** In the order of their latest answers. */
  readonly #queries = new Map<string, OpenQuery>()
  /** A cell for each key that has been asked about while it was open. The empty key stands for any. */
  readonly #loading = new Map<string, ReactiveValue<boolean>>()
  /** Changes whenever a query opens or closes. */
  readonly #roster = new ReactiveValue({})
  #deliver!: (data: LoadResponse<Doc>) => void | Promise<void>
  #context!: StorageContext<Doc>
  readonly adapter: PersistenceAdapter
  readonly #options: FetchOptions<Doc>

  constructor(options: FetchOptions<Doc>) {
    this.#options = options
    this.adapter = {
      changesOnly: !options.push,
      register: async (onChange, context) => {
        this.#deliver = onChange
        this.#context = context!
        await options.registerRemoteChange?.(async () => {
          await Promise.all([...this.#queries].map(([key, query]) => this.#fetch(key, query)))
        })
      },
      load: async () => ({ patches: [] }),
      save: async (items, changes) => options.push?.(changes, items),
      unregister: async () => this.#queries.clear(),
    }
  }

  open(selector: Doc): void {
    const key = keyOf(selector)
    const known = this.#queries.get(key)
    const query = known ?? { selector, observers: 0, fetches: 0, purges: 0, items: new Map(), isLoading: true }
    query.observers++
    query.purges++
    if (known) return
    this.#queries.set(key, query)
    // A query opens during a read, where no reader may be notified.
    queueMicrotask(() => void this.#fetch(key, query))
  }

  close(selector: Doc): void {
    const key = keyOf(selector)
    const query = this.#queries.get(key)
    if (!query || query.observers === 0 || --query.observers > 0) return
    const purge = ++query.purges
    later(() => {
      if (query.purges !== purge || !this.#queries.delete(key)) return
      this.#showLoading(key)
      this.#loading.delete(key)
      this.#publish(query.items).catch(this.#context.report)
    }, this.#options.purgeDelay ?? 10_000)
  }

  isLoading(selector: Doc | undefined, adapter: ReactivityAdapter | undefined): boolean {
    const key = selector ? keyOf(selector) : ''
    if (key && !this.#queries.has(key)) {
      // Read only to hear when the query opens.
      this.#roster.get(adapter)
      return false
    }
    if (!this.#loading.has(key)) this.#loading.set(key, new ReactiveValue(false))
    const cell = this.#loading.get(key)!
    cell.value ||= this.#isBusy(key)
    return cell.get(adapter)
  }

  #isBusy(key: string): boolean {
    return key ? !!this.#queries.get(key)?.isLoading : [...this.#queries.values()].some((query) => query.isLoading)
  }

  #showLoading(key: string): void {
    batch(() => {
      this.#roster.set({})
      for (const one of [key, '']) this.#loading.get(one)?.set(this.#isBusy(one))
    })
  }

  async #fetch(key: string, query: OpenQuery): Promise<void> {
    const fetch = ++query.fetches
    const isCurrent = (): boolean => query.fetches === fetch && this.#queries.get(key) === query
    try {
      query.isLoading = true
      this.#showLoading(key)
      const data = await this.#options.fetchQueryItems(query.selector)
      if (!isCurrent()) return
      const { items } = query
      const versions = resolveIncoming(data, this.#context.primaryKey, {
        get: (id) => items.get(id),
        ids: () => items.keys(),
      })
      for (const [id, item] of versions) {
        if (item) items.set(id, item)
        else items.delete(id)
      }
      this.#queries.delete(key)
      this.#queries.set(key, query)
      await this.#publish(versions)
    } catch (cause) {
      this.#context.report(
        cause instanceof EddyError ? cause : new SyncError(`Fetching a query failed: ${String(cause)}`, { cause }),
      )
    }
    if (!isCurrent()) return
    query.isLoading = false
    this.#showLoading(key)
  }

  /** Gives each of these ids the merged versions of all queries that hold it, or removes it if none does. */
  async #publish(touched: Versions): Promise<void> {
    const { mergeItems = (a: Doc, b: Doc) => ({ ...a, ...b }) } = this.#options
    const changes: Changeset<Doc> = { added: [], modified: [], removed: [] }
    const queries = [...this.#queries.values()]
    for (const id of touched.keys()) {
      const versions = queries.map(({ items }) => items.get(id)).filter((item) => item !== undefined)
      if (versions.length > 0) changes.modified.push(versions.reduce((a, b) => mergeItems(a, b)))
      else changes.removed.push({ [this.#context.primaryKey]: id })
    }
    await this.#deliver({ changes })
  }
}

/** A predicate cannot be sent to a server, so it asks for everything. */
export function toRemote(filter: unknown): Doc {
  const selector = toSelector(filter ?? {})
  return typeof selector === 'function' ? {} : selector
}
