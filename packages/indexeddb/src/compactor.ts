import type { Connection } from './connection'
import { toStorageError } from './errors'
import { trim } from './log'
import { fold } from './open-collection'
import type { Replica } from './replica'
import { delay } from './timers'
import { inTurnToRewrite } from './turn-to-rewrite'

/** Lets a burst of saves end, and other tabs read them before they leave the log, which spares them a full read. */
const DELAY_MILLISECONDS = 250

/** Folds the logs of one database into its pages, when they have grown enough. No save waits for it. */
export class Compactor {
  /** For each collection with a compaction planned or running, what stops that or waits for its end. */
  private readonly jobs = new Map<Replica, () => Promise<void> | void>()
  /** After a failed compaction, the weight at which it is worth another try. */
  private readonly retryWeights = new WeakMap<Replica, number>()

  /** `catchUp` brings this tab's collections up to date, and `announce` has other tabs do so. */
  constructor(
    private readonly connection: Connection,
    private readonly catchUp: () => Promise<void>,
    private readonly announce: (collection: string) => void,
    private readonly isLeaving: () => boolean,
  ) {}

  plan(replica: Replica): void {
    const weight = replica.bookmark?.foldableWeight ?? 0
    if (weight === 0) this.retryWeights.delete(replica)
    if (weight <= (this.retryWeights.get(replica) ?? 0) || !replica.listener || this.jobs.has(replica)) return
    const start = (): void => {
      // The page's last save must not queue behind the read of the log.
      if (this.isLeaving()) return void this.jobs.set(replica, delay(start, DELAY_MILLISECONDS))
      const running = this.compact(replica, weight).finally(() => this.jobs.delete(replica))
      this.jobs.set(replica, () => running)
    }
    this.jobs.set(replica, delay(start, DELAY_MILLISECONDS))
  }

  async stop(replica: Replica): Promise<void> {
    await this.jobs.get(replica)?.()
    this.jobs.delete(replica)
  }

  private async compact(replica: Replica, weight: number): Promise<void> {
    try {
      await this.connection.use((database) =>
        inTurnToRewrite(`${database.name}:${replica.name}`, async () => {
          // Another tab may have done it meanwhile.
          await this.catchUp()
          if (replica.refusal || !replica.bookmark?.foldableWeight) return
          const folded = await fold(database, replica)
          // This tab reads the records before they go.
          await this.catchUp()
          if (folded) await trim(database, ...folded)
          else this.retryWeights.set(replica, weight * 2)
        }),
      )
      this.announce(replica.name)
      await this.catchUp()
    } catch (error) {
      this.retryWeights.set(replica, weight * 2)
      replica.report(toStorageError(error))
    }
  }
}
