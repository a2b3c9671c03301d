import { type Fetched, track } from '@eddydb/core'
import { _isComputingDerivation, computed, type IComputedValue, transaction } from 'mobx'
import { Read } from './adapter'

/** Runs a function, and ties the running computed to what it reads from collections. */
function follow<R>(query: () => R): Fetched<R> {
  const tracked = track(query)
  const read = new Read()
  read.depend()
  read.onRelease(tracked.subscribe(() => read.notify(), transaction))
  return tracked.get()
}

/**
 * A computed value of a function that reads collections and observables. It holds nothing while unobserved.
 *
 * @example
 * import { autorun } from 'mobx'
 *
 * const open = liveQuery(() => todos.find({ done: false }))
 * autorun(() => console.log(open.get().length))
 */
export function liveQuery<R>(query: () => R): Pick<IComputedValue<Fetched<R>>, 'get'> {
  // Boxed, so that a returned cursor is fetched one level up, and a change of its rows does not rerun the function.
  const returned = computed(() => follow(() => ({ result: query() })))
  return computed(() => {
    // Nothing keeps the value of an unobserved computed, so it need hear of no write.
    if (!_isComputingDerivation()) return track(query).get()
    const { result } = returned.get()
    return follow(() => result)
  })
}
