import { type Fetched, track } from '@eddydb/core'
import { batch, computed, type ReadonlySignal } from '@preact/signals-core'
import { Read } from './adapter'

/** Runs a function, and ties the running computed to what it reads from collections. */
function follow<R>(query: () => R): Fetched<R> {
  const tracked = track(query)
  const read = new Read()
  read.depend()
  try {
    return tracked.get()
  } finally {
    read.onRelease(tracked.subscribe(() => read.notify(), batch))
  }
}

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
  // Boxed, so that a returned cursor is fetched one level up, and a change of its rows does not rerun the function.
  const returned = computed(() => follow(() => ({ result: query() })))
  return computed(() => {
    const { result } = returned.value
    return follow(() => result)
  })
}
