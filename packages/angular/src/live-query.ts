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
  const tracked = track(query)
  const { depend, notify } = createDependency()
  destroyRef.onDestroy(tracked.subscribe(notify))
  return computed(() => {
    depend()
    return tracked.run()
  })
}
