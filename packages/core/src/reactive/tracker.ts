import { isInTransaction } from './journal'
import { batch, notify, schedule } from './scheduler'
import { collectInto, countRead } from './scope'
import type { FrameworkBatch, Job } from './shared'
import { currentReadings, hasChanged, type Reading, type Readings, Subscription } from './source'

/** A function whose reads are tracked. `C` is the type of a collection, which this layer does not know. */
export interface Tracked<T, C = object> {
  /** The function's value. It runs again only if something that it read has changed. What it threw is thrown again. */
  get(): T
  /** Runs the function now, for a framework that tracks state of its own in it. */
  run(): T
  /** Whether `get` would run the function. */
  isStale(): boolean
  /** The collections whose documents the last run read. */
  collections(): C[]
  /**
   * Calls `listener` after each commit that leaves the value stale, and at once if it has gone stale since it was
   * computed. Nothing is held open without a listener, so an unused `Tracked` needs no disposal. `together` is as an
   * adapter's `batch`.
   */
  subscribe(listener: () => void, together?: FrameworkBatch): () => void
}

/** A cursor that a function has returned. It stands for the function until what that read by itself changes. */
interface Returned {
  read: () => unknown
  readings: readonly Reading[]
}

function hasAnyChanged(readings: readonly Reading[]): boolean {
  return isInTransaction() || collectInto(undefined, () => readings.some(hasChanged))
}

export class Tracker<T> implements Tracked<T> {
  #readings: Reading[] | undefined
  #subscriptions: Subscription[] = []
  readonly #listeners = new Set<{ call: () => void; together: FrameworkBatch | undefined }>()
  #failed = false
  #outcome: unknown
  #returned: Returned | undefined
  readonly #job: Job = {
    queuedAt: undefined,
    run: () => {
      if (this.#listeners.size === 0 || !this.isStale()) return
      for (const { call, together } of [...this.#listeners]) notify(call, together)
    },
  }
  readonly #compute: () => unknown
  readonly #resultOf: ((value: unknown) => (() => unknown) | undefined) | undefined

  /** `resultOf` may give a way to read what `compute` has returned. That reading is then the value. */
  constructor(compute: () => unknown, resultOf?: (value: unknown) => (() => unknown) | undefined) {
    this.#compute = compute
    this.#resultOf = resultOf
  }

  get(): T {
    if (!this.isStale()) return this.#result()
    const returned = this.#returned
    return this.#evaluate(returned && !hasAnyChanged(returned.readings) ? returned : undefined)
  }

  run(): T {
    return this.#evaluate(undefined)
  }

  isStale(): boolean {
    return !this.#readings || hasAnyChanged(this.#readings)
  }

  collections(): object[] {
    return [...new Set(this.#readings?.flatMap(({ source }) => source.collections?.() ?? []))]
  }

  subscribe(listener: () => void, together?: FrameworkBatch): () => void {
    const call = (): void => {
      if (this.#listeners.has(entry)) listener()
    }
    const entry = { call, together }
    const unsubscribe = (): void => {
      if (this.#listeners.delete(entry) && this.#listeners.size === 0) this.#resubscribe()
    }
    this.#listeners.add(entry)
    try {
      if (this.#listeners.size === 1 && this.#readings) batch(() => this.#resubscribe())
    } catch (error) {
      unsubscribe()
      throw error
    }
    return unsubscribe
  }

  #evaluate(kept: Returned | undefined): T {
    // The function may write to what it has read, so the new subscriptions are checked when the batch ends.
    batch(() => {
      const readings: Reading[] & Readings = kept ? [...kept.readings] : []
      readings.extend = (work) => this.#readings === readings && this.#extend(work)
      try {
        this.#outcome = collectInto(readings, kept ? kept.read : () => this.#computeAndRead(readings))
        this.#failed = false
      } catch (error) {
        this.#outcome = error
        this.#failed = true
      }
      this.#readings = readings
      if (this.#listeners.size > 0) this.#resubscribe()
    })
    return this.#result()
  }

  #computeAndRead(readings: Reading[]): unknown {
    this.#returned = undefined
    const value = this.#compute()
    const read = this.#resultOf?.(value)
    if (!read) return value
    this.#returned = { read, readings: [...readings] }
    return read()
  }

  #extend(work: () => unknown): void {
    const more: Reading[] = []
    collectInto(more, work)
    for (const reading of more) {
      this.#readings!.push(reading)
      if (this.#listeners.size > 0) this.#subscriptions.push(new Subscription(reading.source, this.#job, reading.owner))
    }
  }

  /** The new subscriptions open before the old ones close, so a live query that is read again is never idle. */
  #resubscribe(): void {
    const old = this.#subscriptions
    const readings = (this.#listeners.size > 0 && this.#readings) || []
    this.#subscriptions = readings.map(({ source, owner }, i) => {
      const kept = old[i]
      return kept?.source === source && kept.owner === owner && kept.isOpen
        ? kept
        : new Subscription(source, this.#job, owner)
    })
    old.forEach((subscription, i) => subscription === this.#subscriptions[i] || subscription.stop())
    if (readings.length > 0) schedule(this.#job)
  }

  /** A tracked function that uses this value depends on all that it was computed from. */
  #result(): T {
    const outer = currentReadings()
    if (outer) for (const reading of new Set(this.#readings)) outer.push(reading)
    countRead()
    if (this.#failed) throw this.#outcome
    return this.#outcome as T
  }
}

/** Calls back with a function's value now, and after each commit that changes what the function read. */
export function watchTracked<T>(tracked: Tracked<T>, callback: (value: T) => void): () => void {
  const report = (): void => callback(tracked.get())
  const stop = tracked.subscribe(report)
  try {
    // In one batch, so that a write by the first callback cannot start the second inside it.
    batch(() => collectInto(undefined, report))
  } catch (error) {
    stop()
    throw error
  }
  return stop
}
