import { type Collection, type Commit, createLiveView, randomId } from '@eddydb/core'
import { documentIdsOf, type Ledger, type LedgerRecord, type UnsavedRecord } from './ledger'
import { type Doc, editsOf, type Id, isPlain } from './mutation'

export type SyncedCollection = Collection<Doc, Id, Doc, unknown>

/** One atomic change of the ledger. */
export interface LedgerChange {
  records: LedgerRecord[]
  drop: string[]
  /** The documents that may look different afterwards. */
  ids: Iterable<Id>
}

/** Whether a modifier can be stored by any adapter, and replayed without the selector that came with it. */
function isSelfContained(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isSelfContained)
  if (!isPlain(value)) return value === null || value instanceof Date || !['object', 'function'].includes(typeof value)
  return Object.entries(value).every(([key, inner]) => !key.includes('.$') && isSelfContained(inner))
}

/** Keeps a collection and its ledger in step, in both directions. */
export class Replica {
  /** Set once the two agree after loading. */
  isOpen = false
  /** Whether a crash can come between the collection's save and the ledger's. */
  readonly savesApart: boolean
  private readonly unshown = new Set<Id>()
  /** The `unsaved` records of changes that the collection has not been given yet. */
  private marks: string[] = []
  private timer: ReturnType<typeof setTimeout> | undefined
  private readonly stops: (() => void)[]

  constructor(
    readonly collection: SyncedCollection,
    readonly ledger: Ledger,
    private readonly hooks: { onEdit(): void; onError(error: unknown): void },
  ) {
    this.savesApart = !!ledger.adapter && !ledger.adapter.group
    // A write whose outbox entry could not be stored is refused before it happens.
    const check = (document: Doc): void => ledger.adapter?.check?.(document as never)
    if (ledger.adapter?.check) collection.on('validate', check)
    this.stops = [
      () => collection.off('validate', check),
      collection.onCommit((commit) => commit.origin === 'local' && this.record(commit)),
      ledger.store.onCommit((commit) => commit.origin === 'storage' && this.isOpen && this.follow(commit)),
    ]
  }

  /** The collection's documents by id, as stored: without its transforms. */
  documents(): Map<Id, Doc> {
    const ignore = (): void => {}
    const inputs = [this.collection.find()]
    const [all] = createLiveView({ inputs, rebuild: ignore, patch: ignore, stamp: ignore, release: ignore }).snapshot()
    return new Map(all!.map(({ after }) => [after![this.collection.primaryKey] as Id, after!]))
  }

  /**
   * Throws if the ledger must not move on. One that got ahead of a disposed collection would take that collection's
   * outdated documents for edits at the next start.
   */
  assertUsable(): void {
    this.ledger.assertReadable()
    // Throws for a disposed collection, and does nothing to any other.
    this.collection.receive({ changes: { added: [], modified: [], removed: [] } })
  }

  /** Changes the ledger, and has the collection follow. Resolves when the ledger is stored. */
  async commit({ records, drop, ids }: LedgerChange): Promise<void> {
    const { ledger } = this
    this.assertUsable()
    const touched = [...ids]
    const mark = this.mark(() => touched.map((id) => [id, ledger.expected(id) ?? null]))
    ledger.write([...records, ...mark], drop)
    this.marks.push(...mark.map(({ id }) => id))
    for (const id of touched) this.unshown.add(id)
    // The ledger goes first: news found only in the collection after a crash would pass for the user's own edit.
    if (this.savesApart) await ledger.store.flush()
    this.show()
    if (!this.savesApart) await ledger.store.flush()
  }

  /** Gives the collection the expected version of these documents, and of all others that are waiting for it. */
  show(ids: Iterable<Id> = []): void {
    clearTimeout(this.timer)
    this.timer = undefined
    if (!this.ledger.isReadable) return
    const [modified, removed]: [Doc[], Doc[]] = [[], []]
    for (const id of new Set([...this.unshown, ...ids])) {
      const document = this.ledger.expected(id)
      if (document) modified.push(document)
      else removed.push({ [this.collection.primaryKey]: id })
    }
    this.unshown.clear()
    const marks = this.marks.splice(0)
    try {
      if (modified.length + removed.length > 0) this.collection.receive({ changes: { added: [], modified, removed } })
    } catch (error) {
      // A listener of the app's has thrown. The documents are in, and the sync has not failed.
      this.hooks.onError(error)
    }
    this.unmark(marks)
  }

  /** Drops `unsaved` records once the collection has stored what it holds now. */
  unmark(marks: string[]): void {
    if (marks.length === 0) return
    this.collection.flush().then(
      () => this.stops.length > 0 && this.ledger.write([], marks),
      // The collection reports its own failure. The records stay until a later save succeeds.
      () => this.marks.push(...marks),
    )
  }

  close(): void {
    clearTimeout(this.timer)
    for (const stop of this.stops.splice(0)) stop()
  }

  private mark(versions: () => UnsavedRecord['versions']): UnsavedRecord[] {
    const list = this.savesApart ? versions() : []
    const id = `unsaved:${this.ledger.clientId}:${randomId()}`
    return list.length > 0 ? [{ id, kind: 'unsaved', versions: list }] : []
  }

  /** Runs in the tick of the write, so that an adapter with a `group` stores both in one transaction. */
  private record(commit: Commit<Doc, Id>): void {
    const entries = editsOf(commit, this.collection.primaryKey).map(({ edit, modifier }) =>
      this.ledger.createEntry(edit, isSelfContained(modifier) ? modifier : undefined),
    )
    const mark = this.mark(() =>
      commit.changes.flatMap(({ id, before, after }) =>
        [before, after].map((one): [Id, Doc | null] => [id, one ?? null]),
      ),
    )
    this.ledger.write([...entries, ...mark])
    this.unmark(mark.map(({ id }) => id))
    this.hooks.onEdit()
  }

  /** Another tab has changed the ledger. The pause lets that tab's write to the collection arrive by itself. */
  private follow({ changes }: Commit<LedgerRecord, string>): void {
    if (!this.ledger.isReadable) return
    for (const { before, after } of changes) {
      for (const id of [...documentIdsOf(before), ...documentIdsOf(after)]) this.unshown.add(id)
    }
    if (this.unshown.size > 0) this.timer ??= setTimeout(() => this.show())
  }
}
