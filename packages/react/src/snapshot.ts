import { type DependencyList, useMemo, useRef, useSyncExternalStore } from 'react'

/** Making one must open nothing, since React may throw away the render that made it. */
export interface Store<T> {
  /** Returns the same value until it changes. */
  get(): T
  subscribe(listener: () => void): () => void
}

function hasSameItems(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => Object.is(item, b[i]))
}

/**
 * Renders from a store that is made afresh when `deps` change. A list keeps its identity for as long as it has the
 * same items, even across stores, so it can stand in the dependencies of an effect.
 */
export function useSnapshot<T>(createStore: () => Store<T>, deps: DependencyList): T {
  // Written while rendering, which is safe here: it only ever chooses between two lists with the same items.
  const latest = useRef<T | undefined>(undefined)
  const { subscribe, getSnapshot } = useMemo(() => {
    const store = createStore()
    let cache: { value: T; snapshot: T } | undefined
    return {
      subscribe: (listener: () => void) => store.subscribe(listener),
      getSnapshot(): T {
        const value = store.get()
        if (!cache || !Object.is(cache.value, value)) {
          const previous = cache ? cache.snapshot : latest.current
          cache = { value, snapshot: hasSameItems(previous, value) ? (previous as T) : value }
          latest.current = cache.snapshot
        }
        return cache.snapshot
      },
    }
  }, deps)
  return useSyncExternalStore(subscribe, getSnapshot, getSnapshot)
}
