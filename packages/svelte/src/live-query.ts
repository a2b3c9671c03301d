import { type Fetched, track } from '@eddydb/core'
import { whileRead } from './adapter'

/**
 * A function that reads collections and state, as a reactive `current` property. Each read of the property runs the
 * function, which is how its reader comes to depend on the state; `$derived` shares one run among many readers.
 *
 * @example
 * const open = liveQuery(() => todos.find({ done: false }))
 * const titles = $derived(open.current.map((todo) => todo.title))
 */
export function liveQuery<R>(query: () => R): { readonly current: Fetched<R> } {
  return {
    get current() {
      const tracked = track(query)
      whileRead((notify) => tracked.subscribe(notify))
      return tracked.get()
    },
  }
}
