import { SyncError } from '@eddydb/core'
import type { SyncManagerOptions } from './types'

type Timer = ReturnType<typeof setTimeout>

/** A timer that is set for longer fires at once. */
const LONGEST = 2 ** 31 - 1

export function checkMilliseconds(name: string, value: unknown, least = 0): void {
  if (value === undefined || (typeof value === 'number' && value >= least && value <= LONGEST)) return
  const message = `${name} must be a number of milliseconds from ${least} to ${LONGEST}, but got ${String(value)}.`
  throw new SyncError(message, { value })
}

/** Starts a timer that keeps no process alive. */
export function later(callback: () => void, milliseconds: number): Timer {
  const timer = setTimeout(callback, milliseconds)
  ;(timer as unknown as { unref?(): void }).unref?.()
  return timer
}

function listen(
  target: Partial<EventTarget> | undefined,
  types: string[],
  listener: (event: Event) => void,
): () => void {
  for (const type of types) target?.addEventListener?.(type, listener)
  return () => types.forEach((type) => target?.removeEventListener?.(type, listener))
}

/** Calls `listener` whenever the browser goes online or offline. Returns a function that stops it. */
export function onConnectivity(listener: () => void): () => void {
  return listen(globalThis, ['online', 'offline'], listener)
}

/** Calls `listener` just before the browser stops running the page, and when it goes on. Returns what stops it. */
export function onFreezing(listener: (isFrozen: boolean) => void): () => void {
  const stops = [
    listen(globalThis.document, ['freeze', 'resume'], ({ type }) => listener(type === 'freeze')),
    listen(globalThis, ['pagehide', 'pageshow'], ({ type }) => listener(type === 'pagehide')),
  ]
  return () => stops.forEach((stop) => stop())
}

export function onShown(listener: () => void): () => void {
  return listen(globalThis.document, ['visibilitychange'], () => !document.hidden && listener())
}

export const isBrowserOffline = (): boolean => globalThis.navigator?.onLine === false

/** Pauses that double with each failure. Each is cut by up to half at random, so that clients do not return together. */
export class Backoff {
  private failures = 0
  private timer: Timer | undefined

  constructor(private readonly limits: SyncManagerOptions['retry']) {}

  /** `notBefore` is a time that the backend has asked to be left alone until. */
  schedule(retry: () => void, notBefore = 0): void {
    if (this.limits === false) return
    const { minDelay = 1000, maxDelay = 30_000 } = this.limits ?? {}
    const delay = Math.min(maxDelay, minDelay * 2 ** Math.min(this.failures++, 30))
    clearTimeout(this.timer)
    const asked = Math.min(notBefore - Date.now(), LONGEST - minDelay)
    this.timer = later(retry, asked > 0 ? asked + minDelay * Math.random() : delay * (1 - Math.random() / 2))
  }

  reset(): void {
    clearTimeout(this.timer)
    this.failures = 0
  }
}

/** Runs `work` after a quiet spell, or after ten spells without one. */
export class Debounce {
  private timer: Timer | undefined
  private deadline: number | undefined

  constructor(
    private readonly work: () => void,
    private readonly milliseconds: number,
  ) {}

  poke(): void {
    const now = Date.now()
    const deadline = this.deadline ?? now + 10 * this.milliseconds
    // Once it is due, a steady stream of pokes must not keep restarting the timer.
    if (this.deadline !== undefined && now >= deadline) return
    this.cancel()
    this.deadline = deadline
    const run = (): void => {
      this.cancel()
      this.work()
    }
    this.timer = setTimeout(run, Math.min(this.milliseconds, deadline - now))
  }

  cancel(): void {
    clearTimeout(this.timer)
    this.deadline = undefined
  }
}
