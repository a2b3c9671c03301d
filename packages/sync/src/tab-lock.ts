/** A Web Lock that one tab at a time holds, for as long as it wants it or lives. */
export class TabLock {
  isHeld = false
  private attempt: { settled: Promise<void>; abort: AbortController } | undefined
  /** Ends when the browser has taken back the lock of the attempt before. */
  private released: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly name: string,
    private readonly hooks: {
      /** Runs with the lock, before `isHeld` is set, if another tab had it first. It must not reject. */
      prepare(): Promise<void>
      onHeld(hasWaited: boolean): void
    },
  ) {}

  /** Resolves when the lock is held, or this tab is in line for it. */
  want(): Promise<void> {
    if (this.attempt) return this.attempt.settled
    const abort = new AbortController()
    const settled = new Promise<void>((settle) => {
      this.released = this.released.then(() => this.contend(abort.signal, settle)).finally(settle)
    })
    this.attempt = { settled, abort }
    return settled
  }

  release(): void {
    this.attempt?.abort.abort()
    this.attempt = undefined
    this.isHeld = false
  }

  private async contend(signal: AbortSignal, settle: () => void): Promise<void> {
    const hold = async (hasWaited: boolean): Promise<void> => {
      if (hasWaited && !signal.aborted) await this.hooks.prepare()
      if (signal.aborted) return
      const end = new Promise((resolve) => signal.addEventListener('abort', resolve))
      this.isHeld = true
      settle()
      this.hooks.onHeld(hasWaited)
      await end
    }
    try {
      await navigator.locks.request(this.name, { ifAvailable: true }, (lock) => (lock ? hold(false) : settle()))
      if (!signal.aborted) await navigator.locks.request(this.name, { signal }, () => hold(true))
    } catch {
      // Either the wait was called off, or this page may not use locks, as in a sandboxed frame, and is on its own.
      await hold(false)
    }
  }
}
