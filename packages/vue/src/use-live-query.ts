import { type CollectionStatus, type Fetched, track } from '@eddydb/core'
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

/** Whether an effect scope is running that will be stopped. The server never unmounts its components. */
function isInMortalScope(): boolean {
  return !!getCurrentScope()?.active && !(hasInjectionContext() && inject(ssrContextKey, null))
}

/**
 * A read-only, shallow ref of a function that reads collections, refs and props. A returned cursor is fetched.
 * It stops with its effect scope. Without one, it holds its queries open only while something watches it.
 */
export function useLiveQuery<R>(query: () => R): ComputedRef<Fetched<R>> {
  if (!isInMortalScope()) return computed(() => readOnce(query))
  const tracked = track(query)
  const version = shallowRef(0)
  onScopeDispose(tracked.subscribe(() => version.value++))
  return computed(() => {
    void version.value
    return tracked.run()
  })
}

function readOnce<R>(query: () => R): Fetched<R> {
  const tracked = track(query)
  const read = new Read()
  read.depend()
  read.onRelease(tracked.subscribe(() => read.notify()))
  return tracked.get()
}

/** Whether a collection is loading, is ready, or failed to load. Pass a ref or a getter to follow a choice of collection. */
export function useCollectionStatus(
  collection: MaybeRefOrGetter<{ status(): CollectionStatus }>,
): ComputedRef<CollectionStatus> {
  return useLiveQuery(() => toValue(collection).status())
}
