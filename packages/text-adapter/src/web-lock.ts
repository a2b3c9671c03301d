import { argumentError, warnOfUnknownOptions } from '@eddydb/core/extend'

export interface WebLockOptions {
  /** Shared tasks may run together. An exclusive one, which is the default, runs alone. */
  mode?: 'exclusive' | 'shared'
  /**
   * How many milliseconds to wait, if not for ever. An exclusive task then takes the lock from its holder, who goes on
   * without it. A shared one runs without the lock.
   */
  patience?: number | undefined
}

/** What a task knows of its lock. */
export interface WebLock {
  /** Whether it was taken from another task, or by one. Both may then be running. */
  readonly isContested: boolean
}

/** A timer that is set for longer fires at once. */
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1

function readOptions(options: WebLockOptions): { mode: 'exclusive' | 'shared'; patience: number } {
  if (options == null) throw argumentError(TypeError, 'withWebLock needs an object of options, which may be empty.')
  warnOfUnknownOptions('withWebLock', options, ['mode', 'patience'])
  const { mode = 'exclusive' } = options
  if (mode !== 'exclusive' && mode !== 'shared') {
    throw argumentError(TypeError, 'withWebLock: mode must be "exclusive" or "shared".')
  }
  const patience = Number(options.patience ?? Infinity)
  if (Number.isNaN(patience)) throw argumentError(TypeError, 'withWebLock: patience must be a number of milliseconds.')
  return { mode, patience }
}

function assertWebLocks(): void {
  if (globalThis.navigator?.locks) return
  // These are the kinds of error that reading `navigator.locks.request` would throw.
  const Kind = typeof navigator === 'undefined' ? ReferenceError : TypeError
  throw argumentError(Kind, 'There are no Web Locks here. They need a browser, and a page on HTTPS or localhost.')
}

/**
 * Runs a task under a Web Lock. A frozen tab keeps its locks, and is even granted those that it had asked for, so
 * others cannot always wait. Limit the wait only where two tasks at once can do no harm.
 *
 * @example
 * await withWebLock('notes', { patience: 2000 }, async () => localStorage.removeItem('notes-draft'))
 */
export async function withWebLock<R>(
  name: string,
  options: WebLockOptions,
  task: (lock: WebLock) => Promise<R>,
): Promise<R> {
  const { mode, patience } = readOptions(options)
  assertWebLocks()
  const lock = { isContested: false }
  const waiting = new AbortController()
  const timer = patience > MAX_TIMER_MILLISECONDS ? undefined : setTimeout(() => waiting.abort(), patience)
  let running: Promise<R> | undefined
  const start = (): Promise<R> => {
    clearTimeout(timer)
    running = task(lock)
    return running
  }
  // A request is aborted when its wait is given up, and when its lock is stolen. The task's own failure is in `running`.
  const onFailure = (error: unknown): void => {
    if (!running && (error as DOMException).name !== 'AbortError') throw error
    lock.isContested = true
  }
  try {
    await navigator.locks.request(name, { mode, signal: waiting.signal }, start).catch(onFailure)
    if (!running && mode === 'shared') return await start()
    while (!running) await navigator.locks.request(name, { steal: true }, start).catch(onFailure)
    return await running
  } finally {
    clearTimeout(timer)
  }
}
