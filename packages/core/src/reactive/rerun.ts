import { attempt, batch, schedule } from './scheduler'
import { collectInto } from './scope'
import type { Job } from './shared'
import { hasChanged, type Reading, Subscription } from './source'

/**
 * Reads a value and reports it, now and after each commit that changes what was read. Returns a function that stops it.
 * Unlike a `Tracker` it keeps no value and has one listener, and an app that needs no more does not ship that class.
 */
export function rerunOnChange<T>(read: () => T, report: (value: T) => void): () => void {
  let readings: Reading[] = []
  let subscriptions: Subscription[] = []

  /** The new subscriptions open before the old ones close, so a live query that is read again is never idle. */
  function follow(now: Reading[]): void {
    const old = subscriptions
    readings = now
    subscriptions = now.map(({ source, owner }) => new Subscription(source, job, owner))
    for (const subscription of old) subscription.stop()
  }

  function run(): void {
    const now: Reading[] = []
    let value: T
    try {
      value = collectInto(now, read)
    } finally {
      follow(now)
      // `read` may have written to what it read.
      schedule(job)
    }
    collectInto(undefined, () => report(value))
  }

  const job: Job = { run: () => readings.some(hasChanged) && attempt(run) }
  const stop = (): void => follow([])
  try {
    batch(run)
  } catch (error) {
    stop()
    throw error
  }
  return stop
}
