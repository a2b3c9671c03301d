const POLL_MILLISECONDS = 1000

/**
 * A channel is not enough: Chromium can drop the message of a tab that is closing, and still commit its save. Hidden
 * tabs look too, since one of them may be syncing for all. This also repeats a look that failed.
 */
const POLL_BESIDE_CHANNEL_MILLISECONDS = 5000

/** A page that was hidden, frozen or in the back-forward cache may have missed messages. */
const WAKING_EVENTS = ['visibilitychange', 'resume', 'pageshow']

/** In Node, neither a channel nor a timer may keep the process alive. */
export function unref<T>(handle: T): T {
  ;(handle as { unref?(): void }).unref?.()
  return handle
}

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
  const poll = unref(setInterval(lookAtAll, channel ? POLL_BESIDE_CHANNEL_MILLISECONDS : POLL_MILLISECONDS))
  // Capturing, because some of the events are the document's and do not bubble.
  for (const event of WAKING_EVENTS) globalThis.addEventListener?.(event, lookAtAll, true)
  return {
    send: (collection) => channel?.postMessage(collection),
    close() {
      channel?.close()
      clearInterval(poll)
      for (const event of WAKING_EVENTS) globalThis.removeEventListener?.(event, lookAtAll, true)
    },
  }
}
