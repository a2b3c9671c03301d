import { depend, inScope, type ReactivityAdapter } from './dependency'
import { batch, schedule } from './scheduler'
import { countRead } from './scope'
import { Source } from './source'

/**
 * One value that `watch`, the bindings and reactivity adapters follow, as they follow a query.
 *
 * @example
 * const isOnline = new ReactiveValue(true)
 * watch(() => isOnline.get(), console.log)
 * isOnline.set(false)
 */
export class ReactiveValue<T> extends Source {
  /** `value` reads it without depending on it. */
  constructor(public value: T) {
    super()
  }

  /** For the tracking of reads, which compares stamps to tell a change. */
  stamp(): T {
    return this.value
  }

  /** Reads it reactively. A framework's own effects follow it only through that framework's `adapter`. */
  get(adapter?: ReactivityAdapter): T {
    countRead()
    depend(this, inScope(adapter))
    return this.value
  }

  /** Tells its readers, unless the value is the very same. Inside a batch they hear at its end. */
  set(value: T): void {
    if (value === this.value) return
    this.value = value
    batch(() => schedule(this))
  }
}
