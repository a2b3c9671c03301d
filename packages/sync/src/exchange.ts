import { isEqual, ValidationError } from '@eddydb/core'
import {
  type Entry,
  groupEntries,
  type Ledger,
  type LedgerRecord,
  replay,
  serverKey,
  serverRecord,
  type StateRecord,
} from './ledger'
import type { Doc, Id, Mutation } from './mutation'
import { pinResults, pushParameters } from './push-parameters'
import type { Replica } from './replica'
import { type Page, Replies, type Verdict } from './replies'
import type { PullParameters, PushParameters } from './types'

export interface Rejected {
  mutation: Mutation<Doc, Id>
  reason: string
}

export interface Backend {
  pull(parameters: PullParameters): Promise<unknown>
  push(parameters: PushParameters<Doc, Id>): Promise<unknown>
  onRejected(rejections: Rejected[]): void
}

/** How many mutations one `push` gets from a long outbox, so that a bad line still makes progress. */
const CHUNK = 1000

/**
 * The conversation with the backend about one collection. Its calls must not overlap.
 *
 * A plain backend gets whole documents. It is pulled first, so that they hold everybody's latest fields, and what it
 * accepts is taken for its new state, since its pulls need not repeat that.
 *
 * An `exactlyOnce` backend is pushed to first, which settles any mutation whose reply was lost before a pull could
 * show it twice. Accepted mutations stay on top until the pull that brings their effect.
 */
export class Exchange {
  private readonly ledger: Ledger
  private readonly primaryKey: string
  private readonly replies: Replies
  /** Entries that an `exactlyOnce` backend has accepted. Forgetting them costs only a repeated push. */
  private readonly accepted = new Set<string>()
  /** The latest changes of id, for an edit that another tab made before it had heard of one. */
  private moves = new Map<Id, Id>()

  constructor(
    name: string,
    private readonly replica: Replica,
    private readonly backend: Backend,
  ) {
    this.ledger = replica.ledger
    this.primaryKey = replica.collection.primaryKey
    this.replies = new Replies(name, this.primaryKey)
  }

  async sync(): Promise<void> {
    const { ledger } = this
    const start = Date.now()
    if (!ledger.state.exactlyOnce && (await this.pull(start, () => ledger.outbox.size === 0))) return
    await this.applyLateMoves()
    if (ledger.state.exactlyOnce) await this.pushMutations()
    else if (!(await this.pushDocuments()))
      return this.replica.commit({ records: [this.finished(start)], drop: [], ids: [] })
    await this.pull(start, () => true)
  }

  /** Takes news that the backend sent unasked. */
  async receive(data: unknown): Promise<void> {
    const page = this.replies.page(data)
    await this.apply(page, page.isFullList, [], [])
  }

  private finished(start: number, state = this.ledger.state): StateRecord {
    return { ...state, lastStart: start, lastEnd: Date.now() }
  }

  /** Pulls all pages. Returns whether that finished the sync. */
  private async pull(start: number, isLast: () => boolean): Promise<boolean> {
    const { ledger, primaryKey } = this
    let state = ledger.state
    let held: Page | undefined
    for (;;) {
      const checkpoint = state.checkpoint?.[0]
      const page = this.replies.page(
        await this.backend.pull({
          lastFinishedSyncStart: state.lastStart,
          lastFinishedSyncEnd: state.lastEnd,
          ...(state.checkpoint && { checkpoint }),
          ...(primaryKey !== 'id' && { primaryKey }),
        }),
      )
      if (page.hasMore && (page.checkpoint === undefined || isEqual(page.checkpoint, checkpoint))) {
        this.replies.refuse('hasMore needs a new checkpoint to go on from', page.checkpoint)
      }
      state = { ...state, exactlyOnce: page.exactlyOnce }
      if (page.checkpoint !== undefined) state.checkpoint = [page.checkpoint]
      if (held) for (const [id, version] of page.versions) held.versions.set(id, version)
      held ??= page
      held.isFullList ||= page.isFullList
      // Part of a full list would remove the rest, and any page may or may not hold an accepted mutation's effect.
      if (page.hasMore && (held.isFullList || this.accepted.size > 0)) continue

      const isDone = !page.hasMore && ledger.guesses.size === 0 && isLast()
      await this.apply(held, !page.hasMore, [isDone ? this.finished(start, state) : state], [...this.accepted])
      this.accepted.clear()
      if (!page.hasMore) return isDone
      held = undefined
    }
  }

  private async apply(page: Page, isComplete: boolean, records: LedgerRecord[], drop: string[]): Promise<void> {
    const { ledger } = this
    const { versions } = page
    const ids = new Set(drop.flatMap((key) => ledger.outbox.get(key)?.mutation.id ?? []))
    for (const id of isComplete ? ledger.guesses : []) {
      if (versions.has(id)) continue
      const document = ledger.expected(id)
      if (document) records.push(ledger.createEntry({ type: 'insert', id, document }))
      versions.set(id, undefined)
    }
    for (const id of page.isFullList ? ledger.server.keys() : []) if (!versions.has(id)) versions.set(id, undefined)
    for (const [id, document] of versions) {
      if (!ledger.guesses.has(id) && isEqual(document, ledger.onServer(id))) continue
      ids.add(id)
      if (document) records.push(serverRecord(id, { ...document, [this.primaryKey]: id }))
      else drop.push(serverKey(id))
    }
    try {
      await this.replica.commit({ records, drop, ids })
    } catch (error) {
      if (error instanceof ValidationError) this.replies.refuse('it has a cycle or nests too deep', error.value, error)
      throw error
    }
  }

  /**
   * An entry that was sent but not stored would be recovered as a new one after a crash. If storage fails, the push
   * goes ahead all the same, as the backend is then the only safe place. The ledger reports that failure.
   */
  private async store(): Promise<void> {
    await this.ledger.store.flush().catch(() => {})
  }

  private async pushMutations(): Promise<void> {
    const { ledger, accepted } = this
    const waiting = ledger.entries().filter(({ id }) => !accepted.has(id))
    if (waiting.length > 0) await this.store()
    const baseOf = (id: Id): Doc | undefined =>
      replay(
        ledger.onServer(id),
        ledger.entries(id).filter((entry) => accepted.has(entry.id)),
      )
    for (let at = 0; at < waiting.length; at += CHUNK) {
      // Looked up again, since the chunk before may have changed their ids.
      const sent = waiting.slice(at, at + CHUNK).flatMap(({ id }) => ledger.outbox.get(id) ?? [])
      if (sent.length === 0) continue
      const verdict = this.replies.verdict(await this.backend.push(pushParameters(sent, baseOf)), sent)
      for (const entry of sent) if (!verdict.rejected.has(entry)) accepted.add(entry.id)
      await this.settle(verdict, [])
    }
  }

  /** Returns whether there was anything to send. */
  private async pushDocuments(): Promise<boolean> {
    const { ledger } = this
    ledger.write(pinResults(ledger))
    const sent = ledger.entries()
    await this.store()
    const parameters = pushParameters(sent, (id) => ledger.onServer(id))
    const { added, modified, removed } = parameters.changes
    const hasChanges = added.length + modified.length + removed.length > 0
    const verdict = this.replies.verdict(hasChanges ? await this.backend.push(parameters) : undefined, sent)
    await this.settle(
      verdict,
      sent.filter((entry) => !verdict.rejected.has(entry)),
    )
    return hasChanges
  }

  private async applyLateMoves(): Promise<void> {
    const { ledger } = this
    const isLate = ([from]: [Id, Id]): boolean =>
      !ledger.server.has(from) && (ledger.entries(from)[0]?.mutation.type ?? 'insert') !== 'insert'
    await this.settle({ rejected: new Map(), rekeyed: new Map([...this.moves].filter(isLate)) }, [])
  }

  /** In one step: rolls back the rejected entries, makes `folded` part of the backend's state, and changes ids. */
  private async settle({ rejected, rekeyed }: Verdict, folded: Entry[]): Promise<void> {
    const { ledger, primaryKey } = this
    const gone = [...rejected.keys(), ...folded]
    if (gone.length + rekeyed.size === 0) return
    const drop = new Set(gone.map(({ id }) => id))
    const records: LedgerRecord[] = []
    const versions = new Map(
      [...groupEntries(folded, 'id')].map(([id, group]) => [id, replay(ledger.onServer(id), group)]),
    )

    const moving = [...rekeyed].map(([from, to]) => {
      const document = versions.has(from) ? versions.get(from) : ledger.onServer(from)
      versions.set(from, undefined)
      return { from, to, document }
    })
    for (const { from, to, document } of moving) {
      if (document) versions.set(to, { ...document, [primaryKey]: to })
      for (const entry of ledger.entries(from)) {
        if (drop.has(entry.id)) continue
        const mutation = { ...entry.mutation, id: to }
        if (mutation.type === 'insert') mutation.document = { ...mutation.document, [primaryKey]: to }
        // A replacement would name the old id.
        records.push({ ...entry, mutation, modifier: undefined })
      }
    }
    if (rekeyed.size > 0) this.moves = rekeyed

    for (const [id, document] of versions) {
      if (document) records.push(serverRecord(id, document))
      else drop.add(serverKey(id))
    }
    const rejections = [...rejected].map(([{ mutation }, reason]) => ({ mutation, reason }))
    if (rejections.length > 0) records.push({ id: 'rejections', kind: 'rejections', rejections })
    const ids = new Set([...gone.map(({ mutation }) => mutation.id), ...rekeyed.keys(), ...rekeyed.values()])
    try {
      await this.replica.commit({ records, drop: [...drop], ids })
    } finally {
      if (rejections.length > 0) this.backend.onRejected(rejections)
    }
  }
}
