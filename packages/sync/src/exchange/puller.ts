import { isEqual } from '@eddydb/core'
import type { DocumentHistory } from '../edits/history'
import type { Id } from '../edits/mutation'
import type { Partitions } from '../ledger/records'
import type { Replica } from '../replica/replica'
import { common, heldIn } from '../tabs/wishes'
import type { PullParameters } from '../types'
import { type Backend, isInterruption, OtherCaller } from './backend'
import { Intake, type Outset } from './intake'
import type { Page, Replies } from './replies'

/** The longest that pages are gathered for a store that is rewritten whole. */
const GATHER_MILLISECONDS = 10_000

export interface PullerHooks {
  /** Waits for what has been taken in to be stored. */
  store(): Promise<void>
  wanted(): Promise<Partitions>
  onError(error: unknown): void
}

function join(first: Page, next: Page): Page {
  if (next.isReset) return next
  const histories = (first.histories ?? new Map()) as Map<Id, DocumentHistory>
  for (const [id, version] of next.versions) {
    first.versions.set(id, version)
    histories.delete(id)
  }
  for (const [id, history] of next.histories ?? []) histories.set(id, history)
  const { versions, isReset, isExpired } = first
  return { ...next, versions, histories, isReset, isExpired, isFullList: first.isFullList || next.isFullList }
}

/** Pulls pages until the backend has no more, and keeps each, so that a bad line only slows it down. */
export class Puller {
  constructor(
    private readonly replica: Replica,
    private readonly backend: Backend,
    private readonly replies: Replies,
    private readonly hooks: PullerHooks,
  ) {}

  async pull(times: PullParameters, strays: Set<Id>): Promise<void> {
    const { ledger } = this.replica
    const accepted = [...ledger.outbox.values()].filter(({ isAccepted }) => isAccepted).map(({ id }) => id)
    const outset: Outset = { accepted, strays }
    let { checkpoint } = ledger.position
    let gathered: Page | undefined
    /** The partitions of the latest page, and those that every page has been asked for. */
    let [wanted, kept]: [Partitions, Partitions] = ['all', 'all']
    let [held, takenAt] = [-1, Date.now()]
    const take = async (): Promise<void> => {
      const page = gathered!
      gathered = undefined
      held += held < 0 ? 0 : page.versions.size
      const earlier = heldIn(ledger)
      const holds = page.hasMore ? earlier && common(earlier, kept) : wanted
      const position = {
        checkpoint,
        owner: page.caller || ledger.position.owner,
        ...(holds && { holds: [holds] as [Partitions] }),
      }
      const { exactlyOnce } = page
      const intake = (): Intake => new Intake(this.replica, outset, this.hooks.onError)
      await this.backend.together(() => intake().take(page, !page.hasMore, position, { exactlyOnce }))
      await this.hooks.store()
      takenAt = Date.now()
    }

    for (let hasMore = true; hasMore;) {
      let page: Page
      try {
        wanted = await this.hooks.wanted()
        kept = common(kept, wanted)
        page = await this.fetchPage({ ...times, ...(wanted !== 'all' && { partitions: wanted }) }, checkpoint)
      } catch (error) {
        if (gathered && !isInterruption(error)) await take()
        throw error
      }
      hasMore = page.hasMore
      if (page.checkpoint !== undefined) checkpoint = [page.checkpoint]
      gathered = gathered ? join(gathered, page) : page
      if (hasMore && this.rewritesStore) {
        // Saving each page would cost their number squared. Saving whenever the store has grown by half is linear.
        if (held < 0) held = this.replica.access.list().length
        if (gathered.versions.size < held / 2 && Date.now() - takenAt < GATHER_MILLISECONDS) continue
      }
      await take()
    }
  }

  /** Only an adapter that stores collections together is sure to write no more than what changed. */
  private get rewritesStore(): boolean {
    const { ledger, access } = this.replica
    return (!!ledger.adapter || access.hasStorage) && !access.savesWith(ledger.store)
  }

  private async fetchPage(given: PullParameters, checkpoint: [unknown] | undefined): Promise<Page> {
    const { ledger, collection } = this.replica
    const { primaryKey } = collection
    const page = this.replies.page(
      await this.backend.pull({
        ...given,
        ...(ledger.position.owner !== undefined && { owner: ledger.position.owner }),
        ...(checkpoint && { checkpoint: checkpoint[0] }),
        ...(primaryKey !== 'id' && { primaryKey }),
        ...(ledger.version > 1 && { version: ledger.version }),
      }),
    )
    const { owner } = ledger.position
    if (page.caller && page.caller !== (owner ?? page.caller)) throw new OtherCaller(page.caller)
    if (page.hasMore && (page.checkpoint === undefined || isEqual(page.checkpoint, checkpoint?.[0]))) {
      this.replies.refuse('hasMore needs a new checkpoint to go on from', page.checkpoint)
    }
    return page
  }
}
