/** A navigation may be cancelled, or stay within the page, so its start counts only for this long. */
const DEPARTURE_MILLISECONDS = 1000

/** Tells when the page may have no further task. */
export interface Departure {
  /** Whether a navigation has begun. */
  hasBegun(): boolean
  /** Whether one has, or the page is hidden, and so may be frozen or discarded without notice. */
  isNear(): boolean
  close(): void
}

/**
 * `onNear` is called when the page is hidden or starts to leave. In Chromium, `onNotice` is called a little before it
 * leaves, whatever makes it do so.
 */
export function watchDeparture(onNear: () => void, onNotice: () => void): Departure {
  const { document, navigation } = globalThis as { document?: Document; navigation?: EventTarget }
  let startedAt = -Infinity
  const onLeaving = (): void => {
    startedAt = performance.now()
    onNear()
  }
  const onBeforeUnload = (): void => {
    onLeaving()
    onNotice()
  }
  // Elsewhere, a listener for `beforeunload` can keep a page out of the back-forward cache.
  const isChromium = /Chrome\//.test(globalThis.navigator?.userAgent ?? '')
  const listeners: [Partial<EventTarget> | undefined, string, () => void][] = [
    [isChromium ? globalThis : undefined, 'beforeunload', onBeforeUnload],
    [globalThis, 'pagehide', onLeaving],
    [navigation, 'navigate', onLeaving],
    [document, 'visibilitychange', onNear],
  ]
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener, true)
  const hasBegun = (): boolean => performance.now() - startedAt < DEPARTURE_MILLISECONDS
  return {
    hasBegun,
    isNear: () => document?.hidden === true || hasBegun(),
    close() {
      for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener, true)
    },
  }
}
