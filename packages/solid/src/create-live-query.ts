import { type CollectionStatus, type Fetched, track } from '@eddydb/core'
import { type Accessor, batch, createMemo, onCleanup } from 'solid-js'
import { isServer } from 'solid-js/web'
import { createDependency } from './adapter'

/**
 * A memo of a function that reads collections, signals and props. It stops with its owner.
 *
 * @example
 * import { createEffect } from 'solid-js'
 *
 * const open = createLiveQuery(() => todos.find({ done: false }))
 * createEffect(() => console.log(open().length))
 */
export function createLiveQuery<R>(query: () => R): Accessor<Fetched<R>> {
  const tracked = track(query)
  // On the server a memo never runs again, so it would miss what is written while the page waits for a resource.
  if (isServer) return () => tracked.run()
  const { depend, notify } = createDependency()
  const value = createMemo(() => {
    depend()
    return tracked.run()
  })
  onCleanup(tracked.subscribe(notify, batch))
  return value
}

/**
 * Whether a collection is loading, is ready, or failed to load. Pass an accessor to follow a choice of collection.
 *
 * @example
 * const status = createCollectionStatus(todos)
 * const isLoading = () => status().state === 'loading'
 */
export function createCollectionStatus(
  collection: { status(): CollectionStatus } | Accessor<{ status(): CollectionStatus }>,
): Accessor<CollectionStatus> {
  return createLiveQuery(() => (typeof collection === 'function' ? collection() : collection).status())
}
