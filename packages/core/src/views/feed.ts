import type { ViewChange } from '../read/live-view'

/** Is told of writes while they are made. Its methods may only take a note and pass word on. */
export interface Follower {
  /** The feed may have something new. */
  touch(): void
  /** The feed can no longer tell what has changed, as after a very large commit. Close all feeds, and start afresh. */
  lose(): void
}

/** The changes to some stored documents. Read it only outside transactions, unless it has no follower. */
export interface Feed {
  /** Whether it keeps to the window that was asked for. If not, it gives all the matches. */
  readonly isWindow: boolean
  /** At first all its documents, as ones that join, and from then on the changes since the last call, in order. */
  take(): ViewChange[]
  /** Its follower hears no more. */
  close(): void
}

/** The number of some stored documents. */
export interface CountFeed {
  /** The present number. */
  count(): number
  /** Its follower hears no more. */
  close(): void
}
