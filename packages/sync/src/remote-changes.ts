import { TaskQueue } from '@eddydb/core/extend'
import { Backoff } from './timers'
import type { Cleanup, SyncManagerOptions } from './types'

/** The app's `registerRemoteChange` for one collection: registered while it is wanted, once, and cleaned up after. */
export class RemoteChanges {
  cleanup: Cleanup = undefined
  private isRegistered = false
  private readonly queue = new TaskQueue()
  private readonly backoff: Backoff

  constructor(
    private readonly hooks: {
      isWanted(): boolean
      register(): Cleanup | Promise<Cleanup>
      onError(error: unknown): void
    },
    retry: SyncManagerOptions['retry'],
  ) {
    this.backoff = new Backoff(retry)
  }

  /** Registers or cleans up, whichever is due. A failure is reported too, and a failed registration is tried again. */
  update(): Promise<void> {
    const step = this.queue.run(() => this.step())
    step.catch(this.hooks.onError)
    return step
  }

  private async step(): Promise<void> {
    const { hooks, cleanup } = this
    if (!hooks.isWanted()) {
      this.backoff.reset()
      this.isRegistered = false
      this.cleanup = undefined
      if (typeof cleanup === 'function') await cleanup()
    } else if (!this.isRegistered) {
      try {
        this.cleanup = await hooks.register()
      } catch (error) {
        this.backoff.schedule(() => void this.update())
        throw error
      }
      this.isRegistered = true
      this.backoff.reset()
    }
  }
}
