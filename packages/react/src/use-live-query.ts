import { type CollectionStatus, type Fetched, track } from '@eddydb/core'
import type { DependencyList } from 'react'
import { useSnapshot } from './snapshot'

/**
 * The value of a function that reads collections, kept current. A returned cursor is fetched.
 * `deps` lists the props and state that it uses; without them, it is run whenever it is a new function.
 */
export function useLiveQuery<R>(query: () => R, deps: DependencyList = [query]): Fetched<R> {
  return useSnapshot(() => track(query), deps)
}

/** Whether a collection is loading, is ready, or failed to load, kept current. */
export function useCollectionStatus(collection: { status(): CollectionStatus }): CollectionStatus {
  return useLiveQuery(() => collection.status(), [collection])
}
