import type { Dependency, ReactivityAdapter } from '@eddydb/core'
import { createSubscriber } from 'svelte/reactivity'

/**
 * Runs `start` if an effect, a derived or a template is running. That reader is rerun by `notify`, and the function
 * that `start` returns is called once the reader has been rerun or destroyed.
 */
export function whileRead(start: (notify: () => void) => (() => void) | undefined): void {
  createSubscriber(start)()
}

interface Read extends Dependency {
  close?: () => void
}

function createRead(): Read {
  const read: Read = {
    notify() {},
    depend: () =>
      whileRead((notify) => {
        read.notify = notify
        return () => read.close?.()
      }),
  }
  return read
}

/**
 * Makes reads of a collection reactive in `$effect`, `$derived` and templates. Pass it as the `reactivity` option.
 *
 * @example
 * import reactivity from '@eddydb/svelte'
 *
 * const todos = new Collection<Todo>({ reactivity })
 */
export const svelteReactivityAdapter: ReactivityAdapter = {
  create: createRead,
  onDispose: (close, read: Read) => void (read.close = close),
  // The same as `$effect.tracking()`, which would have every user compile this package.
  isInScope() {
    let isTracking = false
    whileRead(() => void (isTracking = true))
    return isTracking
  },
}
