import { type CollectionStatus, type Fetched, track, type Tracked } from '@eddydb/core'
import {
  computed,
  type ComputedRef,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  toValue,
} from 'vue'
import { Read } from './read'

/** A server never stops the scopes of its components, nor those of stores that are made before it renders. */
function isOnServer(): boolean {
  return typeof document === 'undefined' || (hasInjectionContext() && !!inject(ssrContextKey, null))
}

/**
 * A read-only, shallow ref of a function that reads collections, refs and props. A returned cursor is fetched. It stops
 * with its effect scope. Without one, or on a server, it holds its queries only while something watches it.
 *
 * @example
 * import { ref } from 'vue'
 *
 * const done = ref(false)
 * const shown = useLiveQuery(() => todos.find({ done: done.value }))
 * console.log(shown.value.length)
 */
export function useLiveQuery<R>(query: () => R): ComputedRef<Fetched<R>> {
  const tracked = track(query)
  const depend = getCurrentScope()?.active && !isOnServer() ? followInScope(tracked) : followWhileWatched(tracked)
  return computed(() => {
    try {
      return tracked.run()
    } finally {
      depend()
    }
  })
}

function followInScope(tracked: Tracked<unknown>): () => void {
  const version = shallowRef(0)
  onScopeDispose(tracked.subscribe(() => version.value++))
  return () => void version.value
}

function followWhileWatched(tracked: Tracked<unknown>): () => void {
  let isStopped = false
  let stop: (() => void) | undefined
  const stopForGood = (): void => {
    isStopped = true
    stop?.()
  }
  if (getCurrentScope()) onScopeDispose(stopForGood)
  return () => {
    stop?.()
    if (isStopped) return
    const read = new Read()
    read.depend()
    stop = tracked.subscribe(() => read.notify())
    read.onRelease(stop)
  }
}

/**
 * Whether a collection is loading, is ready, or failed to load. Pass a ref or a getter to follow a choice of
 * collection.
 *
 * @example
 * const status = useCollectionStatus(todos)
 * if (status.value.state === 'loading') console.log('Loading…')
 */
export function useCollectionStatus(
  collection: MaybeRefOrGetter<{ status(): CollectionStatus }>,
): ComputedRef<CollectionStatus> {
  return useLiveQuery(() => toValue(collection).status())
}
