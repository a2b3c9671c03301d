import { batch, type Collection, type Commit, isEqual, randomId } from '@eddydb/core'
import { ReplicaAccess } from '@eddydb/core/extend'
import type { Doc, Id } from '../edits/mutation'
import { Shapes } from '../edits/shapes'
import { fingerprintOf, redigest } from '../ledger/fingerprint'
import type { Ledger } from '../ledger/ledger'
import type { LedgerRecord, Position, SetAside, StateRecord } from '../ledger/records'
import { baseId, baseRecord, replay } from '../ledger/records'
import { whenCommitted } from './at-once'
import { Confirmed } from './confirmed'

export type SyncedCollection = Collection<Doc, Id, Doc, unknown>

/** One atomic change of the ledger, and what follows from it for the collection. */
export interface Change {
  /** New versions from the backend. */
  versions?: ReadonlyMap<Id, Doc | undefined>
  records?: LedgerRecord[]
  drop?: string[]
  /** Other documents that may look different afterwards. */
  ids?: Iterable<Id>
  position?: Partial<Position>
  state?: Partial<StateRecord>
  /** What the change would otherwise destroy. */
  setAside?: Doc[]
}

export interface ReplicaHooks {
  /** Another tab, or something that sync knows nothing of, has changed documents. */
  onDisturbed(): void
  onHydrated(): void
  onSetAside(documents: Doc[]): void
  onError(error: unknown): void
}

const EARLIER_DIGESTS = 32

/** Its id follows from the content, so that no version is kept twice. */
function asideRecord(document: Doc, owner: string | undefined): SetAside {
  const id = `aside:${owner ?? ''}:${fingerprintOf(document)}`
  return { id, kind: 'aside', owner, time: Date.now(), document: [document] }
}

/**
 * A collection and its ledger. The collection shows `expected(id)` for every id: the backend's version with the pending
 * edits replayed on it. Nothing here makes an edit; `Recorder` alone does, from write calls.
 */
export class Replica {
  readonly access: ReplicaAccess
  readonly confirmed: Confirmed
  readonly shapes: Shapes
  /** Whether a crash can come between the ledger's save and the collection's, which follows it. */
  readonly savesApart: boolean
  /** False once a newer manager records the collection's writes, which are then as another tab's. */
  isRecorded = true
  /** The documents that others have touched since the last repair. */
  private disturbed = new Set<Id>()
  /** For each base that this tab has marked as ahead, the latest write that did so. */
  private readonly ahead = new Map<Id, object>()
  private catchingUp: Promise<unknown> = Promise.resolve()
  private readonly stops: (() => void)[]

  constructor(
    readonly collection: SyncedCollection,
    readonly ledger: Ledger,
    private readonly hooks: ReplicaHooks,
  ) {
    const access = (this.access = new ReplicaAccess(collection))
    this.confirmed = new Confirmed(access, ledger, collection.primaryKey)
    this.shapes = new Shapes(access)
    this.savesApart = !!ledger.adapter && access.hasStorage && !access.savesWith(ledger.store)
    this.stops = [
      collection.onCommit((commit) => this.onCollection(commit)),
      ledger.onCommit((commit) => commit.origin === 'storage' && this.onLedger(commit)),
    ]
  }

  expected(id: Id): Doc | undefined {
    return replay(this.confirmed.get(id), this.ledger.entries(id))
  }

  /** The backend's version of a document with the edits that it has accepted since. */
  accepted(id: Id): Doc | undefined {
    const entries = this.ledger.entries(id).filter(({ isAccepted }) => isAccepted)
    return replay(this.confirmed.get(id), entries)
  }

  disturb(id: Id): void {
    this.disturbed.add(id)
  }

  takeDisturbed(): Set<Id> {
    const { disturbed } = this
    this.disturbed = new Set()
    return disturbed
  }

  /** Throws if the ledger must not move on. */
  assertUsable(): void {
    this.ledger.assertCurrent()
    this.access.assertOpen()
  }

  /** Changes the ledger, and has the collection follow in the same tick. Only the tab that leads may call it. */
  commit({ versions = new Map(), records = [], drop = [], ids = [], position, state, setAside = [] }: Change): void {
    const { ledger, confirmed } = this
    this.assertUsable()
    const touched = new Set([...versions.keys(), ...ids])
    let digest = position?.digest ?? ledger.position.digest
    for (const [id, document] of versions) {
      if (ledger.adapter) digest = redigest(digest, confirmed.get(id), document)
      confirmed.unlisted.delete(id)
      confirmed.set(id, document)
    }
    const owner = ledger.position.owner ?? position?.owner
    const aside = setAside.map((document) => asideRecord(document, owner)).filter(({ id }) => !ledger.get('aside', id))
    this.guarded(() => {
      ledger.write([...records, ...aside], drop)
      if (position || state || versions.size > 0) this.moveTo({ ...position, digest }, state)
      this.writeBases(touched)
      this.put(touched)
    })
    whenCommitted(() => {
      this.release(touched)
      if (aside.length > 0) this.hooks.onSetAside(aside.map(({ document }) => document[0]))
    })
  }

  report(error: unknown): void {
    this.hooks.onError(error)
  }

  /** Gives the collection the expected version of these documents, and leaves the ledger alone. */
  show(ids: Iterable<Id>): void {
    const all = new Set(ids)
    this.guarded(() => this.put(all))
    this.release(all)
  }

  /** Replays the pending edits on provisional documents. Any other id is passed over. */
  showProvisional(ids: Iterable<Id>): void {
    this.access.reviseProvisional(ids, (id, row) => replay(row, this.ledger.entries(id as Id)))
  }

  dropProvisional(ids: Iterable<unknown>): void {
    this.guarded(() => this.access.reviseProvisional(ids, () => undefined))
  }

  /** Takes the marks off these bases once the collection is stored, and drops those that are then of no use. */
  catchUp(ids: Id[]): void {
    if (ids.length === 0) return
    const write = {}
    for (const id of ids) this.ahead.set(id, write)
    const unmark = (): void => this.unmark(ids.filter((id) => this.ahead.get(id) === write))
    // The collection reports its own failure. The bases stay, and stand in for it at the next start.
    this.catchingUp = this.collection.flush().then(unmark, () => {})
  }

  /** Resolves when both stores are saved. It rejects only for the ledger. */
  async stored(): Promise<void> {
    await this.catchingUp
    await this.ledger.store.flush()
  }

  /** Loads both stores again. Each may have missed another tab's last write. */
  async reload(): Promise<void> {
    if (this.ledger.adapter) await this.ledger.store.resetData()
    if (this.access.hasStorage) await this.collection.resetData()
  }

  close(): void {
    for (const stop of this.stops.splice(0)) stop()
  }

  private moveTo(changes: Partial<Position>, state: Partial<StateRecord> | undefined): void {
    const { ledger, confirmed } = this
    const wasTracking = confirmed.isTracking
    const old = ledger.position
    let position = { ...old, ...changes }
    const hasMoved = Object.entries(changes).some(([field, value]) => !isEqual(value, old[field as keyof Position]))
    if (!hasMoved && ledger.isEstablished) position = old
    else {
      const earlier = position.digest === old.digest ? old.earlier : [old.digest, ...old.earlier]
      position = { ...position, stamp: randomId(), earlier: earlier.slice(0, EARLIER_DIGESTS) }
    }
    ledger.write([{ ...ledger.state, ...state, position: [position] }])
    if (wasTracking) confirmed.follow(position.stamp)
  }

  private needsBase(id: Id, document: Doc | undefined): boolean {
    return this.ledger.isPending(id) || (!!document && !!this.ledger.state.keepsDocuments)
  }

  private writeBases(ids: Set<Id>): void {
    const { ledger, confirmed, savesApart } = this
    const records: LedgerRecord[] = []
    const drop: string[] = []
    for (const id of ids) {
      const document = confirmed.get(id)
      // Without a base, the version that the collection is about to be given would be known to nobody.
      const isKept = savesApart || this.needsBase(id, document) || !confirmed.isTracking
      if (isKept) records.push(baseRecord(id, ledger.version, document, savesApart ? ledger.clientId : undefined))
      else if (ledger.bases.has(id)) drop.push(baseId(id))
    }
    ledger.write(records, drop)
    // The ledger's copy is frozen. The backend's own object may yet be changed by whoever gave it.
    for (const id of ids) if (ledger.isPending(id)) confirmed.set(id, ledger.bases.get(id)!.held[1])
    if (savesApart || !confirmed.isTracking) this.catchUp([...ids])
  }

  private unmark(ids: Id[]): void {
    const { ledger } = this
    if (this.stops.length === 0 || ledger.isOutdated) return
    const records: LedgerRecord[] = []
    const drop: string[] = []
    for (const id of ids) {
      this.ahead.delete(id)
      const base = ledger.bases.get(id)
      if (!base || (base.aheadBy ?? ledger.clientId) !== ledger.clientId) continue
      if (!this.needsBase(id, base.held[1])) drop.push(base.id)
      else if (base.aheadBy) records.push(baseRecord(id, base.held[0], base.held[1]))
    }
    ledger.write(records, drop)
  }

  private put(ids: Set<Id>): void {
    const { access, confirmed } = this
    const versions = new Map<Id, Doc | undefined>()
    for (const id of ids) {
      const [shown, expected] = [access.get(id), this.expected(id)]
      confirmed.keep(id, shown)
      if (shown || expected) versions.set(id, expected)
    }
    if (versions.size > 0) access.put(versions)
    this.showProvisional(ids)
  }

  /** It follows the batch, whose commit would otherwise pass for a change from outside. */
  private release(ids: Set<Id>): void {
    for (const id of ids) {
      this.disturbed.delete(id)
      if (!this.ledger.isPending(id)) this.confirmed.release(id)
    }
  }

  /** Runs writes as one batch. If a listener of the app's throws, the writes are in, and the sync has not failed. */
  private guarded(work: () => void): void {
    let isDone = false
    try {
      batch(() => {
        work()
        isDone = true
      })
    } catch (error) {
      if (!isDone) this.confirmed.forget()
      if (!isDone) throw error
      this.hooks.onError(error)
    }
  }

  private onCollection({ changes, origin }: Commit<Doc, Id>): void {
    const { access, ledger } = this
    const hydrated: Id[] = []
    for (const { id, before, after } of changes) {
      const [was, is] = [before, after].map((one) => (one && access.isProvisional(one) ? undefined : one))
      if (after && !is && origin === 'sync') hydrated.push(id)
      if (origin === 'local' && this.isRecorded) this.confirmed.keep(id, was)
      // With no stored ledger, other tabs' edits are on no record, and their word must be taken.
      else if (was !== is && (ledger.adapter || ledger.isPending(id))) {
        this.confirmed.keep(id, was)
        if (this.confirmed.isTracking || ledger.isPending(id)) this.disturbed.add(id)
      }
    }
    this.showProvisional(hydrated.filter((id) => ledger.isPending(id)))
    if (hydrated.length > 0) this.hooks.onHydrated()
    if (origin !== 'local' && this.disturbed.size > 0) this.hooks.onDisturbed()
  }

  private onLedger({ changes }: Commit<LedgerRecord, string>): void {
    for (const record of changes.flatMap(({ before, after }) => [before, after])) {
      if (record?.kind === 'base') this.disturbed.add(record.key)
      if (record?.kind === 'entry' && record.mutation) this.disturbed.add(record.mutation.id)
    }
    this.hooks.onDisturbed()
  }
}
