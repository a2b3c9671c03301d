import { type Fetched, track } from '@eddydb/core'
import { batch, computed, type ReadonlySignal } from '@preact/signals-core'
import { Read } from './adapter'

/**
 * A signal of a function that reads collections and other signals. Like any computed, it needs no disposal.
 *
 * @example
 * import { effect } from '@preact/signals-core'
 *
 * const open = liveQuery(() => todos.find({ done: false }))
 * effect(() => console.log(open.value.length))
 */
export function liveQuery<R>(query: () => R): ReadonlySignal<Fetched<R>> {
  return computed(() => {
    const tracked = track(query)
    const read = new Read()
    read.depend()
    try {
      return tracked.get()
    } finally {
      read.onRelease(tracked.subscribe(() => read.notify(), batch))
    }
  })
}
