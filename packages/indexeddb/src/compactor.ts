import type { CollectionLink } from './collection-link'
import type { Connection } from './connection'
import { toStorageError } from './errors'
import { trim } from './log'
import { fold } from './open-collection'
import { delay } from './timers'
import { inTurnToRewrite } from './turn-to-rewrite'

/** Lets a burst of saves end, and other tabs read them before they leave the log, which spares them a full read. */
const DELAY_MILLISECONDS = 250

/** Folds the logs of one database into its pages, when they have grown enough. No save waits for it. */
export class Compactor {
  /** For each collection with a compaction planned or running, what stops that or waits for its end. */
  private readonly jobs = new Map<CollectionLink, () => Promise<void> | void>()
  /** After a failed compaction, the weight at which it is worth another try. */
  private readonly retryWeights = new WeakMap<CollectionLink, number>()

  /** `catchUp` brings this tab's collections up to date, and `announce` has other tabs do so. */
  constructor(
    private readonly connection: Connection,
    private readonly catchUp: () => Promise<void>,
    private readonly announce: (collection: string) => void,
    private readonly isLeaving: () => boolean,
  ) {}

  plan(link: CollectionLink): void {
    const weight = link.bookmark?.foldableWeight ?? 0
    if (weight === 0) this.retryWeights.delete(link)
    if (weight <= (this.retryWeights.get(link) ?? 0) || !link.listener || this.jobs.has(link)) return
    const start = (): void => {
      // The page's last save must not queue behind the read of the log.
      if (this.isLeaving()) return void this.jobs.set(link, delay(start, DELAY_MILLISECONDS))
      const running = this.compact(link, weight).finally(() => this.jobs.delete(link))
      this.jobs.set(link, () => running)
    }
    this.jobs.set(link, delay(start, DELAY_MILLISECONDS))
  }

  async stop(link: CollectionLink): Promise<void> {
    await this.jobs.get(link)?.()
    this.jobs.delete(link)
  }

  private async compact(link: CollectionLink, weight: number): Promise<void> {
    try {
      await this.connection.use((database) =>
        inTurnToRewrite(`${database.name}:${link.name}`, async () => {
          // Another tab may have done it meanwhile.
          await this.catchUp()
          if (link.refusal || !link.bookmark?.foldableWeight) return
          const folded = await fold(database, link)
          // This tab reads the records before they go.
          await this.catchUp()
          if (folded) await trim(database, ...folded)
          else this.retryWeights.set(link, weight * 2)
        }),
      )
      this.announce(link.name)
      await this.catchUp()
    } catch (error) {
      this.retryWeights.set(link, weight * 2)
      link.report(toStorageError(error))
    }
  }
}
