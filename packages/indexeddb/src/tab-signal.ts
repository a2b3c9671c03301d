const POLL_MILLISECONDS = 1000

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
  const poll = channel ? undefined : unref(setInterval(lookAtAll, POLL_MILLISECONDS))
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
