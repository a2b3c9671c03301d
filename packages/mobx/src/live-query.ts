import { type Fetched, track } from '@eddydb/core'
import { _isComputingDerivation, computed, type IComputedValue, transaction } from 'mobx'
import { Read } from './adapter'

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
  return computed(() => {
    const tracked = track(query)
    if (_isComputingDerivation()) {
      const read = new Read()
      read.depend()
      read.onRelease(tracked.subscribe(() => read.notify(), transaction))
    }
    return tracked.get()
  })
}
