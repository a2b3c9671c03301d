/** The part of zone.js that is used here. */
interface Zone {
  run<R>(work: () => R): R
  wrap(callback: () => void, source: string): () => void
}

/** In Node, neither a channel nor a timer may keep the process alive. */
export function unref<T>(handle: T): T {
  ;(handle as { unref?(): void }).unref?.()
  return handle
}

/**
 * Angular does not call an app stable while a timer of its zone is pending, so the timer is set outside. The callback
 * still runs in the caller's zone, where what it changes is noticed.
 */
function setOutsideZone<T>(set: (callback: () => void) => T, callback: () => void): T {
  const { Zone } = globalThis as { Zone?: { root: Zone; current: Zone } }
  if (!Zone?.root) return unref(set(callback))
  const inZone = Zone.current.wrap(callback, 'eddydb')
  return unref(Zone.root.run(() => set(inZone)))
}

/** A `setTimeout` that nothing waits for. Gives the function that cancels it. */
export function delay(callback: () => void, milliseconds: number): () => void {
  const timer = setOutsideZone((run) => setTimeout(run, milliseconds), callback)
  return () => clearTimeout(timer)
}

/** A `setInterval` that nothing waits for. Gives the function that stops it. */
export function repeat(callback: () => void, milliseconds: number): () => void {
  const timer = setOutsideZone((run) => setInterval(run, milliseconds), callback)
  return () => clearInterval(timer)
}

const MICROTASKS = 24

/** Lets chains of promises that are under way run on, without leaving the task. It costs about a microsecond. */
export async function yieldMicrotasks(): Promise<void> {
  for (let i = 0; i < MICROTASKS; i++) await Promise.resolve()
}
