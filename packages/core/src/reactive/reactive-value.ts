import { depend, inScope, type ReactivityAdapter } from './dependency'
import { batch } from './scheduler'
import { countRead } from './scope'
import { Source } from './source'

class ValueSource extends Source {
  constructor(readonly stamp: () => unknown) {
    super()
  }
}

/**
 * One value that `watch`, the bindings and reactivity adapters follow, as they follow a query.
 *
 * @example
 * const isOnline = new ReactiveValue(true)
 * watch(() => isOnline.get(), console.log)
 * isOnline.set(false)
 */
export class ReactiveValue<T> {
  /** Reading this is not reactive, and assigning it tells nobody. */
  value: T
  readonly #source = new ValueSource(() => this.value)

  /** Starts with this value. */
  constructor(value: T) {
    this.value = value
  }

  /** Reads it reactively. A framework's own effects follow it only through that framework's `adapter`. */
  get(adapter?: ReactivityAdapter): T {
    countRead()
    depend(this.#source, inScope(adapter))
    return this.value
  }

  /** Tells its readers, unless the value is the very same. Inside a batch they hear at its end. */
  set(value: T): void {
    if (value === this.value) return
    this.value = value
    batch(() => this.#source.touch())
  }
}
