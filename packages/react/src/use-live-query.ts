import { type Fetched, track } from '@eddydb/core'
import { type DependencyList, useMemo, useSyncExternalStore } from 'react'

/** The value of a function that reads collections, kept current. Without `deps`, a new function is run afresh. */
export function useLiveQuery<R>(query: () => R, deps: DependencyList = [query]): Fetched<R> {
  const { subscribe, get } = useMemo(() => {
    const tracked = track(query)
    return { subscribe: (listener: () => void) => tracked.subscribe(listener), get: () => tracked.get() }
  }, deps)
  return useSyncExternalStore(subscribe, get, get)
}
