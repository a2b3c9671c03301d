import type { Dependency, ReactivityAdapter } from '@eddydb/core'
import { _isComputingDerivation, autorun, createAtom, transaction } from 'mobx'

/** Ties one read of a collection to the running reaction or computed. */
export class Read implements Dependency {
  #close: (() => void) | undefined
  #isObserved = false
  readonly #atom = createAtom(
    'EddyDB query',
    () => (this.#isObserved = true),
    () => {
      this.#isObserved = false
      this.#close?.()
    },
  )

  depend(): void {
    this.#atom.reportObserved()
  }

  notify(): void {
    this.#atom.reportChanged()
    // A reaction that has written to what it just read is not among the atom's observers until its run ends. This
    // autorun waits for that, and needs no disposal since it observes nothing.
    if (this.#isObserved) autorun(() => this.#atom.reportChanged(), { requiresObservable: false })
  }

  onRelease(close: () => void): void {
    this.#close = close
    if (this.#isObserved) return
    // A computed that an action reads is tracked, but MobX calls neither hook for it. In MobX 6 that holds even if
    // a reaction comes to observe it: the notice then makes it read again, this time with hooks.
    queueMicrotask(() => {
      if (this.#isObserved) return
      close()
      this.notify()
    })
  }
}

/**
 * Makes reads of a collection reactive in reactions, computeds and observers. Pass it as the `reactivity` option.
 *
 * @example
 * import reactivity from '@eddydb/mobx'
 *
 * const todos = new Collection<Todo>({ reactivity })
 */
export const mobxReactivityAdapter: ReactivityAdapter = {
  create: () => new Read(),
  // An atom's `reportObserved` would miss a computed that an action reads, though MobX caches its value.
  isInScope: _isComputingDerivation,
  onDispose: (close, read: Read) => read.onRelease(close),
  batch: transaction,
}
