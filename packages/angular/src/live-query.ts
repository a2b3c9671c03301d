import { assertInInjectionContext, computed, DestroyRef, inject, type Injector, type Signal } from '@angular/core'
import { type Fetched, track } from '@eddydb/core'
import { createDependency } from './adapter'

/**
 * A signal of a function that reads collections, signals and inputs. It stops when the component or service that
 * made it is destroyed. Outside an injection context, pass an `injector`.
 */
export function liveQuery<R>(query: () => R, { injector }: { injector?: Injector } = {}): Signal<Fetched<R>> {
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
