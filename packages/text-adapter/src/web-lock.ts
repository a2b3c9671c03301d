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

/**
 * Runs a task under a Web Lock. A frozen tab keeps its locks, and is even granted those that it had asked for, so
 * others cannot always wait. Limit the wait only where two tasks at once can do no harm.
 *
 * @example
 * await withWebLock('notes', { patience: 2000 }, async () => localStorage.removeItem('notes-draft'))
 */
export async function withWebLock<R>(
  name: string,
  { mode = 'exclusive', patience }: WebLockOptions,
  task: (lock: WebLock) => Promise<R>,
): Promise<R> {
  const lock = { isContested: false }
  const waiting = new AbortController()
  const timer = patience === undefined ? undefined : setTimeout(() => waiting.abort(), patience)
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
