import { Refusal } from '../limits'
import { Recent } from '../recent'

const MINUTE = 60_000

/** A user may spend a minute's requests at once, and gets them back evenly. */
export class RateLimit {
  /** For each user, the time at which all are back. */
  readonly #refilledAt = new Recent<string, number>(200_000)
  readonly #perMinute: number

  constructor(perMinute: number) {
    this.#perMinute = perMinute
  }

  /** Throws a `Refusal` that says when to come back. Without `authorize`, there are no users to tell apart. */
  spend(user: string): void {
    if (!user) return
    const now = performance.now()
    const refilledAt = Math.max(now, this.#refilledAt.get(user) ?? 0) + MINUTE / this.#perMinute
    const excess = refilledAt - now - MINUTE
    if (excess > 0.001)
      throw new Refusal(429, `A user may make ${this.#perMinute} requests a minute.`, {
        retryAfter: Math.ceil(excess / 1000),
      })
    this.#refilledAt.set(user, refilledAt)
  }
}
