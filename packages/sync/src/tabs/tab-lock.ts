import { TaskQueue } from '@eddydb/core/extend'
import { onFreezing } from '../timers'

/** The locks of this page that are wanted, oldest first. It outlives a hot reload of this module. */
const wantedHere = (): Set<TabLock> =>
  ((globalThis as Record<symbol, Set<TabLock>>)[Symbol.for('eddydb.tabLocks')] ??= new Set())

/**
 * A Web Lock that one tab at a time holds, for as long as it wants it and runs. A page that is frozen would keep it
 * and do nothing, so it lets go first.
 */
export class TabLock {
  isHeld = false
  readonly born: number = performance.now()
  private attempt: { settled: Promise<void>; abort: AbortController } | undefined
  /** An attempt starts when the browser has taken back the lock of the one before. */
  private readonly attempts = new TaskQueue()
  private isFrozen = false
  private readonly stopListening: () => void

  constructor(
    readonly name: string,
    private readonly hooks: {
      /** Runs with the lock, before `isHeld` is set, if another tab had it first. It must not reject. */
      prepare(): Promise<void>
      /** The lock was won, or given up unasked. With `hasWaited`, another tab may have held it meanwhile. */
      onChange(hasWaited: boolean): void
    },
  ) {
    this.stopListening = onFreezing((isFrozen) => {
      if (isFrozen === this.isFrozen) return
      this.isFrozen = isFrozen
      if (wantedHere().has(this)) this.rejoin()
    })
  }

  /** Resolves when the lock is held, or this tab is in line for it. */
  want(): Promise<void> {
    if (this.attempt || this.isFrozen) {
      wantedHere().add(this)
      return this.attempt?.settled ?? Promise.resolve()
    }
    // After a hot reload, the newest set-up must be the one that syncs, so older ones go to the back of the line.
    const older = [...wantedHere()].filter(({ name }) => name === this.name)
    wantedHere().add(this)
    const settled = this.join(false)
    void settled.then(() => older.forEach((lock) => lock.born < this.born && wantedHere().has(lock) && lock.rejoin()))
    return settled
  }

  release(): void {
    wantedHere().delete(this)
    this.leave()
  }

  close(): void {
    this.release()
    this.stopListening()
  }

  /** Gives up the lock or the place in line, and unless the page is frozen, lines up again. */
  rejoin(): void {
    const wasHeld = this.isHeld
    this.leave()
    if (wasHeld) this.hooks.onChange(false)
    if (!this.isFrozen) void this.join(true)
  }

  private join(isReturn: boolean): Promise<void> {
    const abort = new AbortController()
    const settled = new Promise<void>((settle) => {
      void this.attempts.run(() => this.contend(abort.signal, settle, isReturn)).finally(settle)
    })
    this.attempt = { settled, abort }
    return settled
  }

  private leave(): void {
    this.attempt?.abort.abort()
    this.attempt = undefined
    this.isHeld = false
  }

  private async contend(signal: AbortSignal, settle: () => void, isReturn: boolean): Promise<void> {
    const hold = async (hasWaited: boolean): Promise<void> => {
      if (hasWaited && !signal.aborted) await this.hooks.prepare()
      if (signal.aborted) return
      const end = new Promise((resolve) => signal.addEventListener('abort', resolve))
      this.isHeld = true
      settle()
      this.hooks.onChange(hasWaited)
      await end
    }
    try {
      await navigator.locks.request(this.name, { ifAvailable: true }, (lock) => lock && hold(isReturn))
      if (signal.aborted) return
      const turn = navigator.locks.request(this.name, { signal }, () => hold(true))
      settle()
      await turn
    } catch {
      // Either the wait was called off, or this page may not use locks, as in a sandboxed frame, and is on its own.
      await hold(false)
    }
  }
}
