import { TaskQueue } from '@eddydb/core/extend'
import { delay } from './timers'

/** The tab whose turn it is may be frozen, so nobody waits for longer. */
const PATIENCE_MILLISECONDS = 2000

/** The line for each name, where there are no Web Locks. */
const queues = new Map<string, TaskQueue>()

function queueOf(name: string): TaskQueue {
  const queue = queues.get(name) ?? new TaskQueue()
  queues.set(name, queue)
  return queue
}

/**
 * Runs `work` after that of other tabs with the same name, if they are quick. It only spares work that would be thrown
 * away: of two rewrites at once, the store takes one.
 */
export async function inTurnToRewrite<R>(name: string, work: () => Promise<R>): Promise<R> {
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  let stopWaiting!: () => void
  await new Promise<void>((start) => {
    stopWaiting = delay(start, PATIENCE_MILLISECONDS)
    const hold = (): Promise<void> => {
      start()
      return released
    }
    const locks = globalThis.navigator?.locks as LockManager | undefined
    // A page that may not take locks, as in a sandbox, goes ahead without one.
    if (locks) locks.request(`eddydb:rewrite:${name}`, hold).catch(() => start())
    else void queueOf(name).run(hold)
  })
  stopWaiting()
  try {
    return await work()
  } finally {
    release()
  }
}
