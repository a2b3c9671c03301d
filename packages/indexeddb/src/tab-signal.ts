import { repeat, unref } from './timers'

const POLL_MILLISECONDS = 1000

/**
 * A channel is not enough: Chromium can drop the message of a tab that is closing, and still commit its save. Hidden
 * tabs look too, since one of them may be syncing for all. This also repeats a look that failed.
 */
const POLL_BESIDE_CHANNEL_MILLISECONDS = 5000

/** A page that was hidden, frozen or in the back-forward cache may have missed messages. */
const WAKING_EVENTS = ['visibilitychange', 'resume', 'pageshow']

export interface TabSignal {
  send(collection: string): void
  close(): void
}

/**
 * Tells when a database is worth a look: at one collection, or without a name at all of them. A signal carries no
 * data, so one that is lost, late or spurious can cost time but never correctness.
 */
export function openTabSignal(database: string, look: (collection?: string) => void): TabSignal {
  const lookAtAll = (): void => look()
  const channel = typeof BroadcastChannel === 'function' ? unref(new BroadcastChannel(`eddydb:${database}`)) : undefined
  if (channel) channel.onmessage = ({ data }) => look(typeof data === 'string' ? data : undefined)
  const stopPolling = repeat(lookAtAll, channel ? POLL_BESIDE_CHANNEL_MILLISECONDS : POLL_MILLISECONDS)
  const onWaking = ({ type }: Event): void => {
    // A page that is being hidden may be closing, and its last save must not queue behind a read.
    if (type !== 'visibilitychange' || !document.hidden) look()
  }
  // Capturing, because some of the events are the document's and do not bubble.
  for (const event of WAKING_EVENTS) globalThis.addEventListener?.(event, onWaking, true)
  return {
    send: (collection) => channel?.postMessage(collection),
    close() {
      channel?.close()
      stopPolling()
      for (const event of WAKING_EVENTS) globalThis.removeEventListener?.(event, onWaking, true)
    },
  }
}
