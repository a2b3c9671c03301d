import { assertInInjectionContext, computed, DestroyRef, inject, type Injector, type Signal } from '@angular/core'
import { type Fetched, track } from '@eddydb/core'
import { createDependency } from './adapter'

/**
 * A signal of a function that reads collections, signals and inputs. It stops when the component or service that made
 * it is destroyed. Outside an injection context, pass an `injector`.
 *
 * @example
 * class TodoList {
 *   readonly open = liveQuery(() => todos.find({ done: false })) // In the template: open()
 * }
 */
export function liveQuery<R>(
  query: () => R,
  {
    injector,
  }: {
    /** The query stops when this injector is destroyed. By default it is that of the injection context. */
    injector?: Injector
  } = {},
): Signal<Fetched<R>> {
  if (!injector) assertInInjectionContext(liveQuery)
  const destroyRef = injector ? injector.get(DestroyRef) : inject(DestroyRef)
  // Boxed, so that a returned cursor is fetched one level up, and a change of its rows does not rerun the function.
  const returned = computed(follow(() => ({ result: query() }), destroyRef))
  let result: R
  const fetch = follow(() => result, destroyRef)
  return computed(() => {
    result = returned().result
    return fetch()
  })
}

/** Gives a function that runs `query`, and ties the running computed to what it reads from collections. */
function follow<R>(query: () => R, destroyRef: DestroyRef): () => Fetched<R> {
  const tracked = track(query)
  const { depend, notify } = createDependency()
  destroyRef.onDestroy(tracked.subscribe(notify))
  return () => {
    depend()
    return tracked.run()
  }
}
