/* eslint-disable @typescript-eslint/no-explicit-any -- the same generic parameters and defaults as SignalDB's */
import { Fetcher, type FetchOptions, toRemote } from '../compat/fetcher'
import type { PersistenceAdapter } from '../persistence/adapter'
import { combinePersistenceAdapters } from '../persistence/combine'
import type { ReactivityAdapter } from '../reactive/dependency'
import type { CollectionOptions } from '../types/options'
import type { AnyItem, BaseItem } from '../types/paths'
import type { Selector } from '../types/selector'
import type { Doc } from '../values/document'
import { Collection } from './collection'

/** A collection's options, with those for fetching. */
export interface AutoFetchCollectionOptions<
  T extends AnyItem,
  I = any,
  E extends AnyItem = T,
  U = E,
  K extends string = 'id' | '_id',
>
  extends CollectionOptions<T, I, E, U, K>, FetchOptions<T> {}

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

  /** With `persistence`, that is a cache in front of the server. */
  constructor(options: AutoFetchCollectionOptions<T, I, E, U, K | '_id'>) {
    const fetcher = new Fetcher(options as unknown as FetchOptions<Doc>)
    const remote = fetcher.adapter as PersistenceAdapter<T, I>
    const own = ['fetchQueryItems', 'purgeDelay', 'registerRemoteChange', 'mergeItems', 'push']
    super({
      ...Object.fromEntries(Object.entries(options).filter(([name]) => !own.includes(name))),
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

  /** Undoes one `registerQuery`. The items go after `purgeDelay`, unless another query holds them. */
  unregisterQuery(selector: Selector<T>): void {
    this.#fetcher.close(toRemote(selector))
  }

  /** Whether this query is being fetched. Without one, whether anything is being fetched, loaded or pushed. Reactive. */
  override isLoading(selector?: Selector<T>): boolean {
    return this.#fetcher.isLoading(selector && toRemote(selector), this.#reactivity) || (!selector && super.isLoading())
  }
}
