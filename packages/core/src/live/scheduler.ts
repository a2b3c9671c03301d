import { atomically } from '../engine/journal'
import { isThenable, tagOf } from '../values/document'
import { EddyError } from '../values/errors'
import { collectInto } from './scope'

/** Work that waits for the end of the outermost batch. It is queued once, however often it is scheduled. */
export interface Job {
  /** While it is queued: how many listeners deep the write was that caused it. */
  queuedAt?: number | undefined
  run(): void
}

/** The most listeners that may each write in answer to the one before. */
const MAX_CASCADE = 100
/** A cascade that branches would take for ever to get that deep, so the changes far down in one are limited too. */
const DEEP = 10
const MAX_DEEP_CHANGES = 50_000

let openBatches = 0
let queue: Job[] = []
let errors: unknown[] = []
let cascade = 0
let deepChanges = 0
let runaway: EddyError | undefined

let moment = {}

/** An object that is replaced whenever anything may have changed. */
export function now(): object {
  return moment
}

export function advance(): void {
  moment = {}
}

export function schedule(job: Job): void {
  if (job.queuedAt !== undefined) return
  job.queuedAt = cascade
  queue.push(job)
}

/** A framework's way to put off its effects until `work` has ended. */
export type FrameworkBatch = (work: () => void) => unknown

/** The listeners that wait for the queue to empty, by the framework that is to hear them as one. */
const held = new Map<FrameworkBatch, Job & { listeners: (() => void)[] }>()

/**
 * Calls a framework's listener, inside a batch. A framework that runs its effects at once would show the first notice
 * of a commit without the second, so those that name its `together` are all given within one call of that.
 */
export function notify(listener: () => void, together: FrameworkBatch | undefined): void {
  if (!together) return attempt(listener)
  let job = held.get(together)
  if (!job) {
    const listeners: (() => void)[] = []
    const run = (): void => attempt(() => together(() => listeners.forEach(attempt)))
    held.set(together, (job = { queuedAt: cascade, run, listeners }))
  }
  job.listeners.push(listener)
}

/** Calls a user's listener, inside a batch. What it throws is kept until everybody has been told. */
export function attempt(listener: () => unknown): void {
  cascade++
  try {
    collectInto(undefined, listener)
  } catch (error) {
    errors.push(error)
  }
  cascade--
}

/** How many listeners deep the running code is. */
export function cascadeDepth(): number {
  return cascade
}

/** Wraps work that may be put off, so that it still counts as part of the cascade that caused it. */
export function inThisCascade(work: () => void): () => void {
  const depth = cascade
  return () => {
    const outer = cascade
    cascade = depth
    work()
    cascade = outer
  }
}

/** Refuses a write that is part of an endless cascade. Once one is refused, so are all until the cascade is over. */
export function guardCascade(changes: number): void {
  advance()
  if (cascade > DEEP) deepChanges += changes
  if (runaway || cascade > MAX_CASCADE || deepChanges > MAX_DEEP_CHANGES) throw endCascade()
}

function endCascade(): EddyError {
  const message = `Listeners keep writing in answer to each other's writes, in an endless cascade. Have each write only if something needs to change.`
  return (runaway ??= new EddyError('CASCADE', message))
}

function flush(): void {
  // Jobs that are queued meanwhile are reached by the same loop.
  for (let next = 0; next < queue.length || held.size > 0; next++) {
    if (next === queue.length) {
      queue.push(...held.values())
      held.clear()
    }
    const job = queue[next]!
    cascade = job.queuedAt!
    job.queuedAt = undefined
    try {
      // A reader can also keep itself stale without writing, by reading something that never comes out the same.
      if (cascade > 2 * MAX_CASCADE) throw endCascade()
      job.run()
    } catch (error) {
      errors.push(error)
    }
  }
  if (queue.length > 0) queue = []
  cascade = deepChanges = 0
  runaway = undefined
}

/**
 * Groups the notifications of all the writes in `work`, across collections, into one at its end. It does not undo:
 * after a throw, the earlier writes stay.
 */
export function batch<R>(work: () => R): R {
  if (openBatches++ > 0) {
    try {
      return work()
    } finally {
      openBatches--
    }
  }
  let result: R | undefined
  try {
    result = work()
  } catch (error) {
    errors.unshift(error)
  }
  flush()
  openBatches = 0
  if (errors.length === 0) return result as R
  const distinct = [...new Set(errors)]
  errors = []
  if (distinct.length === 1) throw distinct[0]
  throw new AggregateError(distinct, `${distinct.length} errors were thrown. The first: ${String(distinct[0])}`)
}

/**
 * Runs writes on any collections as one: `work` sees its own writes, a throw undoes them all, and listeners hear
 * once, after the commit. A transaction inside another is undone by itself if it throws.
 */
export function transaction<R>(work: () => R extends PromiseLike<unknown> ? never : R): R {
  const refusal = (): EddyError =>
    new EddyError('ASYNC_TRANSACTION', 'A transaction cannot be async. Await what it needs first, then start it.')
  // Refused before it starts where that can be seen, since nothing could stop the writes after its first `await`.
  if (tagOf(work) === 'AsyncFunction') throw refusal()
  return batch(() =>
    atomically(() => {
      const result = work()
      if (isThenable(result)) throw refusal()
      return result
    }),
  )
}

/** Starts a timer that keeps no process alive. */
export function later(callback: () => void, milliseconds: number): void {
  ;(setTimeout(callback, milliseconds) as unknown as { unref?(): void }).unref?.()
}
