import { depend, inScope, type ReactivityAdapter } from './dependency'
import { batch, schedule } from './scheduler'
import { countRead } from './scope'
import { Source } from './source'

/** One reactive value. */
export class Cell<T> extends Source {
  constructor(public value: T) {
    super()
  }

  stamp(): T {
    return this.value
  }

  get(adapter: ReactivityAdapter | undefined): T {
    countRead()
    depend(this, inScope(adapter))
    return this.value
  }

  set(value: T): void {
    if (value === this.value) return
    this.value = value
    batch(() => schedule(this))
  }
}
