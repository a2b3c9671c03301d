import { SyncError } from '@eddydb/core'
import type { Database } from './database'

/** How long the database may take over a statement that needs no work. */
export const PING_DEADLINE = 3000
/** Longer, since the first request may be the one that makes PGlite's folder. */
const OPENING_DEADLINE = 8000

/** Settles as `answer` does, or rejects when the time is up. It does not cancel the work behind `answer`. */
export function within<R>(milliseconds: number, answer: Promise<R>): Promise<R> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new SyncError(`The database did not answer within ${milliseconds} ms.`))
    // After a stall of this process, timers run before the sockets are read. The answer may be waiting in one.
    const timer = setTimeout(() => setImmediate(giveUp), milliseconds)
    void answer.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Makes a `Database.ping`. Calls share the question that is under way, so they cannot pile up behind a silent one. */
export function createPing(ask: () => Promise<unknown>): () => Promise<void> {
  let asking: Promise<unknown> | undefined
  return async () => {
    asking ??= ask().finally(() => (asking = undefined))
    await within(PING_DEADLINE, asking)
  }
}

/** A health check. The database may have gone silent before it was ever opened. */
export async function pingOnceOpen(opening: Promise<Database>): Promise<void> {
  await (await within(OPENING_DEADLINE, opening)).ping()
}
