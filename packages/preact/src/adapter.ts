import type { Dependency, ReactivityAdapter } from '@eddydb/core'
import { batch, signal } from '@preact/signals-core'

/**
 * Reads that no effect watches: those outside any computation, and those of a computed that is read by hand. Preact
 * tells neither from the other, nor when such a computed is dropped. So they are kept only for the present tick, and a
 * computed that made one runs again when it is next read.
 */
const unwatched = new Set<Read>()
const MAX_UNWATCHED = 256
let isReleaseDue = false

function releaseUnwatched(): void {
  for (const read of unwatched) read.release()
}

function keepBriefly(read: Read): void {
  if (unwatched.size >= MAX_UNWATCHED) releaseUnwatched()
  unwatched.add(read)
  if (isReleaseDue) return
  isReleaseDue = true
  queueMicrotask(() => {
    isReleaseDue = false
    releaseUnwatched()
  })
}

/** Ties one read of a collection to the running effect or computed. */
export class Read implements Dependency {
  #close: (() => void) | undefined
  #isWatched = false
  readonly #hasChanged = signal(false, {
    watched: () => {
      this.#isWatched = true
      unwatched.delete(this)
    },
    unwatched: () => this.release(),
  })

  depend(): void {
    void this.#hasChanged.value
  }

  notify(): void {
    this.#hasChanged.value = true
  }

  onRelease(close: () => void): void {
    this.#close = close
    if (!this.#isWatched) keepBriefly(this)
  }

  /** A computed may outlive its watchers. It will hear of no further write, so it must not trust its value. */
  release(): void {
    unwatched.delete(this)
    this.#close?.()
    this.notify()
  }
}

/**
 * Makes reads of a collection reactive in `effect` and `computed`. Pass it as the `reactivity` option.
 *
 * @example
 * import reactivity from '@eddydb/preact'
 *
 * const todos = new Collection<Todo>({ reactivity })
 */
export const preactReactivityAdapter: ReactivityAdapter = {
  create: () => new Read(),
  onDispose: (close, read: Read) => read.onRelease(close),
  batch,
}
