import { later } from '../reactive/scheduler'

/** A failed save is tried again after each of these pauses, and then only on a new write or a `flush`. */
const RETRY_MILLISECONDS = [100, 300, 1000, 3000, 10_000, 30_000]
/** From then on, how long after a failure a new write does not start another attempt. */
const LAST_PAUSE_MILLISECONDS = 1000

/** The pauses between failed saves. */
export class Retries {
  #failures = 0
  /** Stands for the running pause, so that the timer of one that was cut short can tell. */
  #pause: object | undefined
  readonly #retry: () => void

  constructor(retry: () => void) {
    this.#retry = retry
  }

  get isPausing(): boolean {
    return !!this.#pause
  }

  succeed(): void {
    this.#failures = 0
    this.#pause = undefined
  }

  fail(): void {
    const milliseconds = RETRY_MILLISECONDS[this.#failures++]
    const pause = {}
    this.#pause = pause
    later(() => {
      if (this.#pause !== pause) return
      this.#pause = undefined
      if (milliseconds) this.#retry()
    }, milliseconds ?? LAST_PAUSE_MILLISECONDS)
  }
}
