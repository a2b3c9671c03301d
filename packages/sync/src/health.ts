import { UnreachableError, waitingError } from './failures'
import { isBrowserOffline } from './timers'
import type { SyncStatus } from './types'

/** What is known of how one collection's sync is going, and the status that follows from it. */
export class Health {
  /** How many syncs are under way, here or at this tab's request. */
  running = 0
  /** Why the last sync failed. */
  failure: Error | undefined
  /** The latest rejection or setting aside since the last edit. */
  notice: Error | undefined
  /** Whether the backend has answered since the browser last had a view on being online. That outweighs its view. */
  hasReached = false
  hasSynced = false
  private waiting: { count: number; error: Error } | undefined

  constructor(private readonly name: string) {}

  /** Takes the number of edits that wait for another user. Returns an error if that is news. */
  noteWaiting(count: number): Error | undefined {
    if (count === (this.waiting?.count ?? 0)) return undefined
    this.waiting = count > 0 ? { count, error: waitingError(count, this.name) } : undefined
    return this.waiting?.error
  }

  status(isPaused: boolean, pending: number): SyncStatus {
    const { failure, waiting } = this
    const isSyncing = this.running > 0
    let state: SyncStatus['state'] = isSyncing ? 'syncing' : waiting ? 'error' : 'idle'
    if (failure) state = failure instanceof UnreachableError ? 'offline' : 'error'
    if (isBrowserOffline() && !this.hasReached) state = 'offline'
    if (isPaused && !isSyncing) state = 'paused'
    return { state, pending: pending + (waiting?.count ?? 0), error: failure ?? waiting?.error ?? this.notice }
  }
}
