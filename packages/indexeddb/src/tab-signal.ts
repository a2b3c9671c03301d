import { delay, repeat, unref } from './timers'

const POLL_MILLISECONDS = 1000

/**
 * A channel is not enough: Chromium can drop the message of a tab that is closing, and still commit its save. Hidden
 * tabs look too, since one of them may be syncing for all. This also repeats a look that failed.
 */
const POLL_BESIDE_CHANNEL_MILLISECONDS = 5000

/** A read that overtook a closing page's save would leave it queued, and Chromium drops what is queued at exit. */
const HEAD_START_MILLISECONDS = 250

/** A page that was hidden, frozen or in the back-forward cache may have missed messages. */
const WAKING_EVENTS = ['visibilitychange', 'resume', 'pageshow']

export interface TabSignal {
  send(collection: string): void
  /** For a save whose commit this page may not live to see. */
  sendAhead(): void
  close(): void
}

/**
 * Tells when a database is worth a look: at one collection, or without a name at all of them. A signal carries no
 * data, so one that is lost, late or spurious can cost time but never correctness.
 */
export function openTabSignal(database: string, look: (collection?: string) => void): TabSignal {
  const lookAtAll = (): void => look()
  const channel = typeof BroadcastChannel === 'function' ? unref(new BroadcastChannel(`eddydb:${database}`)) : undefined
  let cancelLook: (() => void) | undefined
  const onMessage = ({ data }: MessageEvent): void => {
    if (typeof data === 'string') return look(data)
    cancelLook?.()
    cancelLook = delay(lookAtAll, HEAD_START_MILLISECONDS)
  }
  if (channel) channel.onmessage = onMessage
  const stopPolling = repeat(lookAtAll, channel ? POLL_BESIDE_CHANNEL_MILLISECONDS : POLL_MILLISECONDS)
  const onWaking = ({ type }: Event): void => {
    // A page that is being hidden may be closing, and its last save must not queue behind a read.
    if (type !== 'visibilitychange' || !document.hidden) look()
  }
  // Capturing, because some of the events are the document's and do not bubble.
  for (const event of WAKING_EVENTS) globalThis.addEventListener?.(event, onWaking, true)
  return {
    send: (collection) => channel?.postMessage(collection),
    sendAhead: () => channel?.postMessage(null),
    close() {
      cancelLook?.()
      channel?.close()
      stopPolling()
      for (const event of WAKING_EVENTS) globalThis.removeEventListener?.(event, onWaking, true)
    },
  }
}
